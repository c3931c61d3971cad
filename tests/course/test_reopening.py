"""A saved lesson must never come back as "model not found"."""

import json
import shutil
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect

from grasshop.course.student_copy import FIRST_PAGE
from grasshop.course.widget_state import STATE
from jupyter_lab import Tab
from widget_driver import Driver


def reopen(tab, browser, server, name):
    tab.save()
    tab.page.close()
    server.stop_kernels()
    return Tab(browser, server, name)


@pytest.mark.slow
def test_widgets_outlive_their_kernel_through_repeated_saves(browser, server):
    name = "renamed.ipynb"  # so that no cell runs by itself
    script = (server.course / name).with_suffix(".py")
    shutil.copyfile(server.course / FIRST_PAGE, server.course / name)
    shutil.copyfile((server.course / FIRST_PAGE).with_suffix(".py"), script)
    shipped = script.read_bytes()
    tab = Tab(browser, server, name)
    tab.run_all()
    expect(tab.page.locator(".gh-question")).to_be_visible()
    expect(tab.page.get_by_text("This page shows widgets.")).to_be_visible()
    race = Driver(tab.widget(0))
    race.type("p", 0.4)
    edges = race.pairs("Grass-hopping")
    for _ in range(2):
        tab = reopen(tab, browser, server, name)
        race = Driver(tab.widget(0))
        assert race.pairs("Grass-hopping") == edges
        expect(tab.page.locator(".gh-question")).to_be_attached()
    race.scrub(3)
    assert len(race.pairs("Grass-hopping")) == 3
    race.card.get_by_role("button", name="New sample").click()
    expect(race.card.get_by_role("alert")).to_contain_text("run the cell again")
    assert script.read_bytes() == shipped
    assert tab.faults == []
    tab.page.close()
    server.stop_kernels()


# On a busy machine, the widget manager's pauses of 100 ms can last until the widgets are restored.
LONG_PAUSES = """
    const wait = setTimeout;
    window.setTimeout = (work, ms, ...rest) => wait(work, ms === 100 ? 6000 : ms, ...rest);
    new MutationObserver(() => requestAnimationFrame(() => {
        window.wasLost ||= document.body?.textContent.includes("model not found");
    })).observe(document, { subtree: true, childList: true });
"""


@pytest.mark.slow
def test_saved_widgets_survive_a_reload_on_a_busy_machine(browser, server):
    cells = ["from grasshop import Quiz", *['Quiz("4.3")'] * 3]
    tab = Tab(browser, server, name := server.write("busy.ipynb", *cells))
    for _ in range(2):
        tab.run_all()
        expect(tab.page.locator(".gh-question")).to_have_count(3)
    tab = reopen(tab, browser, server, name)
    saved = json.loads((server.course / name).read_bytes())["metadata"]["widgets"][STATE]["state"]
    assert len(saved) == 2 * 3  # each widget on the page has a layout, and the replaced are gone
    assert tab.execute("import ipywidgets") == "ok"
    tab.page.add_init_script(LONG_PAUSES)
    tab.page.context.new_cdp_session(tab.page).send("Emulation.setCPUThrottlingRate", {"rate": 2})
    tab.page.reload()
    expect(tab.page.locator(".gh-question")).to_have_count(3, timeout=60_000)
    assert not tab.page.evaluate("window.wasLost")
    tab.page.close()
    server.stop_kernels()


def test_a_widget_whose_state_was_lost_comes_back_as_its_still(browser, server):
    name = server.write("restart.ipynb", "from grasshop.widgets import HopGaps; HopGaps()")
    tab = Tab(browser, server, name)
    tab.run_all()
    expect(tab.widget(0)).to_be_visible()
    tab.page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    tab = reopen(tab, browser, server, name)
    expect(tab.page.locator(".jp-RenderedImage img")).to_be_visible()
    expect(tab.page.get_by_text("model not found")).to_have_count(0)
    tab.page.close()
    server.stop_kernels()


def test_the_server_keeps_its_token_and_loopback_and_opens_the_first_page(browser, server):
    assert server.info["hostname"] == "localhost"
    with pytest.raises(HTTPError, match="403"):
        build_opener(ProxyHandler({})).open(server.info["url"] + "api/contents")
    (launcher,) = server.course.parent.glob("runtime/jpserver-*-open.html")
    assert f"/lab/tree/{FIRST_PAGE}?token=" in launcher.read_text()
