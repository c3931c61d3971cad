"""Prepare a child process for a learner's code: take over its pipes, and set its limits."""

import io
import json
import os
import pickle
import signal
import sys
import time
import warnings
from _thread import interrupt_main
from contextlib import suppress
from math import inf
from threading import Event, Thread
from types import FrameType
from typing import Any

from grasshop.locations import is_installed

MOST_PRINTED = 1000
DISMISSED = 77  # the exit code of a child that was asked to end
LIMITS = {"AS": 2**31, "FSIZE": 10 * 2**20, "CORE": 0, "CPU": 300}
PROCESS_EVENTS = {
    "os.exec", "os.fork", "os.forkpty", "os.kill", "os.killpg", "os.posix_spawn", "os.spawn",
    "os.startfile", "os.system", "subprocess.Popen",
}  # fmt: skip
_deadline = [inf]


class TimeIsUp(BaseException):
    """The learner's code has used all of its time. Their `except Exception` does not catch this."""


class Printed(io.TextIOBase):
    """A replacement for sys.stdout, which keeps the start of what is printed in `text`."""

    text = ""
    encoding = "utf-8"

    def write(self, text: str) -> int:
        self.text += text[: MOST_PRINTED - len(self.text)]
        return len(text)


class Channel:
    """The child's connection to its parent. Creating it also sets the child's limits.

    A message from the parent is a pickle. The child answers with lines of JSON, and then an empty
    line. The message None asks the child to end.
    """

    def __init__(self) -> None:
        self.requests = os.fdopen(os.dup(0), "rb")
        self.replies = os.fdopen(os.dup(1), "w", encoding="ascii", newline="")
        nothing = os.open(os.devnull, os.O_RDWR)
        for standard in (0, 1, 2):
            os.dup2(nothing, standard)
        sys.stdout = sys.stderr = self.printed = Printed()
        warnings.simplefilter("ignore")
        _set_limits()
        sys.addaudithook(_no_new_processes)
        self.finish()

    def receive(self) -> Any:
        try:
            message = pickle.load(self.requests)
        except EOFError:
            os._exit(0)
        if message is None:
            os._exit(DISMISSED)
        return message

    def send(self, **message: Any) -> None:
        print(json.dumps(message, separators=(",", ":")), file=self.replies, flush=True)

    def finish(self) -> None:
        print(file=self.replies, flush=True)


def alarm(seconds: float) -> None:
    """Raise TimeIsUp after `seconds` more of processor time. `alarm(0)` cancels this."""
    if sys.platform == "win32":
        _deadline[0] = time.process_time() + seconds if seconds else inf
    else:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        # The first timer cannot stop a loop inside C code. The second ends the whole process.
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds and seconds + 1)


def _keep_watch(parent: int) -> None:
    """End this process when its parent ends. Windows has no timers, so also raise the alarm."""
    never = Event()
    while not never.wait(0.1) and os.getppid() == parent:
        if time.process_time() > _deadline[0]:
            _deadline[0] = inf
            interrupt_main(signal.SIGTERM)
    os._exit(1)


def is_importing(frame: FrameType | None) -> bool:
    """Return True if this frame is importing a package. Stopping it would leave that broken."""
    while frame and is_installed(frame.f_code.co_filename):
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            return True
        frame = frame.f_back
    return False


def _out_of_time(_signal: int, frame: FrameType | None) -> None:
    if not is_importing(frame):
        raise TimeIsUp
    alarm(2)


def _no_new_processes(event: str, _arguments: Any) -> None:
    """Refuse to start or signal a process. This stops accidents, but not a determined attacker."""
    if event in PROCESS_EVENTS:
        raise PermissionError("an answer may not start or signal processes")


def end_with_parent() -> None:
    """Make this process end when its parent does, and not when the user interrupts the parent."""
    Thread(target=_keep_watch, args=[os.getppid()], daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # an interruption is never a verdict
    if sys.platform != "win32":
        for outside in (signal.SIGTERM, signal.SIGHUP):
            signal.signal(outside, signal.SIG_IGN)


def _set_limits() -> None:
    end_with_parent()
    if sys.platform == "win32":
        signal.signal(signal.SIGTERM, _out_of_time)  # no other process can send it there
    else:
        import resource

        signal.signal(signal.SIGPROF, _out_of_time)
        for name, most in LIMITS.items():
            with suppress(ValueError, OSError):  # macOS refuses some; the parent watches memory
                resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (most, most))
