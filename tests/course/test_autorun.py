"""The first screen of a lesson, with no cell run by hand."""

from types import SimpleNamespace

import nbformat
import pytest
from playwright.sync_api import expect

from grasshop.course.autorun import _load_jupyter_server_extension
from grasshop.course.student_copy import FIRST_PAGE
from grasshop.locations import course_root
from grasshop.practice.progress_file import FILE
from jupyter_lab import OUTSIDE, Tab
from widget_driver import Driver


@pytest.fixture(scope="module")
def tab(browser, server):
    tab = Tab(browser, server, server.write("blank.ipynb"), size=(1366, 657))
    yield tab
    tab.page.close()
    server.stop_kernels()


@pytest.mark.slow
@pytest.mark.parametrize(
    "lesson", sorted(course_root().glob("notebooks/*.ipynb"))[:13], ids=lambda p: p.stem
)
def test_the_widget_is_on_the_first_screen(tab, server, lesson):
    tab.switch_to(f"notebooks/{lesson.name}")
    expect(tab.widget(0).get_by_role("button", name="Play")).to_be_in_viewport(ratio=1)
    expect(tab.widget(0).locator("figure").first).to_be_in_viewport(ratio=0.5)
    expect(tab.page.get_by_text("import lesson_lib")).to_have_count(0)


def test_the_kernel_is_behind_it_and_the_map_remembers(tab, server):
    (server.course / FILE).write_text("")
    tab.switch_to(FIRST_PAGE)
    tab.command("docmanager:open", path="notebooks/04_grass_hopping.ipynb")
    hops = Driver(tab.page.get_by_role("group", name="Grass-hop gaps").first)
    hops.type("p", 0.5)
    assert hops.stat("1 / p") == "2"
    assert tab.execute("np, ll, task('4.1', p=0.067)") == "ok"
    tab.command("docmanager:open", path=FIRST_PAGE)
    expect(tab.page.locator("tr", has_text="one random number for each edge")).to_contain_text(
        "●○○"
    )
    listed = [entry["name"] for entry in server.call("api/contents/notebooks")["content"]]
    assert [name for name in listed if name.startswith("04")] == ["04_grass_hopping.ipynb"]


def test_a_prediction_is_live_at_once_and_folds_its_answer(tab):
    tab.switch_to("notebooks/04_grass_hopping.ipynb")
    question = tab.page.locator(".gh-question:visible", has_text="most common")
    answer = tab.page.locator(".jp-NotebookPanel:visible p", has_text="followed by a head. Writing")
    question.scroll_into_view_if_needed()
    expect(answer).to_be_attached()
    expect(answer).to_be_hidden()
    question.get_by_role("button", name="5").click()
    expect(answer).to_be_visible()


def test_a_board_keeps_its_question_in_view_after_shift_enter(tab):
    tab.switch_to("notebooks/04_grass_hopping.ipynb")
    board = tab.page.locator(".gh-turning:visible")
    board.scroll_into_view_if_needed()
    board.evaluate("card => card.classList.add('old')")
    tab.page.locator(".cm-content:visible", has_text='mode="turn"').click()
    tab.page.keyboard.press("Shift+Enter")
    expect(tab.page.locator(".gh-turning:not(.old):visible")).to_be_attached()
    tab.page.wait_for_timeout(1500)  # for JupyterLab's own scrolling
    expect(board.locator(".gh-ask")).to_be_in_viewport(ratio=1)


# The page sends nothing to its kernel until `release` is called.
HOLD_BACK = """
    const send = WebSocket.prototype.send;
    const released = new Promise((resolve) => { window.release = resolve; });
    WebSocket.prototype.send = function (data) { released.then(() => send.call(this, data)); };
"""


def test_a_lesson_opens_with_a_placeholder_and_no_news(browser, server):
    page = browser.new_page()
    page.route(OUTSIDE, lambda route: route.abort())
    page.add_init_script(HOLD_BACK)
    address, token = server.info["url"], server.info["token"]
    page.goto(f"{address}lab/tree/notebooks/08_z_order.ipynb?reset&token={token}")
    words = "cell => getComputedStyle(cell, '::after').content"
    assert "Python is starting" in page.locator(".grasshop-starting").evaluate(words)
    page.evaluate("release()")
    expect(page.locator(".gh-drill")).to_be_attached()
    expect(page.locator(".grasshop-starting")).to_have_count(0)
    assert page.get_by_text("Jupyter news").count() == 0
    page.close()


def test_a_course_below_the_servers_folder_opens_too(tmp_path):
    server = SimpleNamespace(root_dir=tmp_path, web_app=SimpleNamespace(settings={}))
    _load_jupyter_server_extension(server)
    known = server.web_app.settings["page_config_data"]["grasshopOpeningCells"]
    assert (f"grasshop-course/{FIRST_PAGE}" in known, FIRST_PAGE in known) == (True, False)


def test_a_cell_that_is_not_ours_is_not_run(tab, server):
    name = "notebooks/13_review.ipynb"
    halves = [server.course / name, (server.course / name).with_suffix(".py")]
    kept = [half.read_bytes() for half in halves]
    notebook = nbformat.read(halves[0], as_version=4)
    foreign = nbformat.v4.new_code_cell(f"{notebook.cells[1].source}; open('ran', 'w')")
    foreign.metadata = notebook.cells[1].metadata
    halves[1].unlink()
    try:
        tab.switch_to(server.write(name, foreign, notebook.cells[1]))
        expect(tab.page.locator(".gh-drill:visible")).to_have_count(1)  # ours, which comes after it
        assert not (server.course / "notebooks/ran").exists()
    finally:
        for half, content in zip(halves, kept, strict=True):
            half.write_bytes(content)
