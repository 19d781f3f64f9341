"""The changes to the network that the deletion algorithms share."""

from ..events import LastArcMoved, NodeCopied, ShortestPathFound
from ..network import Arcs
from ..shortest.labels import Labels
from ..task import Task


def shortest_path(task: Task, labels: Labels) -> tuple[list[int], Arcs]:
    """Return the nodes and arcs of the path from S to T that the labels give."""
    arcs = labels.path(task.target)
    # By tails, since an arc in a shared list enters the original rather than the copy that it labelled.
    nodes = [*map(task.network.tail.__getitem__, arcs), task.target]
    task.report(ShortestPathFound, "read", nodes, arcs)
    return nodes, arcs


def copy_with_own_arcs(task: Task, node: int, used: int, predecessor_copy: int | None) -> int:
    """Add a copy that every way into `node` leads to, except the way that ends with the arc `used`."""
    network = task.network
    copy = network.add_node(node)
    for arc in network.entering[node]:
        if arc != used:
            network.copy_arc(arc, network.tail[arc], copy)
    if predecessor_copy is not None:
        network.copy_arc(used, predecessor_copy, copy)
    task.report(NodeCopied, "copy", copy, node, network.entering[copy], (), False)
    return copy


def move_last_arc(task: Task, last: int, copy: int | None) -> int | None:
    """Let T be entered from the copy of t only, so that the deleted walk has no way to finish."""
    task.network.remove_arc(last)
    moved = None if copy is None else task.network.copy_arc(last, copy, task.target)
    task.report(LastArcMoved, "move", last, moved)
    return moved
