"""The panel that shows the path tree."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from ...algorithms.events import TreeNode
from ..scene import TREE, Arc, Key, Look, Node, Panel, Role
from .names import IN_A_SENTENCE, Names, bracketed
from .network_view import LONGEST_LIT, NetworkView
from .stage import Layer, Stage

_LONGEST_WRITTEN = 60


class TreeView:
    def __init__(self, stage: Stage, names: Names, network: NetworkView) -> None:
        self._stage, self._names, self._network = stage, names, network
        self.nodes: dict[int, TreeNode] = {}
        self.arcs_out = defaultdict[int | None, list[int]](list)  # by tree node, the network's arcs
        self._written: dict[int, str] = {}  # each tree node as a walk names it
        self._ranked: set[int] = set()
        self.panel = Panel("tree")

    @staticmethod
    def node_key(number: int) -> Key:
        return Key(TREE, f"n{number}")

    @staticmethod
    def arc_key(number: int) -> Key:
        """Return the key of the arc that enters a tree node."""
        return Key(TREE, f"a{number}")

    def grow(self, nodes: Iterable[TreeNode], role: Role) -> None:
        for node in nodes:
            self.nodes[node.number] = node
            self._written[node.number] = self._names.node(node.node) + self._names.mark(node.arc)
            if node.arc is not None:
                self.arcs_out[node.parent].append(node.arc)
            key, parent = self.node_key(node.number), None if node.parent is None else f"n{node.parent}"
            entered_by = () if node.arc is None else (self._network.arc_key(node.arc).item,)
            walk = (*entered_by, self._network.node_key(node.node).item)
            self.panel.nodes[key.item] = Node(
                self._names.node(node.node), number=node.number, parent=parent, walk=walk
            )
            self._stage.put(key, Look(role, self._names.marked_cost(node.cost, node.arc)))
            self._stage.focus(key)
            if parent is not None:
                self.panel.arcs[self.arc_key(node.number).item] = Arc(parent, key.item)
                self._stage.put(self.arc_key(node.number), Look(role))

    def ancestry(self, number: int | None) -> Iterator[TreeNode]:
        """Yield a tree node, its parent, and so on up to the root."""
        while number is not None:
            yield self.nodes[number]
            number = self.nodes[number].parent

    def branch(self, leaf: int) -> list[TreeNode]:
        return list(self.ancestry(leaf))[::-1]

    def last_arcs(self, leaf: int) -> list[int]:
        """Return the network's arcs on the way to a tree node, as many as can be lit."""
        return [node.arc for node in islice(self.ancestry(leaf), LONGEST_LIT) if node.arc is not None][::-1]

    def walk(self, leaf: int, room: int = IN_A_SENTENCE) -> str:
        last = list(islice(self.ancestry(leaf), _LONGEST_WRITTEN))[::-1]
        names = [self._written[node.number] for node in last]
        if last[0].parent is None:
            return bracketed(names, room)
        return bracketed([self._names.node(self.nodes[1].node), "…", *names[-6:]], room)

    def set_role(self, number: int, role: Role) -> None:
        """Give a role to a tree node and the arc into it, unless they are part of a ranked walk."""
        if number not in self._ranked:
            self._stage.amend(self.node_key(number), role=role)
            self._stage.amend(self.arc_key(number), role=role)

    def rank(self, leaf: int, tag: str) -> None:
        for node in self.ancestry(leaf):
            if node.number in self._ranked:
                break
            self.set_role(node.number, Role.RANKED)
            self._ranked.add(node.number)
        self._stage.amend(self.node_key(leaf), tag=tag)
        self._stage.focus(self.node_key(leaf))

    def cover(self, layer: Layer, number: int, **fields: Any) -> None:
        self._stage.cover(layer, self.node_key(number), **fields)
        self._stage.focus(self.node_key(number))

    def light(self, layer: Layer, numbers: Iterable[int], glow: Role | None) -> None:
        """Light the arcs into the given tree nodes."""
        for number in islice(numbers, LONGEST_LIT):
            self._stage.cover(layer, self.arc_key(number), glow=glow)

    def light_walk(self, layer: Layer, leaf: int, glow: Role, most: int = _LONGEST_WRITTEN) -> None:
        """Light the walk to a tree node, here and in the network."""
        self.light(layer, (node.number for node in islice(self.ancestry(leaf), most)), glow)
        self._network.light(layer, self.last_arcs(leaf), glow)
        self._stage.focus(self.node_key(leaf))
