"""Martins and Santos (Algorithm 5.7 with 5.7.2): a node and its copies share one list of entering arcs."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..corrections import ARC_FROM_COPY
from ..events import NodeCopied
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs
from ..pseudocode import Correction, pseudocode
from ..task import Task
from .alternatives import rank_by_alternatives

_LISTING = """
    prune  | set aside the nodes on no walk from s to t
    super  | add S and T, with (S,s) and (t,T) at cost 0
    tree   | label every node with its least cost from S
    read   | while T has a label: p′ ← the shortest path to T
    rank   |   rank the walk that p′ stands for as the next pₖ
    delete |   if K are ranked, stop; else delete p′:
    skip   |   for each inner node vᵢ of p′ not tried before
    only   |     if there is no other way into vᵢ, make no copy
    copy   |     else add vᵢ′; in the shared list, vᵢ₋₁′ replaces vᵢ₋₁
    label  |       π(vᵢ′) ← the least π(u) + c(u,vᵢ) in that list
    move   |   move the arc into T to the last copy
    target |   label T from that copy
    end    | return the ranked walks
"""


def martins_santos(task: Task) -> Iterator[Arcs]:
    return rank_by_alternatives(task, _copy_sharing_list, list_owner=task.network.original.__getitem__)


def _copy_sharing_list(task: Task, node: int, used: int, predecessor_copy: int | None) -> int:
    """Only the latest copy is ever labelled from the list, so the list can be changed in place."""
    network = task.network
    copy = network.add_node(node)
    network.remove_arc(used)
    added = (
        ()
        if predecessor_copy is None
        else (network.copy_arc(used, predecessor_copy, network.original[node]),)
    )
    task.report(NodeCopied, "copy", copy, node, added, (used,), True)
    return copy


MARTINS_SANTOS = Algorithm(
    name="martins-santos",
    title="Martins–Santos",
    problem=Problem.WALKS,
    family=Family.DELETION,
    idea="Copy and label as Azevedo and others do, but let a node and all its copies share one list of "
    "entering arcs. The arc just used is replaced or dropped, so the number of arcs never grows.",
    complexity="O(Km) time and O(Kn) space, after Tₛ",
    authors="Martins and Santos (1996)",
    source="Algorithm 5.7 with Procedure 5.7.2",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(
        _LISTING,
        skip=Correction(
            "The thesis starts at the first node that several arcs enter, but shared lists shrink.",
            "shrinking-lists",
            4,
        ),
        copy=ARC_FROM_COPY,
    ),
    run=martins_santos,
)
