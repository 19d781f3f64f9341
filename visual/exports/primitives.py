"""The four shapes that every exported picture is made of, in pixels with y downward."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..layout.geometry import Point
from ..layout.shapes import Box, Curve


class Pen(NamedTuple):
    colour: str  # as #rrggbb
    width: float
    dashes: tuple[float, ...] = ()


class Line(NamedTuple):
    curve: Curve
    pen: Pen


class Polygon(NamedTuple):
    corners: tuple[Point, ...]
    fill: str


class Pill(NamedTuple):
    """A box with fully rounded ends."""

    box: Box
    fill: str
    pen: Pen | None = None


class Text(NamedTuple):
    """Plain text, centred vertically on its point."""

    at: Point
    text: str
    size: float
    colour: str
    bold: bool = False
    anchor: Literal["start", "middle"] = "middle"


Shape = Line | Polygon | Pill | Text


@dataclass
class Block:
    """Shapes, back to front, that lie between (0, 0) and (width, height)."""

    width: float = 0
    height: float = 0
    shapes: list[Shape] = field(default_factory=list)

    def put(self, other: "Block", x: float, y: float) -> None:
        """Add another block with its top left corner at (x, y), growing to hold it."""
        self.shapes += [_moved(shape, x, y) for shape in other.shapes] if x or y else other.shapes
        self.width = max(self.width, x + other.width)
        self.height = max(self.height, y + other.height)


class Picture(NamedTuple):
    width: float
    height: float
    shapes: list[Shape]
    background: str
    description: str  # for those who cannot see it


def straight(start: Point, end: Point, pen: Pen) -> Line:
    return Line((start, start, end, end), pen)


def _moved(shape: Shape, dx: float, dy: float) -> Shape:
    def move(point: Point) -> Point:
        return point[0] + dx, point[1] + dy

    match shape:
        case Line((start, one, two, end), pen):
            return Line((move(start), move(one), move(two), move(end)), pen)
        case Polygon(corners, fill):
            return Polygon(tuple(map(move, corners)), fill)
        case Pill(box, fill, pen):
            return Pill(Box(*move(box.centre), box.width, box.height), fill, pen)
        case Text():
            return shape._replace(at=move(shape.at))
