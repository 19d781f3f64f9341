"""Dijkstra's rule on the tree of walks (Algorithm 5.2), or of paths (section 6.1)."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem, Runaway
from ..corrections import SUPER_TARGET
from ..needs import NO_NEGATIVE_COST
from ..network import Arcs
from ..pseudocode import pseudocode
from ..task import Task
from .growth import grow_tree

_WALKS = """
    prune  | set aside the nodes on no walk from s to t
    super  | if an arc leaves t, add (t,T) and let T be the target
    root   | tree node 1: h ← s, π ← 0; X′ ← {1}
           | while fewer than K are ranked and X′ is not empty
    take   |   i ← take the tree node of least π from X′; u ← h(i)
    rank   |   if u is the target, rank the walk from the root to i
           |   else for each arc (u,v)
    insert |     put in X′ a child of i: h ← v, π ← π(i) + c(u,v)
    end    | return the ranked walks
"""

_PATHS = """
    prune  | set aside the nodes on no walk from s to t
    root   | tree node 1: h ← s, π ← 0; X′ ← {1}
           | while fewer than K are ranked and X′ is not empty
    take   |   i ← take the tree node of least π from X′; u ← h(i)
    rank   |   if u = t, rank the path from the root to i
           |   else for each arc (u,v)
    refuse |     if v is on the branch from the root to i, skip it
    insert |     else put in X′ a child: h ← v, π ← π(i) + c(u,v)
    end    | return the ranked paths
"""


def generalised_dijkstra(task: Task) -> Iterator[Arcs]:
    task.let_walks_pass_target()
    for leaf in grow_tree(task, "cheapest", loopless=False):
        yield leaf.arcs()


def dijkstra_loopless(task: Task) -> Iterator[Arcs]:
    for leaf in grow_tree(task, "cheapest", loopless=True):
        yield leaf.arcs()


_EVERY_CHEAPER_LEAF = (
    "It must extend every branch that is cheaper than the next answer, and those can be exponentially many."
)

GENERALISED_DIJKSTRA = Algorithm(
    name="generalised-dijkstra",
    title="Generalised Dijkstra",
    problem=Problem.WALKS,
    family=Family.SEARCH,
    idea="Grow the tree of walks, always extending the cheapest leaf. Walks then reach t in order of cost, "
    "so the search can stop at the K-th.",
    complexity="exponential; endless on some zero-cost cycles",
    authors="Pascoal (1997), after Dijkstra (1959)",
    source="Algorithm 5.2",
    needs=(NO_NEGATIVE_COST,),
    pseudocode=pseudocode(_WALKS, super=SUPER_TARGET),
    run=generalised_dijkstra,
    runaway=Runaway(_EVERY_CHEAPER_LEAF, "mps"),
)

DIJKSTRA_LOOPLESS = Algorithm(
    name="dijkstra-loopless",
    title="Generalised Dijkstra, loopless",
    problem=Problem.PATHS,
    family=Family.SEARCH,
    idea="Always extend the cheapest leaf, refusing any arc that returns to a node of its own branch. "
    "Paths reach t in order of cost, and no cycle can trap the search.",
    complexity="O(n!)",
    authors="Pascoal (1997), after Dijkstra (1959)",
    source="Section 6.1",
    needs=(NO_NEGATIVE_COST,),
    pseudocode=pseudocode(_PATHS),
    run=dijkstra_loopless,
    runaway=Runaway(_EVERY_CHEAPER_LEAF, "yen"),
)
