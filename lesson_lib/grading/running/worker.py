"""The child that calls an answer. It replies with one line for each input."""

import gc
import time
import traceback
from copy import copy
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from lesson_lib.grading.running import randomness
from lesson_lib.grading.running.givens import Recorded
from lesson_lib.grading.running.guard import Borrowed, guard_library
from lesson_lib.grading.running.inside import Channel, OutOfTime, alarm
from lesson_lib.grading.running.plain import MOST_ITEMS, plain
from lesson_lib.grading.running.programs import unpack

BATCH_SECONDS = 30  # of processor time, for thousands of calls that usually take under one
ENDS_THE_BATCH = (OutOfTime, MemoryError, NotImplementedError, Borrowed)


@dataclass(frozen=True)
class Request:
    """Call the function `runs` times on each input, which is a seed and the arguments."""

    function: str
    packed: bytes
    allowed: frozenset[str]
    inputs: list[tuple[int, tuple[Any, ...]]]
    takes_rng: bool
    runs: int
    seconds: float  # of processor time, for any one call
    catch: bool = False  # a ValueError or TypeError is the result, as {"raised": ...}
    forget: bool = False  # load the function afresh for every call
    meter: int = 0  # count the random words that are drawn, up to this many


class Worker:
    def __init__(self) -> None:
        self.channel = Channel()
        self.loaded: dict[str, Any] = {}
        self.sources: dict[str, list[str]] = {}
        self.deadline = 0.0

    def serve(self, request: Request) -> None:
        self.deadline = time.process_time() + BATCH_SECONDS
        for seed, arguments in request.inputs:
            reply: dict[str, Any] = {"results": [], "mutated": False, "draws": 0}
            try:
                self._runs(request, seed, arguments, reply)
                fault, last = None, False
            except BaseException as error:
                alarm(0)
                fault, last = self._describe(error), isinstance(error, ENDS_THE_BATCH)
            self.channel.send(**reply, fault=fault, printed=self.channel.printed.text)
            if last:
                break
        self.channel.finish()

    def _runs(
        self, request: Request, seed: int, arguments: tuple[Any, ...], reply: dict[str, Any]
    ) -> None:
        randomness.seed_all(seed)
        drawn = randomness.meter(request.meter) if request.meter else int
        room = MOST_ITEMS
        for run in range(request.runs):
            if request.forget or request.function not in self.loaded:
                alarm(10)
                self.loaded[request.function], sources = unpack(request.packed)
                self.sources |= sources
            given = tuple(map(_fresh, arguments))
            alarm(request.seconds)
            result = _call(self.loaded[request.function], given, request)
            reply["results"].append(result)
            if run == 0:
                reply["mutated"] = not all(map(_unchanged, given, arguments))
            room -= len(result) if type(result) is list else 0
            if room < 0:
                raise MemoryError
            if run % 16 == 0 and time.process_time() > self.deadline:
                raise OutOfTime(f"The judge allows {BATCH_SECONDS} s for one series of calls.")
        alarm(0)
        reply["draws"] = drawn()

    def _describe(self, error: BaseException) -> list[str]:
        """Its kind, its text, and the student's line at which it arose."""
        place = ""
        for frame, line in traceback.walk_tb(error.__traceback__):
            if line and line <= len(
                lines := self.sources.get(file := frame.f_code.co_filename, [])
            ):
                in_kernel = "ipykernel" in file or file.startswith("<")
                name = Path(file).name if Path(file).is_absolute() else file
                place = f"line {line} of {'your cell' if in_kernel else name}: "
                place += f"`{lines[line - 1].strip()[:200]}`"
        kind = "MemoryError" if isinstance(error, MemoryError) else type(error).__name__
        return [kind, str(error)[:300], place]


def _fresh(argument: Any) -> Any:
    """A copy, so that a call which changes its arguments does not spoil the next one."""
    if isinstance(argument, Recorded):
        return type(argument)()
    if type(argument) is list and argument and type(argument[0]) is list:
        return [*map(copy, argument)]
    return copy(argument)


def _unchanged(given: Any, original: Any) -> bool:
    if isinstance(original, np.ndarray):
        return np.array_equal(given, original)
    return not isinstance(original, list) or given == original


def _call(function: Any, arguments: tuple[Any, ...], request: Request) -> Any:
    try:
        result = plain(function(*arguments, *[randomness.RNG] * request.takes_rng))
    except (ValueError, TypeError) as error:
        if not request.catch:
            raise
        return {"raised": str(error)[:300]}
    for given in arguments:
        if isinstance(given, Recorded):
            result = [result, given.notes]
    return result


def main() -> None:
    worker = Worker()
    request = worker.channel.receive()
    guard_library(request.allowed)
    gc.freeze()
    gc.set_threshold(200_000)  # results pile up as small lists, which need no searching
    while True:
        worker.serve(request)
        request = worker.channel.receive()
