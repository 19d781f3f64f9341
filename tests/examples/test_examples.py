import json
from itertools import combinations
from math import dist
from pathlib import Path

import networkx as nx
import pytest

from kpaths.algorithms.errors import KPathsError
from kpaths.examples import EXAMPLES, NAMES, crossing_trees, example, return_arc

FIGURES = Path(__file__).parents[3] / "shared" / "figures.json"
BY_HAND = [name for group in EXAMPLES.values() for name in group]
PLACED = [
    *BY_HAND,
    "grid",
    "complete",
    "complete-acyclic:nodes=6",
    *(f"return-arc:nodes={n}" for n in (3, 4, 8, 9)),
]


def places(graph):
    return {node: (data["x"], data["y"]) for node, data in graph.nodes(data=True)}


def distance_to_segment(point, a, b):
    along = sum((p - u) * (v - u) for p, u, v in zip(point, a, b, strict=True)) / dist(a, b) ** 2
    along = min(1, max(0, along))
    return dist(point, [u + along * (v - u) for u, v in zip(a, b, strict=True)])


def path_costs(graph):
    paths = nx.all_simple_paths(graph, graph.graph["source"], graph.graph["target"])
    return sorted(nx.path_weight(graph, path, "weight") for path in paths)


@pytest.mark.parametrize("name", NAMES)
def test_an_example_poses_a_problem_and_describes_itself(name):
    graph = example(name)
    facts = graph.graph
    assert all(isinstance(node, str) for node in graph)
    assert nx.has_path(graph, facts["source"], facts["target"])
    assert facts["k"] >= 1
    assert facts["title"]
    assert facts["description"].endswith((".", "?"))
    assert nx.utils.graphs_equal(example(facts["name"]), graph)


@pytest.mark.parametrize("name", PLACED)
def test_the_source_is_left_the_target_right_and_no_arc_crosses_a_node(name):
    graph = example(name)
    at = places(graph)
    assert at[graph.graph["source"]][0] == min(x for x, _ in at.values())
    if name != "no-optimality":  # its figure has two targets, and their arcs need room for their costs
        assert at[graph.graph["target"]][0] == max(x for x, _ in at.values())
    assert all(dist(a, b) >= 1 for a, b in combinations(at.values(), 2))
    for tail, head in graph.edges():
        for node in graph.nodes - {tail, head}:
            assert distance_to_segment(at[node], at[tail], at[head]) > 0.3, (tail, head, node)


def test_each_call_gives_a_fresh_graph():
    example("dag")["1"]["2"]["weight"] = 99
    assert example("dag")["1"]["2"]["weight"] == 0


@pytest.mark.skipif(not FIGURES.exists(), reason="the thesis's figures are not beside the checkout")
def test_the_thesis_networks_are_those_of_its_figures():
    for name, figure in json.loads(FIGURES.read_text()).items():
        graph = example(name)
        assert graph.is_directed() == figure["directed"]
        assert (graph.graph["source"], graph.graph["target"]) == (figure["source"], figure["target"])
        assert graph.number_of_edges() == len(figure["arcs"])
        for tail, head, cost, origin in figure["arcs"]:
            assert graph[tail][head] == {"weight": cost, "stated": origin == "stated"}


@pytest.mark.parametrize(
    ("name", "costs"),
    [
        ("dag", [3, 4, 6, 7, 8, 9]),
        ("dag-undirected", [3, 4, 5, 6, 7, 8, 9, 10, 11]),
        ("yen-six", [5, 7, 8, 8, 8, 11, 11]),
        ("tie-before-tree-arc", [2, 2]),
        ("shrinking-lists", [5, 5, 6, 6]),
        ("missing-pc", [1, 1, 2, 2]),
        ("zero-triangle", [0, 0]),
        ("zero-loop", [0, 2]),
    ],
)
def test_an_example_has_the_paths_that_it_is_known_for(name, costs):
    assert path_costs(example(name)) == costs


def test_negative_costs_form_no_negative_cycle():
    assert nx.is_negatively_weighted(example("negative-costs"))
    assert not nx.negative_edge_cycle(example("negative-costs"))


def test_the_two_families_follow_their_parameter():
    assert nx.utils.graphs_equal(return_arc(5), example("return-arc"))
    assert nx.utils.graphs_equal(return_arc(8), example("return-arc:nodes=8"))
    assert nx.dijkstra_path(return_arc(8), "1", "8") == list("12345678")
    assert nx.utils.graphs_equal(crossing_trees(0), example("crossing-trees"))
    assert crossing_trees(2)["xt"]["xs"]["weight"] == 2


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("seven-node", "Did you mean 'seven-nodes'"),
        ("zzz", "The examples are seven-nodes, "),
        ("dag:nodes=3", "takes no parameters"),
    ],
)
def test_a_wrong_name_is_explained(name, message):
    with pytest.raises(KPathsError, match=message):
        example(name)
