"""Start one student's processes quickly, by forking them from one that has imported numpy.

Grading needs a process for the notebook, and another for each answer. The process that they are
forked from never runs the student's code, so each of them starts as clean as a new one.
"""

import pickle
import sys
from pathlib import Path
from typing import Any, Self

from grasshop.running.child_process import MOST_BYTES, WORKER, ChildProcess, Sandbox
from grasshop.running.failures import Failure

CAN_FORK = sys.platform == "linux"  # Windows has no fork, and it is not safe on macOS


class ForkingProcess(ChildProcess):
    """A `ChildProcess` that starts again quickly after `close`. Call `kill` after its last use.

    Where a process cannot fork, it behaves exactly like a `ChildProcess`.
    """

    def __init__(self, scratch: Path, sandbox: Sandbox | None) -> None:
        super().__init__(scratch=scratch, sandbox=sandbox)
        self.has_forked = False

    def running(self, module: str = WORKER, most_bytes: int = MOST_BYTES) -> Self:
        """Choose what the next child runs, and how much it may send. Return this object."""
        self.close()
        self.module, self.most_bytes = module, most_bytes
        return self

    def ask(self, message: object, seconds: float) -> tuple[list[Any], Failure | None]:
        while CAN_FORK and not self.has_forked:
            if not self.process:
                self.start()
                self.unwatched = set(self.family)
            self._wait_until_ready(self.module.encode())
            self.has_forked = True
            if len(self.family - self.unwatched) > 1:  # an earlier child has left a process behind
                self.kill()
        return super().ask(message, seconds)

    def close(self) -> None:
        """End the forked child. If it does not end by itself, kill every process."""
        if self.has_forked:
            self.has_forked = False
            ended = self._exchange(pickle.dumps(None), seconds=1, idle_seconds=1) == ([], None)
            if ended and not any(one.is_running() for one in self.family - self.unwatched):
                self.family = set(self.unwatched)
            else:
                self.kill()
        elif not CAN_FORK:
            self.kill()

    def kill(self) -> None:
        super().kill()
        self.has_forked, self.unwatched = False, set()

    def _main_module(self) -> str:
        return "grasshop.running.fork_server" if CAN_FORK else self.module
