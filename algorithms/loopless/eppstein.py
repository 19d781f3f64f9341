"""Loopless Eppstein (Algorithm 6.3): at each node, every other arc that does not lead back into the root."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..corrections import RANK_WHEN_LOOPLESS
from ..deviation.candidates import Walk
from ..deviation.eppstein import after_deviation_node
from ..deviation.ranking import Deviation, tree_and_reduced_costs
from ..events import NodeExamined
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs
from ..pseudocode import pseudocode
from ..task import Task
from .filtering import LOOPING_CANDIDATES, Positions, is_in_root, rank_paths

_LISTING = """
    prune   | set aside the nodes on no walk from s to t
    tree    | Tₜ ← the tree of shortest paths to t
    reduce  | for each arc, c̄(i,j) ← c(i,j) + π(j) − π(i)
    first   | P ← {Tₜ(s)}
            | while fewer than K are ranked and P is not empty
    take    |   p ← take the cheapest candidate from P
    rank    |   if p has no cycle, rank it as the next pₖ
    discard |   else mark where its first cycle closes
    alpha   |   α ← the position of p's deviation node (0 for p₁)
            |   for each vᵢ from α + 1, until t or the cycle closes
    others  |     for each other arc (vᵢ,j), j not in ⟨s,…,vᵢ⟩
    add     |       put ⟨s,…,vᵢ⟩ + Tₜ(j) in P, at c(p) + c̄(vᵢ,j)
    end     | return the ranked paths
"""


def eppstein_loopless(task: Task) -> Iterator[Arcs]:
    network = task.network
    tree, reduced = tree_and_reduced_costs(task)

    def other_open_arcs(walk: Walk, stretch: range, positions: Positions) -> Iterator[Deviation]:
        for position in range(after_deviation_node(walk), stretch.stop):
            own, others, refused = walk.arcs[position], list[int](), list[int]()
            for arc in network.leaving[network.tail[own]]:
                if arc != own:
                    (refused if is_in_root(network.head[arc], positions, position) else others).append(arc)
            task.report(NodeExamined, "others", position, others, refused)
            for arc in others:
                yield position, arc

    return rank_paths(task, tree, reduced, other_open_arcs)


EPPSTEIN_LOOPLESS = Algorithm(
    name="eppstein-loopless",
    title="Eppstein (simplified), loopless",
    problem=Problem.PATHS,
    family=Family.DEVIATION,
    idea="Make every deviation, as the thesis's simplified Eppstein does without the paper's heaps, but rank "
    "only candidates with no cycle. One with a cycle is still deviated from, as a path may share its start.",
    complexity="exponential at worst; usually very fast",
    authors="Pascoal (1997), after Eppstein (1994)",
    source="Algorithm 6.3",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(_LISTING, rank=RANK_WHEN_LOOPLESS),
    run=eppstein_loopless,
    runaway=LOOPING_CANDIDATES,
)
