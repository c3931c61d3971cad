"""Give a learner's code 64-bit integers in the browser, where numpy's default has only 32 bits.

There `np.array([100000]) ** 2` silently gives 1410065408. So we compile the learner's code with
each call to numpy wrapped by `wide`. The wrapper passes 64-bit integers in, and turns 32-bit
results into 64-bit ones. The code then computes what it would on any other computer.
"""

import ast
import builtins
import random
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from types import ModuleType
from typing import Any

import numpy as np

WRAPPER = "__wide__"  # the name under which the compiled code finds `wide`
# A call of a method with one of these names is wrapped, whatever object it is called on.
METHODS = {name for name in dir(np.ndarray) if name[0] != "_"} | {"choice", "sample"}
# numpy's old functions draw 32-bit integers. A generator's method of this name draws 64-bit ones.
OLD_DRAWS = {
    "binomial": "binomial",
    "choice": "choice",
    "geometric": "geometric",
    "poisson": "poisson",
    "randint": "integers",
}


def widen_calls(tree: ast.AST, names: dict[str, Any]) -> None:
    """Change each `f(x)` in `tree` that may call numpy into `wide(f)(x)`.

    `names` holds the globals with which the code will run. Other calls stay as they are, and so
    cost no extra time.
    """
    vars(builtins)[WRAPPER] = wide
    watched = {name for name, value in names.items() if _package_of(value) in ("numpy", "random")}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                package = (getattr(node, "module", None) or alias.name).partition(".")[0]
                if package in ("numpy", "random"):
                    watched.add(alias.asname or alias.name.partition(".")[0])
    for call in [node for node in ast.walk(tree) if isinstance(node, ast.Call)]:
        root = call.func
        while isinstance(root, ast.Attribute):
            root = root.value
        if getattr(call.func, "attr", "") in METHODS or getattr(root, "id", "") in watched:
            wrapped = ast.Call(ast.Name(WRAPPER, ast.Load()), [call.func], [])
            call.func = ast.fix_missing_locations(ast.copy_location(wrapped, call.func))


def wide(function: Any) -> Any:
    """Return a version of `function` that works in 64 bits, if it is one that would not."""
    owner, name = getattr(function, "__self__", None), getattr(function, "__name__", "")
    if isinstance(owner, np.ndarray | np.generic):
        return partial(_call, function)
    if isinstance(owner, random.Random):
        return partial(_from_a_range, function) if name in ("choice", "sample") else function
    if isinstance(owner, np.random.RandomState) and name in OLD_DRAWS:
        owner = np.random.Generator(vars(np.random)["get_bit_generator"]())
        function = getattr(owner, OLD_DRAWS[name])
    if isinstance(owner, np.random.Generator):
        return partial(_choice, owner) if name == "choice" else function
    if isinstance(function, np.ufunc) or isinstance(owner, np.ufunc):
        return partial(_call_ufunc, function)
    if _package_of(function) == "numpy" and not isinstance(function, type):
        return (
            partial(_call_function, function) if "random" not in function.__module__ else function
        )
    return function


def widened(value: Any) -> Any:
    """Return `value` with any 32-bit integer array or scalar made 64-bit, also inside a tuple."""
    if isinstance(value, np.ndarray | np.generic):
        return value.astype(np.int64) if value.dtype == np.int32 else value
    if type(value) in (tuple, list) and value and isinstance(value[0], np.ndarray | np.generic):
        return type(value)(map(widened, value))
    return value


def _package_of(value: Any) -> str:
    """Return the package that `value` comes from, if it is a module or a function."""
    if isinstance(value, ModuleType):
        return value.__name__.partition(".")[0]
    return str(getattr(value, "__module__", "")).partition(".")[0] if callable(value) else ""


def _call(function: Callable[..., Any], *args: Any, **options: Any) -> Any:
    """Call a function or method of numpy, reading the type `int` as 64 bits."""
    given = [*args, *options.values()]
    args = tuple(np.int64 if argument is int else argument for argument in args)
    options = {name: np.int64 if value is int else value for name, value in options.items()}
    try:
        result = function(*args, **options)
    except TypeError:
        # Functions such as `bincount` and `repeat` take their indices and counts only in 32 bits.
        result = function(*map(_narrowed, args), **{k: _narrowed(v) for k, v in options.items()})
    if any(value is np.int32 or (type(value) is str and value == "int32") for value in given):
        return result
    return widened(result)


def _call_function(function: Callable[..., Any], *args: Any, **options: Any) -> Any:
    """Call a function such as `np.cumsum`, which would read a list of integers in 32 bits."""
    if function.__name__ in ("cumprod", "cumsum", "dot", "kron", "outer", "prod", "sum"):
        args = (_as_array(args[0]), *args[1:]) if args else args
    return _call(function, *args, **options)


def _call_ufunc(function: Callable[..., Any], *args: Any, **options: Any) -> Any:
    """Call a function such as `np.power`, which would read Python's integers in 32 bits."""
    if args and not any(isinstance(argument, np.ndarray | np.generic) for argument in args):
        args = (_as_array(args[0]), *args[1:])
    return _call(function, *args, **options)


def _as_array(value: Any) -> Any:
    if isinstance(value, int | list | tuple | range):
        with suppress(ValueError):
            return widened(np.asarray(value))
    return value


def _narrowed(value: Any) -> Any:
    is_wide = isinstance(value, np.ndarray) and value.dtype == np.int64
    return value.astype(np.int32) if is_wide and (abs(value) < 2**31).all() else value


def _choice(
    rng: np.random.Generator,
    a: Any,
    size: Any = None,
    replace: bool = True,
    *more: Any,
    **options: Any,
) -> Any:
    """Do `rng.choice`, which never ends here if it must pick distinct values among over 2**31."""
    if not isinstance(a, int | np.integer) or a < 2**31 or replace:
        return widened(rng.choice(a, size, replace, *more, **options))
    count = 1 if size is None else int(np.prod(size))
    picked = _distinct(count, lambda missing: rng.integers(a, size=missing).tolist())
    return picked[0] if size is None else np.array(picked, dtype=np.int64).reshape(size)


def _from_a_range(method: Any, *args: Any, **options: Any) -> Any:
    """Do `random.sample` or `random.choice`, which fail here on a range of over 2**31 values."""
    values = args[0] if args else None
    if not isinstance(values, range) or not values[sys.maxsize :]:
        return method(*args, **options)
    draw = partial(method.__self__.randrange, values.start, values.stop, values.step)
    if method.__name__ == "choice":
        return draw()
    (count,) = *args[1:], *options.values()
    return _distinct(count, lambda missing: [draw() for _ in range(missing)])


def _distinct(count: int, draw: Callable[[int], list[int]]) -> list[int]:
    """Return the first `count` different values, in order. `draw(k)` gives k more values."""
    picked: dict[int, None] = {}
    while len(picked) < count:
        picked |= dict.fromkeys(draw(count - len(picked)))
    return [*picked]
