"""What every child process does: take over its pipes, limit itself, and time the student's code."""

import io
import json
import os
import pickle
import signal
import sys
import sysconfig
import time
import warnings
from _thread import interrupt_main
from contextlib import suppress
from functools import cache
from math import inf
from pathlib import Path
from threading import Event, Thread
from types import FrameType
from typing import Any

MOST_PRINTED = 1000
LIMITS = {"AS": 2**31, "FSIZE": 10 * 2**20, "CORE": 0, "CPU": 300}
PROCESS_EVENTS = {
    "os.exec", "os.fork", "os.forkpty", "os.kill", "os.killpg", "os.posix_spawn", "os.spawn",
    "os.startfile", "os.system", "subprocess.Popen",
}  # fmt: skip
_deadline = [inf]


class OutOfTime(BaseException):
    """Not an Exception, so that a student's `except Exception` does not hide it."""


class Printed(io.TextIOBase):
    text = ""
    encoding = "utf-8"

    def write(self, text: str) -> int:
        self.text += text[: MOST_PRINTED - len(self.text)]
        return len(text)


class Channel:
    """Pickles come in. Lines of JSON go out, and an empty line ends a reply."""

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
            return pickle.load(self.requests)
        except EOFError:
            os._exit(0)

    def send(self, **message: Any) -> None:
        print(json.dumps(message, separators=(",", ":")), file=self.replies, flush=True)

    def finish(self) -> None:
        print(file=self.replies, flush=True)


@cache
def is_installed(filename: str) -> bool:
    """Whether this file is Python's, a package's or ours, and not the student's."""
    roots = [Path(sysconfig.get_path("stdlib")), Path(__file__).parents[2]]
    path = Path(filename)
    return (
        filename.startswith(("<frozen", "<string>"))
        or bool({"site-packages", "dist-packages"} & set(path.parts))
        or any(map(path.is_relative_to, roots))
    )


def alarm(seconds: float) -> None:
    """Raise OutOfTime after so much processor time. The parent keeps time too."""
    if sys.platform == "win32":
        _deadline[0] = time.process_time() + seconds if seconds else inf
    else:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        # That cannot stop a loop inside C code, so soon afterwards this one ends the process.
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds and seconds + 1)


def _keep_watch(parent: int) -> None:
    """End with the parent, even while the answer sleeps. On Windows, be the alarm too."""
    never = Event()
    while not never.wait(0.1) and os.getppid() == parent:
        if time.process_time() > _deadline[0]:
            _deadline[0] = inf
            interrupt_main(signal.SIGTERM)
    os._exit(1)


def _out_of_time(_signal: int, frame: FrameType | None) -> None:
    while frame and is_installed(frame.f_code.co_filename):
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            return alarm(2)  # a package's import is not the student's doing, and must not break
        frame = frame.f_back
    raise OutOfTime


def _no_new_processes(event: str, _arguments: Any) -> None:
    """Stops accidents, with or without a sandbox. It is no defence against a determined author."""
    if event in PROCESS_EVENTS:
        raise PermissionError("an answer may not start or signal processes")


def _set_limits() -> None:
    Thread(target=_keep_watch, args=[os.getppid()], daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # an interruption is never a verdict
    if sys.platform == "win32":
        signal.signal(signal.SIGTERM, _out_of_time)  # no other process can send it there
    else:
        import resource

        for outside in (signal.SIGTERM, signal.SIGHUP):
            signal.signal(outside, signal.SIG_IGN)
        signal.signal(signal.SIGPROF, _out_of_time)
        for name, most in LIMITS.items():
            with suppress(ValueError, OSError):  # macOS refuses some; the parent watches memory
                resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (most, most))
