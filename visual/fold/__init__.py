"""The one fold from events to scenes."""

from dataclasses import replace

from ...algorithms.algorithm import Family
from ...algorithms.running import Run
from ..collector import collector_paused
from ..question import Question
from ..scene import Story
from .deletion import DeletionTeller
from .deviations import DeviationTeller
from .flow import FlowTeller
from .leaves import LeafTeller
from .questions import questions_before
from .searches import OnePathTeller
from .sentences.questions import TELLTALE_TABLES
from .teller import Teller
from .two_trees import TwoTreesTeller

__all__ = ["tell", "teller_for"]

MOST_QUESTIONS = 100  # more than anyone answers at a sitting, and few enough to keep a payload small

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


@collector_paused()
def tell(run: Run) -> Story:
    teller = teller_for(run)
    questions: list[Question] = []
    for event in run.events:
        if len(questions) < MOST_QUESTIONS:
            questions += questions_before(teller, event)
        teller.play(event)
    story = teller.story()
    telltale = {table: heading for table, heading in TELLTALE_TABLES.items() if table in story.tables}
    return replace(story, questions=questions[:MOST_QUESTIONS], telltale_tables=telltale)
