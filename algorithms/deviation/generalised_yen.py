"""Generalised Yen (Algorithm 5.3): at each node, the one best arc that the tree has not used there."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..corrections import SUPER_TARGET
from ..events import NodeExamined
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs
from ..pseudocode import pseudocode
from ..task import Task
from .candidates import Walk
from .ranking import Deviation, rank_walks, tree_to_target

_LISTING = """
    prune   | set aside the nodes on no walk from s to t
    super   | if an arc leaves t, add (t,T) and let T be the target
    tree    | Tₜ ← the tree of shortest paths to the target
    first   | P ← {Tₜ(s)}
            | while fewer than K are ranked and P is not empty
    take    |   p ← take the cheapest candidate from P
    rank    |   rank p as the next pₖ
    alpha   |   α ← the position of p's deviation node
            |   for each node vᵢ of p, from α to the last but one
    compare |     compare c(vᵢ,j) + π(j) on arcs not yet in the tree
    add     |     for the least, put ⟨s,…,vᵢ⟩ + Tₜ(j) in P
    end     | return the ranked walks
"""


def generalised_yen(task: Task) -> Iterator[Arcs]:
    task.let_walks_pass_target()
    network = task.network
    tree, reduced = tree_to_target(task)

    def best_unused_arcs(walk: Walk) -> Iterator[Deviation]:
        for position in range(walk.deviation, len(walk.arcs)):
            used = set(walk.arcs_in_tree(position))
            unused = [arc for arc in network.leaving[network.tail[walk.arcs[position]]] if arc not in used]
            task.report(NodeExamined, "compare", position, unused)
            if unused:
                yield position, min(unused, key=lambda arc: network.cost[arc] + tree.cost[network.head[arc]])

    return rank_walks(task, tree, reduced, best_unused_arcs)


GENERALISED_YEN = Algorithm(
    name="generalised-yen",
    title="Generalised Yen",
    problem=Problem.WALKS,
    family=Family.DEVIATION,
    idea="Every walk follows an earlier one for a while, then deviates from it. So after ranking a walk, "
    "make one candidate at each of its nodes: the best arc not yet used there, then the shortest way to t.",
    complexity="O(Km) arcs compared, after Tₜ",
    authors="Pascoal (1997), after Yen (1971)",
    source="Algorithm 5.3",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(_LISTING, super=SUPER_TARGET),
    run=generalised_yen,
)
