"""Loopless MPS (Algorithm 6.4): at each node, the next sorted arc that does not lead back into the root."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..corrections import TREE_ARC_FIRST
from ..deviation.candidates import Walk
from ..deviation.mps import sorted_forward_star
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
    sort    | sort each node's arcs by c̄, the arc of Tₜ first
    first   | P ← {Tₜ(s)}
            | while fewer than K are ranked and P is not empty
    take    |   p ← take the cheapest candidate from P
    rank    |   if p has no cycle, rank it as the next pₖ
    discard |   else mark where its first cycle closes
    alpha   |   α ← the position of p's deviation node
            |   for each vᵢ from α, until t or the cycle closes
    next    |     (vᵢ,j) ← the next listed arc with j not in ⟨s,…,vᵢ⟩
    add     |     if there is one, put ⟨s,…,vᵢ⟩ + Tₜ(j) in P
    end     | return the ranked paths
"""


def mps_loopless(task: Task) -> Iterator[Arcs]:
    tree, reduced = tree_and_reduced_costs(task)
    next_arc = sorted_forward_star(task, tree, reduced)

    def next_open_arcs(walk: Walk, stretch: range, positions: Positions) -> Iterator[Deviation]:
        for position in stretch:
            arc, refused = next_arc[walk.arcs[position]], []
            while arc is not None and is_in_root(task.network.head[arc], positions, position):
                refused.append(arc)
                arc = next_arc[arc]
            task.report(NodeExamined, "next", position, () if arc is None else (arc,), refused)
            if arc is not None:
                yield position, arc

    return rank_paths(task, tree, reduced, next_open_arcs)


MPS_LOOPLESS = Algorithm(
    name="mps-loopless",
    title="Martins–Pascoal–Santos, loopless",
    problem=Problem.PATHS,
    family=Family.DEVIATION,
    idea="Step along the sorted arcs as for walks, but rank only candidates with no cycle. It never searches "
    "again, so it is usually the fastest by far, though candidates with cycles can pile up.",
    complexity="exponential at worst; usually very fast",
    authors="Martins, Pascoal and Santos (1997)",
    source="Algorithm 6.4",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(_LISTING, sort=TREE_ARC_FIRST),
    run=mps_loopless,
    runaway=LOOPING_CANDIDATES,
)
