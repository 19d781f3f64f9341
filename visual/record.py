"""The base of the small values of which a long story holds about a million."""

from typing import Any, Self

from msgspec import Struct, structs


class Record(Struct, frozen=True, order=True, gc=False):
    """As named tuples, they would cost the garbage collector more time than it takes to make them.

    It cannot see into a record, so no field may lead back to one's owner: keep to text, numbers and tuples.
    """

    def but(self, **fields: Any) -> Self:
        return structs.replace(self, **fields)
