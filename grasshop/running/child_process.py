"""Run a learner's code in a child process, with limits on time and memory."""

import json
import os
import pickle
import signal
import site
import subprocess
import sys
from collections.abc import Callable
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Any, TypeAlias

import psutil

from grasshop.running.failures import BROKE_THE_CHANNEL, Failure, OutOfMemory, OutOfTime, TooCostly
from grasshop.running.windows_job import end_with_this_process

# A sandbox takes the child's scratch folder, and returns the words to put before its command.
Sandbox: TypeAlias = Callable[[Path], list[str]]

WORKER = "grasshop.running.worker"
MOST_BYTES = 16 * 2**20
MEMORY = 512 * 2**20
PROCESSES = 16
IDLE_SECONDS = 5  # how long the code may sleep or wait before it counts as out of time
POLL_SECONDS = 0.05
KEPT_VARIABLES = ["PATH", "PYTHONPATH", "SYSTEMROOT", "LD_LIBRARY_PATH", "OPENBLAS_CORETYPE"]


class ChildProcess:
    """The usual `Runner`: a process that starts when it is needed, and starts again if it dies.

    It runs the function `main` of `module`, and may send `most_bytes` in answer to one message.
    It works in the folder `scratch`, or else in a temporary folder.
    """

    def __init__(
        self,
        module: str = WORKER,
        scratch: Path | None = None,
        sandbox: Sandbox | None = None,
        most_bytes: int = MOST_BYTES,
    ) -> None:
        self.module, self.scratch = module, scratch
        self.sandbox, self.most_bytes = sandbox, most_bytes
        self.process: subprocess.Popen[bytes] | None = None
        self.family: set[psutil.Process] = set()  # the child, and the processes that it has started
        self.unwatched: set[psutil.Process] = set()  # those that the limits do not apply to
        self.last_used, self.polls = 0.0, count(1)
        self.cleanup = ExitStack()

    def ask(self, message: object, seconds: float) -> tuple[list[Any], Failure | None]:
        """Send `message` to the child, and return `(replies, failure)`.

        `failure` is None unless the child crashed, went past a limit, or took longer than
        `seconds` for one reply. The replies are JSON, because a pickle from the child could run
        code here.
        """
        if not self.process:
            self.start()
        lines, failure = self._exchange(pickle.dumps(message), seconds, IDLE_SECONDS)
        replies = []
        try:
            for line in lines:
                replies.append(json.loads(line))
        except (ValueError, RecursionError):
            failure = failure or Failure(BROKE_THE_CHANNEL, status="error")
        if failure:
            self.kill()
        return replies, failure

    def start(self) -> None:
        """Start the process, and wait until it is ready. Raises OSError if it cannot start."""
        scratch = self.scratch
        if not scratch:
            folder = TemporaryDirectory(prefix="grasshop-", ignore_cleanup_errors=True)
            scratch = Path(self.cleanup.enter_context(folder))
        environment = {name: os.environ[name] for name in KEPT_VARIABLES if name in os.environ}
        environment |= dict.fromkeys(["HOME", "USERPROFILE", "TMPDIR", "TEMP"], str(scratch))
        environment |= dict.fromkeys(["OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "PYTHONUTF8"], "1")
        environment |= {
            "PYTHONHASHSEED": "0",
            "MPLBACKEND": "agg",
            "PYTHONUSERBASE": site.getuserbase(),
        }
        self.process = self._launch(scratch, environment)
        end_with_this_process(self.process.pid)
        self.family = {psutil.Process(self.process.pid)}
        self._wait_until_ready(b"")

    def _wait_until_ready(self, message: bytes) -> None:
        if failure := self._exchange(message, seconds=60, idle_seconds=120)[1]:
            self.kill()  # no code of the student's has run yet, so this is not their fault
            raise OSError(f"the judge's process could not start: {failure.cause}")
        self._find_family()

    def _main_module(self) -> str:
        return self.module

    def _launch(self, scratch: Path, environment: dict[str, str]) -> subprocess.Popen[bytes]:
        # Imports make no garbage, so collecting it while they run would only take time.
        program = f"import gc; gc.disable(); from {self._main_module()} import main; gc.freeze(); "
        command = [sys.executable, "-P", "-c", program + "gc.enable(); main()"]
        return subprocess.Popen(
            (self.sandbox(scratch) if self.sandbox else []) + command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=scratch,
            env=environment,
            # These two keep Ctrl+C from reaching the child, on POSIX and on Windows. There it
            # would look like a fault of the answer.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def _exchange(
        self, message: bytes, seconds: float, idle_seconds: float
    ) -> tuple[list[bytes], Failure | None]:
        """Write the message, and read lines until an empty one. Return them, and any failure."""
        lines: list[bytes] = []
        talker = Thread(target=self._talk, args=(self.process, message, lines), daemon=True)
        talker.start()
        if failure := self._watch(talker, lines, seconds, idle_seconds):
            return lines[:], failure
        if lines and not lines[-1].strip():
            return lines[:-1], None
        if sum(map(len, lines)) >= self.most_bytes:
            return lines[:-1], TooCostly("It returned far too much data.", status="error")
        if self._alarm_ended_it():
            return lines, OutOfTime()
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
        """Wait until the reply is complete. Return a failure if the child goes past a limit first.

        Only the child's own processor time and its sleep count, so a busy machine costs it nothing.
        """
        heard, deadline, idle = -1, 0.0, 0.0
        talker.join(POLL_SECONDS)
        while talker.is_alive():
            used, memory, asleep = self._usage()
            if len(lines) != heard:
                heard, deadline, idle = len(lines), used + seconds, 0.0
            idle += POLL_SECONDS * asleep
            if memory > MEMORY:
                return OutOfMemory()
            if used > deadline or idle > idle_seconds:
                return OutOfTime()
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
        """Return the family's processor time, its memory, and whether all of it is asleep."""
        used, memory, asleep = 0.0, 0, True
        if next(self.polls) % 10 == 0:  # this reads every process on the machine, so it is slow
            self._find_family()
        for process in self.family - self.unwatched:
            with suppress(psutil.Error), process.oneshot():
                used += sum(process.cpu_times()[:2])
                memory += process.memory_info().rss
                asleep &= process.status() not in (psutil.STATUS_RUNNING, psutil.STATUS_DISK_SLEEP)
        if sys.platform != "linux":  # elsewhere a waiting process is reported as running
            asleep, self.last_used = used - self.last_used < 0.002, used
        return used, memory, asleep

    def close(self) -> None:
        """Stop the learner's code. A later `ask` starts from nothing."""
        self.kill()

    def kill(self) -> None:
        """Kill the child and every process that it has started."""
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
        self.cleanup.close()
