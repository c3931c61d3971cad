"""The runner for a browser, whose Python can start no other process.

The learner's code runs in the same Python as the judge. A timer stops code that takes too long.
If that fails too, the page ends this whole Python, and starts a new one.
"""

import builtins
import pickle
import random
import re
import time
from collections.abc import Callable
from contextlib import ExitStack, redirect_stderr, redirect_stdout
from dataclasses import replace
from math import inf
from types import FrameType
from typing import Any

import numpy as np

from grasshop.running.child_setup import Printed, TimeIsUp, is_importing
from grasshop.running.failures import Failure
from grasshop.running.guard import Guard
from grasshop.running.runner import Request
from grasshop.running.wide_integers import widened
from grasshop.running.worker import Worker

LAPTOP_SECONDS = 0.008  # what the loop in `Timer.calibrate` takes outside a browser, on a laptop
# These are Python's and numpy's own words for what they cannot do in a browser.
LIMITS_OF_THE_BROWSER = {
    "OverflowError": "ssize_t|C long|int32|index-sized",
    "TypeError": r"from dtype\('int64'\) to dtype\('int32'\)",
    "ValueError": "dimensions are too large|invalid dims: array size",
    "RuntimeError": "start new thread",
    "OSError": "emscripten|Not supported",
}
# What numpy says there about an array that is too large for any memory.
TOO_LARGE = "array is too big|Maximum allowed|iterator is too large"


class NoVerdict(BaseException):
    """The answer needs something that the browser lacks, so it is neither right nor wrong here."""


def why_no_verdict(exception: str, message: str) -> str:
    """Return a sentence if this error may be the browser's fault, and otherwise an empty string.

    `exception` is the name of the error's class.
    """
    if exception == "ModuleNotFoundError":
        missing = re.findall(r"'(\w+)", message) or ["package"]
        return f"The Python in this page has no `{missing[0]}`."
    if exception in LIMITS_OF_THE_BROWSER and re.search(LIMITS_OF_THE_BROWSER[exception], message):
        return f"Your code met a limit of the Python in this page ({exception}: {message})."
    return ""


class Timer:
    """Stops code at its time limit. The page makes Python call `tick` several times a second.

    Each tick also calls `heartbeat`, unless the code is past its limit. So the page notices, by
    the silence, code that cannot be stopped in this way.
    """

    def __init__(self, heartbeat: Callable[[], None]) -> None:
        self.heartbeat = heartbeat
        self.slowness = 3.0  # every time limit is multiplied by this
        self.deadline, self.next_stop = inf, inf

    def calibrate(self) -> None:
        """Measure how slow this browser is just now, and stretch the time limits to match."""
        start = time.monotonic()
        sum(number % 7 for number in range(200_000))
        self.slowness = min(15, max(3, 1.3 * (time.monotonic() - start) / LAPTOP_SECONDS))

    def clock(self) -> float:
        """Return the time, in the seconds that the same work would take on a laptop."""
        return time.monotonic() / self.slowness

    def alarm(self, seconds: float) -> None:
        """Raise TimeIsUp after `seconds` more on the clock. `alarm(0)` cancels this."""
        self.deadline = time.monotonic() + seconds * self.slowness if seconds else inf
        self.next_stop = self.deadline

    def tick(self, _signal: int, frame: FrameType | None) -> None:
        now = time.monotonic()
        if now > self.next_stop and is_importing(frame):
            self.alarm(2)
        if now < self.deadline:
            self.heartbeat()
        elif now > self.next_stop:
            self.next_stop = now + 1  # our own handlers need a moment to cancel the alarm
            raise TimeIsUp


class BrowserRunner:
    """A `Runner` that calls the learner's functions in this Python, and tidies up afterwards."""

    def __init__(self, timer: Timer) -> None:
        self.timer, self.undo = timer, ExitStack()
        self.worker: Worker | None = None

    def ask(self, request: Request, _seconds: float, /) -> tuple[list[Any], Failure | None]:
        """Return the replies, as `Runner.ask` does. Raises NoVerdict at a limit of the browser."""
        self.worker = worker = self.worker or self._start(request)
        inputs = pickle.loads(pickle.dumps(request.inputs))  # the judge keeps its own copy
        inputs = [(seed, tuple(map(widened, arguments))) for seed, arguments in inputs]
        with redirect_stdout(worker.printed), redirect_stderr(worker.printed):
            replies = list(worker.serve(replace(request, inputs=inputs)))
        for fault in (reply["fault"] for reply in replies if reply["fault"]):
            if reason := why_no_verdict(*fault[:2]):
                raise NoVerdict(reason)
            if fault[0] == "ValueError" and re.match(TOO_LARGE, fault[1]):
                fault[0] = "MemoryError"  # as numpy would say with 64-bit addresses
        return replies, None

    def close(self) -> None:
        self.worker = None
        self.undo.close()

    def _start(self, request: Request) -> Worker:
        """Note all that a worker changes in the interpreter, so that `close` can put it back."""
        self.timer.calibrate()
        self.undo.callback(random.setstate, random.getstate())
        self.undo.callback(np.random.set_state, np.random.get_state())
        self.undo.callback(vars(np.random).update, default_rng=np.random.default_rng)
        self.undo.callback(vars(builtins).update, vars(builtins).copy())
        self.undo.callback(self.timer.alarm, 0)
        guard = Guard(request.allowed)
        guard.install()
        self.undo.callback(guard.uninstall)
        return Worker(Printed(), self.timer.alarm, self.timer.clock)
