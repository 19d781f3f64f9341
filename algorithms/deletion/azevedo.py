"""Azevedo, Madeira, Martins and Pires (Algorithm 5.7 with 5.7.1): each copy has entering arcs of its own."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..corrections import ARC_FROM_COPY
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs
from ..pseudocode import pseudocode
from ..task import Task
from .alternatives import rank_by_alternatives
from .surgery import copy_with_own_arcs

_LISTING = """
    prune  | set aside the nodes on no walk from s to t
    super  | add S and T, with (S,s) and (t,T) at cost 0
    tree   | label every node with its least cost from S
    read   | while T has a label: p′ ← the shortest path to T
    rank   |   rank the walk that p′ stands for as the next pₖ
    delete |   if K are ranked, stop; else delete p′:
    skip   |   for each inner node vᵢ of p′ not tried before
    only   |     if there is no other way into vᵢ, make no copy
    copy   |     else add vᵢ′, entered like vᵢ but from vᵢ₋₁′, not vᵢ₋₁
    label  |       π(vᵢ′) ← the least π(u) + c(u,vᵢ′)
    move   |   move the arc into T to the last copy
    target |   label T from that copy
    end    | return the ranked walks
"""


def azevedo(task: Task) -> Iterator[Arcs]:
    return rank_by_alternatives(task, copy_with_own_arcs, list_owner=lambda node: node)


AZEVEDO = Algorithm(
    name="azevedo",
    title="Azevedo–Madeira–Martins–Pires",
    problem=Problem.WALKS,
    family=Family.DELETION,
    idea="Delete each walk as Martins does, but copy a node only if it has another way in and no copy yet. "
    "Old labels stay right, so each copy is labelled as it is made and no search is repeated.",
    complexity="O(Km) time and space, after Tₛ",
    authors="Azevedo, Madeira, Martins and Pires (1990)",
    source="Algorithm 5.7 with Procedure 5.7.1",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(_LISTING, copy=ARC_FROM_COPY),
    run=azevedo,
)
