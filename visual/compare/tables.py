"""A comparison as a table of totals, as CSV and as JSON."""

import json
from dataclasses import asdict, astuple, fields

from ...algorithms.counting import Counts
from ...formats import csv_text
from ..exports.paths import cost_text
from .comparison import COUNTS, Comparison, Entry
from .findings import agreement, notes, who_built_least

_JSON_VERSION = 1
_NOT_KEPT = "–"


def totals(comparison: Comparison) -> list[list[str]]:
    """Return headings, and then each algorithm's counts at the last k that it reached."""
    names = [name for name in COUNTS if any(entry.keeps(name) for entry in comparison.entries)]
    rows = [
        [entry.algorithm.title, _ranked(entry), *(_total(entry, name) for name in names)]
        for entry in comparison.entries
    ]
    return [["Algorithm", "Ranked", *(COUNTS[name] for name in names)], *rows]


def counts_csv(comparison: Comparison) -> str:
    rows = [
        (entry.algorithm.name, *astuple(counts), cost_text(path.cost))
        for entry in comparison.entries
        for counts, path in zip(entry.counts, entry.ranking, strict=True)
    ]
    return csv_text([("algorithm", *(field.name for field in fields(Counts)), "cost"), *rows])


def counts_json(comparison: Comparison) -> str:
    """Write the facts and then one k a line. Costs keep every digit, which a float might not."""
    question, entries = comparison.question, comparison.entries
    facts = {
        "version": _JSON_VERSION,
        "source": question.source,
        "target": question.target,
        "k": question.k,
        "costs_agree": agreement(comparison).holds,
        "summary": who_built_least(comparison),
        "notes": notes(comparison),
        "stopped": {entry.algorithm.name: entry.stopped for entry in entries if entry.stopped},
    }
    opening = json.dumps(facts, ensure_ascii=False, default=str).removesuffix("}")
    curves = ",".join(f'\n"{entry.algorithm.name}": [{_json_rows(entry)}]' for entry in entries)
    return f'{opening}, "algorithms": {{{curves}}}}}\n'


def _json_rows(entry: Entry) -> str:
    return ",".join(
        f'\n  {json.dumps(asdict(counts)).removesuffix("}")}, "cost": {cost_text(path.cost)}}}'
        for counts, path in zip(entry.counts, entry.ranking, strict=True)
    )


def _ranked(entry: Entry) -> str:
    return f"{len(entry.counts):,}{' (stopped)' if entry.stopped else ''}"


def _total(entry: Entry, name: str) -> str:
    return f"{getattr(entry.counts[-1], name):,}" if entry.counts and entry.keeps(name) else _NOT_KEPT
