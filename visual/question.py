"""What Practice asks. As in a story, every string is plain text."""

from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from .scene import Key


class Form(StrEnum):
    ONE = "one"  # pick one option; where costs tie, several are right
    ALL = "all"  # pick every right option, which may be none
    NUMBER = "number"  # type it; the one option is the answer, which may be "none"


class Option(NamedTuple):
    text: str
    right: bool
    reason: str  # why it is right or wrong, in the run's own numbers
    keys: tuple["Key", ...] = ()  # the nodes or arcs that can be clicked to pick it


class Question(NamedTuple):
    step: int  # the step that begins to answer it; it is asked on the scene before
    kind: str
    prompt: str
    form: Form
    options: tuple[Option, ...]
    about: tuple["Key", ...] = ()  # the nodes or arcs that the prompt speaks of; the tables that it needs
    hint: str = ""  # what a wrong number is told
