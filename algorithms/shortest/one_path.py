"""One shortest path, read off a whole shortest-path tree."""

from collections.abc import Iterator

from ..algorithm import Algorithm, Family, Problem
from ..events import Procedure
from ..needs import NO_NEGATIVE_COST, NO_NEGATIVE_CYCLE
from ..network import Arcs
from ..pseudocode import Line, Pseudocode, pseudocode
from ..task import Task
from .trees import PROCEDURES, shortest_tree


def labelling(task: Task) -> Iterator[Arcs]:
    tree = shortest_tree(task.network, task.source, task.report, correcting=True)
    if task.target in tree.cost:
        yield tree.path(task.target)


def dijkstra(task: Task) -> Iterator[Arcs]:
    tree = shortest_tree(task.network, task.source, task.report)
    if task.target in tree.cost:
        yield tree.path(task.target)


def dijkstra_to_target(task: Task) -> Iterator[Arcs]:
    tree = shortest_tree(task.network.reversed(), task.target, task.report)
    if task.source in tree.cost:
        yield tree.path(task.source)


def _listing(procedure: Procedure, tree: str, far_end: str) -> Pseudocode:
    return (
        Line("prune", "if a cost is negative, keep only nodes between s and t", 0),
        *(Line(line.word, line.text.replace("origin", "s"), line.indent) for line in PROCEDURES[procedure]),
        *pseudocode(f"""
            tree | {tree} ← the arcs that ξ names
            rank | p₁ ← the path found by following ξ from {far_end}
            end  | return p₁
        """),
    )


LABELLING = Algorithm(
    name="labelling",
    title="Label correcting",
    problem=Problem.ONE_PATH,
    family=Family.LABELS,
    idea="Each node is labelled with the cheapest way to it known so far. A node whose label improves "
    "queues to pass the news on, until no label can improve.",
    complexity="O(nm)",
    authors="Bellman (1958) and Moore (1959)",
    source="Algorithm 3.1",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=_listing("labelling", "Tₛ", "t"),
    run=labelling,
    finds_negative_cycles=True,
)

DIJKSTRA = Algorithm(
    name="dijkstra",
    title="Dijkstra",
    problem=Problem.ONE_PATH,
    family=Family.LABELS,
    idea="Always go on from the waiting node of least label. With no negative cost nothing can undercut "
    "that label later, so each node is handled once.",
    complexity="O(m log n)",
    authors="Dijkstra (1959)",
    source="Algorithm 3.2",
    needs=(NO_NEGATIVE_COST,),
    pseudocode=_listing("dijkstra", "Tₛ", "t"),
    run=dijkstra,
)

DIJKSTRA_TO_TARGET = Algorithm(
    name="dijkstra-to-target",
    title="Dijkstra, towards t",
    problem=Problem.ONE_PATH,
    family=Family.LABELS,
    idea="Run Dijkstra's algorithm from t, against the arcs. The resulting tree Tₜ holds the cheapest way "
    "from every node to t, which the ranking algorithms use again and again.",
    complexity="O(m log n)",
    authors="Dijkstra (1959)",
    source="Algorithm 3.3",
    needs=(NO_NEGATIVE_COST,),
    pseudocode=_listing("dijkstra-to-target", "Tₜ", "s"),
    run=dijkstra_to_target,
)
