"""Eppstein, as the thesis simplifies it (Algorithm 5.4): at each node, every other arc at once."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..corrections import SUPER_TARGET
from ..events import NodeExamined
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs
from ..pseudocode import pseudocode
from ..task import Task
from .candidates import Walk
from .ranking import Deviation, rank_walks, tree_and_reduced_costs

_LISTING = """
    prune  | set aside the nodes on no walk from s to t
    super  | if an arc leaves t, add (t,T) and let T be the target
    tree   | Tₜ ← the tree of shortest paths to the target
    reduce | for each arc, c̄(i,j) ← c(i,j) + π(j) − π(i)
    first  | P ← {Tₜ(s)}
           | while fewer than K are ranked and P is not empty
    take   |   p ← take the cheapest candidate from P
    rank   |   rank p as the next pₖ
    alpha  |   α ← the position of p's deviation node (0 for p₁)
           |   for each node vᵢ of p, from α + 1 to the last but one
    others |     for each arc (vᵢ,j) other than p's own
    add    |       put ⟨s,…,vᵢ⟩ + Tₜ(j) in P, at c(p) + c̄(vᵢ,j)
    end    | return the ranked walks
"""


def after_deviation_node(walk: Walk) -> int:
    """Every arc at the deviation node became a candidate when this walk did."""
    return 0 if walk.parent is None else walk.deviation + 1


def eppstein(task: Task) -> Iterator[Arcs]:
    task.let_walks_pass_target()
    network = task.network
    tree, reduced = tree_and_reduced_costs(task)

    def all_other_arcs(walk: Walk) -> Iterator[Deviation]:
        for position in range(after_deviation_node(walk), len(walk.arcs)):
            own = walk.arcs[position]
            others = [arc for arc in network.leaving[network.tail[own]] if arc != own]
            task.report(NodeExamined, "others", position, others)
            for arc in others:
                yield position, arc

    return rank_walks(task, tree, reduced, all_other_arcs)


EPPSTEIN = Algorithm(
    name="eppstein",
    title="Eppstein (simplified)",
    problem=Problem.WALKS,
    family=Family.DEVIATION,
    idea="An arc's reduced cost is the price of leaving Tₜ by it, so every deviation can be priced at once "
    "and made without comparing. This is the thesis's simplification, without the heaps of Eppstein's paper.",
    complexity="O(Km) candidates, after Tₜ",
    authors="Eppstein (1994)",
    source="Algorithm 5.4",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(_LISTING, super=SUPER_TARGET),
    run=eppstein,
)
