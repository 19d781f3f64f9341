from dataclasses import replace

import pytest
from comparisons import compared

import kpaths
from kpaths.algorithms.results import Ranking
from kpaths.visual.compare.comparison import comparable
from kpaths.visual.compare.findings import agreement, notes, who_built_least
from kpaths.visual.compare.tables import totals


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        (["mps"], "two or more"),
        (["mps", "mps"], "two or more"),
        (["mps", "arc-disjoint"], "different problems"),
    ],
)
def test_what_cannot_be_compared(names, cause):
    with pytest.raises(kpaths.KPathsError, match=cause):
        comparable(names)


def test_the_first_sentence_names_who_built_least_and_by_how_much():
    comparison = compared("complete-acyclic:nodes=9", 4, "exhaustive-fifo generalised-dijkstra")
    assert who_built_least(comparison)[0] == (
        "At k = 4, Generalised Dijkstra has the fewest tree nodes: 52, "
        "against 256 (4.9 times as many) for Exhaustive search (by level)."
    )


def test_algorithms_that_end_level_are_also_compared_where_they_differed_most():
    sentence = who_built_least(compared("seven-nodes", 4, "generalised-yen eppstein"))[0]
    assert "are level on tree nodes, with 18 each. At k = 1, Generalised Yen has the fewest" in sentence
    assert "8, against 10 (25% more)" in sentence


def test_copies_are_set_against_tree_nodes():
    sentence = who_built_least(compared("dag", 4, "martins azevedo mps"))[0]
    assert "counting tree nodes and copies alike: 5, against 12 (2.4 times as many) for Martins" in sentence


def test_a_spent_budget_keeps_its_counts_and_does_not_hold_the_others_back():
    comparison = compared("seven-nodes", 20, "generalised-dijkstra mps eppstein", budget=50)
    assert [row[1] for row in totals(comparison)] == ["Ranked", "2 (stopped)", "20", "20"]
    first, *_, last = who_built_least(comparison)
    assert first.startswith("At k = 2, ")
    assert first.endswith("Generalised Dijkstra got no further.")
    assert last.startswith("At k = 20, ")
    assert agreement(comparison).holds
    assert "spent its budget" in notes(comparison)[0]


def test_an_algorithm_that_is_out_of_time_keeps_whole_counts():
    whole, cut = (compared("seven-nodes", 4, "mps martins", seconds=limit) for limit in (1000, -1))
    for whole_entry, entry in zip(whole.entries, cut.entries, strict=True):
        assert entry.counts == whole_entry.counts[:1]
        assert "was stopped after" in entry.stopped


def test_walks_and_paths_are_checked_apart_and_with_a_note():
    comparison = compared("dag-undirected", 8, "mps eppstein yen kim")
    costs = agreement(comparison)
    assert costs.holds
    assert [sentence.split()[-1] for sentence in costs.sentences] == ["walks.", "paths."]
    assert "their answers can differ" in notes(comparison)[0]


@pytest.mark.parametrize(
    ("kept", "fault"), [(slice(2, None), "disagree at k = 1"), (slice(2), "finds only 2")]
)
def test_a_wrong_ranking_is_caught(kept, fault):
    comparison = compared("seven-nodes", 4, "mps eppstein")
    right, other = comparison.entries
    wrong = replace(other, ranking=Ranking(list(other.ranking)[kept]))
    costs = agreement(replace(comparison, entries=[right, wrong]))
    assert not costs.holds
    assert fault in costs.sentences[0]


def test_the_totals_have_only_the_columns_that_apply():
    assert totals(compared("dag", 4, "martins martins-santos")) == [
        [
            "Algorithm",
            "Ranked",
            "Node copies",
            "Arcs in the network",
            "Arcs examined",
            "Shortest-path searches",
        ],
        ["Martins", "4", "12", "29", "61", "4"],
        ["Martins–Santos", "4", "5", "8", "23", "1"],
    ]
