"""Carry out a `Request`: load the learner's function, call it, and describe what happened."""

import gc
import time
import traceback
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from grasshop.running import randomness
from grasshop.running.child_setup import Channel, Printed, TimeIsUp, alarm
from grasshop.running.graphs import Pairs, sendable, to_reply
from grasshop.running.guard import ForbiddenCall, Guard
from grasshop.running.outcomes import to_data
from grasshop.running.packing import unpack
from grasshop.running.runner import BATCH_SECONDS, Request
from grasshop.running.supplied_functions import Recorded
from grasshop.running.to_json import MOST_ITEMS, plain

# After one of these there is no point in trying the remaining inputs.
ENDS_THE_BATCH = (TimeIsUp, MemoryError, NotImplementedError, ForbiddenCall)


class Worker:
    """Calls a learner's functions. `alarm(seconds)` must cause a TimeIsUp after that time.

    `clock()` gives the time, in the same kind of seconds.
    """

    def __init__(
        self, printed: Printed, alarm: Callable[[float], None], clock: Callable[[], float]
    ) -> None:
        self.printed, self.alarm, self.clock = printed, alarm, clock
        self.loaded: dict[str, Any] = {}  # the functions, by name
        self.sources: dict[str, list[str]] = {}  # the lines of the learner's cells and files
        self.deadline = 0.0

    def serve(self, request: Request) -> Iterator[dict[str, Any]]:
        """Yield a reply for each input. A reply holds only what JSON can carry."""
        self.deadline = self.clock() + BATCH_SECONDS
        for seed, arguments in request.inputs:
            reply: dict[str, Any] = {"results": [], "mutated": False, "draws": 0}
            try:
                self._runs(request, seed, arguments, reply)
                fault, last = None, False
            except BaseException as error:
                self.alarm(0)
                fault, last = self._describe(error), isinstance(error, ENDS_THE_BATCH)
            reply["results"] = to_reply(reply["results"])
            yield reply | {"fault": fault, "printed": self.printed.text}
            if last:
                break

    def _runs(
        self, request: Request, seed: int, arguments: tuple[Any, ...], reply: dict[str, Any]
    ) -> None:
        randomness.seed_all(seed)
        drawn = randomness.meter(request.meter) if request.meter else int
        room = MOST_ITEMS
        rng = (randomness.RNG,) if request.takes_rng else ()
        are_numbers = all(type(argument) in (int, float) for argument in arguments)
        recorded = [at for at, argument in enumerate(arguments) if isinstance(argument, Recorded)]
        for run in range(request.runs):
            if request.forget or request.function not in self.loaded:
                self.alarm(10)
                self.loaded[request.function], sources = unpack(request.packed)
                self.sources |= sources
            given = arguments if are_numbers else tuple(map(_fresh, arguments))
            self.alarm(request.seconds)
            result = _call(self.loaded[request.function], given + rng, recorded, request)
            reply["results"].append(result)
            if run == 0:
                reply["mutated"] = not all(map(_unchanged, given, arguments))
            if type(result) is Pairs:
                room -= len(result.numbers) // 2
            elif type(result) is list:
                room -= len(result)
            if room < 0:
                raise MemoryError
            if run % 16 == 0 and self.clock() > self.deadline:
                raise TimeIsUp(f"The judge allows {BATCH_SECONDS} s for one series of calls.")
        self.alarm(0)
        reply["draws"] = drawn()

    def _describe(self, error: BaseException) -> list[str]:
        """Return the error's class name, its message, and the learner's line that raised it."""
        # Each is the file, the function, the line's number and its text.
        steps = [
            (file, frame.f_code.co_qualname.partition(".")[0], line, lines[line - 1].strip()[:110])
            for frame, line in traceback.walk_tb(error.__traceback__)
            if line and line <= len(lines := self.sources.get(file := frame.f_code.co_filename, []))
        ]
        own = [step for step in steps if step[0] == steps[0][0]]
        place = _place(*own[-1], is_own=True) if own else ""
        if own and steps[-1] is not own[-1]:
            place += f", and from there at {_place(*steps[-1], is_own=False)}"
        kind = "MemoryError" if isinstance(error, MemoryError) else type(error).__name__
        return [kind, str(error)[:300], place]


def _place(file: str, function: str, line: int, text: str, is_own: bool) -> str:
    """Describe a line of code. `is_own` says that it is in the cell of the judged function."""
    if "ipykernel" in file or file.startswith("<"):
        home = "your cell" if is_own else f"the cell that defines `{function}`"
    else:
        home = Path(file).name if Path(file).is_absolute() else file
    return f"line {line} of {home}: `{text}`"


def _fresh(argument: Any) -> Any:
    """Return a copy, so that a call which changes its arguments does not spoil the next call."""
    if isinstance(argument, Recorded):
        return replace(argument, notes=[])
    if type(argument) is list and argument and type(argument[0]) is list:
        return [*map(copy, argument)]
    return copy(argument)


def _unchanged(given: Any, original: Any) -> bool:
    if isinstance(original, np.ndarray):
        return np.array_equal(given, original)
    return not isinstance(original, list) or given == original


def _call(function: Any, arguments: tuple[Any, ...], recorded: list[int], request: Request) -> Any:
    """Return what one call gives. `recorded` has the places of the `Recorded` arguments."""
    try:
        value = function(*arguments)
        if request.keep_sets:
            return to_data(value)
        result = plain(value) if recorded else sendable(value)
    except (ValueError, TypeError) as error:
        if not request.catch:
            raise
        return {"raised": str(error)[:300]}
    for place in recorded:
        result = [result, arguments[place].notes]
    return result


def main() -> None:
    """Serve requests in a child process, until the parent closes it."""
    channel = Channel()
    worker, request = Worker(channel.printed, alarm, time.process_time), channel.receive()
    Guard(request.allowed).install()
    gc.set_threshold(200_000)  # the results are many small lists, and searching them is slow
    while True:
        for reply in worker.serve(request):
            channel.send(**reply)
        channel.finish()
        request = channel.receive()
