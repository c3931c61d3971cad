"""Model-written answers to every exercise, as source text: a module for each id."""

from importlib import import_module

from answers.base import SOLUTIONS, STUBS, functions_of

_MODULES = {exercise: import_module(f"{__name__}.{exercise}") for exercise in SOLUTIONS}
RIGHT = {exercise: module.RIGHT for exercise, module in _MODULES.items()}  # {name: source}
WRONG = {exercise: module.WRONG for exercise, module in _MODULES.items()}  # {name: (source, words)}

__all__ = ["RIGHT", "SOLUTIONS", "STUBS", "WRONG", "functions_of"]
