"""Real JupyterLab, started by `grasshop lab`, in real Chromium with no network."""

import json
import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import nbformat
from playwright.sync_api import expect, sync_playwright

QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
]
QUIET_JUPYTER = [
    "--no-browser",
    "--allow-root",
    "--expose-app-in-browser",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    "--LabApp.news_url=None",
]
OUTSIDE = re.compile(r"^\w+://(?!(localhost|127\.0\.0\.1)(:\d+)?/)")
SETTINGS = {
    "apputils-extension/notification": {"checkForUpdates": False},
}
expect.set_options(timeout=30_000)


def find_chromium():
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_chromium(), args=QUIET_CHROMIUM)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Server:
    def __init__(self, home, info):
        self.course, self.info = home / "course", info

    def call(self, path, method="GET"):
        headers = {"Authorization": f"token {self.info['token']}"}
        request = Request(self.info["url"] + path, headers=headers, method=method)
        with build_opener(ProxyHandler({})).open(request) as reply:
            return json.loads(reply.read() or "null")

    def stop_kernels(self):
        for session in {one["kernel"]["id"]: one for one in self.call("api/sessions")}.values():
            self.call(f"api/sessions/{session['id']}", "DELETE")

    def write(self, name, *sources):
        cells = [nbformat.v4.new_code_cell(c) if isinstance(c, str) else c for c in sources]
        notebook = nbformat.v4.new_notebook(cells=cells)
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, self.course / name)
        return name


@contextmanager
def serve(home, command=(sys.executable, "-m", "grasshop")):
    """Run `grasshop lab home/course`, apart from the user's own Jupyter settings."""
    home = Path(home)
    for name, settings in SETTINGS.items():
        file = home / f"config/lab/user-settings/@jupyterlab/{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(settings))
    # A student has neither: they come with nbgrader, which only the tests need.
    unwanted = dict.fromkeys(["@jupyter/nbgrader", "@jupyter-notebook/lab-extension"], True)
    (home / "config/labconfig").mkdir(exist_ok=True)
    (home / "config/labconfig/page_config.json").write_text(
        json.dumps({"disabledExtensions": unwanted})
    )
    folders = {f"JUPYTER_{n.upper()}_DIR": str(home / n) for n in ("config", "data", "runtime")}
    port = free_port()  # servers that start together would both take 8888
    log = home / "server.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [*command, "lab", "course", f"--port={port}", *QUIET_JUPYTER],
            cwd=home,
            env=os.environ | folders,
            stdout=output,
            stderr=output,
        )
    try:
        for _ in range(600):
            if "is running at" in log.read_text() or process.poll() is not None:
                break
            time.sleep(0.1)
        assert "is running at" in log.read_text(), log.read_text()
        yield Server(home, json.loads(next(home.glob("runtime/jpserver-*.json")).read_text()))
    finally:
        process.terminate()
        process.wait(30)


class Tab:
    """One notebook in one browser tab. It notes script errors and outside requests."""

    def __init__(self, browser, server, notebook, size=(1280, 900)):
        self.faults, self.sent = [], []
        self.page = browser.new_page(viewport={"width": size[0], "height": size[1]})
        self.page.route(OUTSIDE, self.block)
        self.page.on("pageerror", self.note_error)
        self.page.on("websocket", lambda link: link.on("framesent", self.note_frame))
        self.page.goto(
            f"{server.info['url']}lab/tree/{notebook}?reset&token={server.info['token']}"
        )
        self.wait_for_kernel()

    def block(self, route):
        self.faults.append(f"outside request: {route.request.url}")
        route.abort()

    def note_error(self, error):
        if "blob:" in (error.stack or ""):  # our views; JupyterLab's own errors are not ours
            self.faults.append(error.stack)

    def note_frame(self, frame):
        if "comm_msg" in str(frame):
            self.sent.append(frame)

    def wait_for_kernel(self):
        self.page.wait_for_function(
            """() => {
                const session = window.jupyterapp?.shell.currentWidget?.sessionContext?.session;
                return session?.kernel?.connectionStatus === "connected"
                    && !document.getElementById("jupyterlab-splash");
            }""",
            timeout=90_000,
        )
        self.page.evaluate("jupyterapp.shell.currentWidget.sessionContext.session.kernel.info")

    def execute(self, code):
        """Run code in the current notebook's kernel, and return "ok" or "error"."""
        script = """async (code) => {
            const { kernel } = jupyterapp.shell.currentWidget.sessionContext.session;
            return (await kernel.requestExecute({ code }).done).content.status;
        }"""
        return self.page.evaluate(script, code)

    def switch_to(self, notebook):
        """Open another notebook with the same kernel, emptied. A new one takes seconds to start."""
        assert self.execute("import ipywidgets; ipywidgets.Widget.close_all()\n%reset -f") == "ok"
        kernel = self.page.evaluate("""() => {
            const panel = jupyterapp.shell.currentWidget;
            const { id, name } = panel.sessionContext.session.kernel;
            panel.dispose();
            return { id, name };
        }""")
        self.command("docmanager:open", path=notebook, kernel=kernel)
        self.wait_for_kernel()

    def command(self, name, **arguments):
        script = "async ([name, args]) => { await jupyterapp.commands.execute(name, args); }"
        self.page.evaluate(script, [name, arguments])

    def run_all(self):
        self.page.evaluate("""() => {  // an older JupyterLab would draw only the cells in view
            const notebook = jupyterapp.shell.currentWidget.content;
            const config = notebook.notebookConfig;
            if (config.windowingMode === "full")
                notebook.notebookConfig = { ...config, windowingMode: "none" };
        }""")
        self.command("notebook:run-all-cells")

    def save(self):
        self.page.evaluate("jupyterapp.shell.currentWidget.context.save()")

    def widget(self, place):
        return self.page.locator(".gh-player").nth(place)
