"""Pictures as a LaTeX document that pdflatex compiles with nothing but its base packages and TikZ."""

from ...algorithms.errors import KPathsError
from ..layout.geometry import Point
from ..layout.metrics import text_width
from ..scene import Story, looks
from .latex import to_latex
from .picture import step_picture
from .primitives import Line, Pen, Picture, Pill, Polygon, Shape, Text

_POINTS_PER_PIXEL = 0.75
_LONGEST_SIDE = 16_000  # pixels; TeX cannot measure much more
_MOST_SHAPES = 10_000
_TOO_LARGE = (
    "This picture is too large for LaTeX. Choose an earlier step or a smaller K, or export it as SVG."
)

# The page is cut to the picture by hand, because the standalone class is not among the base packages.
_DOCUMENT = r"""%% For a slide, compile this and include the PDF, which is cut to the picture:
%%   \includegraphics[width=\linewidth, height=0.8\textheight, keepaspectratio]{this-file.pdf}
%% Or copy the tikzpicture into any document that uses TikZ.
\RequirePackage{fix-cm}
\documentclass{article}
\usepackage{tikz}
\newsavebox{\kpathsbox}
\begin{document}
\begin{lrbox}{\kpathsbox}%%
\begin{tikzpicture}[x=%(unit)spt, y=-%(unit)spt, inner sep=0pt]
%% Shrinks a label that is wider than the room left for it. In Beamer, mark the frame [fragile].
\def\kpathsfit#1#2{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\usebox0}\else\usebox0\fi}
%(body)s
\end{tikzpicture}%%
\end{lrbox}
\pdfpagewidth=\wd\kpathsbox \pdfpageheight=\ht\kpathsbox \hoffset=-1in \voffset=-1in
\shipout\box\kpathsbox
\end{document}
"""


def step_tikz(story: Story, step: int) -> str:
    if -len(story.steps) <= step < len(story.steps):  # refused before the work of drawing it
        scene = story.scene(step)
        if 2 * sum(len(looks(scene, panel)) for panel in story.panels) > _MOST_SHAPES:
            raise KPathsError(_TOO_LARGE)
    return to_tikz(step_picture(story, step))


def to_tikz(picture: Picture) -> str:
    if max(picture.width, picture.height) > _LONGEST_SIDE or len(picture.shapes) > _MOST_SHAPES:
        raise KPathsError(_TOO_LARGE)
    colours: dict[str, str] = {}
    corner = _point((picture.width, picture.height))
    commands = [
        rf"\useasboundingbox (0,0) rectangle {corner};",
        rf"\fill[{_colour(picture.background, colours)}] (0,0) rectangle {corner};",
        *(_command(shape, colours) for shape in picture.shapes),
    ]
    definitions = [rf"\definecolor{{{name}}}{{HTML}}{{{code[1:].upper()}}}" for code, name in colours.items()]
    return _DOCUMENT % {"unit": _POINTS_PER_PIXEL, "body": "\n".join(definitions + commands)}


def _command(shape: Shape, colours: dict[str, str]) -> str:
    match shape:
        case Line(curve, pen):
            start, one, two, end = map(_point, curve)
            return rf"\path[{_stroke(pen, colours)}] {start} .. controls {one} and {two} .. {end};"
        case Polygon(corners, fill):
            return rf"\fill[{_colour(fill, colours)}] {' -- '.join(map(_point, corners))} -- cycle;"
        case Pill((x, y, width, height), fill, pen):
            options = f"fill={_colour(fill, colours)}, rounded corners={_length(height / 2)}"
            options += f", {_stroke(pen, colours)}" if pen else ""
            one, two = (_point((x + side * width / 2, y + side * height / 2)) for side in (-1, 1))
            return rf"\path[{options}] {one} rectangle {two};"
        case Text((x, y), text, size, colour, bold, anchor):
            font = rf"\fontsize{{{_length(size)}}}{{0pt}}\sffamily" + (r"\bfseries" if bold else "")
            side = "base" if anchor == "middle" else "base west"
            options = f"anchor={side}, text={_colour(colour, colours)}, font={font}"
            room = text_width(text, size) * (1.15 if bold else 1) + 2
            label = rf"\kpathsfit{{{_length(room)}}}{{{to_latex(text)}}}"
            return rf"\node[{options}] at {_point((x, y + size * 0.35))} {{{label}}};"


def _stroke(pen: Pen, colours: dict[str, str]) -> str:
    options = f"draw={_colour(pen.colour, colours)}, line width={_length(pen.width)}"
    pattern = " ".join(
        f"{'off' if index % 2 else 'on'} {_length(dash)}" for index, dash in enumerate(pen.dashes)
    )
    return f"{options}, dash pattern={pattern}" if pattern else options


def _colour(code: str, colours: dict[str, str]) -> str:
    return colours.setdefault(code, f"kpaths{len(colours)}")


def _point(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _length(pixels: float) -> str:
    return f"{pixels * _POINTS_PER_PIXEL:.2f}pt"
