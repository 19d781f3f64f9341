import networkx as nx
import pytest

from kpaths import KPathsError
from kpaths.formats import find_node, read_text, undirected_hint


@pytest.fixture
def cities():
    graph = nx.Graph()
    graph.add_nodes_from([("1", {"label": "Évora"}), ("2", {"label": "Faro"}), ("3", {"label": "Faro"}), 4])
    return graph


def test_a_node_is_found_by_id_or_unique_label(cities):
    assert [find_node(cities, typed) for typed in ("2", " Évora ", "E\u0301vora", "4")] == ["2", "1", "1", 4]


@pytest.mark.parametrize(
    ("typed", "message"),
    [("Faro", "'2' and '3'"), ("evora", "Did you mean 'Évora'"), ("zzz", "nodes include")],
)
def test_other_names_are_refused_with_a_way_out(cities, typed, message):
    with pytest.raises(KPathsError, match=message):
        find_node(cities, typed)


def test_the_hint_comes_only_when_direction_is_the_obstacle():
    reading = read_text("a b 1\nc b 1\nd e 1")
    assert "if the network were undirected" in undirected_hint(reading, "a", "c")
    assert undirected_hint(reading, "a", "b") is None
    assert undirected_hint(reading, "a", "e") is None
    reading.graph.nodes["b"]["through"] = False
    assert undirected_hint(reading, "a", "c") is None
