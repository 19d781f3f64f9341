"""Exhaustive search (Algorithms 5.1 and 6.1): build the whole tree, then sort what reached t."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ..algorithm import Algorithm, Family, Problem, Runaway
from ..events import Discipline, TargetReached
from ..needs import NO_CYCLE
from ..network import Arcs
from ..pseudocode import pseudocode
from ..task import Task
from .growth import grow_tree

_WALKS = """
    prune  | set aside the nodes on no walk from s to t
    root   | tree node 1: h ← s, π ← 0; X′ ← {{1}}
           | while X′ is not empty
    take   |   i ← take the {discipline} tree node from X′; u ← h(i)
    arrive |   if u = t, note the walk from the root to i
           |   else for each arc (u,v)
    insert |     put in X′ a child of i: h ← v, π ← π(i) + c(u,v)
    rank   | sort the noted walks; rank the K cheapest
    end    | return the ranked walks
"""

_PATHS = """
    prune  | set aside the nodes on no walk from s to t
    root   | tree node 1: h ← s, π ← 0; X′ ← {1}
           | while X′ is not empty
    take   |   i ← take the oldest tree node from X′; u ← h(i)
    arrive |   if u = t, note the path from the root to i
           |   else for each arc (u,v)
    refuse |     if v is on the branch from the root to i, skip it
    insert |     else put in X′ a child: h ← v, π ← π(i) + c(u,v)
    rank   | sort the noted paths; rank the K cheapest
    end    | return the ranked paths
"""


def exhaustive_search(task: Task, discipline: Discipline, loopless: bool = False) -> Iterator[Arcs]:
    noted = []
    for leaf in grow_tree(task, discipline, loopless):
        task.report(TargetReached, "arrive", leaf.number)
        noted.append(leaf)
    noted.sort(key=lambda leaf: leaf.cost)
    for leaf in noted[: task.k]:
        yield leaf.arcs()


_WHOLE_TREE = (
    "An exhaustive search ranks nothing until it has built the whole tree, which can grow exponentially."
)

EXHAUSTIVE_FIFO = Algorithm(
    name="exhaustive-fifo",
    title="Exhaustive search, by level",
    problem=Problem.WALKS,
    family=Family.SEARCH,
    idea="Build the tree of every walk from s to t, always extending the oldest leaf, so that it grows "
    "level by level. Only when it is complete can the walks be sorted.",
    complexity="O(2ⁿ)",
    authors="Pascoal (1997)",
    source="Algorithm 5.1",
    needs=(NO_CYCLE,),
    pseudocode=pseudocode(_WALKS.format(discipline="oldest")),
    run=partial(exhaustive_search, discipline="oldest"),
    runaway=Runaway(_WHOLE_TREE, "mps"),
)

EXHAUSTIVE_LIFO = replace(
    EXHAUSTIVE_FIFO,
    name="exhaustive-lifo",
    title="Exhaustive search, in depth",
    idea="Build the tree of every walk from s to t, always extending the newest leaf, so that each branch "
    "is finished before the next. Only when it is complete can the walks be sorted.",
    pseudocode=pseudocode(_WALKS.format(discipline="newest")),
    run=partial(exhaustive_search, discipline="newest"),
)

EXHAUSTIVE_LOOPLESS = Algorithm(
    name="exhaustive-loopless",
    title="Exhaustive search, loopless",
    problem=Problem.PATHS,
    family=Family.SEARCH,
    idea="Build the tree of every path from s, refusing any arc that returns to a node of its own branch. "
    "Cycles, even negative ones, then do no harm, but the tree can be enormous.",
    complexity="O(n!)",
    authors="Pascoal (1997)",
    source="Algorithm 6.1",
    needs=(),
    pseudocode=pseudocode(_PATHS),
    run=partial(exhaustive_search, discipline="oldest", loopless=True),
    runaway=Runaway(_WHOLE_TREE, "yen"),
)
