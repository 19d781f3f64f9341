"""Pictures as SVG, with every label as real text."""

import re
from html import escape

from ..palette import Theme
from ..scene import Story
from .picture import step_picture
from .primitives import Line, Pen, Picture, Pill, Polygon, Shape, Text

_FONTS = "'Source Sans 3', 'Segoe UI', 'Helvetica Neue', 'DejaVu Sans', Arial, sans-serif"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def step_svg(story: Story, step: int, theme: Theme = "light") -> str:
    return to_svg(step_picture(story, step, theme))


def to_svg(picture: Picture) -> str:
    width, height = _number(picture.width), _number(picture.height)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" font-family="{_FONTS}">',
        f"<title>{_plain(picture.description)}</title>",
        f'<rect width="{width}" height="{height}" fill="{picture.background}"/>',
        *map(_element, picture.shapes),
        "</svg>\n",
    ]
    return "\n".join(lines)


def _element(shape: Shape) -> str:
    match shape:
        case Line(curve, pen):
            start, *rest = (f"{_number(x)},{_number(y)}" for x, y in curve)
            return f'<path d="M{start} C{" ".join(rest)}" fill="none"{_stroke(pen)}/>'
        case Polygon(corners, fill):
            points = " ".join(f"{_number(x)},{_number(y)}" for x, y in corners)
            return f'<polygon points="{points}" fill="{fill}"/>'
        case Pill((x, y, width, height), fill, pen):
            return (
                f'<rect x="{_number(x - width / 2)}" y="{_number(y - height / 2)}" width="{_number(width)}" '
                f'height="{_number(height)}" rx="{_number(height / 2)}" fill="{fill}"{_stroke(pen)}/>'
            )
        case Text((x, y), text, size, colour, bold, anchor):
            # Slide software ignores dominant-baseline, so the baseline is worked out here.
            weight = ' font-weight="600"' if bold else ""
            return (
                f'<text x="{_number(x)}" y="{_number(y + size * 0.35)}" font-size="{size}" fill="{colour}" '
                f'text-anchor="{anchor}"{weight}>{_plain(text)}</text>'
            )


def _stroke(pen: Pen | None) -> str:
    if pen is None:
        return ""
    dashes = f' stroke-dasharray="{" ".join(map(_number, pen.dashes))}"' if pen.dashes else ""
    return f' stroke="{pen.colour}" stroke-width="{_number(pen.width)}"{dashes}'


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _plain(text: str) -> str:
    return escape(_NOT_XML.sub("\ufffd", text), quote=False)
