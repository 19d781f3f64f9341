"""The set P of `pnc`. Each path's guesses are sorted, and only the cheapest of them is in the heap."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from math import inf
from operator import itemgetter

from ..deviation.candidates import Walk
from ..events import CandidateAdded, CandidateTaken
from ..network import Arcs
from ..task import Task, silent
from .events import GuessMade, GuessPostponed, GuessTaken
from .guessing import Turn

FIRST_PATIENCE = 4  # in settled nodes


@dataclass(slots=True, eq=False)
class Guess:
    bound: int
    number: int
    deviation: int  # the position of vᵢ
    arc: int
    parent: Walk
    patience: int = FIRST_PATIENCE
    reached: int = 0  # the c̄ at which its last search gave up


class Waiting:
    def __init__(self, task: Task) -> None:
        self._task = task
        self._heap: list[tuple[int, int, Walk | Guess, Iterator[Turn] | None, int]] = []
        self._made = 1  # the first path has that number

    def __bool__(self) -> bool:
        return bool(self._heap)

    def least_cost(self) -> float:
        return self._heap[0][0] if self._heap else inf

    def put_path(self, line: str, path: Walk, spur: Arcs) -> None:
        self._task.spend()
        heappush(self._heap, (path.cost, path.number, path, None, 0))
        if (report := self._task.report) is not silent:
            parent = None if path.parent is None else path.parent.number
            report(CandidateAdded, line, path.number, parent, path.deviation, spur, path.cost)

    def put_guesses(self, parent: Walk, turns: Sequence[Turn]) -> None:
        first = self._made + 1
        if (report := self._task.report) is not silent:
            for extra, place, offset, arc in sorted(turns, key=itemgetter(1)):
                position = parent.deviation + offset
                report(GuessMade, "guess", first + place, parent.number, position, arc, parent.cost + extra)
        self._task.spend(len(turns))
        self._made += len(turns)
        self._admit_cheapest(parent, iter(turns), first)

    def put_back(self, guess: Guess, bound: int, reached: int, patience: int) -> None:
        guess.bound, guess.reached, guess.patience = bound, reached, patience
        heappush(self._heap, (bound, guess.number, guess, None, 0))
        self._task.report(GuessPostponed, "postpone", bound)

    def take_cheapest(self) -> Walk | Guess:
        _, number, taken, dearer, first = heappop(self._heap)
        if dearer and taken.parent:
            self._admit_cheapest(taken.parent, dearer, first)
        if (report := self._task.report) is not silent:
            report(GuessTaken if isinstance(taken, Guess) else CandidateTaken, "take", number)
        return taken

    def _admit_cheapest(self, parent: Walk, turns: Iterator[Turn], first: int) -> None:
        """The parent's dearer guesses wait behind it, with the number of its first."""
        if turn := next(turns, None):
            extra, place, offset, arc = turn
            bound, number = parent.cost + extra, first + place
            guess = Guess(bound, number, parent.deviation + offset, arc, parent)
            heappush(self._heap, (bound, number, guess, turns, first))
