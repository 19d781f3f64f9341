"""The figures that can be drawn from measurements, and the one rule that turns figures into a verdict."""

import sys
from collections.abc import Iterable
from typing import NamedTuple

from .experiment import Claim, Figures, Range, Results, Verdict
from .measurement import Ending, Measurement

# Below these, a reading is mostly noise. Windows counts processor time in ticks of 16 ms.
LEAST_SECONDS = 0.05 if sys.platform == "win32" else 0.002
LEAST_MEGABYTES = 1.0
_LEAST_K_FOR_A_TREND = 10

_THESIS = "The thesis: {conclusion}"
_THIS_RUN = "This run: {verdict}. {evidence} {remark}"
_NO_FIGURES = "The runs that this needs were not made, or were too short or too small to measure."
_SOME_FIGURES = "Only {known} of the {all} comparisons could be made."
_MIXED = "That is too close, or too mixed, to decide."

Runs = Iterable[Measurement]


class Finding(NamedTuple):
    claim: Claim
    verdict: Verdict
    evidence: str

    @property
    def sentences(self) -> tuple[str, str]:
        this_run = _THIS_RUN.format(verdict=self.verdict, evidence=self.evidence, remark=self.claim.remark)
        return _THESIS.format(conclusion=self.claim.conclusion), this_run.strip()


def findings(results: Results) -> list[Finding]:
    return [judge(claim, claim.figures(results)) for claim in results.experiment.claims]


def judge(claim: Claim, figures: Figures) -> Finding:
    """Agree if every figure bears the claim out; disagree if most of them contradict it."""
    known = [figure for figure in figures if figure is not None]
    if not known:
        return Finding(claim, Verdict.CANNOT_TELL, _NO_FIGURES)
    sentences = [claim.evidence.format(figures=_span(known))]
    if len(known) < len(figures):
        sentences.append(_SOME_FIGURES.format(known=len(known), all=len(figures)))
    if _verdict(claim, known, len(known)) is Verdict.CANNOT_TELL:
        sentences.append(_MIXED)
    return Finding(claim, _verdict(claim, known, len(figures)), " ".join(sentences))


def time_ratios(these: Runs, those: Runs) -> Figures:
    """Divide the time of each run by that of its partner, at the largest k that both reached."""
    return [
        _ratio(one.at(k).seconds, other.at(k).seconds, LEAST_SECONDS) if k else None
        for one, other, k in _pairs(these, those)
    ]


def memory_ratios(these: Runs, those: Runs) -> Figures:
    """A reading under the least counts as the least, which can only understate the difference."""
    readings = [
        (one.at(k).megabytes, other.at(k).megabytes) if k else (0, 0)
        for one, other, k in _pairs(these, those)
    ]
    return [
        max(one, LEAST_MEGABYTES) / max(other, LEAST_MEGABYTES)
        if max(one, other) >= 2 * LEAST_MEGABYTES
        else None
        for one, other in readings
    ]


def set_up_ratios(these: Runs, those: Runs) -> Figures:
    return [_ratio(one.set_up, other.set_up, LEAST_SECONDS) for one, other, _ in _pairs(these, those)]


def reach_ratios(these: Runs, those: Runs) -> Figures:
    """Divide the last K of each run by that of its partner, if the memory cap ended both."""
    return [_ratio(_reach(one), _reach(other), 1) for one, other, _ in _pairs(these, those)]


def length_ratios(these: Runs, those: Runs) -> Figures:
    return [_ratio(one.mean_nodes, other.mean_nodes, 1) for one, other, _ in _pairs(these, those)]


def reach_per_megabyte(runs: Runs) -> Figures:
    return [_ratio(_reach(run), run.last.megabytes, 1) for run in runs]


def set_up_percentages(runs: Runs) -> Figures:
    return [
        100 * run.set_up / run.last.seconds if run.last.seconds >= LEAST_SECONDS else None for run in runs
    ]


def second_half_ratios(runs: Runs) -> Figures:
    """Divide the time for the second half of the paths by that for the first: 1 if time is linear in K."""
    return [_second_half_ratio(run) if run.last.k >= _LEAST_K_FOR_A_TREND else None for run in runs]


def rounded(figure: float) -> str:
    """Write a figure to the two or three digits that a measurement can vouch for."""
    return f"{figure:,.0f}" if figure >= 9.95 else f"{figure:.1f}" if figure >= 1.95 else f"{figure:.2f}"


def _verdict(claim: Claim, known: list[float], wanted: int) -> Verdict:
    if _number_within(known, claim.holds) == wanted:
        return Verdict.AGREES
    contrary = len(known) - _number_within(known, claim.doubtful)
    return Verdict.DISAGREES if 2 * contrary > wanted else Verdict.CANNOT_TELL


def _second_half_ratio(run: Measurement) -> float | None:
    halfway = run.at((1 + run.last.k) / 2).seconds
    return _ratio(run.last.seconds - halfway, halfway - run.set_up, LEAST_SECONDS)


def _reach(run: Measurement) -> int:
    return run.last.k if run.ending is Ending.MEMORY_CAP else 0


def _pairs(these: Runs, those: Runs) -> list[tuple[Measurement, Measurement, int]]:
    return [(one, other, min(one.last.k, other.last.k)) for one, other in zip(these, those, strict=True)]


def _ratio(one: float, other: float, least: float) -> float | None:
    return one / other if min(one, other) >= least else None


def _number_within(figures: list[float], bounds: Range) -> int:
    return sum(bounds[0] <= figure <= bounds[1] for figure in figures)


def _span(figures: list[float]) -> str:
    least, most = rounded(min(figures)), rounded(max(figures))
    return least if least == most else f"{least} to {most}"
