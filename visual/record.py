"""A long story holds about a million small values. msgspec keeps them light, and writes them quickly."""

from typing import Any, Self

from msgspec import Struct, json, structs


class Record(Struct, frozen=True, order=True, gc=False, cache_hash=True):
    """As named tuples, they would cost the garbage collector more time than it takes to make them.

    It cannot see into a record, so no field may lead back to one's owner: keep to text, numbers and tuples.
    """

    def but(self, **fields: Any) -> Self:
        return structs.replace(self, **fields)


def as_json(value: object) -> bytes:
    return json.encode(value, enc_hook=_as_built_in)


def _as_built_in(value: object) -> object:
    """Numbers and text from a user's graph may be of subclasses, such as NumPy's."""
    for kind in (str, int, float):
        if isinstance(value, kind):
            return kind(value)
    raise NotImplementedError(f"JSON cannot hold a {type(value).__name__}.")
