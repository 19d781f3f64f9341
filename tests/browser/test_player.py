"""What the player shows, against the story that it was given."""

import json
from pathlib import Path

import networkx as nx
import pytest
from msgspec.structs import asdict, astuple
from player_page import button, drawn_items, example_story, go, open_player, shown_step
from playwright.sync_api import expect

from kpaths.algorithms.running import record
from kpaths.visual.exports.html import notebook_html
from kpaths.visual.fold import tell
from kpaths.visual.player import payload
from kpaths.visual.scene import TITLE, Key, Look, Route, Row, looks, rows

pytestmark = pytest.mark.browser

AXE = Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js"
FAMILIES = [
    ("seven-nodes", "generalised-yen"),
    ("dag", "azevedo"),
    ("dag", "yen"),
    ("crossing-trees", "kim"),
    ("disjoint-trap", "node-disjoint"),
]
SCENES = """(root, steps) => steps.map((step) => {
    const { timeline, story } = root.player;
    timeline.go(step);
    return timeline.scene.flatMap((value, slot) => value === null ? [] : [[story.slots[slot], value]]);
})"""
PICTURES = """(root, steps) => steps.map((step) => {
    root.player.timeline.go(step);
    const parts = root.querySelectorAll(".world, h2, tbody, .variables, .narration p, [aria-current]");
    // A shape that is kept may come by its attributes in another order.
    const written = (node) => node instanceof Element
        ? [node.tagName, [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
            [...node.childNodes].map(written)]
        : node.textContent;
    return JSON.stringify([...parts].map((part) => [...part.childNodes].map(written)));
})"""


def comparable(value):
    """Reduce a value from either side to what both hold."""
    if isinstance(value, Look | Route | Row):
        value = json.loads(json.dumps(asdict(value), default=astuple))
    if isinstance(value, str):
        return value
    by_slot = "order", "link", "start", "arcs", "lights"
    return {name: part for name, part in value.items() if part and name not in by_slot}


def large_story():
    return example_story("seven-nodes", "eppstein", 150, 700)


@pytest.mark.parametrize(("network", "algorithm"), FAMILIES)
def test_it_holds_the_story_s_scene_and_draws_the_same_both_ways(page, tmp_path, network, algorithm):
    story = example_story(network, algorithm)
    open_player(page, tmp_path, story)
    button(page, "Details").click()
    steps = list(range(len(story.steps)))
    pictures = page.locator(".kp").evaluate(PICTURES, steps + steps[::-1])
    assert pictures == pictures[::-1]
    jumps = [steps[-1], 0, len(steps) // 2, 1]
    for step, sent in zip(jumps, page.locator(".kp").evaluate(SCENES, jumps), strict=True):
        expected = {key: comparable(value) for key, value in story.scene(step).items()}
        assert {Key(*key): comparable(value) for key, value in sent} == expected


def test_every_view_shows_the_step(page, tmp_path):
    story = example_story()
    step = [index for index, step in enumerate(story.steps) if step.rank][1]
    open_player(page, tmp_path, story, step=step)
    button(page, "Details").click()
    scene = story.scene(step)
    for panel in story.panels:
        nodes = looks(scene, panel).keys() & story.panels[panel].nodes
        assert set(drawn_items(page, f"[data-view={panel}] [data-part=node]")) == nodes
    for table in story.tables:
        card = page.locator(f"[data-view={table}]")
        expect(card).to_be_visible(visible=Key(table, TITLE) in scene)
        cells = " ".join(cell for row in rows(scene, table) for cell in row.cells)
        assert " ".join(card.locator("td").all_text_contents()) in cells
    expect(page.get_by_role("status")).to_have_text(story.steps[step].narration)
    expect(page.locator("[aria-current]")).to_have_attribute("data-word", story.steps[step].line)
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")


def test_a_long_table_shows_what_fits_and_scrolls_to_the_rest(page, tmp_path):
    story = large_story()
    open_player(page, tmp_path, story, step=len(story.steps))
    button(page, "Details").click()
    scene = story.scene(-1)
    table = max(story.tables, key=lambda table: len(rows(scene, table)))
    card = page.locator(f"[data-view={table}]")
    hidden = len(rows(scene, table)) - card.locator("tbody tr").count()
    expect(card.locator(".more")).to_have_text(f"{hidden} more")
    card.locator(".rows").evaluate("(rows) => rows.scrollTo(0, rows.scrollHeight)")
    expect(card.locator("tbody tr").last.locator("td")).to_have_text(list(rows(scene, table)[-1].cells))
    expect(card.locator("tbody tr").last).to_be_in_viewport(ratio=0.9)
    expect(page.locator(".notices")).to_contain_text(story.stopped)


def test_names_stay_text(page, tmp_path):
    names = ["<img src=x>", "</script>", "<!--", "&amp;"]
    graph = nx.DiGraph()
    nx.add_path(graph, names, weight=1)
    story = tell(record(graph, names[0], names[-1], 1, "generalised-yen"))
    open_player(page, tmp_path, story)
    for step in range(len(story.steps)):
        go(page, step)
        assert page.get_by_role("status").text_content() == story.steps[step].narration
        assert page.locator("img").count() == 0
    assert "&amp;" in page.locator("[data-part=name]").all_text_contents()


def test_a_correction_opens_its_note(page, tmp_path):
    story = example_story("dag", "mps")
    note = next(line.correction.note for line in story.pseudocode if line.correction)
    open_player(page, tmp_path, story)
    button(page, "Details").click()
    page.locator(".listing summary").first.click()
    expect(page.get_by_text(note)).to_be_visible()
    expect(page.get_by_role("link")).to_have_count(0)


def test_players_share_a_notebook(page):
    page.set_content(2 * notebook_html(payload(example_story())))
    first, second = (page.frame_locator("iframe").nth(index) for index in range(2))
    button(first, "Last step").click()
    assert [shown_step(first), shown_step(second)] == [len(example_story().steps) - 1, 0]


def test_on_a_phone_the_cards_stack_and_the_controls_stay_in_reach(new_page, tmp_path):
    page = new_page(viewport={"width": 390, "height": 800}, has_touch=True)
    open_player(page, tmp_path, example_story())
    expect(button(page, "Step forward")).to_be_in_viewport(ratio=1)
    button(page, "Step forward").tap()
    assert shown_step(page) > 0
    assert len({panel.bounding_box()["x"] for panel in page.locator(".panel").all()}) == 1
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.skipif(not AXE.exists(), reason="axe-core is missing: run npm install")
@pytest.mark.parametrize("theme", ["light", "dark"])
@pytest.mark.parametrize(("step", "practice"), [(40, False), (1, True), (23, True)])
def test_axe_finds_nothing(page, tmp_path, theme, step, practice):
    page.emulate_media(color_scheme=theme)
    story = example_story("seven-nodes", "mps")
    open_player(page, tmp_path, story, step=step, practice=practice, marks=[(3, "16")], stretch=(0, 3))
    if not practice:
        button(page, "Details").click()
    page.add_script_tag(path=AXE)
    found = page.evaluate("axe.run()")["violations"]
    faults = [fault for fault in found if fault["id"] != "page-has-heading-one"]
    assert {fault["id"]: [node["html"] for node in fault["nodes"]] for fault in faults} == {}
