"""Carry out the requests of a page: run a cell, check an answer, or change a widget."""

import builtins
import io
import json
import signal
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from typing import Any

from grasshop.running.child_setup import TimeIsUp
from grasshop.running.in_browser import BrowserRunner, NoVerdict, Timer, why_no_verdict
from grasshop.running.runner import use_runner
from grasshop.site.python import drawing, stand_ins
from grasshop.site.python.cells import Cells, failing_line
from grasshop.site.python.live_widgets import LiveWidgets, is_widget

MOST_PRINTED = 20_000  # characters, from one cell
ANSWER_SECONDS = 5  # for the code of an answer's cell, before the judge takes over
ELSEWHERE = "To run this code, download the page as a notebook, and open it in JupyterLab."


class Output(io.TextIOBase):
    """Sends what a cell prints or shows to the page. Printed text is sent in batches."""

    def __init__(self, post: Callable[..., None]) -> None:
        self.post, self.text, self.room = post, "", MOST_PRINTED

    def write(self, text: str) -> int:
        if self.room >= 0:
            self.text += text[: self.room]
            self.room -= len(text)
            if self.room < 0:
                self.text += "\n[The rest is left out.]\n"
        return len(text)

    def send_text(self) -> None:
        text, self.text = self.text, ""
        if text:
            self.post(type="output", kind="text", text=text)

    def show(self, **output: Any) -> None:
        self.send_text()
        self.post(type="output", **output)


class Kernel:
    """The page's Python. `send` takes a message for the page, as JSON."""

    def __init__(self, send: Callable[[str], None], download: Callable[[str], bool]) -> None:
        self.send = send
        self.cells, self.widgets = Cells(), LiveWidgets()
        self.output, self.timer = Output(self.post), Timer(self.heartbeat)
        self.is_quiet = False
        stand_ins.install(self.display, lambda text: self.post(type="say", text=text), download)
        drawing.install()
        vars(builtins)["display"] = self.display
        sys.stdin = io.StringIO()
        sys.setrecursionlimit(3000)  # as in JupyterLab
        signal.signal(signal.SIGINT, self.timer.tick)
        use_runner(partial(BrowserRunner, self.timer))

    def post(self, **message: Any) -> None:
        if not (self.is_quiet and message["type"] == "output"):
            self.send(json.dumps(message))

    def heartbeat(self) -> None:
        self.post(type="heartbeat")

    def display(self, *values: Any, **_: Any) -> None:
        for value in values:
            if is_widget(value):
                self.output.show(kind="widget", **self.widgets.describe(value))
            elif figure := drawing.as_output(value):
                self.output.show(**figure)
            elif _is_ours(value) and hasattr(value, "_repr_html_"):
                self.output.show(kind="report", html=value._repr_html_())
            else:
                print(repr(value), file=self.output)

    def handle(self, text: str) -> str:
        """Carry out one request, and return the reply. Both are JSON."""
        request = json.loads(text)
        self.output = Output(self.post)
        with redirect_stdout(self.output), redirect_stderr(self.output):
            try:
                reply = self._run(request) if "cells" in request else self.widgets.change(**request)
            except BaseException as error:
                self.timer.alarm(0)
                reply = self._explain(error)
        self.output.send_text()
        self.is_quiet = False
        return json.dumps(reply)

    def _run(self, request: dict[str, Any]) -> dict[str, Any]:
        """Run the last of the request's cells. With a `call`, such as `check("w3")`, judge it."""
        *above, source = request["cells"]
        call = request.get("call", "")
        self.is_quiet = True
        for piece in self.cells.prepare([*above, source], call):
            self.widgets.adopt(
                [self.cells.names.get(name) for name in piece.sets], request["widgets"][piece.cell]
            )
        self.output, self.is_quiet = Output(self.post), False
        report = None
        with redirect_stdout(self.output), redirect_stderr(self.output):
            self.timer.alarm(ANSWER_SECONDS if call else 0)
            for value, is_last in self.cells.run(len(above), source):
                if call and _is_ours(value) and hasattr(value, "status"):
                    report = value
                elif is_last and value is not None:
                    self.display(value)
            self.timer.alarm(0)
        if not call:
            return {"status": "done"}
        self.display(report := report or self.cells.evaluate(call))
        return {"status": report.status, "is_verdict": True}

    def _explain(self, error: BaseException) -> dict[str, Any]:
        """Return the reply for a cell that ended in an exception."""
        name, where = type(error).__name__, failing_line(error)
        if (
            reason := str(error)
            if isinstance(error, NoVerdict)
            else why_no_verdict(name, str(error))
        ):
            return {"status": "unavailable", "problem": f"{reason} {ELSEWHERE}"}
        if isinstance(error, TimeIsUp):
            what = "It ran out of time. Look for a loop that never ends."
        elif isinstance(error, MemoryError):
            what = "It ran out of memory. Look for a list that never stops growing."
        else:
            what = f"{name}: {getattr(error, 'msg', error)}"[:2000]
        above = "This code needs a cell above, and that cell failed.\n" if self.is_quiet else ""
        return {"status": "error", "problem": f"{above}{what}\n{where}".strip()}


def _is_ours(value: Any) -> bool:
    return type(value).__module__.startswith("grasshop.")
