"""Work one widget as a user would, and read back what it has drawn."""

import re

from playwright.sync_api import expect


class Driver:
    def __init__(self, card):
        self.card = card
        expect(card).to_be_visible()
        card.scroll_into_view_if_needed()

    def control(self, label):
        return self.card.get_by_label(label, exact=True)

    def settle(self):
        expect(self.card).to_have_attribute("aria-busy", "false")

    def type(self, label, value):
        self.control(label).select_text()
        self.control(label).press_sequentially(str(value))
        self.control(label).press("Enter")
        self.settle()

    def choose(self, label, option):
        self.control(label).select_option(label=option)
        self.settle()

    def press(self, name):
        self.card.get_by_role("button", name=name, exact=True).click()
        self.settle()

    def scrub(self, step):
        self.control("step").fill(str(step))

    @property
    def step(self):
        return int(self.control("step").input_value())

    def panel(self, name):
        return self.card.locator(f'[data-panel="{name}"] > svg')

    def point(self, name, cell, side):
        """Move the mouse to the middle of a cell, found from the matrix's drawn border."""
        self.panel(name).evaluate("e => e.scrollIntoView({block: 'nearest', behavior: 'instant'})")
        box = self.panel(name).locator(".border").first.evaluate("e => e.getBoundingClientRect()")
        x = box["x"] + (cell[1] + 0.5) * box["width"] / side
        y = box["y"] + (cell[0] + 0.5) * box["height"] / side
        self.card.page.mouse.move(x, y)

    def stat(self, name):
        return self.card.locator(f'dt:text-is("{name}") + dd').text_content()

    def attributes(self, name, selector, attribute):
        script = "(marks, name) => marks.map((mark) => mark.getAttribute(name))"
        return self.panel(name).locator(selector).evaluate_all(script, attribute)

    def pairs(self, name, selector=".ball", attribute="data-at"):
        found = self.attributes(name, selector, attribute)
        return {tuple(map(int, pair.split(","))) for pair in found}

    def filled(self, name, selector=".region"):
        outlines = "".join(self.attributes(name, selector, "d"))
        return {(int(row), int(col)) for col, row in re.findall(r"M(\d+) (\d+)", outlines)}

    def bars(self, name):
        return list(map(float, self.attributes(name, ".bar", "data-value")))

    def texts(self, name, selector):
        return self.panel(name).locator(selector).all_text_contents()
