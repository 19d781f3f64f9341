import hashlib
from math import dist

import networkx as nx
import pytest

from kpaths.algorithms.errors import KPathsError
from kpaths.examples import GENERATORS, example

# Shared links hold these names. A failure here means that old links would open a different network.
FINGERPRINTS = {
    "random": "ad112d952a30",
    "random:nodes=30,density=3,seed=1": "c24cbd091700",
    "random:nodes=6,density=4,max_cost=100,seed=7": "b1a60adfbc57",
    "euclidean": "a2831a8b2651",
    "euclidean:nodes=40,density=3,directed=yes,seed=2": "91bb5622edd8",
    "grid": "6e1e757ac72b",
    "grid:rows=4,columns=5,directed=yes": "fe911f6d7340",
    "complete": "c7896fce9eda",
    "complete:nodes=6,directed=yes": "f0b469e65216",
    "complete-acyclic": "c7896fce9eda",
    "exercise": "907b93fe7fdc",
    "exercise:directed=no,cycles=no,seed=91060": "13159068bfe2",
}


@pytest.mark.parametrize(("name", "fingerprint"), FINGERPRINTS.items())
def test_a_name_always_gives_the_same_network(name, fingerprint):
    arcs = repr(list(example(name).edges(data="weight")))
    assert hashlib.sha256(arcs.encode()).hexdigest()[:12] == fingerprint


@pytest.mark.parametrize("name", GENERATORS)
def test_another_seed_gives_another_network(name):
    assert list(example(f"{name}:seed=2").edges(data=True)) != list(example(name).edges(data=True))


@pytest.mark.parametrize(("nodes", "density"), [(2, 1), (5, 4), (9, 5), (60, 1), (60, 3)])
@pytest.mark.parametrize("seed", range(3))
def test_a_random_network_is_as_the_thesis_defines_it(nodes, density, seed):
    graph = example(f"random:nodes={nodes},density={density},max_cost=5,seed={seed}")
    assert (len(graph), graph.number_of_edges()) == (nodes, nodes * density)
    assert nx.is_strongly_connected(graph)
    assert nx.number_of_selfloops(graph) == 0
    assert {cost for *_, cost in graph.edges(data="weight")} <= {1, 2, 3, 4, 5}


@pytest.mark.parametrize("directed", ["yes", "no"])
@pytest.mark.parametrize(("nodes", "density"), [(3, 1), (7, 3), (50, 2)])
def test_a_euclidean_arc_costs_its_rounded_length(nodes, density, directed):
    graph = example(f"euclidean:nodes={nodes},density={density},side=20,directed={directed}")
    at = {node: (data["x"], data["y"]) for node, data in graph.nodes(data=True)}
    assert graph.is_directed() == (directed == "yes")
    assert (len(set(at.values())), graph.number_of_edges()) == (nodes, nodes * density)
    assert nx.is_strongly_connected(graph.to_directed())
    assert all(cost == round(dist(at[u], at[v])) for u, v, cost in graph.edges(data="weight"))


@pytest.mark.parametrize(
    ("name", "nodes", "arcs"),
    [
        ("grid:rows=6,columns=864,directed=yes", 5184, 18996),
        ("grid:rows=6,columns=864", 5184, 9498),
        ("grid:rows=1,columns=2", 2, 1),
        ("complete:nodes=2", 2, 1),
        ("complete:nodes=7", 7, 21),
        ("complete: nodes = 7, directed = yes", 7, 42),
        ("complete-acyclic:nodes=7", 7, 21),
    ],
)
def test_sizes(name, nodes, arcs):
    graph = example(name)
    assert (len(graph), graph.number_of_edges()) == (nodes, arcs)


def test_a_complete_acyclic_network_has_a_path_for_each_set_of_inner_nodes():
    graph = example("complete-acyclic:nodes=8")
    assert nx.is_directed_acyclic_graph(graph)
    assert len(list(nx.all_simple_paths(graph, "1", "8"))) == 2**6


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("random:node=5", "no parameter 'node'. Did you mean 'nodes'"),
        ("random:nodes=many", "whole number from 2 to 1000000, not 'many'"),
        ("random:nodes", "whole number"),
        ("random:nodes=-3", "whole number"),
        pytest.param("random:nodes=" + "9" * 5000, "whole number", id="many digits"),
        ("random:nodes=5,nodes=6", "given twice"),
        ("random:nodes=5,density=5", "at most 4"),
        ("euclidean:nodes=5,density=3", "at most 2"),
        ("euclidean:nodes=50,side=5", "too small"),
        ("grid:directed=perhaps", "yes or no"),
        ("grid:rows=1000000,columns=1000000", "the limit is 1,000,000"),
        ("random:nodes=1000000,density=2", "the limit is 1,000,000"),
        ("complete:nodes=1001,directed=yes", "the limit is 1,000,000"),
    ],
)
def test_bad_parameters_are_explained(name, message):
    with pytest.raises(KPathsError, match=message):
        example(name)
