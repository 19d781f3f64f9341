"""The loop that Algorithms 5.3, 5.4 and 5.5 share. They differ only in which deviations they make."""

from collections.abc import Callable, Iterable, Iterator

from ..events import CostsReduced, DeviationNodeFound
from ..network import Arcs
from ..shortest.labels import Labels
from ..shortest.trees import reduced_costs, shortest_tree
from ..task import Task
from .candidates import Candidates, Walk

Deviation = tuple[int, int]  # a position in a walk, and the arc by which to leave it there


def tree_to_target(task: Task) -> tuple[Labels, list[int]]:
    """Return Tₜ and, by arc, how much more it costs to take that arc than to stay on Tₜ."""
    tree = shortest_tree(task.network.reversed(), task.target, task.report)
    return tree, reduced_costs(tree.network, tree.cost)


def tree_and_reduced_costs(task: Task) -> tuple[Labels, list[int]]:
    tree, reduced = tree_to_target(task)
    task.report(CostsReduced, "reduce", reduced)
    return tree, reduced


def first_candidate(task: Task, tree: Labels) -> Candidates:
    candidates = Candidates(task, tree)
    candidates.add("first", tree.cost[task.source], None, 0, tree.path(task.source))
    return candidates


def add_deviations(
    candidates: Candidates, walk: Walk, reduced: list[int], deviations: Iterable[Deviation]
) -> None:
    for position, arc in deviations:
        # Beyond this position both walks follow Tₜ, where reduced costs are 0.
        cost = walk.cost - reduced[walk.arcs[position]] + reduced[arc]
        candidates.add("add", cost, walk, position, (arc,))


def rank_walks(
    task: Task, tree: Labels, reduced: list[int], deviations: Callable[[Walk], Iterable[Deviation]]
) -> Iterator[Arcs]:
    candidates = first_candidate(task, tree)
    while task.wants_more() and candidates:
        walk = candidates.take_cheapest()
        yield walk.arcs
        task.report(DeviationNodeFound, "alpha", walk.deviation)
        add_deviations(candidates, walk, reduced, deviations(walk))
        candidates.keep_only(task.k - task.ranked)
