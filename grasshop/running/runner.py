"""The interface of a runner, which is the thing that calls a learner's functions.

`check`, `task`, `grade` and the widgets all send the same `Request` to a `Runner`, so they all
accept the same answers.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

from grasshop.running.failures import Failure

BATCH_SECONDS = 30  # processor time for one request, whose thousands of calls usually take under 1


@dataclass(frozen=True)
class Request:
    """An order to call one function `runs` times on each input."""

    function: str  # its name
    packed: bytes  # the function itself, as `packing` made it
    allowed: frozenset[str]  # the names of those of our functions that it may call
    inputs: list[tuple[int, tuple[Any, ...]]]  # each is a random seed and a tuple of arguments
    takes_rng: bool  # whether a random generator is passed as the last argument
    runs: int
    seconds: float  # the processor time that one call may use
    catch: bool = False  # return a ValueError or TypeError as the result {"raised": message}
    forget: bool = False  # load the function again for every call, so that it remembers nothing
    meter: int = 0  # count the random 64-bit words that it draws, up to this many
    keep_sets: bool = False  # send results as `outcomes.to_data` makes them, so sets stay sets


class Runner(Protocol):
    """Something that runs a learner's code, and survives whatever that code does."""

    def ask(self, request: Request, seconds: float, /) -> tuple[list[Any], Failure | None]:
        """Carry out the request, and return `(replies, failure)`.

        There is one reply for each input, as `worker.Worker.serve` makes them. `failure` is None
        unless the code crashed, used too much memory, or took more than `seconds` for one reply.
        """

    def close(self) -> None:
        """Stop the learner's code and forget its state. A later `ask` starts from nothing."""


def _child_process() -> Runner:
    from grasshop.running.child_process import ChildProcess  # a browser cannot import this

    return ChildProcess()


_make_runner: Callable[[], Runner] = _child_process


def new_runner() -> Runner:
    """Return a runner for one answer. It is a child process, unless `use_runner` chose another."""
    return _make_runner()


def use_runner(make: Callable[[], Runner] = _child_process) -> None:
    """Let `make` supply the runners from now on. With no argument, go back to child processes."""
    global _make_runner
    _make_runner = make
