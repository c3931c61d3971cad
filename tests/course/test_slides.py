"""Every slide, presented in JupyterLab as a lecturer would."""

from contextlib import contextmanager
from pathlib import Path

import jupytext
import nbformat
import pytest
from playwright.sync_api import expect

import lesson_lib as ll
from grasshop.locations import course_root
from jupyter_lab import Tab
from slide_faults import MEASURE, faults
from widget_driver import Driver

pytestmark = pytest.mark.slow
DECKS = sorted(path.name for path in course_root().glob("slides/*.ipynb"))
RELEASED = Path(__file__).parents[1] / "release/605f63c/course/notebooks/00_start.py.txt"
ACTIVE = "jupyterapp.shell.currentWidget.content.activeCellIndex"
ALL_RUN = """jupyterapp.shell.currentWidget.content.widgets
    .every((cell) => cell.model.type !== "code" || cell.model.executionCount)"""


@pytest.fixture(scope="module")
def tab(browser, server):
    """One for all the decks, since JupyterLab takes as long to load as a deck to run."""
    tab = Tab(browser, server, server.write("blank.ipynb"))
    yield tab
    tab.page.close()
    server.stop_kernels()


@contextmanager
def presenting(tab, notebook):
    tab.page.set_viewport_size({"width": 1280, "height": 720})
    tab.switch_to(notebook)
    if notebook.startswith("slides/"):  # they run by themselves
        tab.page.wait_for_function(ALL_RUN, timeout=120_000)
    else:
        tab.run_all()
    tab.page.locator(".jp-Cell h1").click()
    tab.page.get_by_title("Toggle Deck").first.click()
    expect(tab.page.locator(".jp-deck-mod-onscreen h1")).to_be_visible()
    try:
        yield
        assert tab.faults == []
    finally:
        with tab.page.expect_response("**/settings/@deathbeds/jupyterlab-deck*"):
            tab.command("deck:stop")  # or the next notebook would open as slides


def go(tab, key, cell):
    tab.page.keyboard.press(key)
    tab.page.wait_for_function(f"{ACTIVE} === {cell}")


@pytest.mark.parametrize("deck", DECKS)
def test_each_slide_fits_and_is_legible(tab, server, deck):
    cells = nbformat.read(server.course / "slides" / deck, as_version=4).cells
    stops = [
        at for at, c in enumerate(cells) if c.metadata.get("slideshow") == {"slide_type": "slide"}
    ]
    found = {}
    with presenting(tab, f"slides/{deck}"):
        assert tab.page.locator(".jp-RenderedText").count() == 0, "an error, or a warning"
        for number, place in enumerate(stops[1:], 2):
            go(tab, "ArrowRight", place)
            found[720, number] = faults(tab.page)
        tab.page.set_viewport_size({"width": 1920, "height": 1080})
        tab.page.wait_for_function("document.querySelector('.jp-Deck').clientWidth > 1800")
        for place in stops[1::5]:  # everything scales with the screen, so a few will do
            tab.page.evaluate(f"{ACTIVE} = {place}")
            found[1080, place] = faults(tab.page)
    assert {place: fault for place, fault in found.items() if fault} == {}


def test_a_lesson_of_the_first_release_still_presents(tab, server):
    cells = jupytext.reads(RELEASED.read_text("utf-8"), "py:percent").cells
    stops = [
        at for at, cell in enumerate(cells) if cell.metadata["slideshow"]["slide_type"] != "skip"
    ]
    with presenting(tab, server.write("released.ipynb", *cells)):
        assert 10 < tab.page.evaluate(MEASURE)["words"] < 45  # only its marked sentences
        for place in stops[1:]:
            go(tab, "ArrowRight", place)
            assert {*faults(tab.page)} <= {"empty", "wordy", "small"}


def test_widgets_are_live_and_an_overfull_slide_is_noticed(tab, server):
    new = nbformat.v4
    cells = [
        new.new_markdown_cell('# Title\n\nLong prose. <span class="slide">The point.</span>'),
        new.new_code_cell("from grasshop.widgets import BallDrops\nBallDrops()"),
        new.new_markdown_cell("Far too many words. " * 200),
    ]
    for cell in cells:
        cell.metadata.slideshow = {"slide_type": "slide"}
    with presenting(tab, server.write("talk.ipynb", *cells)):
        assert tab.page.evaluate(MEASURE)["words"] == 2
        go(tab, "Space", 1)
        widget = Driver(tab.widget(0))
        widget.type("p", 0.5)
        assert widget.pairs("matrix") == set(ll.ball_drop_er(8, 0.5, 1))
        go(tab, "PageDown", 2)  # a clicker works while the widget has the focus
        assert faults(tab.page) == ["outside", "empty", "wordy"]
        go(tab, "ArrowLeft", 1)
        go(tab, "PageUp", 0)
