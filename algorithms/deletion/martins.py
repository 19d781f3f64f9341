"""Martins (Algorithm 5.6): copy every inner node of the shortest path, and search the new network afresh."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..events import CostsReduced, DeletionStarted
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs, Network
from ..pseudocode import Correction, pseudocode
from ..shortest.labels import Labels
from ..shortest.trees import reduced_costs, shortest_tree
from ..task import Task
from .surgery import copy_with_own_arcs, move_last_arc, shortest_path

_LISTING = """
    prune  | set aside the nodes on no walk from s to t
    super  | add S and T, with (S,s) and (t,T) at cost 0
    tree   | label every node with its least cost from S
    read   | while T has a label: p′ ← the shortest path to T
    rank   |   rank the walk that p′ stands for as the next pₖ
    delete |   if K are ranked, stop; else delete p′:
           |   for each inner node vᵢ of p′
    copy   |     add vᵢ′, entered like vᵢ but from vᵢ₋₁′, not vᵢ₋₁
    move   |   move the arc into T to the last copy
    reduce |   if a cost is negative, reduce all by the first labels
    search |   label every node afresh
    end    | return the ranked walks
"""


def martins(task: Task) -> Iterator[Arcs]:
    task.add_super_nodes()
    first = labels = shortest_tree(task.network, task.source, task.report)
    while task.target in labels.cost:
        nodes, arcs = shortest_path(task, labels)
        yield arcs
        if not task.wants_more():
            return
        delete_path(task, nodes, arcs)
        labels = shortest_tree(_without_negative_costs(task, first), task.source, task.report, "search")


def delete_path(task: Task, nodes: list[int], arcs: Arcs) -> None:
    """Leave the network with exactly the walks from S to T that it had, but for this one (Theorem 5.6)."""
    task.report(DeletionStarted, "delete")
    copy = None
    for node, used in zip(nodes[1:-1], arcs[:-1], strict=True):
        copy = copy_with_own_arcs(task, node, used, copy)
    move_last_arc(task, arcs[-1], copy)


def _without_negative_costs(task: Task, first: Labels) -> Network:
    network = task.network
    if not network.has_negative_cost():
        return network
    like_original = {node: first.cost.get(network.original[node], 0) for node in network.nodes}
    reduced = reduced_costs(network, like_original)
    task.report(CostsReduced, "reduce", reduced)
    return network.with_costs(reduced)


MARTINS = Algorithm(
    name="martins",
    title="Martins",
    problem=Problem.WALKS,
    family=Family.DELETION,
    idea="Rebuild the network so that it has every walk except the shortest, by copying that walk's nodes. "
    "The shortest path of the new network is then the next walk, found by a whole new search.",
    complexity="K searches, on a network that keeps growing",
    authors="Martins (1984)",
    source="Algorithm 5.6",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(
        _LISTING, read=Correction("The thesis loops K times, even when the walks have run out.", "dag", 7)
    ),
    run=martins,
)
