"""The Experiments page of the installed app."""

import re

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

WHOLE_EXPERIMENT = 300_000  # milliseconds, on a loaded machine


def button(page, name):
    return page.get_by_test_id("stMain").get_by_role("button", name=name)


def test_an_experiment_is_measured_and_set_beside_the_thesis(page, app_url):
    page.goto(f"{app_url}/experiments?experiment=grid-walks")
    expect(page.get_by_text("A grid, as in Figure 39.")).to_be_visible()
    expect(page.get_by_role("table")).to_have_count(0)
    button(page, "Run").click()
    expect(page.locator("tbody tr")).to_have_count(6, timeout=WHOLE_EXPERIMENT)
    expect(page.get_by_text(re.compile("This run (agrees|does not agree|cannot tell)"))).to_have_count(2)
    expect(button(page, "Stop")).to_have_count(0)
    with page.expect_download() as download:
        button(page, "Samples (CSV)").click()
    assert ",martins-santos,1," in download.value.path().read_text(encoding="utf-8")


def test_the_thesis_scale_shows_progress_and_stops(page, app_url):
    page.goto(f"{app_url}/experiments?experiment=grid-paths&scale=thesis")
    button(page, "Run").click()
    expect(page.get_by_text("Run 2 of 3.")).to_be_visible(timeout=WHOLE_EXPERIMENT)
    button(page, "Stop").click()
    expect(page.get_by_text("The experiment was stopped after 1 of its 3 runs.")).to_be_visible()
    expect(page.locator("tbody tr")).to_have_count(1)
    expect(page.get_by_role("progressbar")).to_have_count(0)


def test_a_garbled_address_is_explained(page, app_url):
    page.goto(f"{app_url}/experiments?experiment=nonsense&scale=huge")
    expect(page.get_by_role("alert")).to_contain_text(["no experiment called", "quick or thesis"])
    expect(button(page, "Run")).to_be_enabled()
