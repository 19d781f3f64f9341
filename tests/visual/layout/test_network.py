import random
from itertools import combinations
from math import cos, dist, sin, tau

import networkx as nx
import pytest
from overlaps import overlaps
from small_stories import network_story, story_of

from kpaths.visual.layout import lay_out, place_nodes
from kpaths.visual.layout.metrics import text_width
from kpaths.visual.layout.shapes import point_on
from kpaths.visual.scene import NETWORK, Arc, Look, Node, Panel, looks

IN_A_ROW = {1: (0, 0), 2: (1, 0), 3: (2, 0)}
STATIONS = ["São Bento", "Trindade Interchange and Bus Station", "東京", "Campo 24 de Agosto"]


def clean_drawing(story):
    drawing = lay_out(story, NETWORK)
    for scene in story.scenes():
        assert overlaps(drawing, looks(scene, NETWORK)) == []
    return drawing


def shown_whole(nodes, arcs, source=None, target=None):
    links = {f"{tail}>{head}": Arc(tail, head) for tail, head in arcs}
    shown = dict.fromkeys(nodes, Look(text="(4, 3′)")) | dict.fromkeys(links, Look(text="1"))
    return story_of(Panel("network", nodes, links, source, target), shown)


def test_the_check_finds_each_kind_of_overlap():
    story = network_story([(1, 2, 5), (2, 3, 6)], IN_A_ROW)
    drawing = clean_drawing(story)
    drawing.arcs["a0"] = drawing.arcs["a0"]._replace(
        text=drawing.arcs["a1"].text, end=drawing.nodes["n3"].centre
    )
    drawing.nodes["n1"] = drawing.nodes["n1"]._replace(text=(0, 0), tag=drawing.nodes["n2"].centre)
    assert set(overlaps(drawing, looks(story.scene(0), NETWORK) | {"n1": Look(text="7", tag="s")})) >= {
        "text of a0 overlaps text of a1",
        "tag of n1 overlaps node n2",
        "text of n1 crosses the edge",
        "arc a0 runs through node n2",
    }


@pytest.mark.parametrize("seed", range(12))
def test_random_multigraphs_have_no_overlaps(seed):
    chance = random.Random(seed)
    arcs = [(chance.randrange(8), chance.randrange(8), chance.choice([0, 7, 12.25])) for _ in range(14)]
    coincident = {node: (chance.randrange(3), chance.randrange(3)) for node in range(8)}
    story = network_story(arcs, coincident if seed % 2 else None, text="(10, 3)")
    assert clean_drawing(story) == lay_out(story, NETWORK)


def test_parallel_and_opposite_arcs_and_loops_keep_apart():
    arcs = [(1, 2, 1), (1, 2, 2), (2, 1, 3), (2, 2, 4), (2, 2, 5), (2, 3, 6), (3, 2, 7), (1, 3, 8)]
    drawing = clean_drawing(network_story(arcs, IN_A_ROW))
    middles = [point_on(place[:4], 0.5) for place in drawing.arcs.values()]
    assert min(dist(*pair) for pair in combinations(middles, 2)) > 12


def test_a_cost_stands_clear_of_its_arcs_glow():
    arc = clean_drawing(network_story([(1, 2, 5)], {1: (0, 0), 2: (0, 1)})).arcs["a0"]
    assert abs(arc.text[0] - arc.start[0]) - text_width("5") / 2 > 15 / 2


def test_long_names_and_costs_are_fitted_to_a_panel():
    towns = ["Lisboa", "Santarém", "Leiria", "Coimbra", "Aveiro", "Matosinhos"]
    roads = [(u, v, 125.5) for reach in (1, 2) for u, v in zip(towns, towns[reach:], strict=False)]
    drawing = clean_drawing(network_story(roads))
    assert min(480 / drawing.width, 350 / drawing.height) > 0.85


def test_in_a_complete_network_each_cost_is_on_its_own_arc():
    ring = {node: (cos(tau * node / 9), sin(tau * node / 9)) for node in range(9)}
    drawing = clean_drawing(network_story([(u, v, 1) for u, v in combinations(ring, 2)], ring))
    for arc in drawing.arcs.values():
        assert min(dist(arc.text, point_on(arc[:4], t / 100)) for t in range(100)) < 1


def test_long_names_keep_both_ends():
    drawing = clean_drawing(network_story([(u, v, 1.25) for u, v in combinations(STATIONS, 2)]))
    assert [place.name for place in drawing.nodes.values()][:2] == ["São Bento", "Trindade Inte…tation"]


