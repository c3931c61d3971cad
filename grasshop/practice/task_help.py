"""The help that a task gives: its hints, its answer, and the mistakes that it can name."""

import re
import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from inspect import signature
from itertools import permutations
from math import prod
from typing import Any

import numpy as np

import lesson_lib as ll
from grasshop.practice.task_list import TASKS, Number

# The names that the code in tasks.toml may use. Lesson 7 defines `arrangements`.
IMPORTS = {
    "ll": ll,
    "np": np,
    "prod": prod,
    "permutations": permutations,
    "arrangements": ll.num_multiset_permutations,
}


@dataclass(frozen=True)
class Help:
    """One entry of tasks.toml, whose opening comment explains the fields."""

    id: str
    hints: Sequence[str]
    answer: str = ""
    puzzle: bool = False
    working: str = ""
    misses: Mapping[str, str] = field(default_factory=dict)
    slips: Sequence[Sequence[str]] = ()

    @property
    def name(self) -> str:
        """The name that the lesson gives to the learner's function."""
        return str(re.findall(r"def (\w+)", self.answer)[0])

    @property
    def cell(self) -> str:
        """The whole text of the task's cell, with a right answer in it."""
        if isinstance(spec := TASKS[self.id], Number):
            return f'task("{self.id}", {spec.name}={spec.answer})'
        return f'{self.answer}\n\ntask("{self.id}", {self.name})'

    def function(self, old: str = "", new: str = "") -> Callable[..., Any]:
        """Return the answer as a function, with the text `old` replaced by `new`."""
        exec(self.answer.replace(old, new, 1), names := dict[str, Any](IMPORTS))
        function: Callable[..., Any] = names[self.name]
        return function

    def mistakes(self) -> dict[str, Callable[..., Any]]:
        """Return a function with each common mistake, by the feedback for that mistake."""
        return {feedback: self.function(old, new) for old, new, feedback in self.slips}

    def worked_out(self, *arguments: Any) -> str:
        """Return a sentence that says how the right value for these arguments comes about."""
        right = self.function()
        names = IMPORTS | signature(right).bind(*arguments).arguments | {"right": right(*arguments)}
        return str(eval(f'f"""{self.working}"""', names))


@cache
def all_help() -> dict[str, Help]:
    """Return the help for each task, by the task's id."""
    entries = tomllib.loads((files(__package__) / "tasks.toml").read_text("utf-8"))
    return {id: Help(id, **entry) for id, entry in entries.items()}
