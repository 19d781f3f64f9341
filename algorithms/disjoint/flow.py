"""Successive shortest paths: send K units from s to t, at most one along each arc, at least total cost."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ..events import ArcCancelled, CostsReduced, FlowSent, FlowSplit, ShortestPathFound
from ..network import Arcs, without_loops
from ..shortest.trees import reduced_costs, shortest_tree
from ..task import Task


def disjoint_paths(task: Task, opposite: Mapping[int, int]) -> Iterator[Arcs]:
    """`opposite` pairs the arcs of which only one may be used: the two directions of an edge."""
    network, report = task.network, task.report
    undoes: dict[int, int] = {}  # each reverse arc, and the arc whose flow it would take back
    potential = dict.fromkeys(network.nodes, 0)
    residual, sent = network, 0
    while sent < task.k:
        labels = shortest_tree(residual, task.source, report, "search")
        if task.target not in labels.cost:
            break
        path = labels.path(task.target)
        report(ShortestPathFound, "read", network.nodes_of(task.source, path), path)
        _send_unit(task, path, undoes, opposite)
        sent += 1
        if sent < task.k:
            farthest = max(labels.cost.values())
            potential = {node: total + labels.cost.get(node, farthest) for node, total in potential.items()}
            residual = network.with_costs(reduced_costs(network, potential))
            report(CostsReduced, "reduce", residual.cost)
    report(FlowSplit, "split-flow", sent)
    yield from sorted(_take_apart(task, sorted(undoes.values()), sent), key=network.cost_of)


def _send_unit(task: Task, path: Arcs, undoes: dict[int, int], opposite: Mapping[int, int]) -> None:
    network = task.network
    fresh = [arc for arc in path if arc not in undoes]
    for reverse in [arc for arc in path if arc in undoes]:
        arc = undoes.pop(reverse)
        network.remove_arc(reverse)
        network.restore_arc(arc)
        if arc in opposite:
            network.restore_arc(opposite[arc])
        task.report(ArcCancelled, "cancel", arc, reverse, opposite.get(arc))
    closed = [opposite[arc] for arc in fresh if arc in opposite]
    network.remove_arcs(fresh + closed)
    reverses = {
        arc: network.add_arc(network.head[arc], network.tail[arc], -network.cost[arc]) for arc in fresh
    }
    undoes.update((reverse, arc) for arc, reverse in reverses.items())
    task.report(FlowSent, "send", reverses, closed)


def _take_apart(task: Task, flow: list[int], units: int) -> Iterator[Arcs]:
    network = task.network
    unused = defaultdict[int, list[int]](list)
    for arc in reversed(flow):
        unused[network.tail[arc]].append(arc)
    for _ in range(units):
        walk, node = [], task.source
        while node != task.target:
            walk.append(unused[node].pop())
            node = network.head[walk[-1]]
        yield without_loops(network, task.source, walk)  # a cheapest flow may still hold zero-cost cycles
