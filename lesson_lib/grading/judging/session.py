"""Exercises, their parts, and one sitting of the judge."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zlib import crc32

import numpy as np

from lesson_lib.grading.judging.showing import show_argument
from lesson_lib.grading.judging.shrinking import Arguments
from lesson_lib.grading.judging.tails import Budget
from lesson_lib.grading.running import worker
from lesson_lib.grading.running.child import MEDDLED, OUT_OF_MEMORY, OUT_OF_TIME, Child, Sandbox
from lesson_lib.grading.running.programs import Program
from lesson_lib.grading.verdicts import Failure, Forfeit, PartVerdict, TooCostly, Verdict

ALWAYS_ALLOWED = ("to_adjacency", "to_edges")
REPLY_BYTES = 16 * 2**20
SECONDS = 2  # of processor time, for one call on an ordinary input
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


@dataclass(frozen=True)
class Outcome:
    """What came of running one input, once or many times."""

    arguments: Arguments
    seed: int
    call: str  # as a message shows it
    results: list[Any]
    fault: Failure | None = None  # what ended the runs early
    draws: int = 0


class Session:
    """What a part needs: fresh inputs from `rng`, the answer's results, and the error budget."""

    def __init__(self, exercise: Exercise, program: Program, child: Child) -> None:
        self.exercise, self.program, self.child = exercise, program, child
        self.budget = Budget()
        self.rng = np.random.default_rng(0)
        self.printed = ""
        self.mutations: dict[str, str] = {}  # a call that changed its arguments, by function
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
        allowed = frozenset([*self.exercise.allowed, *ALWAYS_ALLOWED])
        packed = self.program.require(function)
        request = worker.Request(
            function, packed, allowed, seeded, takes_rng, runs, seconds, **options
        )
        replies, failure = self.child.ask(request, min(worker.BATCH_SECONDS, seconds * runs) + 10)
        outcomes: list[Outcome] = []
        for (seed, arguments), reply in zip(seeded, [*replies, failure], strict=False):
            shown = ", ".join([*map(show_argument, arguments), *["rng"] * takes_rng])
            blank = Outcome(arguments, seed, f"`{function}({shown})`", [])
            if reply is not None or not outcomes or not outcomes[-1].fault:
                outcomes.append(self._read(reply, blank, function, runs))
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

    def _read(self, reply: Any, blank: Outcome, function: str, runs: int) -> Outcome:
        match reply:
            case Failure():
                return replace(blank, fault=type(reply)(reply.cause, f"In {blank.call}.", "error"))
            case {
                "results": list(results),
                "mutated": bool(mutated),
                "draws": int(draws),
                "fault": None | [str(), str(), str()] as fault,
                "printed": str(printed),
            } if len(results) == runs or (fault and len(results) < runs):
                self.printed = printed[:1000]
                if mutated:
                    self.mutations.setdefault(function, blank.call)
                fault = fault and self._explain(blank.call, *(text[:300] for text in fault))
                return replace(blank, results=results, fault=fault, draws=draws)
        self.child.close()
        return replace(blank, fault=Forfeit(MEDDLED, status="error"))

    def _explain(self, call: str, kind: str, text: str, place: str) -> Failure:
        where = f"In {call}, at {place}" if place else f"In {call}."
        match kind:
            case "NotImplementedError":
                return Failure("Not started.", "", "not started")
            case "OutOfTime":
                return TooCostly(OUT_OF_TIME, f"{text}\n{where}".strip(), "error")
            case "MemoryError":
                return TooCostly(OUT_OF_MEMORY, where, "error")
            case "Borrowed":
                offered = ", ".join(f"`{name}`" for name in self.exercise.allowed) or "nothing"
                return Forfeit(
                    f"It calls the library's `{text}`, which this exercise does not offer.",
                    f"From the library, it offers {offered}.",
                )
        return Failure(f"It raised {kind}.", f"{text}\n{where}".strip(), "error")


def judge(
    exercise: Exercise,
    program: Program,
    seed: int,
    sandbox: Sandbox | None = None,
    scratch: Path | None = None,
) -> Verdict:
    """Judge one answer. The same seed gives the same score."""
    with (
        _no_garbage_collection(),
        TemporaryDirectory(prefix="grasshop-", ignore_cleanup_errors=True) as fresh,
        closing(Child(worker.__name__, scratch or Path(fresh), sandbox, REPLY_BYTES)) as child,
    ):
        session = Session(exercise, program, child)
        failures = _failures(session, seed)
    parts = [
        PartVerdict(part.title, part.points, f.status, f.cause, f.detail, f.picture)
        if f
        else PartVerdict(part.title, part.points, "right")
        for part, f in zip(exercise.parts, failures, strict=True)
    ]
    return Verdict(exercise.id, seed, parts, session.printed, exercise.title)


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
    for function, call in session.mutations.items():  # a slip, so it costs the cheapest part
        passed = [
            i for i, part in enumerate(parts) if part.function == function and not failures[i]
        ]
        for place in sorted(passed, key=lambda i: parts[i].points)[:1]:
            failures[place] = Failure("It changes its arguments.", f"In {call}. Work on a copy.")
    return [forfeits.get(part.function, f) for part, f in zip(parts, failures, strict=True)]
