"""Copy a learner's functions out of a running notebook, so that a runner can load them.

`check` and `grade` both judge such a copy and nothing else, which is why they agree.
"""

import builtins
import decimal
import dis
import linecache
import marshal
import os
import pickle
import random
import sys
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from importlib.machinery import ModuleSpec
from io import BytesIO, IOBase, StringIO, TextIOBase
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any
from weakref import WeakKeyDictionary

import cloudpickle
import numpy as np

from grasshop.locations import is_installed
from grasshop.running import randomness, shell
from grasshop.running.failures import Failure

MOST_BYTES = 32 * 2**20
_Cached = type(cache(len))
_LOCKS = {type(threading.Lock()): threading.Semaphore, type(threading.RLock()): threading.RLock}


@dataclass
class Program:
    """A learner's functions by name, each pickled together with the globals that it uses.

    Loading a pickle can run the learner's code, so only a runner may load them.
    """

    pickles: dict[str, bytes] = field(default_factory=dict)
    unusable: dict[str, Failure] = field(default_factory=dict)  # why each other one has no pickle
    uses: set[str] = field(default_factory=set)  # the globals that the student's code reads

    @classmethod
    def of(cls, functions: Mapping[str, Any]) -> "Program":
        """Return the program that holds these functions."""
        program = cls()
        for name, function in functions.items():
            try:
                program.pickles[name] = _pack(function, program.uses)
            except Exception as error:
                cause = f"`{name}` uses a global that cannot be copied to the judge."
                detail = f"{error}. Create it inside the function."
                program.unusable[name] = Failure(cause, detail, "error")
        return program

    def require(self, function: str) -> bytes:
        """Return the pickle of this function, or raise a Failure that says why there is none."""
        if function in self.pickles:
            return self.pickles[function]
        detail = "Run the cell that defines it, then check again."
        raise self.unusable.get(function) or Failure(
            f"`{function}` is not defined.", detail, "not started"
        )


def unpack(packed: bytes) -> tuple[Any, dict[str, list[str]]]:
    """Restore the notebook's settings. Return the function, and the lines of its source files."""
    folder, path, variables, depth, context, sources, function = pickle.loads(packed)
    os.chdir(folder)
    sys.path[:] = path
    os.environ.update(variables)
    sys.setrecursionlimit(max(depth, 3000))  # as in a Jupyter kernel
    decimal.setcontext(context)
    vars(builtins).update(display=shell.display, get_ipython=shell.confined_shell)
    return pickle.loads(function), sources


def _pack(function: Any, uses: set[str]) -> bytes:
    # Copy the learner's own modules from memory, since their files may have changed.
    own = [module for name, module in list(sys.modules.items()) if _is_own(name, module)]
    try:
        body, sources = _pickled(function, own, uses)
    except Exception:
        body, sources = _pickled(function, [], uses)
    if len(body) > MOST_BYTES:
        raise ValueError(f"its globals take more than {MOST_BYTES // 2**20} MB")
    context = decimal.getcontext().copy()
    context.clear_flags()
    return pickle.dumps(
        (
            str(Path.cwd()),
            sys.path,
            dict(os.environ),
            sys.getrecursionlimit(),
            context,
            sources,
            body,
        )
    )


def _is_own(name: str, module: Any) -> bool:
    file = vars(module).get("__file__") if type(module) is ModuleType else None
    return (
        isinstance(file, str)
        and not is_installed(file)
        and module.__name__ == name != "__main__"
        and Path(file).is_relative_to(Path.cwd())
    )


def _pickled(
    function: Any, by_value: list[ModuleType], uses: set[str]
) -> tuple[bytes, dict[str, list[str]]]:
    pickler = _Pickler(packed := BytesIO())
    pickler.files = set()
    pickler.uses = uses
    try:
        for module in by_value:
            cloudpickle.register_pickle_by_value(module)
        pickler.dump(function)
    finally:
        for module in by_value:
            cloudpickle.unregister_pickle_by_value(module)
    return packed.getvalue(), {file: linecache.getlines(file) for file in sorted(pickler.files)}


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """A pickler for the objects in notebooks that cloudpickle refuses or copies wrongly."""

    files: set[str]
    uses: set[str]

    def reducer_override(self, value: Any) -> Any:
        kind = type(value)
        if kind is CodeType:  # keep its file name, so that an error can quote its line
            if not is_installed(value.co_filename):
                self.files.add(value.co_filename)
                self.uses.update(_globals_read(value))
            return marshal.loads, (marshal.dumps(value, 2),)  # version 2 gives stable bytes
        if kind is _Cached and not _is_from_a_package(value.__wrapped__):
            return _cached, (value.__wrapped__, value.cache_parameters())
        if kind in (np.random.Generator, np.random.RandomState, random.Random):
            return randomness.source, (kind,)
        if value is randomness._default_rng:
            return getattr, (randomness, "default_rng")
        if kind is np.vectorize:  # once called, it holds a ufunc, which cannot be copied
            return object.__new__, (kind,), vars(value) | {"_ufunc": {}}
        if kind is WeakKeyDictionary:  # as in functools.singledispatch
            return kind, (dict(value),)
        if kind in _LOCKS:
            return _LOCKS[kind], ()
        if value is sys.stdout or value is sys.stderr:
            return getattr, (sys, "stdout")
        if (
            isinstance(value, IOBase)
            and not isinstance(value, StringIO | BytesIO)
            and (value.closed or value.writable())
        ):
            return open, (os.devnull, "w" if isinstance(value, TextIOBase) else "wb")  # a log file
        if shell.is_widget(value):
            return shell.Inert, (getattr(value, "value", None),)
        if kind is ModuleSpec:
            return kind, (value.name, None)
        if shell.is_shell(value):
            return shell.confined_shell, ()
        if shell.is_display(value):
            return getattr, (shell, "display")
        return super().reducer_override(value)


def _is_from_a_package(function: Any) -> bool:
    module = sys.modules.get(getattr(function, "__module__", ""))
    return isinstance(function, FunctionType) and is_installed(getattr(module, "__file__", ""))


def _cached(function: Callable[..., Any], parameters: dict[str, Any]) -> Any:
    return lru_cache(**parameters)(function)


@lru_cache(maxsize=1024)  # a notebook's answers are copied again after many of its statements
def _globals_read(code: CodeType) -> frozenset[str]:
    own = frozenset(i.argval for i in dis.get_instructions(code) if i.opname == "LOAD_GLOBAL")
    return own.union(*(_globals_read(one) for one in code.co_consts if isinstance(one, CodeType)))
