"""Stop an answer from calling those of our functions that its exercise does not allow.

Each such function is replaced by a wrapper, which looks at who is calling it. A call from our own
code goes through, because the allowed functions may use the others.
"""

import sys
from collections.abc import Callable, Container
from functools import cache, wraps
from importlib.abc import MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from types import FunctionType, ModuleType
from typing import Any

from grasshop.locations import PACKAGES
from lesson_lib.models.base import Model

EVERYTHING = "*"  # in a list of allowed names, this turns the guard off
# These hold no answers. The first calls the learner's code, and the others only draw.
UNGUARDED = ("grasshop.running", "grasshop.locations", "grasshop.figures", "grasshop.widgets")
# These hold no answers either, and are called so often that wrappers would slow the judge.
ARGUMENT_CHECKS = {"lesson_lib.validation.checks", "lesson_lib.validation.limits"}
HARMLESS = {"generator", "node_count", "check_edges", "within_limit", "__getattr__", "__dir__"}


class ForbiddenCall(BaseException):
    """The answer called a guarded function. An answer's `except Exception` does not catch this."""


class Guard(MetaPathFinder):
    """Wraps the functions of our modules: those that are loaded now, and those imported later."""

    def __init__(self, allowed: Container[str]) -> None:
        self.allowed = allowed
        self.wrappers: dict[Any, Any] = {}  # by the function that each one wraps
        self.models: list[type[Any]] = []  # the classes whose constructors are wrapped

    def install(self) -> None:
        if EVERYTHING in self.allowed:
            return
        for name, module in list(sys.modules.items()):
            if _is_guarded(name):
                self._guard_module(module)
        self._guard_models(Model)
        sys.meta_path.insert(0, self)

    def uninstall(self) -> None:
        """Put the functions back. A browser needs this, since its Python goes on afterwards."""
        if self in sys.meta_path:
            sys.meta_path.remove(self)
        for model in self.models:
            model.__init__ = model.__init__.__wrapped__
        for module in [module for name, module in sys.modules.items() if _is_ours(name)]:
            for attribute, value in list(vars(module).items()):
                if isinstance(value, FunctionType) and self.wrappers.get(value) is value:
                    setattr(module, attribute, vars(value)["__wrapped__"])

    def find_spec(self, fullname: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        """Python calls this for each import. Ours are loaded as usual, and then guarded."""
        spec = PathFinder.find_spec(fullname, path) if _is_guarded(fullname) else None
        if spec and spec.loader:
            load = spec.loader.exec_module

            def load_and_guard(module: ModuleType) -> None:
                load(module)
                self._guard_module(module)

            vars(spec.loader)["exec_module"] = load_and_guard
        return spec

    def _guard_module(self, module: ModuleType) -> None:
        for attribute, value in list(vars(module).items()):
            if isinstance(value, FunctionType) and self._is_forbidden(value):
                wrapper = self.wrappers.setdefault(value, _wrapper(value, value.__name__))
                self.wrappers[wrapper] = wrapper  # a module that imports it must not wrap it again
                setattr(module, attribute, wrapper)

    def _is_forbidden(self, function: FunctionType) -> bool:
        return (
            _is_guarded(function.__module__)
            and function.__module__ not in ARGUMENT_CHECKS
            and function.__name__ not in HARMLESS
            and function.__name__ not in self.allowed
        )

    def _guard_models(self, base: type[Any]) -> None:
        for model in base.__subclasses__():
            if "__init__" in vars(model) and model not in self.models:
                model.__init__ = _wrapper(model.__init__, model.__name__)
                self.models.append(model)
            self._guard_models(model)


@cache
def _is_ours(module: str) -> bool:
    """Return True for our modules, except the ones that call the learner's function."""
    return module.partition(".")[0] in PACKAGES and not module.startswith("grasshop.running")


def _is_guarded(module: str) -> bool:
    return _is_ours(module) and not module.startswith(UNGUARDED)


def _wrapper(function: Callable[..., Any], name: str) -> Callable[..., Any]:
    @wraps(function)
    def guarded(*args: Any, **kwargs: Any) -> Any:
        if not _is_ours(sys._getframe(1).f_globals.get("__name__", "")):
            raise ForbiddenCall(name)
        return function(*args, **kwargs)

    return guarded
