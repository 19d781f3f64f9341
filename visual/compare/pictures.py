"""The trees or networks of up to four algorithms, in step by k, with the waste and the differences marked."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from ...algorithms.counting import Counts
from ..fold.names import listed, subscript
from ..layout import Drawing, lay_out
from ..scene import NETWORK, TREE, Key, Look, Panel, Role, Story
from . import sentences as say
from .comparison import Comparison, Entry
from .growing import Commons, Grown, Stage, grow, view_of
from .widening import widened

MOST_PICTURES = 4
_MOST_STAGES = 200
_MOST_TREE_NODES = 600
_MOST_COPIES = 36
_MOST_ARCS = 200  # of a transformed network
_MOST_EDGES_TRACED = 25_000
_LAST_OPENING_K = 5
_BOARD_ASPECT = 3  # width over height, on a projector

Looks = dict[str, Look]


@dataclass(frozen=True)
class Picture:
    entry: Entry
    view: str  # TREE or NETWORK
    stages: list[Stage]
    looks: list[Looks]  # for k = 1, 2, …, as the stages are


@dataclass(frozen=True)
class Pictures:
    pictures: list[Picture]
    panels: dict[str, Panel]  # by view: all that any picture shows
    drawings: dict[str, Drawing]
    differences: list[int]  # each k at which two trees, or two networks, are not the same
    notes: list[str]

    @property
    def opening_k(self) -> int:
        """Late enough for something to have grown, early enough to read, and with a difference if any."""
        early = (k for k in self.differences if k <= _LAST_OPENING_K)
        return max(early, default=min(self.last_k, _LAST_OPENING_K))

    @property
    def last_k(self) -> int:
        return max((len(picture.stages) for picture in self.pictures), default=0)


def draw(comparison: Comparison) -> Pictures:
    builders = [entry for entry in comparison.entries if entry.counts and _builds(entry)]
    traceable = comparison.question.graph.number_of_edges() <= _MOST_EDGES_TRACED
    small = [entry for entry in builders if traceable and _fits(entry, entry.counts[0])]
    commons = Commons()
    grown = _grow(comparison, small[:MOST_PICTURES], commons)
    pictures = [
        Picture(own.entry, view_of(own.entry.algorithm), own.stages, list(_looks(own, grown, commons)))
        for own in grown
    ]
    views = {picture.view for picture in pictures}
    drawings = {view: _lay_out(view, commons.panels[view], _ever_shown(pictures, view)) for view in views}
    if TREE in drawings:
        drawings[TREE] = widened(drawings[TREE], commons.panels[TREE], _BOARD_ASPECT / len(pictures))
    notes = _notes(builders, small, grown)
    return Pictures(pictures, commons.panels, drawings, _differences(pictures), notes)


def _builds(entry: Entry) -> bool:
    return entry.keeps("tree_nodes") or entry.keeps("copies")


def _fits(entry: Entry, counts: Counts) -> bool:
    if entry.keeps("copies"):
        return counts.copies <= _MOST_COPIES and counts.arcs <= _MOST_ARCS
    return counts.tree_nodes <= _MOST_TREE_NODES


def _grow(comparison: Comparison, entries: list[Entry], commons: Commons) -> list[Grown]:
    """Trace each algorithm until the first of them grows too large, or its trace too long."""
    last_k = min(comparison.last_k, _MOST_STAGES)
    for entry in entries:
        last_k = next((counts.k - 1 for counts in entry.counts[:last_k] if not _fits(entry, counts)), last_k)
    grown = []
    for entry in entries:
        wanted = min(last_k, len(entry.counts))
        own = grow(comparison.question._replace(k=wanted), entry, commons)
        if own.stages:
            grown.append(own)
            last_k = len(own.stages) if len(own.stages) < wanted else last_k
    return [own._replace(stages=own.stages[:last_k]) for own in grown]


def _looks(own: Grown, grown: list[Grown], commons: Commons) -> Iterator[Looks]:
    view = view_of(own.entry.algorithm)
    rivals = [other.stages for other in grown if other is not own and view_of(other.entry.algorithm) == view]
    nodes = commons.panels[view].nodes
    ranked: set[str] = set()
    built_by_rivals: set[str] = set()
    tags: dict[str, str] = {}
    for k, stage in enumerate(own.stages, 1):
        on_path = set(stage.path)
        ranked |= on_path
        built_by_rivals.update(*(theirs[k - 1].roles for theirs in rivals if k <= len(theirs)))
        if view == TREE:
            tags[stage.path[0]] = f"p{subscript(k)}"
        looks = {}
        for item, role in stage.roles.items():
            is_node = item in nodes
            if view == TREE or (is_node and role is Role.COPY):
                role = Role.RANKED if item in ranked else role if item in own.useful else Role.DISCARDED
            elif item in on_path and not is_node and role is not Role.POINTER:
                role = Role.RANKED
            alone = rivals and item not in built_by_rivals and (is_node or view == NETWORK)
            glow = Role.CURRENT if item in on_path and not is_node else Role.COMPARED if alone else None
            looks[item] = Look(role, tag=tags.get(item, ""), glow=glow)
        yield looks


def _ever_shown(pictures: list[Picture], view: str) -> Looks:
    """Return every item that some picture shows, with the longest tag that it is given."""
    shown: Looks = {}
    for picture in (picture for picture in pictures if picture.view == view):
        shown |= {item: Look() for looks in picture.looks for item in looks if item not in shown}
        shown |= {
            item: look for item, look in picture.looks[-1].items() if len(look.tag) > len(shown[item].tag)
        }
    return shown


def _lay_out(view: str, panel: Panel, shown: Looks) -> Drawing:
    story = Story("", "", (), {}, {view: panel}, view, {}, {}, [], [], [], None)  # only its panel is read
    return lay_out(story, view, {Key(view, item): look for item, look in shown.items()})


def _differences(pictures: list[Picture]) -> list[int]:
    differences = (
        k
        for one, other in combinations(pictures, 2)
        if one.view == other.view
        for k, (mine, theirs) in enumerate(zip(one.stages, other.stages, strict=False), 1)
        if mine.roles.keys() != theirs.roles.keys()
    )
    return sorted(set(differences))


def _notes(builders: list[Entry], small: list[Entry], grown: list[Grown]) -> list[str]:
    spare = [entry.algorithm for entry in small[MOST_PICTURES:]]
    drawn = [own.entry.algorithm for own in grown]
    large = [entry.name_in_a_sentence for entry in builders if entry.algorithm not in (*spare, *drawn)]
    cut_at = [len(stages) for entry, stages, _ in grown if len(stages) < len(entry.counts)]
    return [
        *([say.TOO_LARGE.format(names=listed(large))] if large else []),
        *([say.MORE_THAN_FOUR] if spare else []),
        *([say.DRAWN_UP_TO.format(k=cut_at[0])] if cut_at else []),
    ]
