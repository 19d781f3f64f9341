"""A run as a viewer sees it: what is on stage, and what each step changes. Nothing has a size or a colour.

The player, the exports, the figures and the tests all read a Story, so they cannot disagree.
Every string is plain text and may hold a user's node name: it must never be treated as markup.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal, NamedTuple

from ..algorithms.pseudocode import Pseudocode
from .question import Question


class Role(StrEnum):
    PLAIN = "plain"
    TREE = "tree"  # an arc of a shortest-path tree; a node whose label is final
    RANKED = "ranked"
    CANDIDATE = "candidate"  # waiting in X, X′ or P
    CURRENT = "current"
    COMPARED = "compared"  # being weighed in this step
    DISCARDED = "discarded"  # on a cycle, or refused
    REMOVED = "removed"  # set aside or taken out of the network
    COPY = "copy"  # a node or arc that the algorithm added to the network
    POINTER = "pointer"  # not an arc: it shows where a label came from


class Key(NamedTuple):
    """Names one thing on stage."""

    view: str  # the id of a panel or table
    item: str  # the id of a node, arc or row; or TITLE


TITLE = "title"  # a view's heading, a str; a table is shown only while it has one
NETWORK = "network"  # the panel that every story has, and in which a tree node's walk is lit
TREE = "tree"


class Look(NamedTuple):
    """How a node or arc stands at one moment."""

    role: Role = Role.PLAIN
    text: str = ""  # an arc's cost; a note beside a node, such as its label or its cost so far
    tag: str = ""  # a node's short badge: s, t, α, p₃
    glow: Role | None = None  # a halo over the role, for what this step or pass is about


class Row(NamedTuple):
    cells: tuple[str, ...]
    order: tuple[int, ...]  # a table lists its rows by this, least first
    role: Role = Role.PLAIN
    link: Key | None = None  # the node that the row stands for; pointing at the row is pointing at it


Value = Look | Row | str
Scene = Mapping[Key, Value]  # whatever is absent is not shown


class Node(NamedTuple):
    name: str
    position: tuple[float, float] | None = None  # the network's own coordinates, any unit, y upward
    origin: str | None = None  # a copy's original: it slides out of it and stays in line with it
    prime: int = 0  # a copy's row
    number: int | None = None  # a tree node's own number, which can be shown in place of its name
    parent: str | None = None  # a tree node's parent; parents are declared before their children
    walk: tuple[str, ...] = ()  # the items of NETWORK that a tree node adds to its parent's walk


class Arc(NamedTuple):
    tail: str
    head: str
    directed: bool = True


@dataclass
class Panel:
    """Every node and arc that a picture shows at some step. A node and an arc never share an id."""

    kind: Literal["network", "tree"]
    nodes: dict[str, Node] = field(default_factory=dict)
    arcs: dict[str, Arc] = field(default_factory=dict)
    source: str | None = None  # drawn on the left
    target: str | None = None  # drawn on the right


class Change(NamedTuple):
    key: Key
    before: Value | None
    after: Value | None


class Step(NamedTuple):
    line: str  # the word of its pseudocode line; empty on the opening step
    narration: str
    variables: tuple[tuple[str, str], ...]
    changes: tuple[Change, ...]
    focus: tuple[Key, ...]  # the nodes that a view too small for the whole panel should show
    ends_pass: bool = False  # the last step of the set-up, or of one pass of the main loop
    rank: int | None = None  # k, on the step that ranks pₖ


class Fold(NamedTuple):
    """A search that plays as one step, its `last`, until the viewer opens it. Folds never nest."""

    first: int
    last: int
    line: str  # the line that calls it; the steps before `last` name lines of its procedure
    procedure: str  # a key of Story.procedures


@dataclass
class Story:
    """Step 0 is the opening scene, made from nothing; step i shows the run's event i − 1."""

    algorithm: str  # its name in the catalogue
    title: str
    pseudocode: Pseudocode
    procedures: dict[str, Pseudocode]
    panels: dict[str, Panel]
    main_panel: str  # the one to draw largest
    tables: dict[str, tuple[str, ...]]  # each table's column headings, most important table first
    legend: dict[Role, str]  # what each role that this run uses means in it
    steps: list[Step]
    folds: list[Fold]
    notes: list[str]  # what the viewer must be told, such as that only part of the network is drawn
    stopped: str | None  # why the run ends early
    questions: list[Question] = field(default_factory=list)
    # The tables whose order gives an answer away, each with a heading to scramble it under, or None to hide.
    telltale_tables: dict[str, str | None] = field(default_factory=dict)

    def scene(self, step: int) -> Scene:
        """Return what is on stage once the given step has played; negative steps count from the end."""
        scene: dict[Key, Value] = {}
        for played in self.steps[: range(len(self.steps))[step] + 1]:
            _apply(scene, played)
        return scene

    def scenes(self) -> Iterator[Scene]:
        """Yield the scene of each step in turn: one mapping, changed in place."""
        scene: dict[Key, Value] = {}
        for step in self.steps:
            _apply(scene, step)
            yield scene


def looks(scene: Scene, panel: str) -> dict[str, Look]:
    """Return the nodes and arcs that a panel shows, by id."""
    return {key.item: look for key, look in scene.items() if key.view == panel and isinstance(look, Look)}


def rows(scene: Scene, table: str) -> list[Row]:
    """Return a table's rows in their order."""
    found = (row for key, row in scene.items() if key.view == table and isinstance(row, Row))
    return sorted(found, key=lambda row: row.order)


def _apply(scene: dict[Key, Value], step: Step) -> None:
    for key, _, after in step.changes:
        if after is None:
            del scene[key]
        else:
            scene[key] = after
