"""The loop of Algorithm 5.7: copy only what is needed, and label each copy as it is made.

A node's label is its best way from S, and its copy's label is the next best. Old labels never change, so
no search is repeated. Procedures 5.7.1 and 5.7.2 differ in how a copy comes by its entering arcs.
"""

from collections.abc import Callable, Iterator

from ..events import CopyLabelled, DeletionStarted, NodeNotCopied, NodesSkipped
from ..network import Arcs
from ..shortest.labels import Labels
from ..shortest.trees import shortest_tree
from ..task import Task
from .surgery import move_last_arc, shortest_path

# Given a node, the arc by which the path enters it and the predecessor's copy: makes the node's copy.
MakeCopy = Callable[[Task, int, int, int | None], int]


def rank_by_alternatives(task: Task, make_copy: MakeCopy, list_owner: Callable[[int], int]) -> Iterator[Arcs]:
    """`list_owner` names the node whose entering arcs a given node uses."""
    task.add_super_nodes()
    entering = task.network.entering
    labels = shortest_tree(task.network, task.source, task.report)
    copy_of: dict[int, int | None] = {task.source: None}  # every node tried; None if it has no alternative
    while True:
        nodes, arcs = shortest_path(task, labels)
        yield arcs
        if not task.wants_more():
            return
        task.report(DeletionStarted, "delete")
        first = _first_untried(nodes, copy_of)
        if first > 1:
            task.report(NodesSkipped, "skip", nodes[1:first])
        for position in range(first, len(arcs)):
            node, predecessor_copy = nodes[position], copy_of[nodes[position - 1]]
            if predecessor_copy is None and len(entering[list_owner(node)]) == 1:
                copy_of[node] = None
                task.report(NodeNotCopied, "only", node)
            else:
                copy_of[node] = copy = make_copy(task, node, arcs[position - 1], predecessor_copy)
                _label(task, labels, "label", copy, entering[list_owner(copy)])
        if move_last_arc(task, arcs[-1], copy_of[nodes[-2]]) is None:
            return
        _label(task, labels, "target", task.target, entering[task.target])


def _first_untried(nodes: list[int], tried: dict[int, int | None]) -> int:
    """The nodes already tried are a start of the path (Lemma 5.16), so look from its end."""
    position = len(nodes) - 2
    while nodes[position - 1] not in tried:
        position -= 1
    return position


def _label(task: Task, labels: Labels, line: str, node: int, entering: list[int]) -> None:
    tail, cost = task.network.tail, task.network.cost
    offers = [labels.cost[tail[arc]] + cost[arc] for arc in entering]
    least = labels.cost[node] = min(offers)
    arc = labels.via[node] = entering[offers.index(least)]
    task.report(CopyLabelled, line, node, least, arc, entering)
