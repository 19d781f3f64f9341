"""Finds a small network on which an algorithm has something to decide."""

from collections.abc import Iterable

from ..algorithms.algorithm import Algorithm, Problem
from ..algorithms.events import ArcCancelled, CandidateDiscarded, NodeNotCopied
from ..algorithms.needs import NO_CYCLE, UNDIRECTED
from ..algorithms.running import Run, record
from ..examples import FAMILIES, example
from .fold import tell

SEEDS_TRIED = 40
_MOST_QUESTIONS = 30
_TWISTS = (ArcCancelled, CandidateDiscarded, NodeNotCopied)  # the rare events that an algorithm is there for


def new_exercise(algorithm: Algorithm, seeds: Iterable[int]) -> tuple[str, int]:
    """Return the name of the most instructive network that the seeds give, and K.

    The name alone fixes the network, so a link still opens the same one if this choice is ever changed.
    """
    k = 2 if algorithm.problem in (Problem.ARC_DISJOINT, Problem.NODE_DISJOINT) else 4
    shape = {"directed": UNDIRECTED not in algorithm.needs, "cycles": NO_CYCLE not in algorithm.needs}
    names = (FAMILIES["exercise"].full_name({**shape, "seed": seed}) for seed in seeds)
    return max(names, key=lambda name: _merit(record(example(name), "1", "7", k, algorithm))), k


def _merit(run: Run) -> tuple[int, ...]:
    questions = tell(run).questions
    uses_every_node = all(run.network.leaving[node] for node in range(run.target))
    return (
        uses_every_node and len(run.ranking) == (1 if run.algorithm.problem is Problem.ONE_PATH else run.k),
        len({question.kind for question in questions}),
        any(isinstance(event, _TWISTS) for event in run.events),
        -max(len(questions), _MOST_QUESTIONS),
    )
