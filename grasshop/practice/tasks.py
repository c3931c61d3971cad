"""Check the short tasks inside the lessons."""

import ast
import inspect
import secrets
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from html import escape
from numbers import Real
from textwrap import dedent
from typing import Any, cast

from grasshop.exercises import EXERCISES
from grasshop.judge import feedback
from grasshop.judge.session import Exercise, judge
from grasshop.judge.value_parts import Value
from grasshop.practice.checking import widget_advice
from grasshop.practice.progress_file import note_result
from grasshop.practice.task_list import TASKS, FirstTry, Function, Number
from grasshop.running.failures import Status
from grasshop.running.packing import Program
from lesson_lib.validation.checks import brief
from lesson_lib.validation.console import printable

HEADLINES = {"right": "Right.", "not started": "Your turn."}


@dataclass(frozen=True, repr=False)
class Result:
    """The result of `task`, which a notebook shows as a short message.

    Each parameter is kept as an attribute with the same name.

    Parameters
    ----------
    status : {"right", "wrong", "error", "not started"}
        How the answer did. "error" means that it could not be used, or failed when it was run.
    sentence : str
        The feedback for the learner.
    ours : str, default ""
        The course's own answer, which the learner can click to see. It is empty if there is none
        to show.
    """

    status: Status
    sentence: str
    ours: str = ""

    def __repr__(self) -> str:
        return printable(f"{HEADLINES.get(self.status, 'Not yet.')} {self.sentence}")

    def _repr_html_(self) -> str:
        headline = f"{feedback.MARKS[self.status]} {HEADLINES.get(self.status, 'Not yet.')}"
        ours = f"<details><summary>Our answer</summary><pre>{escape(self.ours)}</pre></details>"
        return (
            f'{feedback.style()}<div class="gv gv-{self.status.replace(" ", "-")}">'
            f'<b class="gv-mark">{headline}</b> {feedback.markup(self.sentence)}'
            f"{ours if self.ours and self.status != 'not started' else ''}</div>"
        )


def task(id: str, *function: Any, **number: Any) -> Result:
    """Check your answer to a task in a lesson, as in `task("4.2", my_gap)` or `task("4.1", p=0.2)`.

    Parameters
    ----------
    id : str
        The task's id, such as "4.1".
    *function : callable
        Your function, if the task asks for code.
    **number : int or float
        Your number, if the task asks for one. The keyword may have any name.

    Returns
    -------
    Result
        The feedback, which a notebook shows when it is the last value of a cell. Its `status` is
        "right", "wrong", "error" or "not started". A task is not started if your code still has a
        `...` to fill in, or your number is still the one that the lesson gave.

    Raises
    ------
    ValueError
        If there is no task with this id.
    TypeError
        If you do not pass exactly one answer.

    Notes
    -----
    In your copy of the course, the result is recorded for `course_map`.
    """
    if not isinstance(id, str) or id not in TASKS:
        raise ValueError(f'a task has an id such as "4.1"; there is no {brief(id)}')
    answers, spec = [*function, *number.values()], TASKS[id]
    if len(answers) != 1:
        raise TypeError(f"task {id} takes one answer, not {len(answers)}")
    result = (
        _check_number(spec, *answers)
        if isinstance(spec, Number)
        else _check_function(spec, *answers)
    )
    if result.status == "not started":
        return result
    note = note_result(f"task {id}", result.status == "right")
    return replace(result, sentence=f"{result.sentence} {note}".strip())


def _check_number(spec: Number, value: Any) -> Result:
    """Check the learner's value for a task that asks for a number, and return the feedback."""
    kind = "a whole number" if isinstance(spec.start, int) else "a number"
    low, high = spec.limits
    is_number = isinstance(value, Real) and low <= cast(float, value) <= high
    if not is_number or (isinstance(spec.start, int) and value != int(value)):
        return Result("error", f"It must be {kind} from {low:,} to {high:,}, not {brief(value)}.")
    value = type(spec.start)(value)
    if value == spec.start:
        return Result("not started", f"{spec.effect(value)} Change the number, and run it again.")
    if abs(value - spec.answer) <= spec.within:
        return Result("right", spec.effect(value))
    way = "higher" if value < spec.answer else "lower"
    return Result("wrong", f"{spec.effect(value)} Go {way}.", f"{spec.answer:.4g}")


def _check_function(spec: Function | FirstTry, answer: Any) -> Result:
    """Judge the learner's function on random inputs, and return the feedback.

    If several parts of the test fail, the feedback is about the first.
    """
    if not callable(answer):
        return Result("error", "Pass the function itself, with no brackets after its name.")
    if _has_blank(answer):
        return Result("not started", "Replace the `...` with your code, and run this cell again.")
    if isinstance(spec, FirstTry):
        whole = EXERCISES[spec.exercise]
        exercise, ours = replace(whole, parts=whole.parts[: spec.parts]), ""
    else:
        exercise, ours = _exercise(spec), inspect.getsource(spec.solution)
    name, own_name = exercise.functions[0], getattr(answer, "__name__", "your function")
    verdict = judge(exercise, Program.of({name: answer}), secrets.randbelow(10**6))
    for part in verdict.parts:
        if part.status != "right":
            advice = widget_advice(exercise.id, own_name)
            sentence = f"{part.cause} {part.detail}\n{advice}".replace(f"`{name}(", f"`{own_name}(")
            return Result(part.status, sentence.strip(), ours)
    return Result("right", "It passed on every input that we tried.", ours)


def _exercise(spec: Function) -> Exercise:
    """Return an exercise with one part, which compares a function with the task's solution."""
    name = spec.solution.__name__
    part = Value(name, spec.solution, suspects=spec.suspects).part("values", 1, spec.inputs)
    arguments = ", ".join(inspect.signature(spec.solution).parameters)
    return Exercise("task", name, [f"{name}({arguments})"], [part], ["num_multiset_permutations"])


def _has_blank(function: Callable[..., Any]) -> bool:
    """Return True if the function's source still has a `...` for the learner to fill in.

    A `...` in an index, as in `A[..., 0]`, does not count. Return False if there is no source.
    """
    with suppress(OSError, TypeError, SyntaxError):
        nodes = [*ast.walk(ast.parse(dedent(inspect.getsource(function))))]
        indices = {i for n in nodes if isinstance(n, ast.Subscript) for i in ast.walk(n.slice)}
        return any(getattr(node, "value", 0) is ... for node in nodes if node not in indices)
    return False
