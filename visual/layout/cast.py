"""What a layout must make room for: which items of a panel are shown, when, and with what labels."""

from collections import Counter
from dataclasses import dataclass

from ..scene import TITLE, Arc, Look, Node, Panel, Scene, Story, looks
from .metrics import NO_SIZE, Size, tag_size, text_size

Span = tuple[int, int]  # from the first step on stage to the first step after the last

_DENSE = 3.4  # pairs of nodes joined, per node


@dataclass(slots=True)
class Room:
    span: Span
    text: Size = NO_SIZE
    tag: Size = NO_SIZE

    def fit(self, text: str, tag: str) -> None:
        self.text = max(self.text, text_size(text))
        self.tag = max(self.tag, tag_size(tag))


@dataclass(frozen=True)
class Cast:
    panel: Panel
    nodes: dict[str, Node]
    arcs: dict[str, Arc]
    rooms: dict[str, Room]


def cast_of_run(story: Story, panel_id: str) -> Cast:
    end = len(story.steps)
    rooms: dict[str, Room] = {}
    labels: set[tuple[str, str, str]] = set()  # few, since most changes are of role or glow alone
    for index, step in enumerate(story.steps):
        for (view, item), before, after in step.changes:
            if view != panel_id or item == TITLE:
                continue
            if before is None or after is None:
                first = rooms[item].span[0] if item in rooms else index
                rooms.setdefault(item, Room((0, 0))).span = (first, end if after else index)
            if isinstance(after, Look) and (after.text or after.tag):
                labels.add((item, after.text, after.tag))
    for item, text, tag in labels:
        rooms[item].fit(text, tag)
    panel = story.panels[panel_id]
    # An item that is declared and never shown still gets a place, where it is in nobody's way.
    for item in (*panel.nodes, *panel.arcs):
        if item not in rooms:
            rooms[item] = Room((end, end))
    return _cast(panel, rooms)


def cast_of_scene(story: Story, panel_id: str, scene: Scene) -> Cast:
    shown = looks(scene, panel_id)
    rooms = {item: Room((0, 1), text_size(look.text), tag_size(look.tag)) for item, look in shown.items()}
    return _cast(story.panels[panel_id], rooms)


def thicket(cast: Cast) -> set[str]:
    """Return the arcs of a dense network's crowded part, where no arc or label can keep clear of the rest."""
    pairs = {frozenset(arc[:2]) for arc in cast.arcs.values()}
    if len(pairs) <= _DENSE * len(cast.nodes) or any(node.prime for node in cast.nodes.values()):
        return set()
    degrees = Counter(node for pair in pairs for node in pair)
    return {item for item, arc in cast.arcs.items() if min(degrees[arc.tail], degrees[arc.head]) > _DENSE}


def together(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _cast(panel: Panel, rooms: dict[str, Room]) -> Cast:
    nodes = {item: node for item, node in panel.nodes.items() if item in rooms}
    arcs = {
        item: arc
        for item, arc in panel.arcs.items()
        if item in rooms and arc.tail in nodes and arc.head in nodes
    }
    return Cast(panel, nodes, arcs, rooms)
