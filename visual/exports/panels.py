"""Draw one panel of a scene."""

from collections.abc import Iterator, Mapping
from math import dist

from ..layout.geometry import ARROW_LENGTH, NAME_SIZE, TEXT_SIZE, ArcPlace, Drawing, NodePlace
from ..layout.metrics import text_size
from ..layout.shapes import Box, Curve, Grid, first_part, point_on, points_along
from ..palette import BACKGROUND, INK, STYLES, Theme, faded
from ..scene import Look, Panel, Role
from .primitives import Block, Line, Pen, Pill, Polygon, Shape, Text

TINT = 0.16
GLOW = 0.38
GLOW_WIDTH = 12


def draw_panel(
    panel: Panel, drawing: Drawing, shown: Mapping[str, Look], theme: Theme, numbers: bool = False
) -> Block:
    nodes = [(item, place, shown[item]) for item, place in drawing.nodes.items() if item in shown]
    arcs = [(item, place, shown[item]) for item, place in drawing.arcs.items() if item in shown]
    arcs.sort(key=lambda arc: STYLES[arc[2].role].width)
    shapes: list[Shape] = []
    shapes += [Line(place[:4], glow_pen(look.glow, theme)) for _, place, look in arcs if look.glow]
    shapes += [
        Pill(_box(place).grown(6), faded(look.glow, theme, GLOW)) for _, place, look in nodes if look.glow
    ]
    for item, arc, look in arcs:
        shapes += arrow(arc[:4], role_pen(look.role, theme), panel.arcs[item].directed)
    labels = list(_labels([node[1:] for node in nodes], [arc[1:] for arc in arcs], theme))
    if panel.kind == "network":
        shapes += _patches(labels, [arc[:4] for _, arc, _ in arcs], theme)
    for item, node, look in nodes:
        number = panel.nodes[item].number if numbers else None
        shapes += _node(node, node.name if number is None else str(number), look, theme)
    return Block(drawing.width, drawing.height, [*shapes, *labels])


def role_pen(role: Role, theme: Theme) -> Pen:
    style = STYLES[role]
    return Pen(style.colour(theme), style.width, style.dashes)


def glow_pen(role: Role, theme: Theme) -> Pen:
    return Pen(faded(role, theme, GLOW), GLOW_WIDTH)


def arrow(curve: Curve, pen: Pen, directed: bool = True) -> list[Shape]:
    """The line stops inside the head, so that a thick line does not blunt the tip."""
    if not directed:
        return [Line(curve, pen)]
    length, half_width = ARROW_LENGTH + pen.width * 0.6, 3.2 + pen.width * 0.7
    tip, t = curve[3], 1.0
    step = 1 / max(8, 4 * sum(map(dist, curve, curve[1:])))
    while t > 0.3 and dist(point_on(curve, t), tip) < length - 1:
        t -= step
    x, y = point_on(curve, t)
    reach = dist((x, y), tip) or 1
    dx, dy = (tip[0] - x) / reach, (tip[1] - y) / reach
    x, y = tip[0] - dx * length, tip[1] - dy * length
    corners = (tip, (x - dy * half_width, y + dx * half_width), (x + dy * half_width, y - dx * half_width))
    return [Line(first_part(curve, t), pen), Polygon(corners, pen.colour)]


def _node(place: NodePlace, name: str, look: Look, theme: Theme) -> Iterator[Shape]:
    fill = BACKGROUND[theme] if look.role in (Role.PLAIN, Role.REMOVED) else faded(look.role, theme, TINT)
    pen = role_pen(look.role, theme)
    yield Pill(_box(place), fill, pen._replace(width=min(pen.width, 3.4)))
    yield Text(place.centre, name, NAME_SIZE, _ink(look, theme))


def _labels(
    nodes: list[tuple[NodePlace, Look]], arcs: list[tuple[ArcPlace, Look]], theme: Theme
) -> Iterator[Text]:
    placed: list[tuple[NodePlace | ArcPlace, Look]] = [*nodes, *arcs]
    for place, look in placed:
        if look.text:
            yield Text(place.text, look.text, TEXT_SIZE, _ink(look, theme))
    for node, look in nodes:
        if look.tag:
            yield Text(node.tag, look.tag, TEXT_SIZE, INK[theme], bold=True)


def _patches(labels: list[Text], curves: list[Curve], theme: Theme) -> list[Pill]:
    """Where an arc runs through a label, break the arc."""
    grid: Grid[Box] = Grid(32)
    for label in labels:
        box = Box.at(label.at, text_size(label.text))
        grid.add(box, box)
    points = (point for curve in curves for point in points_along(curve, 6))
    crossed = dict.fromkeys(box for point in points for box in grid.at(point) if not box.gap_to(point))
    return [Pill(box._replace(width=max(box.width + 2, box.height)), BACKGROUND[theme]) for box in crossed]


def _ink(look: Look, theme: Theme) -> str:
    return STYLES[Role.PLAIN].colour(theme) if look.role is Role.REMOVED else INK[theme]


def _box(place: NodePlace) -> Box:
    return Box(*place.centre, place.width, place.height)
