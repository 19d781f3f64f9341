"""Find each label a spot beside what it describes, clear of nodes, other labels and other arcs."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, product
from math import cos, hypot, radians, sin

from .cast import Cast, Span, thicket, together
from .geometry import Point
from .metrics import NODE_HEIGHT, Size
from .routing import Ink
from .shapes import Box, Curve, Grid, heading_on, point_on

Spots = Iterable[tuple[float, Point]]  # each with how much worse it is than the ideal spot

_OVERLAP = 1000
_ON_ANOTHER_ARC = 60
_NEAR_ANOTHER_ARC = 26
_AWKWARD = 22
_AMBIGUOUS = 36
_CLEARLY_FURTHER = 1.35
_FAR = 150
_HALO = 8  # how far the glow of a lit arc reaches
_STACKED = 66  # with another node this close above or below, a label between them could be either's
# Clockwise from east, the best first.
_TEXT_ANGLES = (90, 270, 135, 315, 45, 225, 0, 180, 112, 68, 292, 248, 158, 338, 22, 202)
_SIDE_ANGLES = (180, 0, 158, 22, 135, 45, 90, 202, 338, 225, 315, 270, 112, 68, 292, 248)
_TAG_ANGLES = (270, 225, 315, 180, 0, 90, 135, 45, 248, 292, 202, 338, 158, 22, 112, 68)


class Labeller:
    """Places labels one by one, and counts those for which it found no good spot."""

    def __init__(self, cast: Cast, boxes: dict[str, Box], ink: Ink) -> None:
        self.placed: list[Box] = []
        self.overlapping = 0
        self.misplaced = 0.0  # an awkward spot counts as a fraction
        self._cast, self._boxes, self._ink = cast, boxes, ink
        self._thicket = thicket(cast)
        self._bundles = Counter(frozenset(arc[:2]) for arc in cast.arcs.values())
        self._taken: Grid[tuple[Box, Span, str | None]] = Grid(64)  # a node has its id, a label None
        for item, box in boxes.items():
            self._taken.add(box, (box, cast.rooms[item].span, item))

    def arc_text(self, item: str, curve: Curve) -> Point:
        size = self._cast.rooms[item].text
        if not size[0]:
            return point_on(curve, 0.5)
        spots = _beside_arc(curve, size, self._bundles[frozenset(self._cast.arcs[item][:2])] > 1)
        return self._place(item, size, chain(_on_arc(curve), spots) if item in self._thicket else spots)

    def node_text(self, item: str) -> Point:
        column = self._boxes[item]._replace(width=1, height=2 * _STACKED - NODE_HEIGHT)
        stacked = any(
            node not in (None, item) and column.meets(other) for other, _, node in self._taken.near(column)
        )
        return self._by_node(item, self._cast.rooms[item].text, _SIDE_ANGLES if stacked else _TEXT_ANGLES)

    def node_tag(self, item: str) -> Point:
        return self._by_node(item, self._cast.rooms[item].tag, _TAG_ANGLES)

    def _by_node(self, item: str, size: Size, angles: tuple[int, ...]) -> Point:
        node = self._boxes[item]
        return self._place(item, size, _round_node(node, size, angles)) if size[0] else node.centre

    def _place(self, item: str, size: Size, spots: Spots) -> Point:
        span = self._cast.rooms[item].span
        least, best = float("inf"), Box(0, 0, *size)
        for penalty, centre in spots:
            if penalty >= least:
                break
            box = Box.at(centre, size)
            penalty += self._crowding(item, box, span)
            if penalty < least and item not in self._thicket:
                penalty += self._inkiness(item, box, span)
            if penalty < least and item not in self._thicket and self._is_ambiguous(item, box, span):
                penalty += _AMBIGUOUS
            if penalty < least:
                least, best = penalty, box
        self.overlapping += least >= _OVERLAP
        self.misplaced += 1 if least >= _ON_ANOTHER_ARC else (least >= _AWKWARD) / 3
        self.placed.append(best)
        self._taken.add(best, (best, span, None))
        return best.centre

    def _crowding(self, item: str, box: Box, span: Span) -> float:
        around = box.grown(8 if item in self._cast.arcs else 14)
        penalty = 0
        for other, other_span, node in self._taken.near(around):
            if around.meets(other) and together(span, other_span):
                if other.rim_gap_to_box(box) < 2 if node else box.grown(1).meets(other):
                    return _OVERLAP
                if node is None:
                    penalty = max(penalty, _AWKWARD if box.grown(4).meets(other) else 4)
                elif node != item:  # close to another node, it would be read as that node's
                    penalty = max(penalty, 20 if other.rim_gap_to_box(box) < 8 else 12)
        return penalty

    def _inkiness(self, item: str, box: Box, span: Span) -> float:
        gaps: dict[str, float] = {}
        left, right = box.x - box.width / 2 - 9, box.x + box.width / 2 + 9
        top, bottom = box.y - box.height / 2 - 9, box.y + box.height / 2 + 9
        for x, y, arc, other_span in self._ink.points.near(box):
            if top < y < bottom and left < x < right and arc != item and together(span, other_span):
                gaps[arc] = min(gaps.get(arc, 99), box.gap_to((x, y)))
        near = _NEAR_ANOTHER_ARC if item in self._cast.arcs else 2
        return sum(
            _ON_ANOTHER_ARC if gap < 2.5 else near if gap < 7.5 else near / 3
            for gap in gaps.values()
            if gap < 9
        )

    def _is_ambiguous(self, item: str, box: Box, span: Span) -> bool:
        """A wide label can touch its own arc with a corner, yet have its middle as near to another."""
        if item not in self._cast.arcs or box.width < 2 * box.height:
            return False
        own = other = float("inf")
        for x, y, arc, other_span in self._ink.points.near(box.grown(2 * _HALO)):
            if arc == item:
                own = min(own, hypot(x - box.x, y - box.y))
            elif together(span, other_span):
                other = min(other, hypot(x - box.x, y - box.y))
        return other < _CLEARLY_FURTHER * own


def _on_arc(curve: Curve) -> Iterator[tuple[float, Point]]:
    """In a thicket, a label beside one arc is on another. Nearer the tail, it tells opposite arcs apart."""
    for rank, t in enumerate((0.4, 0.34, 0.46, 0.28, 0.22, 0.52, 0.58, 0.16, 0.64, 0.7, 0.76)):
        yield rank - _AWKWARD, point_on(curve, t)


def _beside_arc(curve: Curve, size: Size, in_bundle: bool) -> Iterator[tuple[float, Point]]:
    """Best is the middle of the outer side; then further along; then on the line, which cannot be misread."""
    middle = point_on(curve, 0.5)
    bulge = (2 * middle[0] - curve[0][0] - curve[3][0], 2 * middle[1] - curve[0][1] - curve[3][1] - 0.5)
    stops = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82)
    for base, gap in ((0, _HALO), (14, 4), (28, None), (_FAR, 14), (2 * _FAR, 30), (3 * _FAR, 50)):
        for rank, t in enumerate(stops):
            (x, y), (dx, dy) = point_on(curve, t), heading_on(curve, t)
            if gap is None:
                yield base + 2 * rank, (x, y)
                continue
            reach = (abs(dy) * size[0] + abs(dx) * (size[1] - 2)) / 2 + gap
            reach *= 1 if dy * bulge[0] - dx * bulge[1] >= 0 else -1
            yield base + 2 * rank, (x + dy * reach, y - dx * reach)
            if base or not in_bundle:  # between two arcs that curve apart, a label could belong to either
                yield base + 2 * rank + 1.5, (x - dy * reach, y + dx * reach)


def _round_node(node: Box, size: Size, angles: tuple[int, ...]) -> Iterator[tuple[float, Point]]:
    for base, gaps in ((0, (4.5, 2.1)), (40, (11,)), (_FAR, (26,)), (2 * _FAR, (46,))):
        for rank, (degrees, gap) in enumerate(product(angles, gaps)):
            dx, dy = cos(radians(degrees)), sin(radians(degrees))
            radius = node.height / 2 + gap
            across = _sign(dx) * (node.width - node.height + size[0]) / 2 * min(1, abs(dx) * 1.5)
            yield base + rank, (node.x + dx * radius + across, node.y + dy * radius + _sign(dy) * size[1] / 2)


def _sign(value: float) -> int:
    return (value > 0.01) - (value < -0.01)
