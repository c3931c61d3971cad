"""A right answer to each task in the lessons."""

import inspect

from answers.base import IMPORTS, SOLUTIONS
from grasshop.exercises import EXERCISES
from grasshop.practice.task_list import TASKS, FirstTry, Number


def answer_to(id):
    """The code that a learner could write in this task's editor."""
    spec = TASKS[id]
    if isinstance(spec, Number):
        return f'task("{id}", value={spec.answer})'
    if isinstance(spec, FirstTry):
        source, name = SOLUTIONS[spec.exercise], EXERCISES[spec.exercise].functions[0]
    else:
        source, name = inspect.getsource(spec.solution), spec.solution.__name__
    return f'{IMPORTS}from math import prod\n{source}\ntask("{id}", {name})'
