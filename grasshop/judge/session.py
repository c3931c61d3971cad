"""Exercises, their parts, and one sitting of the judge."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any
from zlib import crc32

import numpy as np

from grasshop.judge.p_values import Budget
from grasshop.judge.verdicts import PartVerdict, Verdict
from grasshop.running.calls import SECONDS, Arguments, Caller, Outcome
from grasshop.running.failures import Failure, Forfeit, TooCostly
from grasshop.running.packing import Program
from grasshop.running.runner import Runner, new_runner

LARGE_SECONDS = 4


@dataclass(frozen=True)
class Part:
    """All of its points, unless `judge` raises a Failure."""

    title: str
    points: int
    judge: Callable[["Session"], object]
    function: str = ""  # the one that it is about, if there is just one
    maker: Any = None  # the Sampler, or the Value with its inputs, so that a handout can carry it


@dataclass(frozen=True)
class Exercise:
    id: str
    title: str
    signatures: Sequence[str]  # such as "unrank(seq, rank)"
    parts: Sequence[Part]
    allowed: Sequence[str] = ()  # the library functions that an answer may call

    def __post_init__(self) -> None:
        if isinstance(self.signatures, str) or not all(isinstance(p, Part) for p in self.parts):
            raise TypeError("an Exercise takes a list of signatures, and then a flat list of parts")
        if not self.parts or not all(type(p.points) is int and p.points > 0 for p in self.parts):
            raise ValueError("an Exercise needs parts, each with a whole number of points above 0")

    @property
    def functions(self) -> list[str]:
        return [signature.partition("(")[0] for signature in self.signatures]


class Session:
    """What a part needs: fresh inputs from `rng`, the answer's results, and the error budget."""

    def __init__(self, exercise: Exercise, caller: Caller) -> None:
        self.exercise, self.caller = exercise, caller
        self.budget = Budget()
        self.rng = np.random.default_rng(0)
        self.overran: set[str] = set()  # functions that have run out of time or memory
        self._shared: dict[object, Any] = {}

    def run(
        self,
        function: str,
        inputs: Sequence[Arguments],
        runs: int = 1,
        seeds: Sequence[int] = (),
        seconds: float = SECONDS,
        **options: Any,
    ) -> list[Outcome]:
        """An outcome for each input, up to the first that uses too much or is not started."""
        signature = self.exercise.signatures[self.exercise.functions.index(function)]
        takes_rng = signature.endswith("rng)")
        seeded = list(
            zip(seeds or self.rng.integers(2**63, size=len(inputs)).tolist(), inputs, strict=True)
        )
        if self.overran:  # it has failed already, and the student is waiting
            seconds /= 2
        outcomes = self.caller.call(function, seeded, takes_rng, runs, seconds, **options)
        if outcomes and isinstance(outcomes[-1].fault, TooCostly):
            self.overran.add(function)
        return outcomes

    def once(self, key: object, work: Callable[[], Any]) -> Any:
        """Work that several parts share. If it fails, it fails for each of them."""
        if key not in self._shared:
            try:
                self._shared[key] = work()
            except Failure as failure:
                self._shared[key] = failure
        if isinstance(self._shared[key], Failure):
            raise self._shared[key]
        return self._shared[key]


def judge(exercise: Exercise, program: Program, seed: int, runner: Runner | None = None) -> Verdict:
    """Judge one answer, and return the verdict. The same seed gives the same score.

    The answer runs in `runner`, or else in a new one. The runner is closed afterwards.
    """
    with _no_garbage_collection(), closing(runner or new_runner()) as running:
        session = Session(exercise, Caller(program, running, exercise.allowed))
        failures = _failures(session, seed)
    parts = [
        PartVerdict(part.title, part.points, f.status, f.cause, f.detail, f.picture, f.kind)
        if f
        else PartVerdict(part.title, part.points, "right")
        for part, f in zip(exercise.parts, failures, strict=True)
    ]
    return Verdict(exercise.id, seed, parts, session.caller.printed, exercise.title)


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """Results are many small lists and no cycles. Searching them took a third of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _failures(session: Session, seed: int) -> list[Failure | None]:
    parts = session.exercise.parts
    failures: list[Failure | None] = []
    forfeits: dict[str, Failure] = {}
    for place, part in enumerate(parts):
        session.rng = np.random.default_rng([seed, crc32(session.exercise.id.encode()), place])
        try:
            if part.function not in forfeits:
                part.judge(session)
            failures.append(None)
        except Failure as failure:
            failures.append(failure)
            if isinstance(failure, Forfeit):
                forfeits[part.function] = failure
    for function, call in session.caller.mutations.items():  # a slip, so it costs the cheapest part
        passed = [
            i for i, part in enumerate(parts) if part.function == function and not failures[i]
        ]
        for place in sorted(passed, key=lambda i: parts[i].points)[:1]:
            failures[place] = Failure("It changes its arguments.", f"In {call}. Work on a copy.")
    return [forfeits.get(part.function, f) for part, f in zip(parts, failures, strict=True)]
