"""The parent's end: start a child, watch what it uses, and distrust what it says."""

import json
import os
import pickle
import signal
import site
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from threading import Thread
from typing import Any, TypeAlias

import psutil

from lesson_lib.grading.running.tether import tether
from lesson_lib.grading.verdicts import Failure, TooCostly

Sandbox: TypeAlias = Callable[[Path], list[str]]  # from a scratch folder to a command's prefix

MEMORY = 512 * 2**20
PROCESSES = 16
IDLE_SECONDS = 5
POLL_SECONDS = 0.05
OUT_OF_TIME = "It ran out of time."
OUT_OF_MEMORY = "It ran out of memory."
TOO_MUCH = "It returned far too much data."
MEDDLED = "It wrote to the judge's own channel."
KEPT_VARIABLES = ["PATH", "PYTHONPATH", "SYSTEMROOT", "LD_LIBRARY_PATH", "OPENBLAS_CORETYPE"]


class Child:
    """A process that runs the `main` of `module`. It starts when needed, and again if it dies."""

    def __init__(
        self, module: str, scratch: Path, sandbox: Sandbox | None, most_bytes: int
    ) -> None:
        self.command = [sys.executable, "-P", "-c", f"from {module} import main; main()"]
        self.scratch, self.sandbox, self.most_bytes = scratch, sandbox, most_bytes
        self.process: subprocess.Popen[bytes] | None = None
        self.family: set[psutil.Process] = set()
        self.last_used, self.polls = 0.0, count(1)

    def ask(self, message: object, seconds: float) -> tuple[list[Any], Failure | None]:
        """The lines of the reply, each due within `seconds`; and what cut it short, if anything."""
        if not self.process:
            self.start()
        lines, failure = self._exchange(pickle.dumps(message), seconds, IDLE_SECONDS)
        replies = []
        try:
            for line in lines:
                replies.append(json.loads(line))
        except (ValueError, RecursionError):
            failure = failure or Failure(MEDDLED, status="error")
        if failure:
            self.close()
        return replies, failure

    def start(self) -> None:
        environment = {name: os.environ[name] for name in KEPT_VARIABLES if name in os.environ}
        environment |= dict.fromkeys(["HOME", "USERPROFILE", "TMPDIR", "TEMP"], str(self.scratch))
        environment |= dict.fromkeys(["OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "PYTHONUTF8"], "1")
        environment |= {
            "PYTHONHASHSEED": "0",
            "MPLBACKEND": "agg",
            "PYTHONUSERBASE": site.getuserbase(),
        }
        self.process = subprocess.Popen(
            (self.sandbox(self.scratch) if self.sandbox else []) + self.command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=self.scratch,
            env=environment,
            # Either keeps Ctrl+C from the child, where it would pass for the answer's own fault.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        tether(self.process.pid)
        self.family = {psutil.Process(self.process.pid)}
        if failure := self._exchange(b"", seconds=60, idle_seconds=120)[1]:
            self.close()  # no code of the student's has run yet, so this is not their fault
            raise OSError(f"the judge's process could not start: {failure.cause}")
        self._find_family()

    def _exchange(
        self, message: bytes, seconds: float, idle_seconds: float
    ) -> tuple[list[bytes], Failure | None]:
        lines: list[bytes] = []
        talker = Thread(target=self._talk, args=(self.process, message, lines), daemon=True)
        talker.start()
        if failure := self._watch(talker, lines, seconds, idle_seconds):
            return lines[:], failure
        if lines and not lines[-1].strip():
            return lines[:-1], None
        if sum(map(len, lines)) >= self.most_bytes:
            return lines[:-1], TooCostly(TOO_MUCH, status="error")
        if self._alarm_ended_it():
            return lines, TooCostly(OUT_OF_TIME, status="error")
        return lines, Failure("It ended or crashed its own process.", status="error")

    def _talk(self, process: Any, message: bytes, lines: list[bytes]) -> None:
        room = self.most_bytes
        with suppress(OSError, ValueError):
            process.stdin.write(message)
            process.stdin.flush()
            while line := process.stdout.readline(room):
                lines.append(line)
                room -= len(line)
                if not line.strip():
                    break

    def _watch(
        self, talker: Thread, lines: list[bytes], seconds: float, idle_seconds: float
    ) -> Failure | None:
        """Time is the child's own processor time, or its sleep: waiting for a core is neither."""
        heard, deadline, idle = -1, 0.0, 0.0
        talker.join(POLL_SECONDS)
        while talker.is_alive():
            used, memory, asleep = self._usage()
            if len(lines) != heard:
                heard, deadline, idle = len(lines), used + seconds, 0.0
            idle += POLL_SECONDS * asleep
            if memory > MEMORY:
                return TooCostly(OUT_OF_MEMORY, status="error")
            if used > deadline or idle > idle_seconds:
                return TooCostly(OUT_OF_TIME, status="error")
            if len(self.family) > PROCESSES:
                return Failure("It started too many processes.", status="error")
            talker.join(POLL_SECONDS)
        return None

    def _alarm_ended_it(self) -> bool:
        if sys.platform != "win32" and self.process:
            with suppress(subprocess.TimeoutExpired):
                return abs(self.process.wait(2)) % 128 == signal.SIGVTALRM  # a sandbox adds 128
        return False

    def _find_family(self) -> None:
        with suppress(psutil.Error):
            assert self.process
            self.family.update(psutil.Process(self.process.pid).children(recursive=True))

    def _usage(self) -> tuple[float, int, bool]:
        """The processor time and memory of the child and its offspring, and whether all sleep."""
        used, memory, asleep = 0.0, 0, True
        if next(self.polls) % 10 == 0:  # this reads every process on the machine, so it is slow
            self._find_family()
        for process in self.family:
            with suppress(psutil.Error), process.oneshot():
                used += sum(process.cpu_times()[:2])
                memory += process.memory_info().rss
                asleep &= process.status() not in (psutil.STATUS_RUNNING, psutil.STATUS_DISK_SLEEP)
        if sys.platform != "linux":  # elsewhere a waiting process is reported as running
            asleep, self.last_used = used - self.last_used < 0.002, used
        return used, memory, asleep

    def close(self) -> None:
        if not self.process:
            return
        self._find_family()
        if sys.platform != "win32":
            with suppress(OSError):
                os.killpg(self.process.pid, signal.SIGKILL)
        for process in self.family:
            with suppress(psutil.Error):
                process.kill()
        self.process.wait()
        if self.process.stdin:
            with suppress(OSError):
                self.process.stdin.close()
        self.process = None
