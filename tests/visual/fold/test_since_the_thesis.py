"""The pictures and questions of the five newer rankings say what is true."""

import re

import networkx as nx
import pytest
from enumerator import graph_of

import kpaths
from kpaths.algorithms.running import count, record
from kpaths.visual.drawing import Drawer
from kpaths.visual.fold import tell
from kpaths.visual.fold.names import bracketed
from kpaths.visual.scene import NETWORK, TREE, Role, looks

METRO = kpaths.example("metro")


def story_of(name, k, graph=METRO):
    return tell(record(graph, graph.graph["source"], graph.graph["target"], k, name))


def steps_on(story, line):
    return [number for number, step in enumerate(story.steps) if step.line == line]


def names_with(story, step, role, panel=NETWORK):
    nodes, shown = story.panels[panel].nodes, looks(story.scene(step), panel)
    return {nodes[item].name for item, look in shown.items() if item in nodes and look.role is role}


def texts(drawing):
    return [mark["text"] for mark in drawing.marks if mark["shape"] == "text"]


def test_a_failed_guess_colours_the_root_the_blocked_nodes_and_the_free_ones():
    story = story_of("pnc", 9)
    step = steps_on(story, "search")[0]
    root, blocked, free = (
        names_with(story, step, role) for role in (Role.CURRENT, Role.DISCARDED, Role.TREE)
    )
    to_zoo = nx.shortest_path(METRO, target="Zoo", weight="weight")
    assert root == {"Quay", "Forum"}
    assert blocked == {node for node in METRO if root & set(to_zoo[node])} - root
    assert free == set(METRO) - root - blocked


def test_a_walk_that_is_cut_short_names_no_node_twice():
    for length in range(4, 40):
        names = bracketed(["5", *map(str, range(100, 100 + length))]).strip("⟨⟩").split(",")
        assert len(names) == len(set(names))


def test_a_guess_is_marked_as_a_bound_and_only_paths_are_left_unmarked():
    story = story_of("pnc", 1)
    waiting = [look.text for look in looks(story.scene(-1), TREE).values() if look.role is Role.CANDIDATE]
    assert waiting == ["≥ 15", "≥ 15", "≥ 16", "≥ 31"]


@pytest.mark.parametrize(("name", "first_tree"), [("pnc", 1), ("martins-pascoal", 0)])
def test_the_searches_are_counted_against_those_that_yen_makes(name, first_tree):
    graph = kpaths.example("grid:rows=4,columns=4,max_cost=1000")  # which has no ties to rank differently
    told = re.search(r"made: (\d+), where Yen makes (\d+)", story_of(name, 9, graph).steps[-1].narration)
    counted = (count(graph, "1", "16", 9, each).counts[-1].searches - first_tree for each in (name, "yen"))
    assert tuple(map(int, told.groups())) == tuple(counted)


def test_a_repaired_tree_has_the_labels_of_what_is_left():
    story = story_of("martins-pascoal", 1)
    nodes = story.panels[NETWORK].nodes
    for step in steps_on(story, "correct"):
        left = METRO.subgraph(set(METRO) - names_with(story, step, Role.REMOVED))
        right = {
            node: f"π={cost}"
            for node, cost in nx.shortest_path_length(left, target="Zoo", weight="weight").items()
        }
        shown = looks(story.scene(step), NETWORK)
        assert {nodes[item].name: shown[item].text for item in nodes if shown[item].text} == right


def test_a_heap_is_drawn_with_shared_cells_once_and_every_link_running_down():
    story = story_of("eppstein-heaps", 2)
    step, panel = steps_on(story, "heap")[4], story.panels["heaps"]
    with Drawer(story) as drawer:
        spots = drawer.draw(step, "heaps", 820, 600).spots
    shown = looks(story.scene(step), "heaps")
    assert all(
        spots[arc.tail]["y"] < spots[arc.head]["y"] for item, arc in panel.arcs.items() if item in shown
    )
    cells = [panel.nodes[item].name for item in spots if item.startswith("c")]
    on_the_way = ["Quay", "Mill", "Forum", "Park", "Zoo"]
    assert len(set(cells)) == sum(METRO.degree[node] for node in on_the_way) - (len(on_the_way) - 1)
    assert names_with(story, step, Role.COPY, "heaps") == {"Mill→Tower"}
    assert len(cells) == len(set(cells)) + 1


@pytest.mark.parametrize("name", ["rea", "k-labels", "eppstein-heaps"])
def test_ten_ranked_walks_are_named_even_with_long_names_and_costs(name):
    graph = nx.relabel_nodes(METRO, lambda node: f"{node} Central Station")
    nx.set_edge_attributes(
        graph, {(u, v): cost * 1000.25 for u, v, cost in graph.edges(data="weight")}, "weight"
    )
    story = tell(record(graph, "Quay Central Station", "Zoo Central Station", 10, name))
    with Drawer(story) as drawer:
        shown = texts(drawer.draw(len(story.steps) - 1, story.columns[1].panels[0], 820, 600))
    assert {f"p{digit}" for digit in [*"₁₂₃₄₅₆₇₈₉", "₁₀"]} <= set(shown)


def test_the_dearest_label_is_seen_to_fall_out_beside_its_list():
    story = tell(record(graph_of("s>t:5 s>t:7 s>a:1 a>t:5"), "s", "t", 2, "k-labels"))
    step = steps_on(story, "insert")[-1]
    shown = looks(story.scene(step), TREE)
    with Drawer(story) as drawer:
        spots, later = (drawer.draw(each, TREE, 820, 600).spots for each in (step, step + 1))
    at_t = sorted(
        (
            item
            for item in spots
            if (node := story.panels[TREE].nodes.get(item)) and node.name.startswith("t")
        ),
        key=lambda item: spots[item]["x"],
    )
    assert [(shown[item].text, shown[item].role is Role.DISCARDED) for item in at_t] == [
        ("5", False),
        ("6", False),
        ("7", True),
    ]
    assert at_t[-1] not in later


@pytest.mark.parametrize("name", ["rea", "k-labels"])
def test_every_list_holds_the_cheapest_walks_to_its_node(name):
    story = story_of(name, 4)
    nodes, shown = story.panels[TREE].nodes, looks(story.scene(-1), TREE)
    for node in METRO:
        listed = [
            look
            for item, look in shown.items()
            if nodes[item].name == node and look.role in (Role.PLAIN, Role.RANKED)
        ]
        right = kpaths.rank(METRO, "Quay", node, len(listed), "mps")
        assert sorted(int(look.text) for look in listed) == [walk.cost for walk in right]


def test_a_guess_is_said_to_be_a_path_only_if_it_repeats_no_node():
    questions = [each for each in story_of("pnc", 20).questions if each.kind == "Path or cycle"]
    answers = set()
    for question in questions:
        (right,) = (option for option in question.options if option.right)
        onward, root = (set(walk.split(",")) for walk in re.findall("⟨(.*?)⟩", right.reason))
        assert (right.text == "Yes") == onward.isdisjoint(root)
        answers.add(right.text)
    assert answers == {"Yes", "No"}


def test_a_guessed_arc_is_offered_as_right_and_a_used_one_is_not():
    story = story_of("pnc", 12)
    questions = [each for each in story.questions if each.kind == "Arc guessed"]
    assert len(questions) > 10
    for question in questions:
        right = [option.text for option in question.options if option.right]
        assert any(arc in story.steps[question.step].narration for arc in right)
