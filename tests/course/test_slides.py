"""Every slide of every lesson, presented in JupyterLab as a lecturer would."""

from contextlib import contextmanager

import nbformat
import pytest
from playwright.sync_api import expect

import lesson_lib as ll
from jupyter_lab import Tab
from lesson_lib.grading.worked import course_root
from widget_driver import Driver

LESSONS = sorted(path.name for path in course_root().glob("notebooks/*.ipynb"))
ACTIVE = "jupyterapp.shell.currentWidget.content.activeCellIndex"
MOST_WORDS = 110
MEASURE = """() => {
    const cells = [...document.querySelectorAll(".jp-deck-mod-onscreen")];
    const inside = cells.flatMap((cell) => [...cell.querySelectorAll("*")])
        .filter((node) => node.checkVisibility() && !node.closest("svg *, mjx-container *"));
    const boxes = inside.map((node) => node.getBoundingClientRect()).filter((box) => box.height);
    const size = (node) => parseFloat(getComputedStyle(node).fontSize);
    const ownText = (node) =>
        [...node.childNodes].map((child) => (child.nodeType === 3 ? child.data : "")).join(" ");
    const lettered = inside.filter((node) => size(node) && ownText(node).trim());
    const prose = lettered.filter((node) => node.closest(".jp-MarkdownCell :is(p, li)"));
    return {
        outside: boxes.some((b) => b.top < 0 || b.bottom > innerHeight || b.right > innerWidth),
        scrolls: inside.some((e) => e.matches("div") && e.scrollWidth > e.clientWidth + 2),
        empty: !lettered.length && !inside.some((node) => node.matches("img")),
        smallest: Math.min(innerHeight, ...lettered.map(size)) / innerHeight,
        words: prose.map(ownText).join(" ").match(/\\w+/g)?.length ?? 0,
    };
}"""


@pytest.fixture(scope="module")
def tab(browser, server):
    """One for all the lessons, since JupyterLab takes as long to load as a lesson to run."""
    tab = Tab(browser, server, server.write("blank.ipynb"))
    yield tab
    tab.page.close()


@contextmanager
def presenting(tab, server, lesson):
    tab.page.set_viewport_size({"width": 1366, "height": 657})
    tab.page.evaluate("jupyterapp.shell.currentWidget.dispose()")
    tab.command("docmanager:open", path=lesson)
    tab.wait_for_kernel()
    if lesson.startswith("notebooks/") and "review" not in lesson:  # its first screen, on the way
        expect(tab.widget(0).get_by_role("button", name="Play")).to_be_in_viewport(ratio=1)
        expect(tab.widget(0).locator("figure").first).to_be_in_viewport(ratio=0.5)
        expect(tab.page.get_by_text("import lesson_lib")).to_have_count(0)
    tab.page.set_viewport_size({"width": 1280, "height": 720})
    tab.run_all()
    tab.page.locator(".jp-Cell h1").click()
    tab.page.get_by_title("Toggle Deck").first.click()
    expect(tab.page.locator(".jp-deck-mod-onscreen h1")).to_be_visible()
    try:
        yield
        assert tab.faults == []
    finally:
        with tab.page.expect_response("**/settings/@deathbeds/jupyterlab-deck*"):
            tab.command("deck:stop")  # or the next lesson would open as slides
        server.stop_kernels()


def go(tab, key, cell):
    tab.page.keyboard.press(key)
    tab.page.wait_for_function(f"{ACTIVE} === {cell}")


def faults(tab):
    slide = tab.page.evaluate(MEASURE)
    slide |= {"small": slide["smallest"] < 0.024, "wordy": slide["words"] > MOST_WORDS}
    return [fault for fault in ("outside", "scrolls", "empty", "small", "wordy") if slide[fault]]


@pytest.mark.parametrize("lesson", LESSONS)
def test_each_slide_fits_and_is_legible(tab, server, lesson):
    cells = nbformat.read(server.course / "notebooks" / lesson, as_version=4).cells
    kinds = [cell.metadata.slideshow.slide_type for cell in cells]
    stops = [place for place, kind in enumerate(kinds) if kind != "skip"]
    assert stops[-1] == len(cells) - 1, "the deck is blank if it starts on a skipped last cell"
    found = {}
    with presenting(tab, server, f"notebooks/{lesson}"):
        for place in stops[1:]:
            go(tab, "ArrowRight", place)
            found[720, place] = faults(tab)
        tab.page.set_viewport_size({"width": 1920, "height": 1080})
        tab.page.wait_for_function("document.querySelector('.jp-Deck').clientWidth > 1800")
        slides = [place for place in stops[:-1] if kinds[place] == "slide"]
        for place in slides[::-5]:  # everything scales with the screen, so a few will do
            tab.page.evaluate(f"{ACTIVE} = {place}")
            found[1080, place] = faults(tab)
    assert {place: fault for place, fault in found.items() if fault} == {}


def test_widgets_are_live_and_an_overfull_slide_is_noticed(tab, server):
    new = nbformat.v4
    cells = [
        new.new_markdown_cell('# Title\n\nLong prose. <span class="slide">The point.</span>'),
        new.new_code_cell("from lesson_lib.widgets import BallDrops\nBallDrops()"),
        new.new_markdown_cell("Far too many words. " * 200),
    ]
    for cell in cells:
        cell.metadata.slideshow = {"slide_type": "slide"}
    with presenting(tab, server, server.write("talk.ipynb", *cells)):
        assert tab.page.evaluate(MEASURE)["words"] == 2
        go(tab, "Space", 1)
        widget = Driver(tab.widget(0))
        widget.type("seed", 7)
        assert widget.pairs("matrix") == set(ll.ball_drop_er(8, 0.3, 7))
        go(tab, "PageDown", 2)  # a clicker works while the widget has the focus
        assert faults(tab) == ["outside", "wordy"]
        go(tab, "ArrowLeft", 1)
        go(tab, "PageUp", 0)
