"""The one fold from events to scenes."""

from ...algorithms.algorithm import Family
from ...algorithms.running import Run
from ..scene import Story
from .deletion import DeletionTeller
from .deviations import DeviationTeller
from .flow import FlowTeller
from .leaves import LeafTeller
from .searches import OnePathTeller
from .teller import Teller
from .two_trees import TwoTreesTeller

__all__ = ["tell", "teller_for"]

_TELLERS: dict[Family, type[Teller]] = {
    Family.LABELS: OnePathTeller,
    Family.SEARCH: LeafTeller,
    Family.DEVIATION: DeviationTeller,
    Family.TWO_TREES: TwoTreesTeller,
    Family.DELETION: DeletionTeller,
    Family.FLOW: FlowTeller,
}


def teller_for(run: Run) -> Teller:
    """Return a teller that has told the opening step, ready to `play` the run's events in order."""
    teller = _TELLERS[run.algorithm.family](run)
    teller.open()
    return teller


def tell(run: Run) -> Story:
    teller = teller_for(run)
    for event in run.events:
        teller.play(event)
    return teller.story()
