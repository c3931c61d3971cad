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
from math import prod
from types import ModuleType
from typing import Any

import numpy as np

WRAPPER = "__wide__"  # the name under which the compiled code finds `wide`
LENGTH = "__length__"  # and the same for `length`
# A call of a method with one of these names is wrapped, whatever object it is called on.
METHODS = {name for name in dir(np.ndarray) if name[0] != "_"} | {"choice", "permutation", "sample"}
# These read a list as an array, and compute with it before we can see the result.
COMPUTING = {"cumprod", "cumsum", "dot", "inner", "kron", "matrix_power", "outer", "prod", "sum"}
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
    vars(builtins).update({WRAPPER: wide, LENGTH: length})
    watched = {name for name, value in names.items() if _package_of(value) in ("numpy", "random")}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                package = (getattr(node, "module", None) or alias.name).partition(".")[0]
                if package in ("numpy", "random"):
                    watched.add(alias.asname or alias.name.partition(".")[0])
    for node in list(ast.walk(tree)):
        match node:
            case ast.Attribute(attr="int_" | "intp"):
                node.attr = "int64"
            case ast.Call(func=ast.Name(id="len") as name) if "len" not in names:
                name.id = LENGTH
            case ast.Subscript(value=ast.Attribute(attr="r_" | "c_" | "mgrid" | "ogrid")):
                node.value = _wrapped(node.value)
            case ast.Call(func=function, keywords=keywords) if (
                getattr(function, "attr", "") in METHODS
                or _first_name(function) in watched
                or any(keyword.arg == "dtype" for keyword in keywords)
            ):
                node.func = _wrapped(function)


def _first_name(node: ast.expr) -> str:
    """Return "np" for `np.random.choice`."""
    return _first_name(node.value) if isinstance(node, ast.Attribute) else getattr(node, "id", "")


def _wrapped(node: ast.expr) -> ast.expr:
    call = ast.Call(ast.Name(WRAPPER, ast.Load()), [node], [])
    return ast.fix_missing_locations(ast.copy_location(call, node))


class _Indexed:
    """Stands for an object such as `np.r_`, which makes an array when it is indexed."""

    def __init__(self, original: Any) -> None:
        self.original = original

    def __getitem__(self, key: Any) -> Any:
        return widened(self.original[key])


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
    if isinstance(owner, np.random.Generator) and name == "choice":
        return partial(_choice, owner)
    if isinstance(owner, np.random.Generator | np.random.RandomState):
        return partial(_call, function) if name in ("integers", "permutation") else function
    if isinstance(function, np.ufunc) or isinstance(owner, np.ufunc):
        return partial(_call_ufunc, function)
    if function is np.unravel_index:
        return _unravel_index
    if any(function is one for one in (np.r_, np.c_, np.mgrid, np.ogrid)):
        return _Indexed(function)
    if _package_of(function) != "numpy":
        return function
    is_plain = isinstance(function, type) or "random" in function.__module__
    return function if is_plain else partial(_call_function, function)


def length(values: Any) -> int:
    """Do `len`, which fails here on a range of over 2**31 values."""
    try:
        return len(values)
    except OverflowError:
        if not isinstance(values, range):
            raise
        return (values[-1] - values[0]) // values.step + 1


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
    args = tuple(map(_wide_type, args))
    options = {name: _wide_type(value) for name, value in options.items()}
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
    if function.__name__ in COMPUTING and args:
        args = (_as_array(args[0]), *args[1:])
    return _call(function, *args, **options)


def _call_ufunc(function: Callable[..., Any], *args: Any, **options: Any) -> Any:
    """Call a function such as `np.power`, which would read Python's integers in 32 bits."""
    if args and not any(isinstance(argument, np.ndarray | np.generic) for argument in args):
        args = (_as_array(args[0]), *args[1:])
    return _call(function, *args, **options)


def _wide_type(value: Any) -> Any:
    return np.int64 if value is int or (type(value) is str and value == "int") else value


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


def _unravel_index(indices: Any, shape: Any, order: Any = "C") -> Any:
    """Do `np.unravel_index`, which refuses here a shape of more than 2**31 cells."""
    sizes, rest = np.ravel(shape).tolist(), np.asarray(indices)
    if prod(sizes) < 2**31 or order != "C" or rest.dtype.kind != "i":
        return _call(np.unravel_index, indices, shape, order)
    if ((rest < 0) | (rest >= prod(sizes))).any():
        raise ValueError(f"an index is out of bounds for an array with size {prod(sizes)}")
    rest = rest.astype(np.int64)
    return tuple(rest // prod(sizes[axis + 1 :]) % size for axis, size in enumerate(sizes))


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
