"""What stands around the pictures: the sentence, its symbols, Details and a figure's tables."""

from dataclasses import replace

import networkx as nx
import pytest
from player_page import button, example_story, go, open_player
from playwright.sync_api import expect

from kpaths.algorithms.running import record
from kpaths.visual.exports.html import player_html
from kpaths.visual.fold import tell
from kpaths.visual.palette import rank_colour
from kpaths.visual.player import payload

pytestmark = pytest.mark.browser

# At each step: where the pictures are, and any text around them that is small, or cut off by what holds it.
SURVEY = """(root, steps) => steps.map((step) => {
    root.player.timeline.go(step);
    const faults = [...root.querySelectorAll(":is(.desk, .details) *")].filter((part) => {
        const texts = [...part.childNodes].filter((child) => child.nodeType === 3 && child.data.trim());
        if (!texts.length || !part.checkVisibility()) return false;
        const range = new Range();
        range.selectNodeContents(part);
        const box = range.getBoundingClientRect();
        const room = part.closest(".sentence p, .where, .rows, .card, .kp").getBoundingClientRect();
        const over = Math.max(box.right - room.right, room.top - box.top, box.bottom - room.bottom);
        return over > 2 || parseFloat(getComputedStyle(part).fontSize) < 13;
    });
    const { width, height } = root.querySelector(".columns").getBoundingClientRect();
    return { size: [width, height], faults: faults.map((part) => part.textContent) };
})"""


def story_through(*names):
    graph = nx.DiGraph()
    nx.add_path(graph, names, weight=1)
    nx.add_path(graph, names[::2], weight=3)
    return tell(record(graph, names[0], names[-1], 3, "yen-classic"))


def step_saying(story, words):
    return next(index for index, step in enumerate(story.steps) if words in step.narration)


@pytest.mark.parametrize("details", [False, True])
def test_the_pictures_stand_still_and_nothing_around_them_is_cut_or_small(page, tmp_path, details):
    story = story_through(*(f"Bad Langensalza {number}" for number in range(7)))
    story = replace(story, steps=[story.steps[0].but(narration="A long tale. " * 90), *story.steps[1:]])
    open_player(page, tmp_path, story)
    if details:
        button(page, "Details").click()
    seen = page.locator(".kp").evaluate(SURVEY, list(range(0, len(story.steps), 2)))
    assert [fault for step in seen for fault in step["faults"]] == []
    [(width, height)] = {tuple(step["size"]) for step in seen}
    assert width > (880 if details else 1300)
    assert height > 620
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")


def test_the_line_is_named_beside_the_sentence_and_details_is_remembered(page, tmp_path):
    story = example_story()
    step = next(index for index, step in enumerate(story.steps) if step.rank)
    number, line = next(each for each in enumerate(story.pseudocode, 1) if each[1].word == "rank")
    open_player(page, tmp_path, story, step=step)
    expect(page.locator(".where")).to_contain_text(f"{story.title} · line {number}{line.text}")
    for is_open in (True, False):
        expect(page.locator(".listing")).to_be_visible(visible=not is_open)
        button(page, "Details").click()
        page.reload()
        expect(button(page, "Details")).to_have_attribute("aria-expanded", str(is_open).lower())


def test_details_and_practice_work_where_nothing_can_be_stored(page):
    page.set_content('<iframe sandbox="allow-scripts" width="1300" height="700"></iframe>')
    html = player_html(payload(example_story(), practice=True))
    page.locator("iframe").evaluate("(frame, html) => frame.srcdoc = html", html)
    frame = page.frame_locator("iframe")
    button(frame, "Details").click()
    button(frame, "Show me").click()
    expect(frame.locator(".listing")).to_be_visible()
    expect(frame.locator(".count")).to_contain_text("0 right")


def test_a_symbol_is_explained_but_a_node_s_name_is_not(page, tmp_path):
    story = story_through("Avenue P", "X", "root beer", "(", "t")
    open_player(page, tmp_path, story, step=step_saying(story, "first candidate in P"))
    symbols, tip = page.get_by_role("status").locator(".symbol:not(.route)"), page.get_by_role("tooltip")
    expect(symbols).to_have_text(["Tₛ", "P"])
    symbols.last.hover()
    expect(tip).to_contain_text("P: the candidates")
    page.keyboard.press("Tab")
    symbols.first.focus()
    expect(tip).to_contain_text("Tₛ: the tree of shortest paths from s")
    go(page, step_saying(story, "(Avenue P,root beer)"))
    expect(tip).to_be_hidden()
    expect(symbols).to_have_count(0)


def test_a_figure_shows_its_own_views_and_leaves_the_rest_to_details(page, tmp_path):
    story = example_story()
    open_player(page, tmp_path, story, step=len(story.steps) // 2, shown=(["tree"], ["candidates"]))
    on_stage = page.locator(".card[data-view]:visible")
    assert [card.get_attribute("data-view") for card in on_stage.all()] == ["tree", "candidates"]
    button(page, "Details").click()
    expect(page.locator(".details [data-view=network] svg text").first).to_be_visible()
    expect(page.locator(".details [data-view=ranked] td").first).to_be_visible()


def test_a_rank_has_one_colour_in_the_sentence_the_timeline_and_the_table(page, tmp_path):
    story = example_story(k=3)
    open_player(page, tmp_path, story)
    button(page, "Details").click()
    for place, step in enumerate(index for index, step in enumerate(story.steps) if step.rank):
        go(page, step)
        colour = "rgb({}, {}, {})".format(*bytes.fromhex(rank_colour(place + 1, "light")[1:]))
        expect(page.locator(".narration")).to_have_css("border-left-color", colour)
        expect(page.locator(".tick").nth(place)).to_have_css("background-color", colour)
        row = page.locator("[data-view=ranked] tbody tr").nth(place)
        assert colour in row.evaluate("(row) => getComputedStyle(row).boxShadow")


def test_why_a_run_stopped_is_said_at_its_end(page, tmp_path):
    story = example_story(max_steps=30)
    open_player(page, tmp_path, story)
    expect(page.locator(".narration")).not_to_contain_text(story.stopped)
    page.get_by_text("Stopped early").click()
    expect(page.get_by_text(story.stopped)).to_be_visible()
    button(page, "Last step").click()
    expect(page.locator(".narration")).to_contain_text(story.stopped)
