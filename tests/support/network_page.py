"""The Network page, as a test drives it."""

import re

from playwright.sync_api import expect


class NetworkPage:
    def __init__(self, page, url):
        self.page = page
        self.text = page.get_by_role("textbox", name="Or type or paste a network")
        self.nodes = page.locator("[data-kind=nodes]")
        self.view = page.frame_locator("iframe")
        page.goto(url)
        expect(self.nodes.first).to_be_visible()
        self.settle()

    def settle(self):
        expect(self.page.locator(".editor[aria-busy=true]")).to_have_count(0)
        expect(self.page.locator("[data-test-script-state=notRunning]")).to_be_visible()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def node(self, name):
        return self.nodes.filter(has=self.page.locator("title").get_by_text(name, exact=True))

    def at(self, name):
        box = self.node(name).locator("rect").bounding_box()
        return round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=2)
        self.page.mouse.up()

    def enter(self, text):
        *cells, last = text.split("\t")
        for cell, key in [*((cell, "Tab") for cell in cells), (last, "Enter")]:
            self.page.keyboard.type(cell)
            self.page.keyboard.press(key)

    def start_afresh(self):
        self.page.get_by_role("button", name="New").first.click()
        expect(self.nodes).to_have_count(2)
        self.settle()

    def paste(self, text):
        self.settle()
        self.text.fill(text)
        self.text.press("Control+Enter")

    def upload(self, name, data):
        self.settle()
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.locator("input[type=file]").set_input_files(file)

    def expect_arcs(self, *arcs):
        """The text is written by the server, so this shows that a change has reached it."""
        expect(self.text).to_have_value("\n".join(["source,target,weight", *arcs, ""]))
        self.settle()

    def expect_message(self, words):
        # A message may hold invisible word joiners, which keep Streamlit from rewriting it.
        pattern = re.compile("\u2060?".join(map(re.escape, words)))
        expect(self.page.get_by_test_id("stAlert").filter(has_text=pattern)).to_be_visible()
        self.settle()
