import random
from collections import defaultdict

import pytest
from overlaps import overlaps
from small_stories import story_of, tree_story

from kpaths.visual.layout import lay_out
from kpaths.visual.layout.geometry import NAME_SIZE
from kpaths.visual.layout.metrics import text_width
from kpaths.visual.scene import NETWORK, Look, Node, Panel, looks


@pytest.mark.parametrize("seed", range(10))
def test_random_trees_are_tidy(seed):
    chance = random.Random(seed)
    parents = [chance.randint(max(0, node - 2 - 3 * seed), node) for node in range(40)]
    story = tree_story(parents)
    drawing = lay_out(story, NETWORK)
    assert overlaps(drawing, looks(story.scene(0), NETWORK)) == []
    children = defaultdict(list)
    for child, parent in enumerate(parents, 1):
        children[str(parent)].append(drawing.nodes[str(child)].centre)
    for parent, centres in children.items():
        x, y = drawing.nodes[parent].centre
        assert centres == sorted(centres)
        assert x < centres[0][0] == centres[-1][0]
        assert y == pytest.approx((centres[0][1] + centres[-1][1]) / 2)


def test_twenty_nodes_nine_deep_fit_a_panel():
    drawing = lay_out(tree_story([0, 1, 2, 3, 4, 5, 6, 7, 0, 9, 10, 2, 12, 4, 14, 15, 1, 17, 6]), NETWORK)
    assert drawing.width <= 640
    assert drawing.height <= 400


def test_a_very_deep_tree_is_one_row_with_room_for_its_numbers():
    drawing = lay_out(tree_story(range(7000)), NETWORK)
    assert len({place.centre[1] for place in drawing.nodes.values()}) == 1
    assert drawing.nodes["6999"].width > text_width("7000", NAME_SIZE)


def test_a_scene_leaves_no_gap_for_what_comes_later():
    nodes = {"root": Node("1"), "early": Node("2", parent="root"), "late": Node("3", parent="root")}
    story = story_of(Panel("tree", nodes), {"root": Look(), "early": Look()}, dict.fromkeys(nodes, Look()))
    moment = lay_out(story, NETWORK, story.scene(0))
    assert set(moment.nodes) == {"root", "early"}
    assert moment.nodes["root"].centre[1] == moment.nodes["early"].centre[1]
    assert moment.height < lay_out(story, NETWORK).height


def test_an_empty_panel_has_an_empty_drawing():
    assert lay_out(story_of(Panel("tree"), {}), NETWORK).nodes == {}
