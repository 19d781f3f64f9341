"""The result of laying out a panel, in pixels at scale 1, with y downward."""

from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]

NAME_SIZE = 16  # font size of a node's name
TEXT_SIZE = 14  # font size of a Look's text and tag
ARROW_LENGTH = 10


class NodePlace(NamedTuple):
    """A box with fully rounded ends: a circle, unless the name is long."""

    centre: Point
    width: float
    height: float
    name: str  # shortened with an ellipsis when it is too long to draw
    text: Point  # where the Look's text is centred
    tag: Point  # where the Look's tag is centred


class ArcPlace(NamedTuple):
    """A cubic Bézier curve from rim to rim; an arrow's tip is at `end`."""

    start: Point
    first_control: Point
    second_control: Point
    end: Point
    text: Point  # where the Look's text is centred


@dataclass(frozen=True)
class Drawing:
    """Everything, labels and margin included, lies between (0, 0) and (width, height)."""

    width: float
    height: float
    nodes: dict[str, NodePlace]
    arcs: dict[str, ArcPlace]
