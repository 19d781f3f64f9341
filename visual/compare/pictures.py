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
from .growing import Commons, Stage, stages_of, view_of

MOST_PICTURES = 4
_MOST_STAGES = 200
_MOST_TREE_NODES = 600
_MOST_COPIES = 60
_MOST_ARCS = 200  # of a transformed network
_MOST_EDGES_TRACED = 25_000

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
    first_difference: int | None
    notes: list[str]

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
        Picture(entry, view_of(entry.algorithm), stages, list(_looks(entry, stages, grown, commons)))
        for entry, stages in grown
    ]
    views = {picture.view for picture in pictures}
    drawings = {view: _lay_out(view, commons.panels[view], _ever_shown(pictures, view)) for view in views}
    return Pictures(
        pictures, commons.panels, drawings, _first_difference(pictures), _notes(builders, small, grown)
    )


def _builds(entry: Entry) -> bool:
    return entry.keeps("tree_nodes") or entry.keeps("copies")


def _fits(entry: Entry, counts: Counts) -> bool:
    if entry.keeps("copies"):
        return counts.copies <= _MOST_COPIES and counts.arcs <= _MOST_ARCS
    return counts.tree_nodes <= _MOST_TREE_NODES


def _grow(comparison: Comparison, entries: list[Entry], commons: Commons) -> list[tuple[Entry, list[Stage]]]:
    """Trace each algorithm until the first of them grows too large, or its trace too long."""
    last_k = min(comparison.last_k, _MOST_STAGES)
    for entry in entries:
        last_k = next((counts.k - 1 for counts in entry.counts[:last_k] if not _fits(entry, counts)), last_k)
    grown = []
    for entry in entries:
        wanted = min(last_k, len(entry.counts))
        if stages := stages_of(comparison.question._replace(k=wanted), entry.algorithm, commons):
            grown.append((entry, stages))
            last_k = len(stages) if len(stages) < wanted else last_k
    return [(entry, stages[:last_k]) for entry, stages in grown]


def _looks(
    entry: Entry, stages: list[Stage], grown: list[tuple[Entry, list[Stage]]], commons: Commons
) -> Iterator[Looks]:
    view = view_of(entry.algorithm)
    rivals = [theirs for other, theirs in grown if other is not entry and view_of(other.algorithm) == view]
    nodes, ever_ranked = commons.panels[view].nodes, {item for stage in stages for item in stage.path}
    ranked: set[str] = set()
    built_by_rivals: set[str] = set()
    tags: dict[str, str] = {}
    for k, stage in enumerate(stages, 1):
        on_path = set(stage.path)
        ranked |= on_path
        built_by_rivals.update(*(theirs[k - 1].roles for theirs in rivals if k <= len(theirs)))
        if view == TREE:
            tags[stage.path[0]] = f"p{subscript(k)}"
        looks = {}
        for item, role in stage.roles.items():
            is_node = item in nodes
            if view == TREE or (is_node and role is Role.COPY):
                role = Role.RANKED if item in ranked else role if item in ever_ranked else Role.DISCARDED
            elif item in on_path and not is_node:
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


def _first_difference(pictures: list[Picture]) -> int | None:
    """Return the first k at which two trees, or two networks, are not the same."""
    differences = (
        k
        for one, other in combinations(pictures, 2)
        if one.view == other.view
        for k, (mine, theirs) in enumerate(zip(one.stages, other.stages, strict=False), 1)
        if mine.roles.keys() != theirs.roles.keys()
    )
    return min(differences, default=None)


def _notes(builders: list[Entry], small: list[Entry], grown: list[tuple[Entry, list[Stage]]]) -> list[str]:
    spare = [entry.algorithm for entry in small[MOST_PICTURES:]]
    drawn = [entry.algorithm for entry, _ in grown]
    large = [entry.name_in_a_sentence for entry in builders if entry.algorithm not in (*spare, *drawn)]
    cut_at = [len(stages) for entry, stages in grown if len(stages) < len(entry.counts)]
    return [
        *([say.TOO_LARGE.format(names=listed(large))] if large else []),
        *([say.MORE_THAN_FOUR] if spare else []),
        *([say.DRAWN_UP_TO.format(k=cut_at[0])] if cut_at else []),
    ]
