"""Exercises and their parts, and `judge`, which runs every part on one answer."""

import gc
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any
from zlib import crc32

import numpy as np

from grasshop.judge.narrowing import Trial, narrow_down
from grasshop.judge.p_values import Budget
from grasshop.judge.verdicts import PartVerdict, Verdict
from grasshop.running.calls import SECONDS, Arguments, Caller, Outcome
from grasshop.running.failures import Failure, Forfeit, KnownMistake, Pending, TooCostly
from grasshop.running.packing import Program
from grasshop.running.runner import Runner, new_runner

LARGE_SECONDS = 4  # the processor time for one call on a large input


@dataclass(frozen=True)
class Part:
    """One piece of an exercise, for which an answer earns all of the points or none.

    `Sampler.parts` and `Value.part` make these.

    Parameters
    ----------
    title : str
        The title that a report shows.
    points : int
        The points for passing.
    judge : callable
        `judge(session)` tests the answer, and raises a `Failure` if it is wrong.
    function : str, optional
        The name of the function that is tested, if there is only one.
    maker : object, optional
        The `Sampler` that made this part, or the tuple `(value, inputs, large)` if a `Value` made
        it. A handout needs this to store the part.
    """

    title: str
    points: int
    judge: Callable[["Session"], object]
    function: str = ""
    maker: Any = None


@dataclass(frozen=True)
class Exercise:
    """An exercise as the judge sees it: the functions to write, and the parts that test them.

    Parameters
    ----------
    id : str
        A lower-case word, the same as in the exercise's statement. Students pass it to `check`. An
        instructor's exercise cannot use the id of one of the course's exercises.
    title : str
        The title that reports show.
    signatures : list of str
        One for each function that the student writes, such as `"unrank(seq, rank)"`. If the last
        parameter is `rng`, the judge passes a numpy generator for it.
    parts : list of Part
        A flat list of parts, from `Sampler.parts` and `Value.part`.
    allowed : list of str, optional
        The names of the functions in `lesson_lib` that an answer may call. `to_adjacency` and
        `to_edges` are always allowed.

    Raises
    ------
    TypeError
        If `signatures` is one string, or `parts` holds something that is not a part.
    ValueError
        If there are no parts, or if a part's points are not a positive integer.
    """

    id: str
    title: str
    signatures: Sequence[str]
    parts: Sequence[Part]
    allowed: Sequence[str] = ()

    def __post_init__(self) -> None:
        if isinstance(self.signatures, str) or not all(isinstance(p, Part) for p in self.parts):
            raise TypeError("an Exercise takes a list of signatures, and then a flat list of parts")
        if not self.parts or not all(type(p.points) is int and p.points > 0 for p in self.parts):
            raise ValueError("an Exercise needs parts, each with a whole number of points above 0")

    @property
    def functions(self) -> list[str]:
        """The names of the functions that the student writes, in the order of `signatures`."""
        return [signature.partition("(")[0] for signature in self.signatures]


class Session:
    """The state of one judging of one answer, which is passed to each part in turn.

    A part generates inputs with `rng`, calls the answer with `run`, and takes the `alpha` for its
    statistical tests from `budget`.
    """

    def __init__(self, exercise: Exercise, caller: Caller) -> None:
        self.exercise, self.caller = exercise, caller
        self.budget = Budget()
        self.rng = np.random.default_rng(0)
        self.overran: set[str] = set()  # functions that have run out of time or memory
        self._shared: dict[object, Any] = {}
        self._trials: dict[str, list[Trial]] = defaultdict(list)  # by function

    def run(
        self,
        function: str,
        inputs: Sequence[Arguments],
        runs: int = 1,
        seeds: Sequence[int] = (),
        seconds: float = SECONDS,
        **options: Any,
    ) -> list[Outcome]:
        """Call one of the answer's functions `runs` times on each input, and return the outcomes.

        The list ends early at an input that uses too much time or memory, or reaches a stub.
        `seeds` has a random seed for each input, and is drawn from `rng` by default. `Request`
        explains the other parameters.
        """
        takes_rng = self._signature(function).endswith("rng)")
        seeded = list(
            zip(seeds or self.rng.integers(2**63, size=len(inputs)).tolist(), inputs, strict=True)
        )
        if function in self.overran:  # it has failed already, so do not keep the student waiting
            seconds /= 2
        outcomes = self.caller.call(function, seeded, takes_rng, runs, seconds, **options)
        if outcomes and isinstance(outcomes[-1].fault, TooCostly):
            self.overran.add(function)
        return outcomes

    def _signature(self, function: str) -> str:
        return self.exercise.signatures[self.exercise.functions.index(function)]

    def record(self, function: str, trial: Trial) -> None:
        """Remember whether a function passed on one input, for `narrowing`."""
        self._trials[function].append(trial)

    def has_failed(self, function: str) -> bool:
        """Return whether a function has failed on any input so far."""
        return any(trial.failed for trial in self._trials[function])

    def narrowing(self, function: str) -> str:
        """Return sentences that say on which kinds of input a function has failed, or ""."""
        names = self._signature(function).partition("(")[2].rstrip(")").replace(" ", "").split(",")
        # An input may be tested several times. A failure counts, or else the longest series.
        ranked = sorted(self._trials[function], key=lambda t: (t.failed, len(t.outcome.results)))
        return narrow_down(names, [*{trial.outcome.call: trial for trial in ranked}.values()])

    def once(self, key: object, work: Callable[[], Any]) -> Any:
        """Return `work()`, which is computed only the first time that this `key` is used.

        If it raised a Failure, every later call with the key raises that Failure again.
        """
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
    # The kinds of input that fail are told once for each function, unless its fault is known.
    told = {""} | {
        part.function
        for part, f in zip(exercise.parts, failures, strict=True)
        if isinstance(f, KnownMistake | Forfeit)
    }
    parts = []
    for part, f in zip(exercise.parts, failures, strict=True):
        if not f:
            parts.append(PartVerdict(part.title, part.points, "right"))
            continue
        narrowing = "" if part.function in told else session.narrowing(part.function)
        told.add(part.function)
        report = f.cause, f.detail, f.picture, f.kind, narrowing, f.next_step
        parts.append(PartVerdict(part.title, part.points, f.status, *report))
    return Verdict(exercise.id, seed, parts, session.caller.printed, exercise.title)


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """Switch off the garbage collector inside the `with` block.

    An answer's results are many small lists with no reference cycles. The collector would spend a
    third of the judge's time searching them.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _failures(session: Session, seed: int) -> list[Failure | None]:
    """Judge every part, and return a list with each part's Failure, or None where it passed.

    After a Forfeit, no other part that tests the same function earns points.
    """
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
    # Changing the arguments is a small fault, so it costs only the cheapest part that passed.
    for function, call in session.caller.mutations.items():
        passed = [
            i for i, part in enumerate(parts) if part.function == function and not failures[i]
        ]
        for place in sorted(passed, key=lambda i: parts[i].points)[:1]:
            failures[place] = Failure(
                "It changes its arguments.",
                f"In {call}.",
                next_step="Make a copy, and change only the copy.",
            )
    for place, part in enumerate(parts):
        if (forfeit := forfeits.get(part.function)) and failures[place] is not forfeit:
            failures[place] = Pending(f"It earns no points because of this fault: {forfeit.cause}")
    return failures
