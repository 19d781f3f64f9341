import json
import re

import networkx as nx
import pytest

from kpaths import ALGORITHMS, example, rank
from kpaths.algorithms.algorithm import Family
from kpaths.algorithms.running import record
from kpaths.visual.fold import tell
from kpaths.visual.freeform import freeform_html, ranking_view, step_view
from kpaths.visual.freeform import view as view_module
from kpaths.visual.scene import NETWORK, looks

DELETION = [name for name, algorithm in ALGORITHMS.items() if algorithm.family is Family.DELETION]


def view_of(graph, source, target, k):
    return ranking_view(graph, source, target, rank(graph, source, target, k), "Yen")


def data_in(page):
    return json.loads(re.search(r'id="data">(.*?)</script>', page, re.DOTALL)[1])


def costs_of(view):
    return [sum(int(view.lines[line].text) for line in route.lines) for route in view.routes]


def test_parallel_edges_are_kept_curved_apart_and_lit_singly():
    graph = nx.MultiGraph()
    graph.add_weighted_edges_from([("a", "b", 1), ("a", "b", 2), ("b", "c", 4)])
    view = view_of(graph, "c", "a", 2)
    assert costs_of(view) == [5, 6]
    first, second, _ = data_in(freeform_html(view))["edges"]
    assert {first["smooth"]["type"], second["smooth"]["type"]} == {"curvedCW", "curvedCCW"}


def test_of_a_huge_network_it_shows_the_ranking_and_what_is_near(monkeypatch):
    monkeypatch.setattr(view_module, "MOST_NODES", 30)
    graph = nx.grid_2d_graph(20, 20)
    nx.set_edge_attributes(graph, 1, "weight")
    view = view_of(graph, (0, 0), (3, 3), 3)
    assert len(view.dots) == 30
    assert costs_of(view) == [6, 6, 6]
    assert "The network has 400 nodes" in view.notes[0]


def test_the_limit_on_arcs_leaves_no_stray_nodes(monkeypatch):
    monkeypatch.setattr(view_module, "MOST_ARCS", 40)
    graph = nx.grid_2d_graph(20, 20)
    nx.set_edge_attributes(graph, 1, "weight")
    view = view_of(graph, (0, 0), (3, 3), 3)
    assert {end for line in view.lines for end in line[:2]} == set(range(len(view.dots)))


def test_a_single_node_can_be_shown():
    graph = nx.DiGraph()
    graph.add_node("a")
    assert [(dot.name, dot.tag) for dot in view_of(graph, "a", "a", 1).dots] == [("a", "s = t")]


def test_a_name_stays_data_and_nothing_is_written_or_changed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    name = '</script><img src=x href="y">{{ 1 + 1 }}'
    graph = nx.DiGraph([(name, "b", {"weight": 1})])
    view = view_of(graph, name, "b", 1)
    view.title = name
    page = freeform_html(view)
    assert "<img src=x" not in page
    assert name in data_in(page)["nodes"][0]["title"]
    assert list(graph.edges(data=True)) == [(name, "b", {"weight": 1})]
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("algorithm", DELETION)
def test_every_step_of_a_deletion_shows_what_the_player_shows(algorithm):
    graph = example("dag")
    story = tell(record(graph, graph.graph["source"], graph.graph["target"], 2, algorithm=algorithm))
    for step, scene in enumerate(story.scenes()):
        view = step_view(story, step)
        assert len(view.dots) + len(view.lines) == len(looks(scene, NETWORK))
    assert any("′" in dot.name for dot in view.dots)
