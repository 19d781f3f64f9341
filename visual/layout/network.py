"""Lay out a network: space its nodes, route its arcs, place its labels, and spread out if they do not fit."""

from math import log
from typing import NamedTuple

from .cast import Cast, thicket
from .copies import has_copies, space_copies
from .geometry import ArcPlace, Drawing, NodePlace, Point
from .labels import Labeller
from .metrics import MARGIN, shorten
from .routing import route_arcs
from .shapes import Box, point_on
from .spacing import space_network

_STRETCHES = (1, 1.15, 1.35, 1.7, 2.2)
_SQUEEZES = ((0.8, 1), (0.62, 1), (1, 0.7), (0.8, 0.7), (1.15, 0.5))  # a stretch, and a share of the width
_PANEL = (480, 350)  # what a network beside a tree gets on a projector
_FEW_ARCS = 40  # up to here, a network is spread until its labels sit well
_SOME_ARCS = 100  # up to here, one that is too large for a panel is also tried squeezed
_MANY_ARCS = 400  # up to here, it is spread until no labels overlap; beyond, it is laid out once


class _Attempt(NamedTuple):
    drawing: Drawing
    overlapping: int
    misplaced: float

    @property
    def size(self) -> float:
        return max(self.drawing.width / _PANEL[0], self.drawing.height / _PANEL[1])

    def badness(self) -> tuple[int, float]:
        """Spreading makes the type smaller on screen, so it has to earn its place."""
        return self.overlapping, self.misplaced / max(1, len(self.drawing.arcs) / 12) + 5 * log(self.size)


def lay_out_network(cast: Cast) -> Drawing:
    copies, arcs = has_copies(cast), len(cast.arcs)
    attempts = []
    for stretch in _STRETCHES if arcs <= _SOME_ARCS or copies else _STRETCHES[1:]:
        attempt = _draw(cast, space_copies(cast, stretch) if copies else space_network(cast, stretch))
        attempts.append(attempt)
        if arcs > _MANY_ARCS or not (attempt.overlapping or (arcs <= _FEW_ARCS and attempt.misplaced >= 1)):
            break
    is_tangled = arcs > _SOME_ARCS or 2 * attempts[0].misplaced > arcs or thicket(cast)
    if not copies and not is_tangled and attempts[0].size > 1.15:
        is_map = any(node.position for node in cast.nodes.values())  # a map keeps its proportions
        squeezes = (squeeze for squeeze in _SQUEEZES if squeeze[1] == 1 or not is_map)
        attempts += [_draw(cast, space_network(cast, *squeeze)) for squeeze in squeezes]
    return min(attempts, key=_Attempt.badness).drawing


def lay_out_like(cast: Cast, model: Drawing) -> Drawing:
    """Keep the nodes and the frame of another drawing of the same nodes, and place only arcs and labels."""
    boxes = {item: Box(*at.centre, at.width, at.height) for item, at in model.nodes.items()}
    frame = Box(model.width / 2, model.height / 2, model.width, model.height).grown(-MARGIN)
    return _draw(cast, boxes, frame).drawing


def _draw(cast: Cast, boxes: dict[str, Box], *also_framed: Box) -> _Attempt:
    curves, ink = route_arcs(cast, boxes)
    labeller = Labeller(cast, boxes, ink)
    texts = {item: labeller.node_text(item) for item in boxes}
    texts |= {item: labeller.arc_text(item, curve) for item, curve in curves.items()}
    tags = {item: labeller.node_tag(item) for item in boxes}
    lines = [Box(*point_on(curve, t / 8), 4, 4) for curve in curves.values() for t in range(1, 8)]
    everything = [*boxes.values(), *labeller.placed, *lines, *also_framed]
    left = min(box.x - box.width / 2 for box in everything) - MARGIN
    top = min(box.y - box.height / 2 for box in everything) - MARGIN
    right = max(box.x + box.width / 2 for box in everything) + MARGIN
    bottom = max(box.y + box.height / 2 for box in everything) + MARGIN

    def framed(point: Point) -> Point:
        return point[0] - left, point[1] - top

    nodes = {
        item: NodePlace(
            framed(box.centre),
            box.width,
            box.height,
            shorten(cast.nodes[item].name),
            framed(texts[item]),
            framed(tags[item]),
        )
        for item, box in boxes.items()
    }
    arcs = {item: ArcPlace(*map(framed, (*curve, texts[item]))) for item, curve in curves.items()}
    drawing = Drawing(right - left, bottom - top, nodes, arcs)
    return _Attempt(drawing, labeller.overlapping, labeller.misplaced)
