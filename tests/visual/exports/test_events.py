import json
from pathlib import Path

import networkx as nx
import pytest
from example_runs import EXAMPLE_NAMES, applies, example_run

from kpaths import ALGORITHMS, KPathsError
from kpaths.algorithms.events import PathRanked, TreeNode
from kpaths.algorithms.running import record
from kpaths.visual.exports.events import events_jsonl, read_events

SAMPLE = Path(__file__).with_name("events-version-1.jsonl").read_text(encoding="utf-8")
HEADER = SAMPLE.partition("\n")[0]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_events_come_back_equal(algorithm):
    runs = [example_run(name, algorithm, max_steps=150) for name in EXAMPLE_NAMES if applies(name, algorithm)]
    assert runs
    for run in runs:
        assert read_events(events_jsonl(run)) == run.events


def test_a_version_1_trace_still_reads():
    ranked = [event for event in read_events(SAMPLE) if isinstance(event, PathRanked)]
    assert [(path.rank, path.cost) for path in ranked] == [(1, 3), (2, 4)]
    assert any(TreeNode(1, None, None, 0, 0) in getattr(event, "grown", ()) for event in read_events(SAMPLE))


def test_the_header_is_enough_to_name_and_cost_a_ranked_path():
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([("São\nBento", "東京", 0.25), ("東京", "T", 0.5)])
    header, *events = map(
        json.loads, events_jsonl(record(graph, "São\nBento", "T", 1, "azevedo")).splitlines()
    )
    nodes, arcs = header["network"]["nodes"], header["network"]["arcs"]
    path = next(event for event in events if event["event"] == "PathRanked")
    assert (header["format"], header["version"], header["algorithm"]) == ("kpaths-events", 1, "azevedo")
    assert nodes[header["source"]]["name"] == "São\nBento"
    assert [nodes[arcs[arc]["head"]]["name"] for arc in path["arcs"]] == ["東京", "T"]
    assert path["cost"] / header["cost_denominator"] == 0.75


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not a kpaths trace"),
        ("[1]", "not a kpaths trace"),
        ('{"format":"kpaths-events","version":2}', "version 2"),
        (HEADER + '\n{"event":"Fini', "Line 2"),
        (HEADER + '\n{"event":"Unheard","line":"x"}', "Line 2"),
        (HEADER + '\n\n{"event":"Finished","line":"x"}', "Line 3"),
        (HEADER + '\n{"event":"Finished","line":"x","ranked":"two"}', "Line 2"),
    ],
)
def test_a_bad_trace_is_refused_with_the_cause(text, cause):
    with pytest.raises(KPathsError, match=cause):
        read_events(text)