@pytest.mark.parametrize("unit", [1e-6, 1, 1e7])
def test_own_coordinates_are_kept_in_any_unit(unit):
    positions = {1: (0, 0), 2: (unit, unit), 3: (2 * unit, 0)}
    drawing = clean_drawing(network_story([(1, 2, 1), (2, 3, 1)], positions))
    (x1, y1), (x2, y2), (x3, y3) = (place.centre for place in drawing.nodes.values())
    assert x2 - x1 == pytest.approx(x3 - x2) == pytest.approx(y1 - y2) == pytest.approx(y3 - y2)
    assert 200 < drawing.width <= 440


def test_two_nodes_almost_on_one_spot_do_not_blow_up_the_picture():
    positions = {1: (0, 0), 2: (1, 0), 3: (1.0001, 0), 4: (2, 0)}
    assert clean_drawing(network_story([(1, 2, 1), (2, 3, 1), (3, 4, 1)], positions)).width < 600


def test_room_is_left_for_the_widest_text_of_the_run():
    panel = Panel("network", {"u": Node("u"), "v": Node("v")}, {"uv": Arc("u", "v")})
    early = {"u": Look(), "v": Look(), "uv": Look(text="1")}
    late = {"u": Look(text="(1000, 3′)", tag="p₁₀"), "v": Look(), "uv": Look(text="1000 + 2000 − 3000 = 0")}
    story = story_of(panel, early, late, early)
    assert clean_drawing(story).width > lay_out(story, NETWORK, story.scene(0)).width


def test_super_nodes_go_at_the_far_ends_level_with_their_neighbours():
    nodes = {"S": Node("S"), "T": Node("T"), "a": Node("a", (1, 0)), "b": Node("b", (0, 1))}
    drawing = clean_drawing(shown_whole(nodes, ["Sa", "ab", "bT"], "S", "T"))
    at = {item: place.centre for item, place in drawing.nodes.items()}
    assert sorted(at, key=at.get) == ["S", "b", "a", "T"]
    assert (at["S"][1], at["T"][1]) == (at["a"][1], at["b"][1])


def test_copies_stand_in_their_originals_column_a_row_per_prime():
    nodes = {name: Node(name) for name in "TbaS"}
    nodes |= {"c": Node("a′", None, "a", 1), "d": Node("b′", None, "b", 1), "e": Node("b″", None, "b", 2)}
    drawing = clean_drawing(shown_whole(nodes, ["Sa", "ab", "bT", "Sc", "cd", "ae", "eT"], "S", "T"))
    x, y = ({item: place.centre[axis] for item, place in drawing.nodes.items()} for axis in (0, 1))
    assert x["S"] < x["a"] == x["c"] < x["b"] == x["d"] == x["e"] < x["T"]
    assert y["S"] == y["a"] == y["b"] == y["T"] < y["c"] == y["d"] < y["e"]


@pytest.mark.parametrize("positions", [{}, {"u": (0, 0), "v": (1, 1)}])
def test_the_halves_of_a_split_node_stand_side_by_side(positions):
    nodes = {
        f"{v}{half}": Node(v + "′″"[half - 1], positions.get(v), v, half) for v in "uv" for half in (1, 2)
    }
    drawing = clean_drawing(shown_whole(nodes, [("u1", "u2"), ("u2", "v1"), ("v1", "v2")], "u2", "v1"))
    at = {item: place.centre for item, place in drawing.nodes.items()}
    assert sorted(at, key=at.get) == ["u1", "u2", "v1", "v2"]
    assert (at["u1"][1], at["v1"][1]) == (at["u2"][1], at["v2"][1])


@pytest.mark.parametrize("side", [3, 8, 25])
def test_a_grid_is_placed_flat_from_source_to_target(side):
    graph = nx.grid_2d_graph(side, side)
    points = place_nodes(graph, (0, 0), (side - 1, side - 1))
    assert min(points, key=points.get) == (0, 0)
    assert max(points, key=points.get) == (side - 1, side - 1)
    assert (
        max(dist(points[u], points[v]) for u, v in graph.edges)
        < dist(min(points.values()), max(points.values())) * 2 / side
    )


def test_place_nodes_keeps_coordinates_and_fills_in_the_rest():
    graph = nx.MultiDiGraph([("a", "b"), ("b", "c"), ("c", "c")])
    graph.add_nodes_from(
        [("a", {"x": 3, "y": 4}), ("b", {"x": "5", "y": 4}), ("alone", {"x": "east", "y": 0})]
    )
    points = place_nodes(graph, "a", "c")
    assert (points["a"], points["b"]) == ((3, 4), (5, 4))
    assert len(set(points.values())) == 4


@pytest.mark.parametrize("count", [0, 1, 2, 30, 500])
def test_nodes_without_arcs_each_get_a_place(count):
    assert len(set(place_nodes(nx.empty_graph(count), 0, 0).values())) == count
