"""What every writer needs from a graph: its nodes' names, its arcs, and the attributes worth saving."""

import math
from collections import deque
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from ..algorithms.conversion import Graph
from ..algorithms.errors import KPathsError
from .numerals import is_plain_number
from .wording import composed, expected


def names_of(graph: Graph) -> dict[Hashable, str]:
    names = {node: composed(str(node)) for node in graph}
    if len(set(names.values()) - {""}) < len(names):
        raise KPathsError("A node has no name, or two have names that read the same. Rename them to save.")
    return names


def arcs_of(graph: Graph) -> Iterator[tuple[Hashable, Hashable, str, dict[str, Any]]]:
    """Yield each arc's tail, head, cost as text, and attributes."""
    for tail, head, data in _edges_in_order(graph):
        cost = str(data.get("weight", 1))
        if not is_plain_number(cost):
            raise expected(f"The arc from {tail} to {head}", "a cost, such as 4 or 2.5", cost)
        yield tail, head, cost, data


def _edges_in_order(graph: Graph) -> Iterable[tuple[Hashable, Hashable, dict[str, Any]]]:
    """List the edges so that, read back, each node has its own in the same order: that order breaks ties.

    `graph.edges` does this for arcs. An undirected edge must wait until it is the next at both its ends.
    """
    if graph.is_directed():
        return graph.edges(data=True)
    waiting = {node: deque(neighbours) for node, neighbours in graph.adj.items()}
    edges: list[tuple[Hashable, Hashable, dict[str, Any]]] = []
    to_visit = deque(graph)
    while to_visit:
        node = to_visit.popleft()
        while waiting[node] and waiting[other := waiting[node][0]][0] == node:
            for end in {node, other}:
                waiting[end].popleft()
            to_visit.append(other)
            between: Any = graph.adj[node][other]
            edges += [
                (node, other, data) for data in (between.values() if graph.is_multigraph() else [between])
            ]
    # A view of another graph can have orders that no list of edges gives.
    return graph.edges(data=True) if any(waiting.values()) else edges


def node_attributes(data: dict[str, Any]) -> dict[str, str | float | bool]:
    saved: dict[str, str | float | bool] = {}
    if data.get("label") is not None:
        saved["label"] = str(data["label"])
    if all(data.get(axis) is not None and math.isfinite(data[axis]) for axis in "xy"):
        saved.update(x=float(data["x"]), y=float(data["y"]))
    if not data.get("through", True):
        saved["through"] = False
    return saved


def network_attributes(graph: Graph) -> dict[str, str | int]:
    names = ("name", "title", "description", "source", "target", "k")
    given = {name: graph.graph[name] for name in names if graph.graph.get(name) not in (None, "")}
    return {name: int(value) if name == "k" else str(value) for name, value in given.items()}
