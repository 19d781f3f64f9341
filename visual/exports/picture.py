"""Compose moments of one or more runs into a stand-alone picture, ready for any of the renderers."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ...algorithms.errors import KPathsError
from ..layout import lay_out
from ..layout.geometry import NAME_SIZE, TEXT_SIZE
from ..palette import BACKGROUND, INK, Theme
from ..scene import TITLE, Key, Look, Role, Scene, Story, looks, rows
from .blocks import flow, legend_entry, paragraph, stack, table
from .panels import draw_panel, glow_pen, role_pen
from .primitives import Block, Picture

MARK = "*"
PAGE_WIDTH = 1200
GAP = 32
_SLIDE_WIDTH = 2000  # panels stay side by side up to here, since a slide is wider than it is tall
_PADDING = 16
_NARROWEST_TEXT = 560
_MARK_MEANING = "a chosen cost"
_NO_SUCH_STEP = "This run has steps 0 to {last}, so there is no step {step}. Choose one of those."


class Part(NamedTuple):
    """One moment of one run."""

    story: Story
    step: int
    panels: Sequence[str]
    tables: Sequence[str] = ()
    heading: str = ""
    marked: frozenset[Key] = frozenset()  # the arcs whose costs get a MARK


def compose(
    parts: Sequence[Part],
    caption: str = "",
    *,
    theme: Theme = "light",
    numbers: bool = False,
    page_width: float = PAGE_WIDTH,
) -> Picture:
    """Set the parts side by side, over a legend and the caption. `numbers` shows tree nodes by number."""
    scenes = [_scene(part) for part in parts]
    width = page_width / len(parts)
    columns = [
        _draw_part(part, scene, width, theme, numbers) for part, scene in zip(parts, scenes, strict=True)
    ]
    body = flow(columns, float("inf"), 2 * GAP, 0)
    entries: dict[tuple[Role, str], Block] = {}
    for part, scene in zip(parts, scenes, strict=True):
        shown = [look for panel in part.panels for look in looks(scene, panel).values()]
        tinted = {row.role for name in part.tables for row in rows(scene, name)}
        shown += [Look(glow=role) for role in tinted - {look.role for look in shown}]
        entries |= legend_entries(part.story.legend, shown, theme)
    key = list(entries.values())
    if any(_marks(part, scene) for part, scene in zip(parts, scenes, strict=True)):
        key.append(paragraph(f"{MARK} {_MARK_MEANING}", _NARROWEST_TEXT, TEXT_SIZE, INK[theme]))
    width = text_measure(body)
    page = stack([body, flow(key, width, 24, 4), paragraph(caption, width, NAME_SIZE, INK[theme])], 14)
    return framed(page, theme, caption or parts[0].heading or parts[0].story.title)


def thumbnail(parts: Sequence[Part], *, theme: Theme = "light", numbers: bool = False) -> Picture:
    """Show only each part's first panel, with no words round it."""
    blocks = [_draw_panel(part.story, _scene(part), part.panels[0], theme, numbers) for part in parts]
    body = flow(blocks, float("inf"), GAP, 0)
    return Picture(body.width, body.height, body.shapes, BACKGROUND[theme], parts[0].story.title)


def step_picture(story: Story, step: int, theme: Theme = "light") -> Picture:
    """Show everything that is on stage at a step, with its narration."""
    part = Part(story, step, list(story.panels), list(story.tables), story.title)
    _check_step(part)
    caption = " ".join([story.steps[step].narration, *story.notes])
    return compose([part], caption, theme=theme, page_width=_SLIDE_WIDTH)


def legend_entries(
    meanings: Mapping[Role, str], shown: Iterable[Look], theme: Theme
) -> dict[tuple[Role, str], Block]:
    """Show each role as it appears: as a line, as a glow, or as both."""
    used = {(look.role, look.glow) for look in shown}
    roles, glows = {role for role, _ in used} - {Role.PLAIN}, {glow for _, glow in used} - {Role.PLAIN}
    entries = {}
    for role, meaning in meanings.items():
        if pens := [
            pen(role, theme) for pen, where in ((glow_pen, glows), (role_pen, roles)) if role in where
        ]:
            entries[role, meaning] = legend_entry(pens, meaning, theme)
    return entries


def heading_of(scene: Scene, view: str) -> str:
    heading = scene.get(Key(view, TITLE))
    return heading if isinstance(heading, str) else ""


def view_heading(heading: str, view_width: float, theme: Theme) -> Block:
    return paragraph(heading, max(view_width, 260), TEXT_SIZE, INK[theme], bold=True)


def text_measure(body: Block) -> float:
    """Return how wide the words under a picture may run."""
    return min(max(body.width, _NARROWEST_TEXT), PAGE_WIDTH)


def framed(page: Block, theme: Theme, description: str) -> Picture:
    whole = Block()
    whole.put(page, _PADDING, _PADDING)
    return Picture(
        whole.width + _PADDING, whole.height + _PADDING, whole.shapes, BACKGROUND[theme], description
    )


def _check_step(part: Part) -> None:
    count = len(part.story.steps)
    if not -count <= part.step < count:
        raise KPathsError(_NO_SUCH_STEP.format(last=count - 1, step=part.step))


def _scene(part: Part) -> Scene:
    """The marks go in before the layout is made, which then leaves room for them."""
    _check_step(part)
    scene = part.story.scene(part.step)
    marks = _marks(part, scene)
    return {**scene, **{key: look._replace(text=look.text + MARK) for key, look in marks.items()}}


def _marks(part: Part, scene: Scene) -> dict[Key, Look]:
    found = {key: scene.get(key) for key in part.marked if key.view in part.panels}
    return {key: look for key, look in found.items() if isinstance(look, Look) and look.text}


def _draw_panel(story: Story, scene: Scene, panel: str, theme: Theme, numbers: bool) -> Block:
    return draw_panel(story.panels[panel], lay_out(story, panel, scene), looks(scene, panel), theme, numbers)


def _draw_part(part: Part, scene: Scene, width: float, theme: Theme, numbers: bool) -> Block:
    def headed(name: str, view: Block) -> Block:
        return stack([view_heading(heading_of(scene, name), view.width, theme), view], 6)

    story = part.story
    panels = [
        headed(name, _draw_panel(story, scene, name, theme, numbers))
        for name in part.panels
        if looks(scene, name)
    ]
    tables = [
        headed(name, table(story.tables[name], rows(scene, name), theme))
        for name in part.tables
        if heading_of(scene, name) and rows(scene, name)
    ]
    pictures = flow(panels, width, GAP, 18)
    body = stack([pictures, flow(tables, text_measure(pictures), GAP, 18)], 18)
    return stack([paragraph(part.heading, max(body.width, 360), 18, INK[theme], bold=True), body], 10)
