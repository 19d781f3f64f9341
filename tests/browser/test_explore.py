import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def test_the_app_opens(page, app_url):
    page.goto(app_url)
    expect(page).to_have_title("Explore · kpaths")
