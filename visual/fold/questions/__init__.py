"""The decisions of a run, as questions. A rule reads a teller just before it plays an event."""

from collections.abc import Callable, Iterator
from typing import Any

from ....algorithms import events as ev
from ...question import Question
from ..candidates import CandidateTeller
from ..deletion import DeletionTeller
from ..deviations import DeviationTeller
from ..flow import FlowTeller
from ..leaves import LeafTeller
from ..searches import OnePathTeller, SearchTeller
from ..teller import Teller
from ..two_trees import TwoTreesTeller
from . import deletion, deviations, flow, leaves, searches, two_trees

_Rule = Callable[[Any, Any], Iterator[Question]]

_RULES: list[tuple[type[Teller], type[ev.Event], _Rule]] = [
    (OnePathTeller, ev.NodeScanned, searches.next_node),
    (OnePathTeller, ev.NodeScanned, searches.falling_labels),
    (OnePathTeller, ev.LabelSet, searches.new_label),
    (SearchTeller, ev.SearchStarted, searches.label_at_far_end),
    (DeviationTeller, ev.SearchStarted, searches.cost_of_spur_path),
    (LeafTeller, ev.LeafTaken, leaves.next_leaf),
    (LeafTeller, ev.ArcRefused, leaves.extensions),
    (LeafTeller, ev.TreeNodeInserted, leaves.extensions),
    (LeafTeller, ev.PathRanked, leaves.next_sorted),
    (CandidateTeller, ev.CandidateTaken, deviations.next_candidate),
    (DeviationTeller, ev.CostsReduced, deviations.reduced_costs),
    (DeviationTeller, ev.PathRanked, deviations.looplessness),
    (DeviationTeller, ev.CandidateDiscarded, deviations.looplessness),
    (DeviationTeller, ev.DeviationNodeFound, deviations.deviation_node),
    (DeviationTeller, ev.NodeExamined, deviations.arcs_taken),
    (DeviationTeller, ev.NetworkCut, deviations.removals),
    (TwoTreesTeller, ev.StretchesCut, deviations.deviation_node),
    (TwoTreesTeller, ev.SubproblemPosed, two_trees.solvable_subproblems),
    (TwoTreesTeller, ev.SubproblemSkipped, two_trees.solvable_subproblems),
    (DeletionTeller, ev.NodesSkipped, deletion.copied_nodes),
    (DeletionTeller, ev.NodeNotCopied, deletion.copied_nodes),
    (DeletionTeller, ev.NodeCopied, deletion.copied_nodes),
    (DeletionTeller, ev.NodeCopied, deletion.ways_into_copy),
    (DeletionTeller, ev.NodeCopied, deletion.change_to_shared_list),
    (DeletionTeller, ev.CopyLabelled, deletion.label_of_copy),
    (FlowTeller, ev.ShortestPathFound, flow.reverse_arcs_taken),
    (FlowTeller, ev.FlowSent, flow.cost_of_reverse_arc),
]


def questions_before(teller: Teller, event: ev.Event) -> Iterator[Question]:
    for teller_kind, event_kind, rule in _RULES:
        if isinstance(teller, teller_kind) and isinstance(event, event_kind):
            yield from rule(teller, event)
