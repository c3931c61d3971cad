"""What a student calls: `check` and `progress`."""

import secrets
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grasshop.exercises import EXERCISES, find_exercise
from grasshop.judge import feedback
from grasshop.judge.feedback import Report
from grasshop.judge.session import judge
from grasshop.practice.progress_file import note_result
from grasshop.running.packing import Program
from lesson_lib.validation.checks import whole
from lesson_lib.validation.console import printable

# The widget that draws a wrong answer to an exercise, and the arguments that it needs.
PICTURES = {
    "w2": ("BallDrops", ""),
    "w3": ("HopGaps", ""),
    "w4": ("KroneckerRegions", ""),
    "w6": ("ZOrder", ""),
    "w7": ("KroneckerRegions", ", K=[[0.9, 0.7], [0.4, 0.2]]"),
    "p02": ("BallDrops", ', model="chung-lu", degrees=[1, 3, 2, 1, 2, 1]'),
    "p06": ("BallDrops", ', model="sbm", Q=[[0.7, 0.3], [0.1, 0.6]]'),
    "p07": ("BallDrops", ', model="sbm", Q=[[0.7, 0.3], [0.1, 0.6]]'),
}


def picture_advice(exercise: str, function: str) -> str:
    if exercise not in PICTURES or not function.isidentifier():
        return ""
    widget, more = PICTURES[exercise]
    call = f"from grasshop.widgets import {widget}; {widget}(sampler={function}{more})"
    return f"To see what it does, run `{call}`"


@dataclass(frozen=True)
class Progress:
    reports: list[Report]

    def __repr__(self) -> str:
        return printable("\n".join(f"{r.exercise}: {feedback.headline(r)}" for r in self.reports))

    def _repr_html_(self) -> str:
        return feedback.style() + feedback.progress_html(self.reports)


_latest: dict[str, tuple[dict[str, bytes], Report]] = {}


def check(exercise: str, *functions: Any, seed: int | None = None) -> Report:
    """Judge your answer to an exercise, such as `check("w3")`.

    Its functions are found by name, unless you pass them, in the exercise's order. Each check
    tries new inputs; `seed` repeats an earlier one.
    """
    scope = answer_to(find_exercise(exercise).functions, functions)
    name = getattr(functions[0], "__name__", "") if functions else None
    return _judge(exercise, _program(exercise, scope), seed, name)


def answer_to(names: Sequence[str], functions: Sequence[Any]) -> dict[str, Any]:
    """For `check`: the functions that it was passed, or else all the names that its caller sees."""
    if functions and len(functions) != len(names):
        raise TypeError(f"this check takes no functions, or all of these: {', '.join(names)}")
    return dict(zip(names, functions, strict=True)) if functions else _names_seen(depth=3)


def progress(*exercises: str) -> Progress:
    """These exercises at a glance; by default, all that have a function defined.

    An answer that has changed since its last check is checked again.
    """
    scope, reports = _names_seen(depth=2), []
    for exercise in exercises or list(EXERCISES):
        program = _program(exercise, scope)
        if exercises or program.pickles or program.unusable:
            checked, report = _latest.get(exercise, (None, None))
            unchanged = report and checked == program.pickles
            reports.append(report if report and unchanged else _judge(exercise, program, None))
    return Progress(reports)


def _names_seen(depth: int) -> dict[str, Any]:
    frame = sys._getframe(depth)
    return frame.f_globals | dict(frame.f_locals)


def _program(exercise: str, scope: Mapping[str, Any]) -> Program:
    names = find_exercise(exercise).functions
    return Program.of({name: scope[name] for name in names if name in scope})


def _judge(exercise: str, program: Program, seed: int | None, name: str | None = None) -> Report:
    seed = secrets.randbelow(10**6) if seed is None else whole("seed", seed)
    verdict, advice = judge(EXERCISES[exercise], program, seed), []
    if verdict.status == "wrong":
        advice.append(
            picture_advice(exercise, EXERCISES[exercise].functions[0] if name is None else name)
        )
    if verdict.status != "not started":
        advice.append(note_result(f"exercise {exercise}", verdict.status == "right"))
    report = Report(**vars(verdict), advice="\n".join(filter(None, advice)))
    _latest[exercise] = program.pickles, report
    return report
