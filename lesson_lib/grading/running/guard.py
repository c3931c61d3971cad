"""In the child: stop an answer from calling library functions that its exercise does not offer."""

import sys
from collections.abc import Callable, Container
from functools import cache, wraps
from types import FunctionType
from typing import Any

from lesson_lib.models.base import Model

EVERYTHING = "*"
OURSELVES = "lesson_lib.grading.running"
# Called so often that guards would slow the judge.
PLUMBING = {"lesson_lib.validation.checks", "lesson_lib.validation.limits"}


class Borrowed(BaseException):
    """Not an Exception, so that an answer's `except Exception` does not hide it."""


def guard_library(allowed: Container[str]) -> None:
    if EVERYTHING in allowed:
        return
    guards: dict[Any, Any] = {}
    for name, module in list(sys.modules.items()):
        for attribute, value in list(vars(module).items()) if _is_library(name) else []:
            ours = isinstance(value, FunctionType) and _is_library(value.__module__)
            if ours and value.__name__ not in allowed and not _is_plumbing(value):
                setattr(module, attribute, guards.setdefault(value, _guard(value, value.__name__)))
    _guard_models(Model)


def _is_plumbing(function: FunctionType) -> bool:
    return function.__module__ in PLUMBING or function.__name__ == "generator"


def _guard_models(base: type[Any]) -> None:
    for model in base.__subclasses__():
        if "__init__" in vars(model):
            model.__init__ = _guard(model.__init__, model.__name__)
        _guard_models(model)


@cache
def _is_library(module: str) -> bool:
    return module.partition(".")[0] == "lesson_lib" and not module.startswith(OURSELVES)


def _guard(function: Callable[..., Any], name: str) -> Callable[..., Any]:
    @wraps(function)
    def guarded(*args: Any, **kwargs: Any) -> Any:
        # The functions on offer may call the others.
        if not _is_library(sys._getframe(1).f_globals.get("__name__", "")):
            raise Borrowed(name)
        return function(*args, **kwargs)

    return guarded
