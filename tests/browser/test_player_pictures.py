"""How the player shares a projector's screen among its pictures and tables."""

import pytest
from player_page import example_story, go, open_player

from kpaths import ALGORITHMS

IN_THE_APP = {"width": 1366, "height": 650}  # what the page's heading leaves of 768 pixels


def cameras(page):
    """Return, by panel, its area, its magnification, and how much of the drawing's width is in view."""
    return page.locator(".kp").evaluate(
        """(root) => Object.fromEntries(root.player.stage.panels.map(({ panel, camera: { size, shot } }) =>
            [panel.id, { area: size.width * size.height, scale: shot.scale,
                         across: size.width / shot.scale / panel.width }]))"""
    )


def test_the_main_panel_is_always_the_largest(new_page, tmp_path):
    page = new_page(viewport=IN_THE_APP)
    for algorithm in ALGORITHMS:
        story = example_story("dag" if algorithm.startswith("exhaustive") else "metro", algorithm)
        open_player(page, tmp_path, story)
        panels = cameras(page)
        assert max(panels, key=lambda panel: panels[panel]["area"]) == story.main_panel, algorithm


@pytest.mark.parametrize(
    ("algorithm", "scale"), [("martins", 0.48), ("azevedo", 0.6), ("martins-santos", 0.6)]
)
def test_ten_deletions_are_seen_from_side_to_side(new_page, tmp_path, algorithm, scale):
    page, story = new_page(viewport=IN_THE_APP), example_story("seven-nodes", algorithm, 10, 20_000)
    open_player(page, tmp_path, story)
    go(page, len(story.steps) - 2)
    network = cameras(page)["network"]
    assert network["across"] > 0.97
    assert network["scale"] > scale


def test_a_table_that_comes_late_takes_the_room_that_an_early_one_left(new_page, tmp_path):
    page, story = new_page(viewport=IN_THE_APP), example_story("seven-nodes", "mps")
    open_player(page, tmp_path, story)
    go(page, len(story.steps) - 2)
    heights = [table.bounding_box()["height"] for table in page.locator(".table:not(.absent)").all()]
    assert len(heights) == 3
    assert min(heights) > 110
