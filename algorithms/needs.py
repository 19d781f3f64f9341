"""What an algorithm needs of a network, and the reason given when a network falls short."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import networkx as nx

from .conversion import Naming
from .network import Network
from .shortest.labels import NegativeCycle, correct_labels
from .task import silent


@dataclass(frozen=True)
class Need:
    text: str
    unmet: Callable[[Network, Naming, int], str | None] = field(repr=False)  # given s: the cause
    way_out: str  # may name {instead}, an algorithm for the same problem that needs less


def find_cycle(network: Network, arcs: Iterable[int]) -> list[int] | None:
    """Return the nodes of a cycle among the given arcs, with the first repeated at the end."""
    graph = nx.DiGraph((network.tail[arc], network.head[arc]) for arc in arcs)
    # Searching from every node of an acyclic graph takes quadratic time, so look in one component only.
    for component in nx.strongly_connected_components(graph):
        start = min(component)
        if len(component) > 1 or graph.has_edge(start, start):
            before = min(node for node in graph.predecessors(start) if node in component)
            return [*nx.shortest_path(graph, start, before), start]
    return None


def _cycle(network: Network, naming: Naming, source: int) -> str | None:
    cycle = find_cycle(network, network.arcs())
    return (
        None
        if cycle is None
        else f"the cycle {naming.walk(cycle)} lies between s and t, so the walks never run out"
    )


def _negative_cycle(network: Network, naming: Naming, source: int) -> str | None:
    try:
        if network.has_negative_cost():
            correct_labels(network, source, silent)
    except NegativeCycle as cycle:
        nodes = naming.walk(network.nodes_of(network.tail[cycle.arcs[0]], cycle.arcs))
        cause = f"{nodes} is a negative cycle, of cost {naming.scale.text(network.cost_of(cycle.arcs))}"
        return cause if network.directed else f"{cause} (an undirected edge can be walked there and back)"
    return None


def _negative_cost(network: Network, naming: Naming, source: int) -> str | None:
    if not network.has_negative_cost():
        return None
    arc = next(arc for arc in network.arcs() if network.cost[arc] < 0)
    tail, head = naming.edge(arc)[:2]
    return f"arc ({tail},{head}) has the negative cost {naming.scale.text(network.cost[arc])}"


def _directed(network: Network, naming: Naming, source: int) -> str | None:
    return "this one is directed" if network.directed else None


NO_CYCLE = Need("no cycle between s and t", _cycle, "Use {instead}.")
NO_NEGATIVE_CYCLE = Need(
    "no negative cycle",
    _negative_cycle,
    "Every lap makes a walk cheaper. Raise a cost on it, or rank paths with exhaustive-loopless.",
)
NO_NEGATIVE_COST = Need("costs ≥ 0", _negative_cost, "Use {instead}, which allows negative costs.")
UNDIRECTED = Need("an undirected network", _directed, "Use {instead}, which takes either kind.")
