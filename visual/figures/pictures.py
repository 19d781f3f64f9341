"""A figure as a file to take away, or as a thumbnail."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache

from ...examples.figures import FIGURES
from ..exports.picture import PAGE_WIDTH, Part, compose, thumbnail
from ..exports.primitives import Picture
from ..exports.svg import to_svg
from ..exports.tikz import to_tikz
from ..scene import Key
from .page import figure_html
from .staging import Shot, stage
from .stills import still

_TEXT_WIDTH = 640

# Inside an image, this query follows the theme of the page round it.
_EITHER_THEME = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.1f} {height:.1f}">'
    "<style>@media (prefers-color-scheme: light) {{ #dark {{ display: none }} }}"
    "@media (prefers-color-scheme: dark) {{ #light {{ display: none }} }}</style>"
    '<g id="light">{light}</g><g id="dark">{dark}</g></svg>'
)


def figure_picture(shots: Sequence[Shot], mark_chosen: bool = False) -> Picture:
    parts = [_part(shot, mark_chosen) for shot in shots]
    caption, numbers = FIGURES[shots[0].number].caption, shots[0].shows_numbers
    arrangements = _in_columns(parts[0]) if len(parts) == 1 else [parts]
    pictures = (compose(columns, caption, numbers=numbers) for columns in arrangements)
    return min(pictures, key=_room_on_a_page)


def _in_columns(part: Part) -> Iterator[list[Part]]:
    """Yield the part whole, and each way to share its panels and tables between two columns."""
    yield [part]
    for cut in range(len(part.tables) + 1):
        left = part._replace(panels=part.panels[:1], tables=part.tables[:cut])
        right = part._replace(panels=part.panels[1:], tables=part.tables[cut:])
        if right.panels or right.tables:
            yield [left, right]


def _room_on_a_page(picture: Picture) -> tuple[float, float]:
    """A picture wider than the page must shrink, and a narrow one still takes up the text's width."""
    return max(picture.width, PAGE_WIDTH), max(picture.width, _TEXT_WIDTH) * picture.height


@cache
def thumbnail_svg(number: int) -> str:
    """Return a figure's main panels as an image that suits both themes."""
    shots = stage(FIGURES[number])
    parts, numbers = [_part(shot, mark_chosen=False) for shot in shots], shots[0].shows_numbers
    light, dark = thumbnail(parts, numbers=numbers), thumbnail(parts, theme="dark", numbers=numbers)
    return _EITHER_THEME.format(
        width=light.width, height=light.height, light=to_svg(light), dark=to_svg(dark)
    )


def _part(shot: Shot, mark_chosen: bool) -> Part:
    view, story = shot.view, still(shot)
    networks = [name for name in view.panels if story.panels[name].kind == "network"]
    marked = frozenset(Key(name, arc) for name in networks for arc in shot.chosen_arcs() if mark_chosen)
    return Part(story, 0, view.panels, view.tables, view.heading, marked)


# Each takes the shots, and whether to mark the chosen costs.
FORMATS: Mapping[str, Callable[[Sequence[Shot], bool], str]] = {
    ".svg": lambda shots, mark_chosen: to_svg(figure_picture(shots, mark_chosen)),
    ".tex": lambda shots, mark_chosen: to_tikz(figure_picture(shots, mark_chosen)),
    ".html": figure_html,
}
