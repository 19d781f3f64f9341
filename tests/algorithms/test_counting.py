import pytest
from enumerator import random_question

import kpaths
from kpaths.algorithms import events as ev
from kpaths.algorithms.running import count


@pytest.mark.parametrize(
    ("name", "sizes"),
    [("generalised-yen", [8, 8, 14, 18]), ("mps", [8, 8, 14, 18]), ("eppstein", [10, 10, 14, 18])],
)
def test_tree_sizes_on_seven_nodes(name, sizes):
    growth = count(kpaths.example("seven-nodes"), "1", "6", 4, name)
    assert [counts.tree_nodes for counts in growth.counts] == sizes


def test_the_exhaustive_tree_of_a_complete_acyclic_network_doubles_with_each_node():
    graph = kpaths.example("complete-acyclic:nodes=9")
    growth = count(graph, graph.graph["source"], graph.graph["target"], 1, "exhaustive-fifo")
    assert growth.counts[0].tree_nodes == 2**8


def test_the_floor_counts_the_distinct_starts_of_the_ranked_paths():
    for seed in range(60):
        growth = count(*random_question(seed), "yen")
        for counts in growth.counts:
            ranked = growth.ranking[: counts.k]
            starts = {path.edges[:length] for path in ranked for length in range(len(path.nodes))}
            assert counts.ranked_tree_nodes == len(starts) <= counts.tree_nodes


def test_kim_solves_at_most_three_subproblems_a_path():
    graph = kpaths.example("grid:rows=4,columns=4")
    events = kpaths.trace(graph, graph.graph["source"], graph.graph["target"], 40, "kim").events
    posed = "".join(
        "|" if isinstance(event, ev.PathRanked) else event.line
        for event in events
        if isinstance(event, ev.PathRanked | ev.SubproblemPosed)
    )
    assert "abc" in posed
    assert set(posed.split("|")) <= {"", "a", "b", "ab", "bc", "abc"}
