"""The loop that Algorithms 6.3 and 6.4 share: deviate as for walks, but rank only what has no cycle."""

from collections.abc import Callable, Iterable, Iterator

from ..algorithm import Runaway
from ..deviation.candidates import Walk
from ..deviation.ranking import Deviation, add_deviations, first_candidate
from ..events import CandidateDiscarded, DeviationNodeFound
from ..network import Arcs
from ..shortest.labels import Labels
from ..task import Task

LOOPING_CANDIDATES = Runaway(
    "Candidates with a cycle must still be deviated from, and those can be exponentially many.", "yen"
)

Positions = dict[int, int]  # of a walk's nodes, as far as its first cycle closes


def rank_paths(
    task: Task,
    tree: Labels,
    reduced: list[int],
    deviations: Callable[[Walk, range, Positions], Iterable[Deviation]],
) -> Iterator[Arcs]:
    """`deviations` is given the positions at which a deviation could still lead to a path."""
    candidates = first_candidate(task, tree)
    while task.wants_more() and candidates:
        walk = candidates.take_cheapest()
        nodes = task.network.nodes_of(task.source, walk.arcs)
        positions = _positions_until_repeat(nodes)
        if len(positions) == len(nodes):
            yield walk.arcs
        else:
            task.report(CandidateDiscarded, "discard", positions[nodes[len(positions)]], len(positions))
        task.report(DeviationNodeFound, "alpha", walk.deviation)
        stretch = range(walk.deviation, min(len(positions), len(walk.arcs)))
        add_deviations(candidates, walk, reduced, deviations(walk, stretch, positions))


def _positions_until_repeat(nodes: list[int]) -> Positions:
    positions: Positions = {}
    for position, node in enumerate(nodes):
        if node in positions:
            break
        positions[node] = position
    return positions


def is_in_root(node: int, positions: Positions, position: int) -> bool:
    return node in positions and positions[node] <= position
