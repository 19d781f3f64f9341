"""Spreads out the columns of a tall tree, which would otherwise be a sliver in a wide card."""

from ..layout import Drawing
from ..layout.geometry import ArcPlace, Point
from ..scene import Panel

_SHARE_OF_CARD = 0.85


def widened(tree: Drawing, panel: Panel, card_aspect: float) -> Drawing:
    """Nodes keep their size. The height still sets the scale, so nothing is drawn smaller."""
    stretch = _SHARE_OF_CARD * card_aspect * tree.height / tree.width - 1
    if stretch <= 0:
        return tree
    root = min(at.centre[0] for at in tree.nodes.values())
    shift = {item: stretch * (at.centre[0] - root) for item, at in tree.nodes.items()}
    nodes = {
        item: at._replace(
            centre=_moved(at.centre, shift[item]),
            text=_moved(at.text, shift[item]),
            tag=_moved(at.tag, shift[item]),
        )
        for item, at in tree.nodes.items()
    }
    arcs = {
        item: _stretched(at, shift[panel.arcs[item].tail], shift[panel.arcs[item].head])
        for item, at in tree.arcs.items()
    }
    return Drawing(tree.width + max(shift.values()), tree.height, nodes, arcs)


def _stretched(arc: ArcPlace, at_start: float, at_end: float) -> ArcPlace:
    rate = (at_end - at_start) / (arc.end[0] - arc.start[0])
    return ArcPlace(*(_moved(point, at_start + rate * (point[0] - arc.start[0])) for point in arc))


def _moved(point: Point, right: float) -> Point:
    return point[0] + right, point[1]
