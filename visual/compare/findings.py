"""What the counts show: whether the algorithms agree, and which built least."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from ...algorithms.algorithm import Problem
from ..exports.paths import cost_text
from ..fold.names import listed
from . import sentences as say
from .comparison import Comparison, Entry


class Agreement(NamedTuple):
    holds: bool
    sentences: list[str]


class _Measure(NamedTuple):
    what: str
    series: list[list[int]]  # by algorithm, and then by k


def agreement(comparison: Comparison) -> Agreement:
    """Check the costs of the algorithms that solve one problem, as far as each pair of them got."""
    faults, sentences = [], []
    for problem, entries in _by_problem(comparison).items():
        found = next(filter(None, (_disagreement(*pair) for pair in combinations(entries, 2))), None)
        ranked = [entry for entry in entries if entry.ranking]
        if found:
            faults.append(found)
        elif len(ranked) > 1:
            k = min(len(entry.ranking) for entry in ranked)
            kind = "walk" if problem is Problem.WALKS else "path"
            sentences.append(say.AGREE[k > 1].format(names=_names(ranked), k=k, kind=kind))
    return Agreement(not faults, faults + sentences)


def notes(comparison: Comparison) -> list[str]:
    """Return what a reader must know to read the counts rightly, each once."""
    mixed = [say.MIXED] if len(_by_problem(comparison)) > 1 else []
    endings = (entry.stopped or entry.ranking.note for entry in comparison.entries)
    return list(dict.fromkeys([*mixed, *filter(None, endings)]))


def who_built_least(comparison: Comparison) -> list[str]:
    """Compare the algorithms that ranked anything at the largest k that all of them reached.

    The first sentence is the main one. Those that went further are then compared among themselves.
    """
    entries = comparison.keeping("arcs_examined")
    if len(entries) < 2:
        return []
    k = min(len(entry.counts) for entry in entries)
    main, *others = _measures(entries)
    sentences = [_headline(k, entries, main), *(_least(k, entries, measure) for measure in others)]
    further = [entry for entry in entries if len(entry.counts) > k]
    if further:
        sentences[0] += " " + say.NO_FURTHER.format(names=_names([e for e in entries if len(e.counts) == k]))
    return sentences + who_built_least(replace(comparison, entries=further))[:1]


def _measures(entries: Sequence[Entry]) -> list[_Measure]:
    shared = [name for name in say.BUILT if all(entry.keeps(name) for entry in entries)]
    measures = [_Measure(say.BUILT[name], [entry.series(name) for entry in entries]) for name in shared]
    kinds = ["copies" if entry.keeps("copies") else "tree_nodes" for entry in entries]
    if len(set(kinds)) > 1:
        measures.insert(0, _Measure(say.EITHER_KIND, list(map(Entry.series, entries, kinds))))
    return measures


def _headline(k: int, entries: Sequence[Entry], measure: _Measure) -> str:
    """Algorithms that end level may have differed on the way, and then that is what there is to tell."""
    gaps = [max(values) - min(values) for values in zip(*measure.series, strict=False)]
    if gaps[-1] or not any(gaps):
        return _least(k, entries, measure)
    earlier = _least(1 + gaps.index(max(gaps)), entries, measure)
    return f"{_least(k, entries, measure)} {earlier}"


def _least(k: int, entries: Sequence[Entry], measure: _Measure) -> str:
    what, values = measure.what, [series[k - 1] for series in measure.series]
    least = min(values)
    ordered = sorted(zip(values, entries, strict=True), key=lambda pair: pair[0])
    leaders = [entry for value, entry in ordered if value == least]
    others = [
        say.OTHER.format(count=value, name=entry.name_in_a_sentence, margin=_margin(value, least))
        for value, entry in ordered[len(leaders) :]
    ]
    sentence = say.LEAST[len(leaders) > 1] if others else say.LEVEL
    return sentence.format(
        k=k, names=_names(leaders), what=what, least=least, others=listed(others, len(values))
    )


def _margin(value: int, least: int) -> str:
    if not least or value < 1.01 * least:
        return say.FEW_MORE.format(extra=value - least)
    if value < 2 * least:
        return say.PER_CENT_MORE.format(share=value / least - 1)
    times = value / least
    return say.TIMES.format(times=f"{times:,.{1 if times < 9.95 else 0}f}")


def _disagreement(one: Entry, other: Entry) -> str | None:
    one, other = sorted((one, other), key=lambda entry: len(entry.ranking))
    names = {"one": one.name_in_a_sentence, "other": other.name_in_a_sentence}
    for k, (path, other_path) in enumerate(zip(one.ranking, other.ranking, strict=False), 1):
        if path.cost != other_path.cost:
            costs = {"cost": cost_text(path.cost), "other_cost": cost_text(other_path.cost)}
            return say.COSTS_DIFFER.format(k=k, **names, **costs)
    if len(one.ranking) < len(other.ranking) and not one.stopped:
        return say.NUMBERS_DIFFER.format(k=len(one.ranking), **names)
    return None


def _by_problem(comparison: Comparison) -> dict[Problem, list[Entry]]:
    groups: dict[Problem, list[Entry]] = {}
    for entry in comparison.entries:
        groups.setdefault(entry.algorithm.problem, []).append(entry)
    return groups


def _names(entries: Sequence[Entry]) -> str:
    return listed((entry.name_in_a_sentence for entry in entries), len(entries))
