"""Check the short tasks inside the lessons."""

import ast
import inspect
import json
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
from grasshop.judge.pictures import picture_html
from grasshop.judge.session import Exercise, judge
from grasshop.judge.value_parts import CellValue, Value, WrongValue
from grasshop.practice.progress_file import note_result
from grasshop.practice.task_help import Help, all_help
from grasshop.practice.task_list import TASKS, FirstTry, Function, Number
from grasshop.running.calls import Outcome
from grasshop.running.failures import KnownMistake, Status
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
        The course's own answer. It is offered for comparison if the learner's answer is right.
    picture : dict, optional
        The data for a picture of what went wrong.
    id : str, default ""
        The task's id. Until the answer is right, the task's hints are shown below the message.
    """

    status: Status
    sentence: str
    ours: str = ""
    picture: dict[str, Any] | None = None
    id: str = ""

    def __repr__(self) -> str:
        return printable(f"{HEADLINES.get(self.status, 'Not yet.')} {self.sentence}")

    def _repr_html_(self) -> str:
        headline = f"{feedback.MARKS[self.status]} {HEADLINES.get(self.status, 'Not yet.')}"
        ours = f"<details><summary>Our answer</summary><pre>{escape(self.ours)}</pre></details>"
        return (
            f'{feedback.style()}<div class="gv gv-{self.status.replace(" ", "-")}">'
            f'<b class="gv-mark">{headline}</b> {feedback.markup(self.sentence)}'
            f"{picture_html(self.picture)}"
            f"{ours if self.ours and self.status == 'right' else ''}</div>"
        )

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from grasshop.practice.hints import Hints  # `task` itself does not need the widgets

        display({"text/plain": repr(self), "text/html": self._repr_html_()}, raw=True)
        if self.id and self.status != "right":
            display(Hints(self.id))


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
        _check_number(spec, all_help()[id], *answers)
        if isinstance(spec, Number)
        else _check_function(spec, all_help()[id], *answers)
    )
    if result.status == "not started":
        return replace(result, id=id)
    note = note_result(f"task {id}", result.status == "right")
    return replace(result, sentence=f"{result.sentence} {note}".strip(), id=id)


def _check_number(spec: Number, entry: Help, value: Any) -> Result:
    """Check the learner's value for a task that asks for a number, and return the feedback."""
    kind = "a whole number" if isinstance(spec.start, int) else "a number"
    low, high = spec.limits
    is_number = isinstance(value, Real) and low <= cast(float, value) <= high
    if isinstance(value, Real) and (miss := entry.misses.get(str(value))):
        return Result("wrong", f"{spec.effect(value)} {miss}" if is_number else miss)
    if not is_number or (isinstance(spec.start, int) and value != int(value)):
        return Result("error", f"It must be {kind} from {low:,} to {high:,}, not {brief(value)}.")
    value = type(spec.start)(value)
    if value == spec.start:
        return Result("not started", f"{spec.effect(value)} Change the number, and run it again.")
    if abs(value - spec.answer) <= spec.within:
        return Result("right", spec.effect(value))
    way = "higher" if value < spec.answer else "lower"
    return Result("wrong", f"{spec.effect(value)} Try a {way} number.", f"{spec.answer:.4g}")


def _check_function(spec: Function | FirstTry, entry: Help, answer: Any) -> Result:
    """Judge the learner's function on random inputs, and return the feedback.

    If several parts of the test fail, the feedback is about one that names a common mistake, or
    else about the first.
    """
    if not callable(answer):
        return Result("error", "Pass the function itself, with no brackets after its name.")
    if _has_blank(answer):
        return Result(
            "not started", "Replace the `...` with your code, and run this code cell again."
        )
    for used, helper in _functions_called_by(answer).items():
        if _has_blank(helper):
            sentence = f"It calls `{used}`, which still has a `...`. Finish that one first."
            return Result("not started", sentence)
    exercise = _exercise(spec, entry)
    name, own_name = exercise.functions[0], getattr(answer, "__name__", "your function")
    verdict = judge(exercise, Program.of({name: answer}), secrets.randbelow(10**6))
    failed = [part for part in verdict.parts if part.status != "right"]
    if not failed:
        return Result("right", "It passed on every input that we tried.", entry.answer)
    part = next((part for part in failed if part.kind == KnownMistake.kind), failed[0])
    sentence = f"{part.cause} {part.detail}".replace(f"`{name}(", f"`{own_name}(")
    picture = json.loads(json.dumps(part.picture).replace(f'"{name}(', f'"{own_name}('))
    return Result(part.status, sentence.strip(), entry.answer, picture)


def _exercise(spec: Function | FirstTry, entry: Help) -> Exercise:
    """Return the exercise by which this task is judged."""
    if isinstance(spec, FirstTry):
        whole = EXERCISES[spec.exercise]
        parts = [
            _explained(part.maker[0], entry).part(part.title, part.points, *part.maker[1:])
            if isinstance(part.maker, tuple)  # as it is for the part of a Value
            else part
            for part in whole.parts[: spec.parts]
        ]
        return replace(whole, parts=parts)
    right = entry.function()
    value = (CellValue if spec.returns_a_cell else Value)(entry.name, right)
    part = _explained(value, entry).part("values", 1, spec.inputs)
    signature = f"{entry.name}{inspect.signature(right)}"
    return Exercise("task", entry.name, [signature], [part], ["num_multiset_permutations"])


def _explained(value: Value, entry: Help) -> Value:
    """Return a judge like `value`, which also knows the task's slips and shows the working."""

    class Explained(Value):
        _returns_a_cell = value._returns_a_cell

        def _verify(self, outcome: Outcome) -> None:
            try:
                super()._verify(outcome)
            except WrongValue as failure:
                failure.detail += f" {entry.worked_out(*outcome.arguments)}"
                raise

    return Explained(
        value.function, value.truth, value.valid, {**value.suspects, **entry.mistakes()}
    )


def _functions_called_by(function: Callable[..., Any]) -> dict[str, Any]:
    """Return those of the learner's other functions that this one names, by their names."""
    if not inspect.isfunction(function):
        return {}
    found = {name: function.__globals__.get(name) for name in function.__code__.co_names}
    return {
        name: one
        for name, one in found.items()
        if inspect.isfunction(one) and one.__module__ == function.__module__
    }


def _has_blank(function: Callable[..., Any]) -> bool:
    """Return True if the function's source still has a `...` for the learner to fill in.

    A `...` in an index, as in `A[..., 0]`, does not count. Return False if there is no source.
    """
    with suppress(OSError, TypeError, SyntaxError):
        nodes = [*ast.walk(ast.parse(dedent(inspect.getsource(function))))]
        indices = {i for n in nodes if isinstance(n, ast.Subscript) for i in ast.walk(n.slice)}
        return any(getattr(node, "value", 0) is ... for node in nodes if node not in indices)
    return False
