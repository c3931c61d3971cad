"""Checks of arguments that are numbers, flags or sequences.

Each check returns the argument as a plain Python value. It raises TypeError for a wrong type and
ValueError for a wrong value, and the message calls the argument by the `name` that was passed.
"""

import math
import reprlib
from collections.abc import Iterable
from numbers import Real
from typing import Any


def brief(value: Any) -> str:
    """Return a short `repr` of `value` for an error message. Small arrays are shown as lists."""
    if hasattr(value, "tolist") and getattr(value, "size", 0) <= 100:
        value = value.tolist()
    if isinstance(value, int) and abs(value) >= 10**30:
        return f"about {'-' if value < 0 else ''}10**{math.log10(abs(value)):.0f}"
    return reprlib.repr(value)


def whole(name: str, value: Any, least: float = 0, most: float = math.inf) -> int:
    """Check that `value` is an integer from `least` to `most`, and return it as a Python int.

    A float with no fractional part, such as 1e6, is accepted. True and False are not.
    """
    if type(value) is int and least <= value <= most:
        return value
    is_number = _is_number(value)
    if is_number and abs(value) < math.inf and value == int(value) and least <= int(value) <= most:
        return int(value)
    allowed = "a whole number"
    if most < math.inf:
        allowed += f" from {least} to {brief(most)}"
    elif least > -math.inf:
        allowed += f" of at least {least}"
    raise (ValueError if is_number else TypeError)(f"{name} must be {allowed}, not {brief(value)}")


def wholes(name: str, values: Any, least: float = 0, most: float = math.inf) -> tuple[int, ...]:
    """Check that `values` holds integers from `least` to `most`, and return them as a tuple."""
    items = tuple(sequence(name, values, "whole numbers"))
    for value in items:  # this runs for every edge, so the usual case avoids function calls
        if type(value) is not int or not least <= value <= most:
            return tuple(whole(f"{name}[{i}]", item, least, most) for i, item in enumerate(items))
    return items


def probability(name: str, value: Any) -> float:
    """Check that `value` is a number from 0 to 1, and return it as a float."""
    # This runs for every hop, so the usual case avoids a function call.
    is_number = isinstance(value, float) or _is_number(value)
    if is_number and 0 <= value <= 1:
        return float(value)
    error = ValueError if is_number else TypeError
    raise error(f"{name} must be a probability from 0 to 1, not {brief(value)}")


def flag(name: str, value: Any) -> bool:
    """Check that `value` is True or False, from Python or numpy, and return it as a bool."""
    if not isinstance(value.item() if getattr(value, "shape", None) == () else value, bool):
        raise TypeError(f"{name} must be True or False, not {brief(value)}")
    return bool(value)


def truth(name: str, value: Any) -> bool:
    """Check `value` as `flag` does, but also accept None and numbers such as 0 and 1."""
    return bool(value) if value is None or _is_number(value) else flag(name, value)


def one_of(name: str, value: Any, choices: Iterable[str]) -> None:
    """Check that `value` is one of the strings in `choices`."""
    if not isinstance(value, str) or value not in choices:
        error = ValueError if isinstance(value, str) else TypeError
        raise error(f"{name} must be one of {', '.join(choices)}, not {brief(value)}")


def sequence(name: str, values: Any, of: str) -> Iterable[Any]:
    """Check that `values` is iterable, and return it. Text, dicts and sparse matrices are refused.

    An array is returned as a list. `of` describes the items in the error message, as in "pairs".
    """
    if isinstance(values, (tuple, list)):
        return values
    plain = values.tolist() if hasattr(values, "tolist") else values
    is_refused = isinstance(plain, str | bytes | dict) or hasattr(plain, "nnz")
    if isinstance(plain, Iterable) and not is_refused:
        return plain
    raise TypeError(f"{name} must be a sequence of {of}, not {brief(values)}")


def function(name: str, value: Any, of: str) -> None:
    """Check that `value` can be called. `of` names its arguments in the message, as in "(x, y)"."""
    if not callable(value):
        raise TypeError(f"{name} must be a function of {of}, not {brief(value)}")


def is_missing(value: Any) -> bool:
    """Return whether `value` marks a gap in data: None, NaN, pandas's NA or NaT, or blank text."""
    if isinstance(value, str | bytes):
        return not value.strip()
    is_marker = type(value).__name__ in ("NoneType", "NAType", "MaskedConstant")
    return is_marker or (value.__hash__ is not None and bool(value != value))


def _is_number(value: Any) -> bool:
    return type(value) is float or (isinstance(value, Real) and not isinstance(value, bool))
