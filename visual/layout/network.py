"""Lay out a network: space its nodes, route its arcs, place its labels, and spread out if they do not fit."""

from .cast import Cast
from .copies import has_copies, space_copies
from .geometry import ArcPlace, Drawing, NodePlace, Point
from .labels import Labeller
from .metrics import MARGIN, shorten
from .routing import route_arcs
from .shapes import Box, point_on
from .spacing import space_network

_STRETCHES = (1, 1.15, 1.35, 1.7, 2.2)
_FEW_ARCS = 40  # up to here, a network is spread until its labels sit well
_MANY_ARCS = 400  # up to here, until none overlap; beyond, it is laid out once


def lay_out_network(cast: Cast) -> Drawing:
    space = space_copies if has_copies(cast) else space_network
    few = len(cast.arcs) <= _FEW_ARCS
    tries = []
    for stretch in _STRETCHES if few else _STRETCHES[1:]:
        drawing, labels = _draw(cast, space(cast, stretch))
        # Spreading makes the type smaller on screen, so it has to earn its place.
        tries.append(((labels.overlapping, labels.misplaced + 5 * stretch), drawing))
        if len(cast.arcs) > _MANY_ARCS or not (labels.overlapping or (few and labels.misplaced >= 1)):
            break
    return min(tries, key=lambda attempt: attempt[0])[1]


def _draw(cast: Cast, boxes: dict[str, Box]) -> tuple[Drawing, Labeller]:
    curves, ink = route_arcs(cast, boxes)
    labeller = Labeller(cast, boxes, ink)
    texts = {item: labeller.node_text(item) for item in boxes}
    texts |= {item: labeller.arc_text(item, curve) for item, curve in curves.items()}
    tags = {item: labeller.node_tag(item) for item in boxes}
    lines = [Box(*point_on(curve, t / 8), 4, 4) for curve in curves.values() for t in range(1, 8)]
    everything = [*boxes.values(), *labeller.placed, *lines]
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
    return Drawing(right - left, bottom - top, nodes, arcs), labeller
