"""Pseudocode whose lines are named by a word, so that events can point at them."""

from dataclasses import dataclass
from textwrap import dedent


@dataclass(frozen=True)
class Correction:
    """Why a line departs from the thesis, and the example on which the printed version can fail."""

    note: str
    example: str
    k: int


@dataclass(frozen=True)
class Line:
    word: str  # empty on a line that no event names, such as a loop's head
    text: str
    indent: int
    correction: Correction | None = None


Pseudocode = tuple[Line, ...]


def pseudocode(listing: str, **corrections: Correction) -> Pseudocode:
    """Parse rows of `word | text`, where two spaces indent; corrections are keyed by word."""
    rows = (row.split("| ", 1) for row in dedent(listing).strip("\n").splitlines())
    return tuple(
        Line(word.strip(), text.strip(), (len(text) - len(text.lstrip())) // 2, corrections.get(word.strip()))
        for word, text in rows
    )
