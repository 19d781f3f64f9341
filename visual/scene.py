"""A run as a viewer sees it: what is on stage, and what each step changes. Nothing has a size or a colour.

The player, the exports, the figures and the tests all read a Story, so they cannot disagree.
Every string is plain text and may hold a user's node name: it must never be treated as markup.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

from ..algorithms.pseudocode import Pseudocode
from .question import Question
from .record import Record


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


class Key(Record, frozen=True):
    """Names one thing on stage."""

    view: str  # the id of a panel or table
    item: str  # the id of a node, arc or row; or TITLE


TITLE = "title"  # a view's heading, a str; a table is shown only while it has one
NETWORK = "network"  # the panel that every story has, and in which a tree node's walk is lit
TREE = "tree"


class Trail(Record, frozen=True):
    """A glow along the way down to a tree node."""

    role: Role
    since: int  # the number of the ancestor at which it starts


class Look(Record, frozen=True):
    """How a node or arc stands at one moment."""

    role: Role = Role.PLAIN
    text: str = ""  # an arc's cost; a note beside a node, such as its label or its cost so far
    tag: str = ""  # a node's short badge: s, t, α
    glow: Role | None = None  # a halo over the role, for what this step or pass is about
    rank: int = 0  # k, to take the colour of pₖ; a tree node with a rank is where pₖ ends
    trail: Trail | None = None
    unfolded: bool = False  # a tree node's children all get lanes
    thickness: float = 0  # of an arc, above 0 and up to 1, where that shows a quantity
    facts: tuple[Any, ...] = ()  # whatever more a family's own picture needs, as JSON can hold it


class Route(Record, frozen=True):
    """A ranked route as a line on the map."""

    rank: int
    cost: str
    start: str
    arcs: tuple[str, ...]
    link: Key | None = None  # its end in the tree


class Row(Record, frozen=True):
    cells: tuple[str, ...]
    order: tuple[int, ...]  # a table lists its rows by this, least first
    role: Role = Role.PLAIN
    link: Key | None = None  # the node that the row stands for; pointing at the row is pointing at it
    rank: int = 0
    lights: tuple[str, ...] = ()  # the items of NETWORK that pointing at it lights, if it links to itself


Value = Look | Route | Row | str
Scene = Mapping[Key, Value]  # whatever is absent is not shown


class Node(Record, frozen=True):
    name: str
    position: tuple[float, float] | None = None  # in any unit, y upward
    origin: str | None = None  # a copy's original: it slides out of it
    prime: int = 0  # which copy of its original it is
    band: int = 0  # k, for a copy that was made to delete pₖ
    beside: str | None = None  # the node that an added end, S or T, stands next to
    given: int | None = None  # its place among the nodes of the user's graph
    number: int | None = None  # a tree node's own number, which can be shown in place of its name
    parent: str | None = None  # a tree node's parent; parents are declared before their children
    walk: tuple[str, ...] = ()  # the items of NETWORK that a tree node adds to its parent's walk
    order: int = 0  # of the leaves that wait, the least is taken first


class Arc(Record, frozen=True):
    tail: str
    head: str
    directed: bool = True
    twin: str | None = None  # the other direction of its edge; the two are drawn as one line


class Backdrop(NamedTuple):
    """A large network, to be drawn pale behind the part of it that is on stage."""

    nodes: list[tuple[float, float, int, str]]  # x, y, place in the user's graph, name
    links: list[tuple[int, int]]  # by places in `nodes`


@dataclass
class Panel:
    """Every node and arc that a picture shows at some step. A node and an arc never share an id."""

    kind: str  # how it is drawn: a key of visual/drawing/js/kinds.js
    nodes: dict[str, Node] = field(default_factory=dict)
    arcs: dict[str, Arc] = field(default_factory=dict)
    source: str | None = None  # drawn on the left
    target: str | None = None  # drawn on the right
    backdrop: Backdrop | None = None
    facts: dict[str, Any] = field(default_factory=dict)  # what its kind of drawing needs besides, as JSON


class Column(NamedTuple):
    """Panels that stand one above the other."""

    share: float  # of the width
    panels: tuple[str, ...]


class Change(Record, frozen=True):
    key: Key
    before: Value | None
    after: Value | None


class Step(Record, frozen=True):
    line: str  # the word of its pseudocode line; empty on the opening step
    narration: str
    variables: tuple[tuple[str, str], ...]
    changes: tuple[Change, ...]
    focus: tuple[Key, ...]  # the nodes that the step is about, which are never folded away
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
    columns: tuple[Column, ...]  # from left to right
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


def routes(scene: Scene, panel: str = NETWORK) -> list[Route]:
    return sorted(value for key, value in scene.items() if key.view == panel and isinstance(value, Route))


def rows(scene: Scene, table: str) -> list[Row]:
    """Return a table's rows in their order."""
    found = (row for key, row in scene.items() if key.view == table and isinstance(row, Row))
    return sorted(found, key=lambda row: row.order)


def _apply(scene: dict[Key, Value], step: Step) -> None:
    for change in step.changes:
        if change.after is None:
            del scene[change.key]
        else:
            scene[change.key] = change.after
