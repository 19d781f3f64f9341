"""The thesis's figures as a guided tour. None is a stored picture: each is a moment in a run."""

from collections.abc import Mapping

from ...algorithms.errors import KPathsError
from . import deletion, deviations, kim, loopless, path_tree, preliminaries, reduced_costs, zero_cycles
from .definition import Chapter, Controls, Emphasis, Figure, Question, View

__all__ = [
    "CHAPTERS",
    "FIGURES",
    "Chapter",
    "Controls",
    "Emphasis",
    "Figure",
    "Question",
    "View",
    "find_figure",
]

CHAPTERS = (
    preliminaries.CHAPTER,
    path_tree.CHAPTER,
    zero_cycles.CHAPTER,
    deviations.CHAPTER,
    reduced_costs.CHAPTER,
    deletion.CHAPTER,
    loopless.CHAPTER,
    kim.CHAPTER,
)

FIGURES: Mapping[int, Figure] = {figure.number: figure for chapter in CHAPTERS for figure in chapter.figures}

_NO_SUCH_FIGURE = "There is no figure {asked!r} to show. Choose a number from {first} to {last}."


def find_figure(number: str) -> Figure:
    """Return the figure whose number a user has typed."""
    for figure in FIGURES.values():
        if str(figure.number) == number.strip().lstrip("0"):
            return figure
    raise KPathsError(_NO_SUCH_FIGURE.format(asked=number[:40], first=min(FIGURES), last=max(FIGURES)))
