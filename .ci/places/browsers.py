"""The site in Firefox and WebKit: every widget at two widths, a lesson, and an exercise.

Also every lesson's code, and the sample answers to every exercise, in Chromium.
"""

import json
import os
import sys
import time
from base64 import b64decode, b64encode
from collections.abc import Callable
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple
from urllib.request import ProxyHandler, Request, build_opener

import websocket

import lesson_lib as ll
from answers import SOLUTIONS
from grasshop import widgets
from jupyter_lab import free_port
from live_site import hosting
from tools import ROOT, WORK, fresh, run, serving

WIDTHS = 1280, 375
OFFLINE = {
    "network.dns.disabled": True,
    "app.update.enabled": False,
    "browser.shell.checkDefaultBrowser": False,
}
MODES = """[...document.querySelectorAll(".gh")].map((card) =>
    [card.ariaLabel ?? card.getAttribute("aria-label"), card.querySelectorAll(".gh-modes button").length || 1])"""
SHOW = """(() => {
    const card = document.querySelectorAll(".gh")[%d];
    for (const button of document.querySelectorAll(".gh-skip")) button.click();
    card.querySelectorAll(".gh-modes button")[%d]?.click();
    card.scrollIntoView({ block: "center", behavior: "instant" });
})()"""
FAULTS = """(() => {
    const card = document.querySelectorAll(".gh")[%d], faults = [];
    const shown = (selector) => [...card.querySelectorAll(selector)].filter((e) => e.getClientRects().length);
    if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
    if (document.querySelector(".widget:not(:has(.gh))")) faults.push("a widget is missing");
    if (shown("figure > svg").some((svg) => svg.getBoundingClientRect().height < 30)) faults.push("a flat picture");
    for (const box of shown("input[type=number]"))
        if (box.scrollWidth > box.clientWidth + 1) faults.push(`clipped number ${box.value}`);
    for (const text of shown("figure > svg text")) {
        const [a, b] = [text, text.ownerSVGElement].map((e) => e.getBoundingClientRect());
        const outside = Math.max(b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom);
        if (text.textContent && outside > 4) faults.push(`clipped label ${text.textContent}`);
    }
    return faults;
})()"""

PRESS = """(() => {
    const cell = document.querySelector(%s), code = %s;
    for (const button of document.querySelectorAll(".gh-skip")) button.click();
    cell.scrollIntoView({ block: "center", behavior: "instant" });
    if (code) {
        cell.querySelector("[role=textbox]").focus();
        const clipboardData = { getData: () => code };
        const send = (event) => document.activeElement.dispatchEvent(event);
        send(new KeyboardEvent("keydown", { key: "a", ctrlKey: true, bubbles: true, cancelable: true }));
        send(Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }));
    }
    cell.querySelector(".go").click();
})()"""


class Browser(NamedTuple):
    visit: Callable[[str, int], Any]
    evaluate: Callable[[str], Any]
    screenshot: Callable[[], str]


@cache
def site() -> Path:
    if not (WORK / "site/index.html").exists():
        run(sys.executable, "-m", "grasshop", "site", WORK / "site")
    _add_modes_that_need_a_kernel(WORK / "site")
    return WORK / "site"


def _add_modes_that_need_a_kernel(site: Path) -> None:
    """A student's own code, and an upload, as a page that holds what Python sent."""
    file = ["a.csv", b64encode(b"from,to\nAnn,Bo\nBo,Cy\nCy,Ann\nCy,Di\n").decode()]
    page = '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="../_static/widgets.css"><article>'
    for widget in [
        widgets.HopGaps(sampler=ll.grass_hop_er),
        widgets.KroneckerRegions(sampler=ll.next_region),
        widgets.ZOrder(sampler=ll.morton_decode),
        widgets.TriangleTest(network="upload", upload=file),
    ]:
        data = json.dumps({"view": type(widget).__name__, "state": widget.get_state()})
        data = data.replace("<", "\\u003c")
        page += f'<div class="widget"><script type="application/json">{data}</script></div>'
    scripts = "".join(f'<script src="../_static/{name}.js"></script>' for name in ("views", "site"))
    (site / "notebooks/with_a_kernel.html").write_text(f"{page}</article>{scripts}", "utf-8")


def wait_for(browser: Browser, script: str) -> Any:
    for _ in range(600):
        if value := browser.evaluate(script):
            return value
        time.sleep(0.2)
    raise TimeoutError(script)


def press(browser: Browser, selector: str, code: str = "", then_stop: bool = False) -> str:
    """Paste code into a cell, and run it. Return the cell's status."""
    cell = f"document.querySelector({json.dumps(selector)})"
    wait_for(browser, f"Boolean({cell}.querySelector('.go'))")
    browser.evaluate(PRESS % (json.dumps(selector), json.dumps(code)))
    if then_stop:
        time.sleep(1)
        browser.evaluate(f"{cell}.querySelector('.go + button').click()")
    return wait_for(browser, f"{cell}.dataset.status !== 'busy' && {cell}.dataset.status")


