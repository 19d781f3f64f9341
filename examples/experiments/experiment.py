"""An experiment: its networks at each scale, its algorithms, and the thesis's conclusions to be judged."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from .measurement import Measurement


class Case(NamedTuple):
    """One network. Cases of a group share a row of charts, and a variant tells them apart."""

    group: str
    variant: str
    network: str

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (self.group, self.variant)))


@dataclass(frozen=True)
class Scale:
    networks: str  # in words
    cases: tuple[Case, ...]
    k: int
    seconds: float  # for each run
    megabytes: float


class Verdict(StrEnum):
    AGREES = "agrees"
    DISAGREES = "does not agree"
    CANNOT_TELL = "cannot tell"


Figures = list[float | None]  # one for each comparison made; None where the runs cannot give it
Range = tuple[float, float]


@dataclass(frozen=True)
class Claim:
    """A conclusion of the thesis, and the figure by which it is judged."""

    conclusion: str
    evidence: str  # a sentence with a blank for the figures
    figures: Callable[["Results"], Figures]
    holds: Range  # a figure in here bears the conclusion out
    doubtful: Range  # this contains `holds`; a figure outside it contradicts the conclusion
    remark: str = ""  # how the thesis's program differed from ours


@dataclass(frozen=True)
class Experiment:
    name: str
    source: str  # in the thesis
    title: str
    question: str
    algorithms: tuple[str, ...]
    scales: Mapping[str, Scale]
    claims: tuple[Claim, ...]
    fills_memory: bool = False  # it asks how far a run gets within the cap, not how long K takes
    shows_grid: bool = False


@dataclass
class Results:
    experiment: Experiment
    scale: Scale
    runs: dict[tuple[Case, str], Measurement] = field(default_factory=dict)  # those that have ended

    @property
    def planned(self) -> list[tuple[Case, str]]:
        return [(case, algorithm) for case in self.scale.cases for algorithm in self.experiment.algorithms]

    @property
    def complete(self) -> bool:
        return len(self.runs) == len(self.planned)

    def of(self, algorithm: str, *wanted: str) -> list[Measurement]:
        """Return an algorithm's runs on the cases of the wanted groups or variants, or on all.

        A run that has not been made is an empty measurement, so that two such lists always pair up.
        """
        cases = (case for case in self.scale.cases if not wanted or {case.group, case.variant} & {*wanted})
        return [self.runs.get((case, algorithm), Measurement()) for case in cases]
