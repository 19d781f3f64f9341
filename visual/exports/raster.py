"""Pictures as pixels, drawn by Pillow at twice the size and then reduced, which smooths the edges."""

from collections.abc import Iterator, Sequence
from functools import cache
from importlib.resources import files
from itertools import cycle, pairwise
from math import ceil, cos, dist, pi, sin

from anyascii import anyascii
from PIL import Image, ImageDraw, ImageFont

from ..layout.geometry import Point
from ..layout.metrics import text_width
from ..layout.shapes import Box, between, points_along
from .primitives import Line, Pen, Picture, Pill, Polygon, Shape, Text

_OVERSAMPLING = 2


def to_image(picture: Picture, scale: float = 1) -> Image.Image:
    size = (ceil(picture.width * scale) * _OVERSAMPLING, ceil(picture.height * scale) * _OVERSAMPLING)
    image = Image.new("RGB", size, picture.background)
    canvas = ImageDraw.Draw(image)
    for shape in picture.shapes:
        _paint(canvas, shape, scale * _OVERSAMPLING)
    return image.reduce(_OVERSAMPLING)


def _paint(canvas: ImageDraw.ImageDraw, shape: Shape, zoom: float) -> None:
    match shape:
        case Line(curve, pen):
            _stroke(canvas, points_along(curve, 5), pen, zoom)
        case Polygon(corners, fill):
            canvas.polygon(_zoomed(corners, zoom), fill)
        case Pill(box, fill, pen):
            rim = _rim(box)
            canvas.polygon(_zoomed(rim, zoom), fill)
            if pen:
                _stroke(canvas, rim, pen, zoom)
        case Text((x, y), text, size, colour, bold, anchor):
            at = (x * zoom, (y + size * 0.35) * zoom)
            side = "ms" if anchor == "middle" else "ls"
            text = " ".join(text.split())
            drawable = "".join(map(_drawable, text))
            fit = 1 if drawable == text else min(1, text_width(text) / text_width(drawable))
            canvas.text(at, drawable, colour, _font(round(size * zoom * fit, 1), bold), side)


def _stroke(canvas: ImageDraw.ImageDraw, points: list[Point], pen: Pen, zoom: float) -> None:
    for dash in _dashes(points, pen.dashes) if pen.dashes else [points]:
        canvas.line(_zoomed(dash, zoom), pen.colour, max(1, round(pen.width * zoom)), "curve")


def _dashes(points: list[Point], pattern: tuple[float, ...]) -> Iterator[list[Point]]:
    lengths = cycle(pattern)
    left, drawing, dash = next(lengths), True, [points[0]]
    for here, there in pairwise(points):
        while (gap := dist(here, there)) > left:
            here = between(here, there, left / gap)
            if drawing:
                yield [*dash, here]
            left, drawing, dash = next(lengths), not drawing, [here]
        left -= gap
        dash.append(there)
    if drawing:
        yield dash


def _rim(box: Box) -> list[Point]:
    radius, flat = box.height / 2, (box.width - box.height) / 2
    half = [(flat + radius * sin(pi * step / 14), -radius * cos(pi * step / 14)) for step in range(15)]
    rim = [(box.x + side * x, box.y + side * y) for side in (1, -1) for x, y in half]
    return [*rim, *rim[:2]]


def _zoomed(points: Sequence[Point], zoom: float) -> list[Point]:
    return [(x * zoom, y * zoom) for x, y in points]


@cache
def _drawable(character: str) -> str:
    """Spell in Latin letters what the font would draw as an empty box."""
    shape, missing = (bytes(_font(20, False).getmask(glyph)) for glyph in (character, "\uffff"))
    return (shape == missing and anyascii(character)) or character


@cache
def _font(size: float, bold: bool) -> ImageFont.FreeTypeFont:
    """Pillow's own font lacks π, ⟨ and ₃. DejaVu Sans has them, and Matplotlib brings it to every machine."""
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    return ImageFont.truetype(str(files("matplotlib") / "mpl-data" / "fonts" / "ttf" / name), size)
