"""Martins, Pascoal and Santos (Algorithm 5.5): at each node, the next arc in a list sorted beforehand."""

from collections.abc import Iterator
from itertools import pairwise

from ..algorithm import Algorithm, Family, Problem
from ..corrections import SUPER_TARGET, TREE_ARC_FIRST
from ..events import ArcsSorted, NodeExamined
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs
from ..pseudocode import pseudocode
from ..shortest.labels import Labels
from ..task import Task
from .candidates import Walk
from .ranking import Deviation, rank_walks, tree_and_reduced_costs

_LISTING = """
    prune  | set aside the nodes on no walk from s to t
    super  | if an arc leaves t, add (t,T) and let T be the target
    tree   | Tₜ ← the tree of shortest paths to the target
    reduce | for each arc, c̄(i,j) ← c(i,j) + π(j) − π(i)
    sort   | sort each node's arcs by c̄, the arc of Tₜ first
    first  | P ← {Tₜ(s)}
           | while fewer than K are ranked and P is not empty
    take   |   p ← take the cheapest candidate from P
    rank   |   rank p as the next pₖ
    alpha  |   α ← the position of p's deviation node
           |   for each node vᵢ of p, from α to the last but one
    next   |     (vᵢ,j) ← the arc after p's own in vᵢ's list
    add    |     if there is one, put ⟨s,…,vᵢ⟩ + Tₜ(j) in P
    end    | return the ranked walks
"""


def sorted_forward_star(task: Task, tree: Labels, reduced: list[int]) -> list[int | None]:
    """Sort each node's arcs and return, by arc, the next one in its node's list."""
    priority = reduced[:]
    for arc in tree.via.values():
        priority[arc] = -1
    star = [sorted(arcs, key=priority.__getitem__) for arcs in task.network.leaving]
    task.report(ArcsSorted, "sort", star)
    next_arc: list[int | None] = [None] * len(reduced)
    for arcs in star:
        for arc, following in pairwise(arcs):
            next_arc[arc] = following
    return next_arc


def mps(task: Task) -> Iterator[Arcs]:
    task.let_walks_pass_target()
    tree, reduced = tree_and_reduced_costs(task)
    next_arc = sorted_forward_star(task, tree, reduced)

    def next_arcs(walk: Walk) -> Iterator[Deviation]:
        for position in range(walk.deviation, len(walk.arcs)):
            arc = next_arc[walk.arcs[position]]
            task.report(NodeExamined, "next", position, () if arc is None else (arc,))
            if arc is not None:
                yield position, arc

    return rank_walks(task, tree, reduced, next_arcs)


MPS = Algorithm(
    name="mps",
    title="Martins–Pascoal–Santos",
    problem=Problem.WALKS,
    family=Family.DEVIATION,
    idea="Sort each node's arcs by reduced cost, once. The best deviation at a node is then simply the next "
    "arc in its list, which gives generalised Yen's small tree without any comparing.",
    complexity="O(Kn) candidates, after Tₜ and the sort",
    authors="Martins, Pascoal and Santos (1997)",
    source="Algorithm 5.5",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(_LISTING, super=SUPER_TARGET, sort=TREE_ARC_FIRST),
    run=mps,
)
