"""The small search of `pnc`. It need not reach t: any node whose path in Tₜ avoids the root will do."""

from dataclasses import dataclass
from heapq import heappop, heappush

from ..network import Arcs, Network
from ..shortest.labels import Labels
from .memory import Memory, Root

NO_WAY = -1


@dataclass(slots=True)
class Search:
    cost: dict[int, int]  # by c̄ from the spur node, of each node settled, in that order
    via: dict[int, int]
    examined: int = 0  # arcs
    reached: int = 0  # the least c̄ that a way to a free node can have, or NO_WAY
    free: int | None = None
    spur: Arcs = ()  # the way to it

    def is_same_for(self, patience: int, rival: float) -> bool:
        """Would it have ended just where it did?"""
        gave_up = self.free is None and self.reached != NO_WAY
        if gave_up and (len(self.via) < patience or self.reached <= rival):
            return False
        return len(self.via) <= patience or max(self.cost.values()) <= rival


class Searcher:
    def __init__(self, guided: Network, tree: Labels) -> None:
        self._guided, self._tree = guided, tree
        self._memory = Memory[Search]()

    def seek_free_node(self, root: Root, used: Arcs, patience: int, rival: float) -> Search:
        """Settle nodes by c̄ from the root's end. Past `patience` nodes, give up at a label over `rival`."""
        search = self._memory.recall((used, patience), root)
        if search is None or not search.is_same_for(patience, rival):
            search, looked_at = self._settle(root, used, patience, rival)
            self._memory.keep((used, patience), root, looked_at, search)
        return search

    def _settle(self, root: Root, used: Arcs, patience: int, rival: float) -> tuple[Search, set[int]]:
        heads, reduced, leaving = self._guided.head, self._guided.cost, self._guided.leaving
        node, label, examined = root[-1], 0, 0
        cost, via, offered, looked_at = {node: 0}, dict[int, int](), dict[int, int](), set[int]()
        closed, blocked = set(root), set(root)  # no arc may enter the one; Tₜ meets the root from the other
        frontier: list[tuple[int, int, int]] = []  # offers: a label, its turn of arrival, and its arc
        while True:
            for arc in leaving[node]:
                examined += 1
                looked_at.add(head := heads[arc])
                if head in closed or arc in used:
                    continue
                offer = label + reduced[arc]
                if head not in offered or offer < offered[head]:
                    offered[head] = offer
                    heappush(frontier, (offer, examined, arc))
            while frontier and heads[frontier[0][2]] in closed:
                heappop(frontier)
            if not frontier:
                return Search(cost, via, examined, NO_WAY), looked_at
            label, _, arc = heappop(frontier)
            if len(via) >= patience and label > rival:
                return Search(cost, via, examined, label), looked_at
            node = heads[arc]
            cost[node], via[node] = label, arc
            closed.add(node)
            if self._is_free(node, blocked, looked_at):
                spur = Labels(self._guided, cost, via).path(node)
                return Search(cost, via, examined, label, node, spur), looked_at

    def _is_free(self, node: int, blocked: set[int], looked_at: set[int]) -> bool:
        """Follow Tₜ from a node. If that meets the root, mark the nodes passed: none is climbed twice."""
        via, onward, passed = self._tree.via, self._guided.head, [node]
        while node not in blocked and node in via:
            node = onward[via[node]]
            passed.append(node)
        looked_at.update(passed)
        if node not in blocked:
            return True
        blocked.update(passed)
        return False
