"""The set P. A waiting candidate is only a parent, a position and a spur; it is spelled out when taken."""

from dataclasses import dataclass
from heapq import heappop, heappush

from ..events import CandidateAdded, CandidateTaken
from ..network import Arcs
from ..shortest.labels import Labels
from ..task import Task


@dataclass(slots=True, eq=False)
class Walk:
    number: int
    cost: int
    arcs: Arcs
    parent: "Walk | None"
    deviation: int  # α, as a position from 0

    def arcs_in_tree(self, position: int) -> list[int]:
        """Return the arcs that leave this walk's tree node at a position: its own, and its forebears'."""
        walk, arcs = self, [self.arcs[position]]
        while walk.parent is not None and walk.deviation == position:
            walk = walk.parent
            arcs.append(walk.arcs[position])
        return arcs


class Candidates:
    def __init__(self, task: Task, to_target: Labels | None = None) -> None:
        """A spur that stops short of the target is continued along `to_target`."""
        self._task = task
        self._to_target = to_target
        self._heap: list[tuple[int, int, Walk | None, int, Arcs]] = []
        self._made = 0
        self._too_dear = float("inf")  # a candidate of this cost or more would never be taken

    def __bool__(self) -> bool:
        return bool(self._heap)

    def add(self, line: str, cost: int, parent: Walk | None, position: int, spur: Arcs) -> None:
        self._task.spend()
        self._made += 1
        if cost < self._too_dear:
            heappush(self._heap, (cost, self._made, parent, position, spur))
        parent_number = None if parent is None else parent.number
        self._task.report(CandidateAdded, line, self._made, parent_number, position, spur, cost)

    def take_cheapest(self, line: str = "take") -> Walk:
        cost, number, parent, position, spur = heappop(self._heap)
        arcs = spur if parent is None else parent.arcs[:position] + spur
        if self._to_target is not None and arcs:
            arcs += self._to_target.path(self._task.network.head[arcs[-1]])
        self._task.report(CandidateTaken, line, number)
        return Walk(number, cost, arcs, parent, position)

    def keep_only(self, wanted: int) -> None:
        """Save memory when no more than `wanted` will be taken. The rest would only have waited."""
        if len(self._heap) > 2 * wanted > 0:
            self._heap.sort()  # a sorted list is a heap
            del self._heap[wanted:]
            self._too_dear = self._heap[-1][0]
