"""The functions with which a learner checks their answers to exercises: `check` and `progress`."""

import secrets
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grasshop.judge import feedback
from grasshop.judge.feedback import Report
from grasshop.practice.progress_file import note_result
from grasshop.running.packing import Program
from lesson_lib.validation.checks import whole
from lesson_lib.validation.console import printable


@dataclass(frozen=True)
class Progress:
    """The result of `progress`, which a notebook shows as a table with a row for each exercise.

    Parameters
    ----------
    reports : list of Report
        The result of checking each exercise, as `check` returns it. It is kept as the attribute
        `reports`.
    """

    reports: list[Report]

    def __repr__(self) -> str:
        return printable("\n".join(f"{r.exercise}: {feedback.headline(r)}" for r in self.reports))

    def _repr_html_(self) -> str:
        return feedback.style() + feedback.progress_html(self.reports)


# For each exercise that has been checked: the pickled functions that were judged, and the report.
_latest: dict[str, tuple[dict[str, bytes], Report]] = {}


def check(exercise: str, *functions: Any, seed: int | None = None) -> Report:
    """Judge your answer to an exercise, as in `check("w3")`.

    Parameters
    ----------
    exercise : str
        The exercise's id: "w1" to "w8", "p01" to "p16", "c1" to "c10", "r1", or the id of an
        exercise that your instructor wrote.
    *functions : callable
        All the functions that the exercise asks for, in its order. If you pass none, they are
        found by name, among the variables of the code that calls `check`.
    seed : int, optional
        The seed for the test inputs, at least 0. By default, each check tries new inputs. Pass the
        seed of an earlier report to repeat that check.

    Returns
    -------
    Report
        The feedback, which a notebook shows when it is the last value of a cell. Its `status` is
        "right", "wrong", "error" or "not started". It also has your `score`, the `possible` score
        and the `seed`.

    Raises
    ------
    ValueError
        If there is no exercise with this id.
    TypeError
        If you pass functions, but not as many as the exercise asks for.

    Notes
    -----
    Your functions run in a separate process, with limits on time and memory. If they fail, the
    report says why, and no exception is raised. In your copy of the course, the result is recorded
    for `course_map`.
    """
    scope = answer_to(_function_names(exercise), functions)
    return _judge(exercise, _program(exercise, scope), seed)


def answer_to(names: Sequence[str], functions: Sequence[Any]) -> dict[str, Any]:
    """Return a dictionary in which `check` can look up the learner's functions by their `names`.

    If the learner passed `functions`, they are paired with the names in order. Otherwise it has all
    the variables of the code that called `check`, so `check` must call this function directly.
    """
    if functions and len(functions) != len(names):
        raise TypeError(f"this check takes no functions, or all of these: {', '.join(names)}")
    return dict(zip(names, functions, strict=True)) if functions else _caller_variables(depth=3)


def progress(*exercises: str) -> Progress:
    """Show your scores on several exercises in one table.

    Your functions are found by name, as `check` finds them. An answer is judged if it has not been
    checked since Python started, or if it has changed since its last check.

    Parameters
    ----------
    *exercises : str
        The ids of the exercises, such as "w3". By default, they are all the exercises for which you
        have defined at least one function.

    Returns
    -------
    Progress
        The table, which a notebook shows when it is the last value of a cell. Its `reports` has
        the result of `check` for each exercise.
    """
    from grasshop.exercises import EXERCISES

    scope, reports = _caller_variables(depth=2), []
    for exercise in exercises or list(EXERCISES):
        program = _program(exercise, scope)
        if exercises or program.pickles or program.unusable:
            checked, report = _latest.get(exercise, (None, None))
            if report is None or checked != program.pickles:
                report = _judge(exercise, program, None)
            reports.append(report)
    return Progress(reports)


def _function_names(exercise: str) -> list[str]:
    # This module imports the judges late. Every graded notebook imports it, and needs none of them.
    from grasshop.exercises import find_exercise

    return find_exercise(exercise).functions


def _caller_variables(depth: int) -> dict[str, Any]:
    """Return the global and local variables of the code that is `depth` calls up the stack.

    A depth of 1 is the function that calls this one, and 2 is the caller of that function.
    """
    frame = sys._getframe(depth)
    return frame.f_globals | dict(frame.f_locals)


def _program(exercise: str, scope: Mapping[str, Any]) -> Program:
    """Pack those of the exercise's functions that `scope` defines, so that they can be judged."""
    names = _function_names(exercise)
    return Program.of({name: scope[name] for name in names if name in scope})


def _judge(exercise: str, program: Program, seed: int | None) -> Report:
    """Judge an answer, record the result unless it is "not started", and return the report.

    If `seed` is None, a random one is used.
    """
    from grasshop.exercises import EXERCISES
    from grasshop.judge.session import judge

    seed = secrets.randbelow(10**6) if seed is None else whole("seed", seed)
    verdict, advice = judge(EXERCISES[exercise], program, seed), ""
    if verdict.status != "not started":
        advice = note_result(f"exercise {exercise}", verdict.status == "right")
    report = Report(**vars(verdict), advice=advice)
    _latest[exercise] = program.pickles, report
    return report
