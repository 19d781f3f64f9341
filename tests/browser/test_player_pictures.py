"""What a viewer can do with the player's pictures."""

import pytest
from legibility import town
from player_page import button, drawn_items, example_story, open_player, shown_step, view_menu
from playwright.sync_api import expect

from kpaths.algorithms.running import record
from kpaths.visual.fold import tell
from kpaths.visual.scene import NETWORK, TREE, Key, looks

pytestmark = pytest.mark.browser


def part(page, view, name):
    return page.locator(f"[data-view={view}] [data-part={name}]")


def test_pointing_lights_a_route_in_both_pictures_and_a_click_goes_to_its_making(page, tmp_path):
    story = example_story()
    open_player(page, tmp_path, story, step=len(story.steps))
    button(page, "Details").click()
    lights = part(page, NETWORK, "halo")
    expect(lights).to_have_count(0)
    part(page, TREE, "rank").first.hover()
    lit = drawn_items(page, f"[data-view={NETWORK}] rect[data-part=halo]")
    assert {story.panels[NETWORK].nodes[item].name for item in lit} == set("1476")
    page.get_by_role("status").hover()
    expect(lights).to_have_count(0)
    page.locator("tr[data-slot]").first.hover()
    expect(lights).not_to_have_count(0)
    part(page, NETWORK, "name").get_by_text("4").hover()
    expect(part(page, TREE, "halo")).to_have_count(1)
    item = drawn_items(page, ".tree [data-part=total]")[-1]
    part(page, TREE, "total").last.click()
    assert Key(TREE, item) in story.scene(shown_step(page))
    assert Key(TREE, item) not in story.scene(shown_step(page) - 1)


def test_tree_numbers_replace_names(page, tmp_path):
    story = example_story("dag", "exhaustive-fifo")
    open_player(page, tmp_path, story, step=len(story.steps), numbers=True)
    assert sorted(map(int, part(page, TREE, "name").all_text_contents())) == list(range(1, 14))
    button(view_menu(page), "Tree numbers").click()
    assert set(part(page, TREE, "name").all_text_contents()) == set("12345")


def test_a_tick_opens_its_lane_and_show_all_unfolds_the_tree(page, tmp_path):
    story = example_story("small-grid", "eppstein", 4)
    open_player(page, tmp_path, story, step=len(story.steps))
    before = set(drawn_items(page, ".tree [data-part=node]"))
    page.locator(".tree text[data-part=tick]").first.click()
    assert set(drawn_items(page, ".tree [data-part=node]")) - before
    button(page, "Show all").click()
    top = set(drawn_items(page, ".tree [data-part=node]"))
    page.mouse.move(900, 600)
    page.mouse.down()
    page.mouse.move(900, 60, steps=3)
    page.mouse.up()
    lower = set(drawn_items(page, ".tree [data-part=node]"))
    assert lower - top
    assert lower | top <= looks(story.scene(-1), TREE).keys()
    button(page, "Fit").click()
    expect(part(page, TREE, "silhouette").first).to_be_attached()


def test_a_stub_opens_the_arcs_that_it_counts(page, tmp_path):
    story = example_story("metro", "martins", 2)
    open_player(page, tmp_path, story, step=len(story.steps))
    arcs, stub = part(page, NETWORK, "arc"), page.locator("text[data-part=stub]").first
    before, count = arcs.count(), int(stub.text_content().split()[0])
    stub.click()
    expect(arcs).to_have_count(before + count)


def test_on_a_crowded_map_only_what_the_step_is_about_moves(page, tmp_path):
    graph = town(900, seed=1)
    story = tell(record(graph, graph.graph["source"], graph.graph["target"], 1, "dijkstra"))
    open_player(page, tmp_path, story, step=300)
    page.emulate_media(reduced_motion="no-preference")
    moving = """(root) => {
        root.player.transport.step(1);
        return root.getAnimations({ subtree: true }).map(({ effect }) => effect.target.dataset.part);
    }"""
    parts = set()
    for _ in range(4):
        parts.update(page.locator(".kp").evaluate(moving))
        page.wait_for_function("!document.getAnimations().length")
    assert page.locator("[data-part=nodes]").count()
    assert "halo" in parts
    assert not parts & {"nodes", "arcs"}
