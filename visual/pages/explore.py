"""The Explore page: one algorithm on one network, step by step."""

from ...algorithms.catalogue import ALGORITHMS
from .algorithm_guide import introduce
from .player_component import show_player
from .take_away import offer_downloads
from .text import show_error
from .viewing import choose_view, tell_view

_NO_SUCH_STEP = "The address asks for step {asked:,}, but this run ends at step {last:,}, so it opens there."


def show() -> None:
    view, messages = choose_view(step_in_address=True)
    with messages:
        introduce(ALGORITHMS[view.algorithm], view.choice, to_newcomer=view.number == 0)
        if not (told := tell_view(view, practice=False)):
            return
        run, story, packed = told
        if view.opening_step >= len(story.steps):
            show_error(_NO_SUCH_STEP.format(asked=view.opening_step, last=len(story.steps) - 1))
    step = show_player(packed, key=f"explore-player-{view.number}", take_away=True)
    if step is not None:
        offer_downloads(run, story, step, view.file_stem)
