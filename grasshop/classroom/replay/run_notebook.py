"""The parent's end: run one document, again if a statement kills it, and gather its answers."""

from base64 import b64decode
from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grasshop.classroom.intake.documents import Document
from grasshop.classroom.replay import kernel
from grasshop.judge.session import Exercise
from grasshop.running.child_process import ChildProcess, Sandbox
from grasshop.running.failures import Failure
from grasshop.running.packing import Program

QUICK = 1, 15  # seconds of processor time: for a statement, and for the notebook
PATIENT = 20, 45
MOST_RESTARTS = 8
MOST_BYTES = 256 * 2**20


@dataclass(frozen=True)
class Version:
    place: str
    is_last: bool  # whether it comes after the last definition
    program: Program


@dataclass(frozen=True)
class FailedStatement:
    """A top-level statement of a notebook that could not be parsed, or did not run to its end."""

    message: str
    function: str  # the name of the function that the statement defines, or ""
    is_syntax_error: bool


@dataclass
class Replay:
    scratch: Path
    versions: dict[str, list[Version]] = field(default_factory=lambda: defaultdict(list))
    checked: set[str] = field(default_factory=set)  # exercises for which it calls `check`
    hurried: set[str] = field(default_factory=set)  # exercises that may need a stopped statement
    definitions: Counter[str] = field(default_factory=Counter)  # 0 for a function's stub
    failures: list[FailedStatement] = field(default_factory=list)
    finished: bool = False

    def answers(self, exercise: str) -> bool:
        return bool(self.versions[exercise]) or exercise in self.hurried

    def hear(self, message: Any) -> None:
        match message:
            case {"checked": str(exercise)}:
                self.checked.add(exercise)
            case {"hurried": str(exercise)}:
                self.hurried.add(exercise)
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
    scratch: Path,
    sandbox: Sandbox | None,
    patient: bool,
) -> Replay:
    budget = PATIENT if patient else QUICK
    functions = {exercise.id: exercise.functions for exercise in exercises}
    job = kernel.Job(document.code(), str(document.path.parent), functions, *budget, set())
    with closing(ChildProcess(kernel.__name__, scratch, sandbox, MOST_BYTES)) as child:
        for _ in range(1 + MOST_RESTARTS):
            messages, failure = child.ask(job, seconds=budget[0] + 10)
            if not failure:
                break
            places = [m["at"] for m in messages if isinstance(m, dict) and type(m.get("at")) is int]
            job.skipped.update(places[-1:])
    result = Replay(scratch, finished=not failure)
    for message in messages:
        result.hear(message)
    return result
