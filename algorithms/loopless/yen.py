"""Yen (Algorithm 6.2): at each node, a new search in the network without the root.

Unlike in print, the searches run on reduced costs. They then head straight for t, and allow negative costs.
"""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..deviation.ranking import first_candidate, tree_and_reduced_costs
from ..events import DeviationNodeFound, NetworkCut, NetworkRestored, SearchStarted, SpurSought
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs, Network
from ..pseudocode import Correction, pseudocode
from ..shortest.labels import settle_labels
from ..task import Task

_LISTING = """
    prune   | set aside the nodes on no walk from s to t
    tree    | Tₜ ← the tree of shortest paths to t
    reduce  | for each arc, c̄(i,j) ← c(i,j) + π(j) − π(i)
    first   | P ← {Tₜ(s)}
            | while fewer than K are ranked and P is not empty
    take    |   p ← take the cheapest candidate from P
    rank    |   rank p as the next pₖ
    alpha   |   α ← the position of p's deviation node
            |   for each spur node vᵢ, from α to the last but one
    remove  |     remove v₁, …, vᵢ₋₁, and the tree's arcs out of vᵢ
    spur    |     q ← the shortest path from vᵢ to t, by c̄
    add     |     if q exists, put root ⟨s,…,vᵢ⟩ + spur path q in P
    restore |     restore the network
    end     | return the ranked paths
"""


def yen(task: Task) -> Iterator[Arcs]:
    network, report = task.network, task.report
    tree, reduced = tree_and_reduced_costs(task)
    guided = network.with_costs(reduced)
    candidates = first_candidate(task, tree)
    while task.wants_more() and candidates:
        path = candidates.take_cheapest()
        yield path.arcs
        report(DeviationNodeFound, "alpha", path.deviation)
        nodes = network.nodes_of(task.source, path.arcs)
        for position in range(path.deviation, len(path.arcs)):
            root, used = nodes[:position], path.arcs_in_tree(position)
            report(NetworkCut, "remove", position, root, used)
            spur = _spur_path(task, guided, nodes[position], set(root), set(used))
            if spur is not None:
                cost = network.cost_of(path.arcs[:position] + spur)
                candidates.add("add", cost, path, position, spur)
            report(NetworkRestored, "restore")


def _spur_path(task: Task, guided: Network, spur_node: int, root: set[int], used: set[int]) -> Arcs | None:
    task.report(SearchStarted, "start", "spur", "spur", spur_node)
    labels = settle_labels(guided, {spur_node: 0}, task.report, task.target, root, used)
    spur = labels.path(task.target) if task.target in labels.cost else None
    task.report(SpurSought, "spur", spur)
    return spur


YEN = Algorithm(
    name="yen",
    title="Yen",
    problem=Problem.PATHS,
    family=Family.DEVIATION,
    idea="At each node of a ranked path, keep the start (the root) and search for a new ending (the spur "
    "path). The nodes before it are removed first, so no cycle can form, as are the arcs already used there.",
    complexity="O(Kn) searches, each O(m log n)",
    authors="Yen (1971)",
    source="Algorithm 6.2",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(
        _LISTING,
        add=Correction(
            "The thesis always adds a candidate, even when the spur node has no way on.", "dag", 6
        ),
    ),
    run=yen,
)
