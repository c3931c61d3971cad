"""Run one submitted file in a child process, and collect the student's answers from it."""

from base64 import b64decode
from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

from grasshop.classroom.intake.documents import Document
from grasshop.classroom.replay import kernel
from grasshop.judge.session import Exercise
from grasshop.running.failures import Failure
from grasshop.running.forking import ForkingProcess
from grasshop.running.packing import Program

# Limits in seconds of processor time, for one statement and for the whole notebook.
QUICK = 1, 15
PATIENT = 20, 45  # for a second run, if the first stopped a statement that an answer may need
MOST_RESTARTS = 8
MOST_BYTES = 256 * 2**20


@dataclass(frozen=True)
class Version:
    """A copy of one exercise's answer, as it was at one place in a notebook."""

    place: str  # such as "cell 4 of hw.ipynb"
    is_last: bool  # False if one of its functions is defined again later
    program: Program


@dataclass(frozen=True)
class FailedStatement:
    """A top-level statement of a notebook that could not be parsed, or did not run to its end."""

    message: str
    function: str  # the name of the function that the statement defines, or ""
    is_syntax_error: bool


@dataclass
class Replay:
    """What was learned by running one submitted file. `versions` is keyed by exercise id."""

    process: ForkingProcess  # which ran the file, and can run its answers in the same folder
    versions: dict[str, list[Version]] = field(default_factory=lambda: defaultdict(list))
    checked: set[str] = field(default_factory=set)  # the exercises for which it calls `check`
    # The exercises whose answers may depend on a statement that was stopped.
    needs_more_time: set[str] = field(default_factory=set)
    # How often each function is defined. A function that has only a stub is here with 0.
    definitions: Counter[str] = field(default_factory=Counter)
    failures: list[FailedStatement] = field(default_factory=list)
    finished: bool = False  # False if the process still crashed after MOST_RESTARTS

    def may_answer(self, exercise: str) -> bool:
        """Return whether the file has an answer to the exercise, or might have with more time."""
        return bool(self.versions[exercise]) or exercise in self.needs_more_time

    def record(self, message: Any) -> None:
        """Store what one message from the child process says. Unknown messages are ignored."""
        match message:
            case {"checked": str(exercise)}:
                self.checked.add(exercise)
            case {"needs_more_time": str(exercise)}:
                self.needs_more_time.add(exercise)
            case {"defined": str(function), "stub": bool(stub)}:
                self.definitions[function] += not stub
            case {"failed": str(problem), "name": str(function), "syntax": bool(is_syntax_error)}:
                self.failures.append(FailedStatement(problem, function, is_syntax_error))
            case {"exercise": str(exercise), "version": dict(version)}:
                pickles = {name: b64decode(text) for name, text in version["pickles"].items()}
                unusable = {
                    name: Failure(str(cause), str(detail), "error")
                    for name, (cause, detail) in version["unusable"].items()
                }
                program = Program(pickles, unusable)
                self.versions[exercise].append(
                    Version(str(version["place"]), bool(version["is_last"]), program)
                )


def replay(
    document: Document,
    exercises: Sequence[Exercise],
    process: ForkingProcess,
    patient: bool,
) -> Replay:
    """Run a student's file in a child of `process`, and return its answers to `exercises`.

    If a statement crashes or hangs the child process, the file is run again without that statement,
    up to MOST_RESTARTS times. `patient` chooses the limits PATIENT instead of QUICK.
    """
    budget = PATIENT if patient else QUICK
    functions = {exercise.id: exercise.functions for exercise in exercises}
    job = kernel.Job(document.code(), str(document.path.parent), functions, *budget, set())
    with closing(process.running(kernel.__name__, MOST_BYTES)) as child:
        for _ in range(1 + MOST_RESTARTS):
            messages, failure = child.ask(job, seconds=budget[0] + 10)
            if not failure:
                break
            places = [m["at"] for m in messages if isinstance(m, dict) and type(m.get("at")) is int]
            job.skipped.update(places[-1:])
    result = Replay(process, finished=not failure)
    for message in messages:
        result.record(message)
    return result
