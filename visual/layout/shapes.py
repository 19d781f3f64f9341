"""Boxes, curves, and a spatial hash that finds what is near."""

from collections import defaultdict
from collections.abc import Iterator
from math import dist, hypot
from typing import Generic, NamedTuple, TypeVar

from .geometry import Point
from .metrics import Size

Curve = tuple[Point, Point, Point, Point]  # a cubic Bézier
T = TypeVar("T")


class Box(NamedTuple):
    x: float  # of its centre
    y: float
    width: float
    height: float

    @classmethod
    def at(cls, centre: Point, size: Size) -> "Box":
        return cls(*centre, *size)

    @property
    def centre(self) -> Point:
        return self.x, self.y

    def grown(self, by: float) -> "Box":
        return Box(self.x, self.y, self.width + 2 * by, self.height + 2 * by)

    def meets(self, other: "Box") -> bool:
        return (
            abs(self.x - other.x) * 2 < self.width + other.width
            and abs(self.y - other.y) * 2 < self.height + other.height
        )

    def gap_to(self, point: Point) -> float:
        across = abs(point[0] - self.x) - self.width / 2
        down = abs(point[1] - self.y) - self.height / 2
        return hypot(across if across > 0 else 0, down if down > 0 else 0)

    def rim_gap_to(self, point: Point) -> float:
        """Return the distance from a node of this size, whose ends are round; negative inside it."""
        across = abs(point[0] - self.x) - (self.width - self.height) / 2
        return hypot(across if across > 0 else 0, point[1] - self.y) - self.height / 2

    def rim_gap_to_box(self, other: "Box") -> float:
        spine = Box(other.x, other.y, other.width + self.width - self.height, other.height)
        return spine.gap_to(self.centre) - self.height / 2

    def rim_towards(self, point: Point, clearance: float = 0) -> Point:
        """Return where the ray from this node's centre to a point leaves its rim."""
        length = dist(self.centre, point) or 1
        dx, dy = (point[0] - self.x) / length, (point[1] - self.y) / length
        radius, flat = self.height / 2 + clearance, (self.width - self.height) / 2
        if radius * abs(dx) < flat * abs(dy):
            reach = radius / abs(dy)
        else:
            reach = flat * abs(dx) + max(0, radius**2 - (flat * dy) ** 2) ** 0.5
        return self.x + dx * reach, self.y + dy * reach


def between(one: Point, other: Point, t: float) -> Point:
    return one[0] + (other[0] - one[0]) * t, one[1] + (other[1] - one[1]) * t


def first_part(curve: Curve, t: float) -> Curve:
    one = between(curve[0], curve[1], t)
    return curve[0], one, between(one, between(curve[1], curve[2], t), t), point_on(curve, t)


def point_on(curve: Curve, t: float) -> Point:
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = curve
    u = 1 - t
    a, b, c, d = u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t
    return a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3


def heading_on(curve: Curve, t: float) -> Point:
    """Return the unit tangent."""
    (x0, y0), (x1, y1) = point_on(curve, t - 0.01), point_on(curve, t + 0.01)
    length = hypot(x1 - x0, y1 - y0)
    return ((x1 - x0) / length, (y1 - y0) / length) if length else (1, 0)


def points_along(curve: Curve, spacing: float) -> list[Point]:
    outline = dist(curve[0], curve[1]) + dist(curve[1], curve[2]) + dist(curve[2], curve[3])
    count = max(2, round((outline + dist(curve[0], curve[3])) / 2 / spacing))
    return [point_on(curve, index / count) for index in range(count + 1)]


class Grid(Generic[T]):
    """Files things under the square cells that their boxes touch."""

    def __init__(self, cell: float) -> None:
        self._cell = cell
        self._things: defaultdict[tuple[int, int], list[T]] = defaultdict(list)

    def add(self, box: Box, thing: T) -> None:
        for cell in self._cells(box):
            self._things[cell].append(thing)

    def at(self, point: Point) -> list[T]:
        return self._things.get((int(point[0] // self._cell), int(point[1] // self._cell)), [])

    def near(self, box: Box) -> Iterator[T]:
        """Yield everything that may touch the box, some of it more than once."""
        for cell in self._cells(box):
            yield from self._things.get(cell, ())

    def _cells(self, box: Box) -> list[tuple[int, int]]:
        x, y, width, height = box
        cell = self._cell
        columns = range(int((x - width / 2) // cell), int((x + width / 2) // cell) + 1)
        rows = range(int((y - height / 2) // cell), int((y + height / 2) // cell) + 1)
        return [(column, row) for column in columns for row in rows]
