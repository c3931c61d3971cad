"""A lesson in Chromium, served by one Jupyter or another."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import Page, expect

from jupyter_lab import OUTSIDE, QUIET_JUPYTER, Tab, chromium, free_port, serve
from tools import WORK, environment, fresh, run, serving, wheel
from widget_driver import Driver

LESSON = "notebooks/04_grass_hopping.ipynb"
CELLS = ["from grasshop.widgets import *\ncheck_setup()", "HopGaps()"]


def hops_answer(page: Page, name: str) -> None:
    hops = Driver(page.get_by_role("group", name="Grass-hop gaps").first)
    hops.type("p", 0.5)
    assert hops.stat("1 / p") == "2"
    page.screenshot(path=WORK / f"{name}.png")


@contextmanager
def opened(python: Path, app: str, kernel: str = "python3") -> Iterator[Page]:
    """A notebook alone in a folder, in a Jupyter that `grasshop` did not start, with its cells run."""
    folder, port = fresh("alone"), free_port()
    notebook = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, CELLS)])
    notebook.metadata.kernelspec = {"name": kernel, "display_name": "Python"}
    nbformat.write(notebook, folder / "a.ipynb")
    quiet = QUIET_JUPYTER if app == "lab" else QUIET_JUPYTER[:2]
    command = [
        python.with_name(f"jupyter-{app}"),
        *quiet,
        f"--port={port}",
        "--IdentityProvider.token=t",
        f"--ServerApp.root_dir={folder}",
    ]
    homes = {
        f"JUPYTER_{name}_DIR": str(folder / f".{name}") for name in ("CONFIG", "DATA", "RUNTIME")
    }
    with serving(port, *command, **homes), chromium() as browser:
        page = browser.new_page()
        page.route(OUTSIDE, lambda route: route.abort())
        if app == "lab":
            page.goto(f"http://127.0.0.1:{port}/lab/tree/a.ipynb?token=t")
            page.wait_for_function(
                "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
            )
            page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
        else:
            page.goto(f"http://127.0.0.1:{port}/notebooks/a.ipynb?token=t")
            page.wait_for_function("window.Jupyter?.notebook?.kernel?.info_reply?.status === 'ok'")
            page.wait_for_function("Jupyter.notebook.kernel.widget_manager")
            page.evaluate("Jupyter.notebook.execute_all_cells()")
        yield page


def widgets_work(python: Path, app: str) -> None:
    with opened(python, app) as page:
        expect(page.get_by_text("This page shows widgets")).to_be_visible()
        hops_answer(page, python.parents[1].name)


def lesson_works(grasshop: Sequence[str]) -> None:
    with serve(fresh("home"), grasshop) as server, chromium() as browser:
        hops_answer(Tab(browser, server, LESSON).page, "uvx")


def first_page_says(server: Path, kernel: Path, words: str) -> None:
    run(kernel, "-m", "ipykernel", "install", "--name=course", "--prefix", server.parents[1])
    with opened(server, "lab", "course") as page:
        expect(page.get_by_text("Click to show javascript error")).to_have_count(2)
        expect(page.get_by_text(words)).to_be_visible()


def hub() -> str:
    """Follow the steps for JupyterHub in docs/teaching.md, with two students."""
    python, folder = environment("hub", "jupyterhub", wheel()), fresh("hub-home")
    run("npm", "install", "--prefix", folder, "configurable-http-proxy")
    port, bin = free_port(), python.parent
    (folder / "config.py").write_text(f"""
c.JupyterHub.update(dict(
    authenticator_class="dummy", spawner_class="simple", bind_url="http://127.0.0.1:{port}",
    hub_bind_url="http://127.0.0.1:{free_port()}", db_url="sqlite://", cookie_secret_file="{folder}/secret",
))
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{free_port()}"
c.ConfigurableHTTPProxy.pid_file = "{folder}/proxy.pid"
c.ConfigurableHTTPProxy.command = ["{folder}/node_modules/.bin/configurable-http-proxy"]
c.Authenticator.allow_all = True
c.SimpleLocalProcessSpawner.home_dir_template = "{folder}/{{username}}"
c.Spawner.args = {[flag.replace("--expose-app-in-browser", "--LabApp.expose_app_in_browser=True") for flag in QUIET_JUPYTER]!r}
c.Spawner.http_timeout = 60
c.Spawner.cmd = ["sh", "-c", 'grasshop copy --no-solutions; exec jupyterhub-singleuser "$@"', "sh"]
c.Spawner.default_url = "/lab/tree/grasshop-course/notebooks/00_start.ipynb"
""")
    path = f"{bin}:{os.environ['PATH']}"
    with (
        serving(port, bin / "jupyterhub", "-f", folder / "config.py", PATH=path),
        chromium() as browser,
    ):
        for student in ("ann", "bo"):
            page = browser.new_context().new_page()
            page.route(OUTSIDE, lambda route: route.abort())
            expect_login(page, port)
            page.get_by_label("Username").fill(student)
            page.get_by_role("button", name="Sign in").click()
            expect(page.get_by_text("Next: lesson 1")).to_be_attached(timeout=180_000)
            page.evaluate(
                "async (path) => { await jupyterapp.commands.execute('docmanager:open', { path }); }",
                f"grasshop-course/{LESSON}",
            )
            hops_answer(page, f"hub-{student}")
            assert not (folder / student / "grasshop-course/exercises/solutions").exists()
    return "two students each got a copy without solutions, whose map and widgets work"


def expect_login(page: Page, port: int) -> None:
    """The proxy answers a little before the hub does."""
    for _ in range(30):
        if (response := page.goto(f"http://127.0.0.1:{port}/hub/login")) and response.ok:
            return
        page.wait_for_timeout(1000)