def work_in_the_page(browser: Browser, folder: Path) -> None:
    """Run all of lesson 4, solve its last task and an exercise, and come back to the answer."""
    hop, loop = SOLUTIONS["w3"], "def my_hop(n, p, rng):\n    while True: pass"
    task, exercise = '[data-task="4.3"]', '[data-exercise="w3"]'
    with hosting(site()) as address:
        browser.visit(f"{address}notebooks/04_grass_hopping.html", WIDTHS[0])
        for id in browser.evaluate(
            "[...document.querySelectorAll('.cell')].map((c) => c.dataset.cell)"
        ):
            assert (status := press(browser, f'[data-cell="{id}"]')) in ("done", "not started"), (
                id,
                status,
            )
        assert press(browser, task, loop) == "error"
        assert press(browser, task, loop, then_stop=True) == "stopped"
        assert press(browser, task, f"{hop}my_hop = grass_hop_er") == "right"
        (folder / "task.png").write_bytes(b64decode(browser.screenshot()))
        for code, status in [
            (hop.replace("-1 + ll", "ll"), "wrong"),
            (hop, "right"),
            ("", "right"),
        ]:
            browser.visit(f"{address}exercises/w3_grass_hopping.html", WIDTHS[0])
            assert press(browser, exercise, code) == status
        (folder / "exercise.png").write_bytes(b64decode(browser.screenshot()))


def live() -> str:
    tests = ["-m", "slow", "--dist", "load", "tests/site/test_live_answers.py"]
    env = os.environ | {"EVERY_ANSWER": "1", "CI": "true"}
    return run(
        sys.executable, "-m", "pytest", "-q", *tests, cwd=ROOT, env=env, timeout=5400
    ).splitlines()[-1]


def tour(name: str, browser: Browser) -> str:
    folder, faults = fresh(name), []
    work_in_the_page(browser, folder)
    for width in WIDTHS:
        seen = set()
        for page in [site() / "index.html", *sorted(site().glob("notebooks/*.html"))]:
            browser.visit(page.as_uri(), width)
            assert abs(browser.evaluate("innerWidth") - width) < 20, "the window has another width"
            for place, (label, modes) in enumerate(browser.evaluate(MODES)):
                panels = f"[...document.querySelectorAll('.gh')[{place}].querySelectorAll('figure')].map((f) => f.dataset.panel).join()"
                for mode in range(modes):
                    browser.evaluate(SHOW % (place, mode))
                    faults += [
                        f"{page.stem}, {label}, {width}: {f}"
                        for f in browser.evaluate(FAULTS % place)
                    ]
                    if (
                        view := (
                            label,
                            mode,
                            not mode and browser.evaluate(panels),
                            "kernel" in page.stem,
                        )
                    ) not in seen:
                        seen.add(view)
                        time.sleep(0.7)
                        (folder / f"{width}-{len(seen):02}.png").write_bytes(
                            b64decode(browser.screenshot())
                        )
    assert not faults, faults[:20]
    return f"lesson 4 and exercise w3 work; {len(seen)} views at each of {len(WIDTHS)} widths, with nothing clipped; screenshots in {folder.name}/"


def firefox() -> str:
    """By WebDriver BiDi."""
    profile, port, ids = fresh("profile"), free_port(), count(1)
    (profile / "user.js").write_text(
        "".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in OFFLINE.items())
    )
    site()
    with serving(
        port, "firefox-esr", "--headless", "--profile", profile, f"--remote-debugging-port={port}"
    ):
        time.sleep(3)
        link = websocket.create_connection(
            f"ws://127.0.0.1:{port}/session", suppress_origin=True, http_no_proxy=["127.0.0.1"]
        )

        def call(method: str, **params: Any) -> Any:
            link.send(json.dumps({"id": next(ids), "method": method, "params": params}))
            return json.loads(link.recv())["result"]

        call("session.new", capabilities={})
        tab = call("browsingContext.create", type="tab")["context"]

        def visit(url: str, width: int) -> None:
            call(
                "browsingContext.setViewport", context=tab, viewport={"width": width, "height": 900}
            )
            call("browsingContext.navigate", context=tab, url=url, wait="complete")

        def evaluate(script: str) -> Any:
            wrapped = f"JSON.stringify(({script}) ?? null)"
            reply = call(
                "script.evaluate", expression=wrapped, target={"context": tab}, awaitPromise=False
            )
            return json.loads(reply["result"]["value"])

        return tour(
            "firefox",
            Browser(
                visit,
                evaluate,
                lambda: call("browsingContext.captureScreenshot", context=tab)["data"],
            ),
        )


def webkit() -> str:
    """By WebDriver. Its window cannot be a phone's width, so each page stands in a frame that is."""
    port, frame = free_port(), fresh("frame") / "frame.html"
    site()

    def call(path: str, body: Any = None) -> Any:
        request = Request(
            f"http://127.0.0.1:{port}/session{path}",
            (body is not None and json.dumps(body).encode()) or None,
        )
        with build_opener(ProxyHandler({})).open(request) as reply:
            return json.load(reply)["value"]

    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x1100x24"]
    with serving(port, *screen, "WebKitWebDriver", "--host=127.0.0.1", f"--port={port}"):
        session = "/" + call("", {"capabilities": {}})["sessionId"]
        call(f"{session}/window/rect", {"width": 1320, "height": 1000})

        def visit(url: str, width: int) -> None:
            if url.startswith("http"):
                call(f"{session}/url", {"url": url})
                return
            frame.write_text(
                f'<body style="margin: 0"><iframe src="{url}" width="{width}" height="900" style="border: 0"></iframe>'
            )
            call(f"{session}/url", {"url": frame.as_uri()})
            call(f"{session}/frame", {"id": 0})

        def evaluate(script: str) -> Any:
            return call(f"{session}/execute/sync", {"script": f"return {script}", "args": []})

        return tour("webkit", Browser(visit, evaluate, lambda: call(f"{session}/screenshot")))
