"""A visitor of the live site: in a sub-folder of a plain host, with no other host in reach."""

import json
import re
from contextlib import contextmanager
from threading import Thread

from playwright.sync_api import expect

from grasshop.cli.site import server_for
from jupyter_lab import OUTSIDE

PHONE, LAPTOP = (375, 700), (1280, 800)


@contextmanager
def hosting(site):
    """Serve the folder that holds `site`, and yield the address of the site."""
    with server_for(site.parent, 0) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        server.shutdown()


@contextmanager
def visiting(browser, address, size=LAPTOP, **options):
    """Yield a visitor with an empty browser. Fail on a script's error or an outside request."""
    context = browser.new_context(viewport={"width": size[0], "height": size[1]}, **options)
    faults = []
    context.route(OUTSIDE, lambda route: (faults.append(route.request.url), route.abort()))
    context.on("weberror", lambda error: faults.append(error.error.stack))
    try:
        yield Visitor(context, address)
    finally:
        context.close()
    assert faults == []


@contextmanager
def visit(browser, site, name, size=LAPTOP, **options):
    """Yield a page that is opened from the disk. Fail on any error or any other request."""
    faults = []
    page = browser.new_page(viewport={"width": size[0], "height": size[1]}, **options)
    page.route(re.compile("^(?!file:)"), lambda route: route.abort())
    page.on("requestfailed", lambda request: faults.append(request.url))
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("console", lambda line: line.type == "error" and faults.append(line.text))
    page.goto((site / f"{name}.html").as_uri())
    page.evaluate("async () => { await window.MathJax?.startup.promise; }")
    yield page
    page.close()
    assert faults == []


class Visitor:
    def __init__(self, context, address):
        self.context, self.address = context, address

    def open(self, name):
        """Open a page in a new tab, and wait until it is live."""
        page = self.context.new_page()
        page.goto(f"{self.address}{name}.html")
        expect(page.get_by_role("button", name="Import work")).to_be_visible()
        return page


class Cell:
    def __init__(self, node):
        self.node, self.editor = node, node.locator(".cm-content")
        self.outputs = node.locator(".cell-outputs")

    def button(self, name):
        return self.node.locator(".cell-buttons").get_by_role("button", name=name, exact=True)

    def write(self, code):
        self.unfold()
        self.editor.focus()
        self.editor.press("ControlOrMeta+a")
        self.node.page.keyboard.insert_text(code)

    def unfold(self):
        self.editor.wait_for(state="attached")
        self.node.locator("> details").evaluate_all("all => all.forEach(one => one.open = true)")

    def start(self, code=None):
        self.unfold() if code is None else self.write(code)
        self.node.locator(".go").click()

    def wait(self, seconds=300):
        expect(self.node).not_to_have_attribute("data-status", "busy", timeout=seconds * 1000)
        return self.node.get_attribute("data-status")

    def run(self, code=None):
        """Press Run or Check, after writing `code` if it is given. Return the status."""
        self.start(code)
        return self.wait()

    @property
    def said(self):
        return self.outputs.inner_text()


def task(page, id):
    return Cell(page.locator(f'[data-task="{id}"]'))


def exercise(page, id):
    return Cell(page.locator(f'[data-exercise="{id}"]'))


def cells(page):
    return [Cell(node) for node in page.locator(".cell").all()]


def cell_with(page, code):
    """Return the first cell whose code holds this text when the page opens."""
    notebook = json.loads(page.locator("#page-data").text_content())["notebook"]
    with_code = (cell for cell in notebook["cells"] if cell["cell_type"] == "code")
    id = next(cell["id"] for cell in with_code if code in "".join(cell["source"]))
    return Cell(page.locator(f'[data-cell="{id}"]'))
