"""KIM's subroutine (Procedure 6.5.4): the cheapest path that leaves a shortest path p* early enough.

By Lemma 6.2 it follows Tₛ and then Tₜ, changing over at a node (type 1) or across one edge (type 2).
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..events import BranchTreeFound, LoopCut, TreesJoined
from ..network import Arcs, Network, without_loops
from ..shortest.labels import Labels, settle_labels
from ..task import Tracer, silent


class BranchTree(NamedTuple):
    labels: Labels
    branch: dict[int, int]  # β: the position in p* at which a node's way parts from it


class Route(NamedTuple):
    cost: int
    node: int  # u
    bridge: int | None  # (u, v), in a route of type 2


@dataclass
class TwoTrees:
    network: Network
    report: Tracer
    worst_ties: bool = False  # let the trees cross, to show why Lemma 6.1 needs the least-β rule

    def __post_init__(self) -> None:
        # A label holds π and β as one number, π × spread + β, so that among equal costs β decides.
        self._spread = len(self.network.nodes)
        self._spread_out = self.network.with_costs([cost * self._spread for cost in self.network.cost])

    def cheapest_departure(
        self, best: Arcs, before: int, barred_nodes: Collection[int], barred_arcs: Collection[int]
    ) -> Arcs | None:
        """Return the cheapest path between the ends of `best` that leaves it before that position."""
        network, start = self.network, self.network.tail[best[0]]
        from_source = self._tree(self._spread_out, best, barred_nodes, barred_arcs)
        to_target = self._tree(self._spread_out.reversed(), best, barred_nodes, barred_arcs)
        routes = self._routes(from_source, to_target, before, barred_arcs)
        route = min(routes, key=lambda route: route.cost, default=None)
        if route is None:
            self.report(TreesJoined, "join", None)
            return None
        bridge = () if route.bridge is None else (route.bridge,)
        onward = network.nodes_of(route.node, bridge)[-1]
        walk = from_source.labels.path(route.node) + bridge + to_target.labels.path(onward)
        self.report(TreesJoined, "join", walk, route.node, route.bridge)
        path = without_loops(network, start, walk)
        if path != walk:
            self.report(LoopCut, "loop", path)
        return path

    def _routes(
        self, from_source: BranchTree, to_target: BranchTree, before: int, barred_arcs: Collection[int]
    ) -> Iterator[Route]:
        (source_labels, leaves), (target_labels, rejoins) = from_source, to_target
        for node in sorted(leaves):
            if leaves[node] >= before or node not in rejoins:
                continue
            if leaves[node] < rejoins[node]:
                yield Route(source_labels.cost[node] + target_labels.cost[node], node, None)
                continue
            for arc in self.network.leaving[node]:
                head = self.network.head[arc]
                is_free = source_labels.via.get(head) != arc and arc not in barred_arcs
                if is_free and leaves[node] < rejoins.get(head, -1):
                    yield Route(
                        source_labels.cost[node] + self.network.cost[arc] + target_labels.cost[head],
                        node,
                        arc,
                    )

    def _tree(
        self, network: Network, best: Arcs, barred_nodes: Collection[int], barred_arcs: Collection[int]
    ) -> BranchTree:
        """Grow a tree out of p* itself, so that it contains p*; among equal costs, part from p* soonest."""
        arcs = best[::-1] if network.backward else best
        nodes = network.nodes_of(network.tail[arcs[0]], arcs)
        preference = range(len(nodes))[:: -1 if self.worst_ties else 1]
        seeds, cost = {nodes[0]: preference[0]}, 0
        for arc, tie_break in zip(arcs, preference[1:], strict=True):
            cost += network.cost[arc]
            seeds[network.head[arc]] = cost + tie_break
        found = settle_labels(network, seeds, silent, None, {*barred_nodes, *nodes}, barred_arcs)
        via = {network.head[arc]: arc for arc in arcs} | found.via
        position = preference[::-1] if network.backward else preference
        labels = Labels(network, {node: label // self._spread for node, label in found.cost.items()}, via)
        branch = {node: position[label % self._spread] for node, label in found.cost.items()}
        self.report(BranchTreeFound, "trees", labels.cost, via, branch, network.backward)
        return BranchTree(labels, branch)
