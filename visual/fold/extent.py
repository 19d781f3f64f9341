"""Which part of a network is drawn: all of a small one, and what the run touches of a large one."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...algorithms import events as ev
from ...algorithms.algorithm import Family
from ...algorithms.network import NO_ARC
from ...algorithms.running import Run

_MOST_NODES = 80
_MOST_ARCS = 400


@dataclass(frozen=True)
class Extent:
    nodes: dict[int, None]  # in order
    arcs: dict[int, None]
    is_whole: bool


def extent_of(run: Run) -> Extent:
    nodes, arcs = range(len(run.naming.nodes)), range(len(run.naming.tail))
    if len(nodes) <= _MOST_NODES and len(arcs) <= _MOST_ARCS:
        return Extent(dict.fromkeys(nodes), dict.fromkeys(arcs), True)
    touched = {run.network.stands_for[arc] for event in run.events for arc in _arcs_touched(run, event)}
    touched.discard(NO_ARC)
    ends = {end[arc] for arc in touched for end in (run.naming.tail, run.naming.head)}
    shown = sorted(ends | {run.source, run.target})
    return Extent(dict.fromkeys(shown), dict.fromkeys(sorted(touched)), len(touched) == len(arcs))


def _arcs_touched(run: Run, event: ev.Event) -> Iterator[int]:
    match event:
        case ev.CandidateAdded():
            yield from (node.arc for node in event.grown if node.arc is not None)
        case ev.PathRanked() | ev.ShortestPathFound() | ev.NodeExamined() | ev.NegativeCycleFound():
            yield from event.arcs
        case ev.NodeCopied():
            yield from event.added
        case ev.CopyLabelled():
            yield from event.compared
        case ev.TreeNodeInserted() | ev.ArcRefused():
            yield event.arc
        case ev.LabelSet() if run.algorithm.family is Family.LABELS:
            yield event.arc
