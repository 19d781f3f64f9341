"""An algorithm's story cut down to one step for each k, for the pictures in which nodes have names."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ...algorithms import events as ev
from ...algorithms.algorithm import Algorithm
from ...algorithms.running import record
from ..fold import teller_for
from ..scene import NETWORK, Change, Look, Step, Story, Value
from .comparison import Question

MOST_STAGES = 10  # a picture names no more ranked routes than this
_MOST_STEPS = 4_000


class Stages(NamedTuple):
    story: Story  # its step k − 1 shows the moment at which the counts of k are taken
    panel: str
    steps: list[int]  # those moments in the story that Explore plays


def stages_of(question: Question, algorithm: Algorithm) -> Stages | None:
    k = question.k if algorithm.needs_k else min(question.k, MOST_STAGES)
    run = record(*question._replace(k=k), algorithm, max_steps=_MOST_STEPS)
    ends = list(_ends_of_passes(run.events))[:MOST_STAGES]
    if not ends:
        return None
    teller = teller_for(run)
    teller.shows_all_waste = True
    for event in run.events[: ends[-1]]:
        teller.play(event)
    story = teller.story()
    steps = [_as_one(story, story.steps[before + 1 : end + 1]) for before, end in pairwise([-1, *ends])]
    bare = replace(story, steps=steps, tables={}, folds=[], pseudocode=(), procedures={})
    return Stages(bare, teller.work_panel(), ends)


def _ends_of_passes(events: Sequence[ev.Event]) -> Iterator[int]:
    is_open = False
    for step, event in enumerate(events):  # step i shows event i − 1
        if isinstance(event, ev.PassStarted | ev.PathRanked | ev.Finished):
            if is_open:
                yield step
            is_open = isinstance(event, ev.PathRanked)


def _as_one(story: Story, steps: Sequence[Step]) -> Step:
    """What comes and goes within these steps, such as a refuted guess, leaves no change."""
    every = [change for step in steps for change in step.changes if change.key.view in story.panels]
    first = {change.key: change.before for change in reversed(every)}
    last = {change.key: change.after for change in every}
    lasting = (key for key in last if first[key] is not None or last[key] is not None)
    changes = (Change(key, None, _at_rest(last[key], key.view == NETWORK)) for key in lasting)
    return Step("", "", (), tuple(changes), ())


def _at_rest(value: Value | None, is_in_network: bool) -> Value | None:
    """What one step was about, and a network's costs and labels, mean little without the narration."""
    if not isinstance(value, Look):
        return value
    calm = value.but(glow=None, trail=None, unfolded=False)
    return calm.but(text="") if is_in_network else calm.but(tag="")
