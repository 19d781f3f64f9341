"""Katoh, Ibaraki and Mine (Algorithm 6.5): at most three subproblems for each path ranked.

W cuts each ranked path into stretches, and P holds the cheapest path that leaves each stretch. Ranking one
splits its stretch in two (Pc before the deviation node, Pb from it on) and adds a stretch of its own (Pa).
"""

from collections import defaultdict
from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..deviation.candidates import Candidates, Walk
from ..events import NetworkRestored, StretchesCut, SubproblemPosed, SubproblemSkipped
from ..needs import NO_NEGATIVE_COST, UNDIRECTED
from ..network import Arcs, opposite_arcs
from ..pseudocode import Correction, pseudocode
from ..shortest.trees import shortest_tree
from ..task import Task
from .two_trees import TwoTrees

_LISTING = """
    prune   | set aside the nodes on no walk from s to t
    tree    | Tₛ ← the tree of shortest paths from s
    first   | P ← {Tₛ(t)}
            | while fewer than K are ranked and P is not empty
    take    |   p ← take the cheapest from P; it left pⱼ at α
    rank    |   rank p as the next pₖ
    cut     |   Wₖ ← {α + 1, ℓₖ}; α joins Wⱼ, between δ and γ
    a       |   Pa ← leave(pₖ, α + 1, ℓₖ)
    b       |   Pb ← leave(pⱼ, α, γ)
    c       |   Pc ← leave(pⱼ, δ, α), if α was new to Wⱼ
    end     | return the ranked paths
            | leave(path, from, before), without root or used edges:
    trees   |   Tₛ, Tₜ ← trees that contain the rest of path; β
    join    |   q ← the best type 1 or 2 route that leaves in time
    loop    |   cut any zero-cost loop out of q
    add     |   if q exists, put root + q in P
    restore |   restore the network
"""


class _Subproblems:
    def __init__(self, task: Task, candidates: Candidates, worst_ties: bool) -> None:
        self._task, self._candidates = task, candidates
        self._two_trees = TwoTrees(task.network, task.report, worst_ties)
        self._opposite = opposite_arcs(task.network, range(len(task.network.tail)))
        # The arcs by which later ranked paths left a path at a position.
        self.used = defaultdict[tuple[Walk, int], list[int]](list)

    def leave(self, line: str, path: Walk, start: int, end: int) -> None:
        """Put in P the cheapest path that leaves `path` at `start` or later, but before `end`."""
        network, report = self._task.network, self._task.report
        if start >= end:
            report(SubproblemSkipped, line)
            return
        root, used = [network.tail[arc] for arc in path.arcs[:start]], self.used[path, start]
        report(SubproblemPosed, line, path.number, start, end, root, used)
        both_ways = {*used, *(self._opposite[arc] for arc in used)}
        rest = self._two_trees.cheapest_departure(path.arcs[start:], end - start, root, both_ways)
        if rest is not None:
            arcs = path.arcs[:start] + rest
            deviation = next(
                position for position in range(start, end) if arcs[position] != path.arcs[position]
            )
            self._candidates.add("add", network.cost_of(arcs), path, deviation, arcs[deviation:])
        report(NetworkRestored, "restore")


def kim(task: Task, worst_ties: bool = False) -> Iterator[Arcs]:
    tree = shortest_tree(task.network, task.source, task.report)
    candidates = Candidates(task)
    candidates.add("first", tree.cost[task.target], None, 0, tree.path(task.target))
    subproblems = _Subproblems(task, candidates, worst_ties)
    cuts: dict[Walk, set[int]] = {}  # W
    while task.wants_more() and candidates:
        path = candidates.take_cheapest()
        yield path.arcs
        parent, alpha, last = path.parent, path.deviation, len(path.arcs)
        first = 0 if parent is None else alpha + 1
        cuts[path] = {first, last}
        task.report(StretchesCut, "cut", sorted(cuts[path]), sorted({alpha, *cuts[parent]}) if parent else ())
        subproblems.leave("a", path, first, last)
        if parent is not None:
            gamma = min(cut for cut in cuts[parent] if cut > alpha)
            delta = max(cut for cut in cuts[parent] if cut <= alpha)  # α itself if already cut there: no Pc
            cuts[parent].add(alpha)
            subproblems.used[parent, alpha].append(path.arcs[alpha])
            subproblems.leave("b", parent, alpha, gamma)
            subproblems.leave("c", parent, delta, alpha)


KIM = Algorithm(
    name="kim",
    title="Katoh–Ibaraki–Mine",
    problem=Problem.PATHS,
    family=Family.TWO_TREES,
    idea="In an undirected network, two shortest-path trees give the best deviation from a whole stretch of "
    "a path at once. So each ranked path needs at most three subproblems, where Yen needs one per node.",
    complexity="O(K) searches, each O(m log n)",
    authors="Katoh, Ibaraki and Mine (1982)",
    source="Algorithm 6.5",
    needs=(UNDIRECTED, NO_NEGATIVE_COST),
    pseudocode=pseudocode(
        _LISTING,
        c=Correction(
            "The thesis's prose skips Pc when its stretch has one edge, and loses paths.", "missing-pc", 4
        ),
        trees=Correction(
            "Not any trees will do: both must contain the path, and among equal costs Tₛ takes the least β.",
            "zero-triangle",
            2,
        ),
        loop=Correction(
            "The thesis keeps the joined route as it is, even with a zero-cost loop.", "zero-loop", 2
        ),
    ),
    run=kim,
)
