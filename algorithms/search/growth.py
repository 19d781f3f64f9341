"""The loop that Algorithms 5.1, 5.2 and 6.1 share. They differ in which leaf leaves X′ next."""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple, Optional

from ..events import ArcRefused, Discipline, LeafTaken, TreeNodeInserted, TreeStarted
from ..network import NO_ARC, Arcs
from ..task import Task


class Leaf(NamedTuple):
    """A tree node. The first two fields order X′ by cost, and equal costs by age."""

    cost: int  # π
    number: int
    node: int  # h
    parent: Optional["Leaf"]  # ξ
    arc: int

    def branch(self) -> Iterator["Leaf"]:
        leaf: Leaf | None = self
        while leaf is not None:
            yield leaf
            leaf = leaf.parent

    def arcs(self) -> Arcs:
        return tuple(leaf.arc for leaf in self.branch())[-2::-1]


def grow_tree(task: Task, discipline: Discipline, loopless: bool) -> Iterator[Leaf]:
    """Extend one leaf after another by every arc, and yield those that stand at the target."""
    network, report, numbers = task.network, task.report, count(1)
    waiting, put, take = _waiting_list(discipline)
    put(Leaf(0, next(numbers), task.source, None, NO_ARC))
    report(TreeStarted, "root", task.source, discipline)
    while waiting and task.wants_more():
        leaf = take()
        report(LeafTaken, "take", leaf.number)
        if leaf.node == task.target:
            yield leaf
            continue
        visited = {earlier.node for earlier in leaf.branch()} if loopless else ()
        for arc in network.leaving[leaf.node]:
            if network.head[arc] in visited:
                report(ArcRefused, "refuse", arc)
                continue
            task.spend()
            child = Leaf(leaf.cost + network.cost[arc], next(numbers), network.head[arc], leaf, arc)
            put(child)
            report(TreeNodeInserted, "insert", child.number, leaf.number, arc, child.cost)


def _waiting_list(
    discipline: Discipline,
) -> tuple[list[Leaf] | deque[Leaf], Callable[[Leaf], None], Callable[[], Leaf]]:
    if discipline == "cheapest":
        heap: list[Leaf] = []
        return heap, partial(heappush, heap), partial(heappop, heap)
    line: deque[Leaf] = deque()
    return line, line.append, line.popleft if discipline == "oldest" else line.pop
