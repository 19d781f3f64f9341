"""A run as an animated GIF: every panel in a fixed place, with the narration underneath."""

from collections.abc import Callable, Iterator
from io import BytesIO
from itertools import accumulate

from PIL import Image, ImageColor

from ...algorithms.errors import KPathsError
from ..layout import lay_out
from ..layout.geometry import NAME_SIZE, TEXT_SIZE
from ..palette import BACKGROUND, INK, STYLES, Theme, blend
from ..scene import TITLE, Look, Scene, Story, looks
from .blocks import flow, paragraph, stack
from .panels import GLOW, TINT, draw_panel
from .picture import GAP, framed, heading_of, legend_entries, text_measure, view_heading
from .primitives import Block, Picture
from .raster import to_image

Progress = Callable[[int, int], None]  # told the frames drawn so far, and how many there will be

MOST_FRAMES = 300
LARGEST_SIZE = (1600, 1000)
_SMALLEST_SCALE = 0.5
_USUAL_WORDS = 200  # the height of the legend and the narration
_THEME: Theme = "light"
_TOO_LONG = (
    "This run needs {count:,} frames even at one a pass, and a GIF may have {most}. "
    "Choose a smaller K, or export the run as HTML."
)
_TOO_LARGE = (
    "This run's pictures would be unreadable in a GIF of at most {width}×{height} pixels. "
    "Choose a smaller K or a smaller network, or export the run as HTML."
)
_COUNTER = "{title} · step {step} of {last}"


def run_gif(story: Story, progress: Progress | None = None) -> bytes:
    """Give each step time to be read. A folded search is one frame; so is each pass of a long run."""
    steps = frame_steps(story)
    stage = _Stage(story, steps)
    frames = _frames(story, steps, stage, progress)
    durations = [min(4000, 600 + 25 * len(story.steps[step].narration)) for step in steps[:-1]] + [5000]
    file = BytesIO()
    next(frames).save(
        file, "GIF", save_all=True, append_images=frames, duration=durations, loop=0, optimize=False
    )
    return file.getvalue()


def frame_steps(story: Story) -> list[int]:
    folded = {step for fold in story.folds for step in range(fold.first, fold.last)}
    steps = [step for step in range(len(story.steps)) if step not in folded]
    if len(steps) > MOST_FRAMES:
        steps = [step for step in steps if story.steps[step].ends_pass or step in (steps[0], steps[-1])]
    if len(steps) > MOST_FRAMES:
        raise KPathsError(_TOO_LONG.format(count=len(steps), most=MOST_FRAMES))
    return steps


def _scale_for(width: float, height: float) -> float:
    return min(1.25, LARGEST_SIZE[0] / width, LARGEST_SIZE[1] / height)


class _Stage:
    """Keeps room for the longest heading and sentence, so that all frames are laid out alike."""

    def __init__(self, story: Story, steps: list[int]) -> None:
        self._story = story
        changes = [
            change for step in story.steps for change in step.changes if change.key.view in story.panels
        ]
        shown = {key.view for key, _, after in changes if isinstance(after, Look)}
        self._drawings = {panel: lay_out(story, panel) for panel in story.panels if panel in shown}
        self._heading_rooms = {panel: Block() for panel in self._drawings}
        for key, _, heading in changes:
            if key.item == TITLE and key.view in shown and isinstance(heading, str):
                block = view_heading(heading, self._drawings[key.view].width, _THEME)
                self._heading_rooms[key.view].put(Block(block.width, block.height), 0, 0)
        self._width = text_measure(self._panels({}))
        entries = legend_entries(
            story.legend, (look for *_, look in changes if isinstance(look, Look)), _THEME
        )
        self._legend = flow(entries.values(), self._width, 24, 4)
        self._words_height = max(self._words(step).height for step in steps)
        empty = self.picture({}, 0)
        self.scale = _scale_for(empty.width, empty.height)
        if self.scale < _SMALLEST_SCALE:
            raise KPathsError(_TOO_LARGE.format(width=LARGEST_SIZE[0], height=LARGEST_SIZE[1]))

    def picture(self, scene: Scene, step: int) -> Picture:
        words = Block(self._width, self._words_height, self._words(step).shapes)
        return framed(stack([self._panels(scene), self._legend, words], 14), _THEME, self._story.title)

    def _panels(self, scene: Scene) -> Block:
        blocks = []
        for panel, drawing in self._drawings.items():
            room = self._heading_rooms[panel]
            heading = view_heading(heading_of(scene, panel), drawing.width, _THEME)
            body = draw_panel(self._story.panels[panel], drawing, looks(scene, panel), _THEME)
            blocks.append(stack([Block(room.width, room.height, heading.shapes), body], 6))
        # In one row or in several, whichever lets them be drawn larger.
        widths = reversed(list(accumulate(block.width + GAP for block in blocks)))
        ways = (flow(blocks, width, GAP, 18) for width in widths)
        return max(ways, key=lambda way: _scale_for(way.width, way.height + _USUAL_WORDS))

    def _words(self, step: int) -> Block:
        story = self._story
        last = len(story.steps) - 1
        counter = _COUNTER.format(title=story.title, step=step, last=last)
        narration = " ".join([story.steps[step].narration, *(story.notes if step == 0 else ())])
        if step == last and story.stopped and story.stopped not in narration:
            narration += f" {story.stopped}"
        lines = [
            paragraph(counter, self._width, TEXT_SIZE, INK[_THEME], bold=True),
            paragraph(narration, self._width, NAME_SIZE + 2, INK[_THEME]),
        ]
        return stack(lines, 4)


def _frames(
    story: Story, steps: list[int], stage: _Stage, progress: Progress | None
) -> Iterator[Image.Image]:
    palette = _palette()
    numbers = {step: number for number, step in enumerate(steps, 1)}
    for step, scene in enumerate(story.scenes()):
        if step in numbers:
            image = to_image(stage.picture(scene, step), stage.scale)
            if progress:
                progress(numbers[step], len(steps))
            yield image.quantize(palette=palette, dither=Image.Dither.NONE)


def _palette() -> Image.Image:
    """One palette for all frames, so that no colour flickers: each colour, fading into the background."""
    colours = dict.fromkeys([INK[_THEME], *(style.colour(_THEME) for style in STYLES.values())])
    strengths = (TINT, 0.27, GLOW, 0.5, 0.62, 0.75, 0.88, 1)
    shades = [blend(colour, BACKGROUND[_THEME], strength) for colour in colours for strength in strengths]
    palette = Image.new("P", (1, 1))
    palette.putpalette([part for shade in (BACKGROUND[_THEME], *shades) for part in ImageColor.getrgb(shade)])
    return palette
