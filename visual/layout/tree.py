"""Tidy trees after Reingold and Tilford, with the root on the left, in linear time and without recursion.

A node's text goes above it. Its tag goes to its right if it is a leaf, and below it otherwise.
Arcs keep to the gutters between columns, so they cross no label.
"""

from dataclasses import dataclass
from itertools import accumulate

from .cast import Cast, Room
from .geometry import ArcPlace, Drawing, NodePlace
from .metrics import MARGIN, NODE_HEIGHT, TAG_HEIGHT, TEXT_HEIGHT, node_width, shorten

_GUTTER = 32
_ROW_GAP = 8
_LONGEST_NAME = 16
_RADIUS = NODE_HEIGHT / 2
_TEXT_GAP = 4
_TAG_GAP = 5


@dataclass(slots=True)
class _Outline:
    """How far a subtree reaches up and down at each depth, deepest first. Add `offset` to read a value."""

    top: list[float]
    bottom: list[float]
    offset: float = 0


def lay_out_tree(cast: Cast) -> Drawing:
    children: dict[str | None, list[str]] = {None: []}
    depths: dict[str, int] = {}
    for item, node in cast.nodes.items():
        parent = node.parent if node.parent in depths else None
        children[item] = []
        children[parent].append(item)
        depths[item] = 0 if parent is None else depths[parent] + 1
    names = {item: shorten(node.name, _LONGEST_NAME) for item, node in cast.nodes.items()}
    widths = {
        item: max(node_width(names[item]), node_width(str(node.number or "")))
        for item, node in cast.nodes.items()
    }
    ys, height = _rows(cast, children)
    xs = _columns(cast, children, depths, widths)
    nodes: dict[str, NodePlace] = {}
    right = 0.0
    for item in cast.nodes:
        x, y, room = xs[depths[item]], ys[item], cast.rooms[item]
        below = (x, y + _RADIUS + 3 + TAG_HEIGHT / 2)
        beside = (x + widths[item] / 2 + _TAG_GAP + room.tag[0] / 2, y)
        tag = below if children[item] or not room.tag[0] else beside
        text = (x, y - _RADIUS - _TEXT_GAP - TEXT_HEIGHT / 2)
        nodes[item] = NodePlace((x, y), widths[item], NODE_HEIGHT, names[item], text, tag)
        right = max(right, x + max(widths[item], room.text[0]) / 2, tag[0] + room.tag[0] / 2)
    arcs = {item: _arc(nodes[arc.tail], nodes[arc.head]) for item, arc in cast.arcs.items()}
    return Drawing(right + MARGIN, height, nodes, arcs)


def _columns(
    cast: Cast, children: dict[str | None, list[str]], depths: dict[str, int], widths: dict[str, float]
) -> list[float]:
    columns = [0.0] * (max(depths.values()) + 2)
    for item, depth in depths.items():
        room = cast.rooms[item]
        columns[depth] = max(columns[depth], widths[item], room.text[0], room.tag[0] if children[item] else 0)
        if not children[item]:
            columns[depth + 1] = max(columns[depth + 1], room.tag[0] + _TAG_GAP - _GUTTER)
    lefts = accumulate((width + _GUTTER for width in columns), initial=float(MARGIN))
    return [left + width / 2 for left, width in zip(lefts, columns, strict=False)]


def _rows(cast: Cast, children: dict[str | None, list[str]]) -> tuple[dict[str, float], float]:
    """Return each node's y, and the height of the drawing."""
    outlines: dict[str, _Outline] = {}
    below_parent: dict[str, float] = {}
    for item in reversed(cast.nodes):
        room = cast.rooms[item]
        if children[item]:
            outline = _stack(children[item], outlines, below_parent)
        else:  # a leaf's tag stands in the next column, as a child would
            outline = _Outline([-TAG_HEIGHT / 2], [TAG_HEIGHT / 2]) if room.tag[0] else _Outline([], [])
        up, down = _reach(room, bool(children[item]))
        outline.top.append(-up - outline.offset)
        outline.bottom.append(down - outline.offset)
        outlines[item] = outline
    forest = _stack(children[None], outlines, below_parent)
    ys: dict[str, float] = {}
    for parent, items in children.items():
        base = MARGIN - min(forest.top) - forest.offset if parent is None else ys[parent]
        ys.update((item, base + below_parent[item]) for item in items)
    return ys, max(forest.bottom) - min(forest.top) + 2 * MARGIN


def _reach(room: Room, has_children: bool) -> tuple[float, float]:
    up = _RADIUS + (TEXT_HEIGHT + _TEXT_GAP if room.text[0] else 0)
    return up, _RADIUS + (TAG_HEIGHT + 3 if room.tag[0] and has_children else 0)


def _stack(siblings: list[str], outlines: dict[str, _Outline], below_parent: dict[str, float]) -> _Outline:
    """Put subtrees under one another as closely as they fit, centred on their parent."""
    stack = outlines.pop(siblings[0])
    shifts = [0.0]
    for sibling in siblings[1:]:
        outline = outlines.pop(sibling)
        facing = zip(reversed(stack.bottom), reversed(outline.top), strict=False)
        shifts.append(max(low - high for low, high in facing) + stack.offset - outline.offset + _ROW_GAP)
        outline.offset += shifts[-1]
        stack = _joined(stack, outline)
    middle = shifts[-1] / 2
    below_parent.update((sibling, shift - middle) for sibling, shift in zip(siblings, shifts, strict=True))
    stack.offset -= middle
    return stack


def _joined(upper: _Outline, lower: _Outline) -> _Outline:
    """Write the shallower outline into the deeper one. Paying only for that keeps the whole linear."""
    if len(upper.top) >= len(lower.top):
        upper.bottom[-len(lower.bottom) :] = [y + lower.offset - upper.offset for y in lower.bottom]
        return upper
    lower.top[-len(upper.top) :] = [y + upper.offset - lower.offset for y in upper.top]
    return lower


def _arc(tail: NodePlace, head: NodePlace) -> ArcPlace:
    (x0, y0), (x1, y1) = tail.centre, head.centre
    x0, x1 = x0 + tail.width / 2, x1 - head.width / 2 - 1
    text = ((x0 + x1) / 2, (y0 + y1) / 2 - TEXT_HEIGHT / 2 - 2)
    return ArcPlace((x0, y0), (x0 + (x1 - x0) * 0.45, y0), (x0 + (x1 - x0) * 0.1, y1), (x1, y1), text)
