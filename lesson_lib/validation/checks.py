"""Checks on numbers and sequences. Each returns plain Python values or says what is wrong."""

import math
import reprlib
from collections.abc import Iterable
from numbers import Real
from typing import Any


def brief(value: Any) -> str:
    """A value as an error message shows it: short, and without numpy's type names."""
    if hasattr(value, "tolist") and getattr(value, "size", 0) <= 100:
        value = value.tolist()
    if isinstance(value, int) and abs(value) >= 10**30:
        return f"about {'-' if value < 0 else ''}10**{math.log10(abs(value)):.0f}"
    return reprlib.repr(value)


def whole(name: str, value: Any, least: float = 0, most: float = math.inf) -> int:
    """`value` as a Python integer from `least` to `most`. A float such as 1e6 will do."""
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
    """`values` as a tuple of Python integers, each from `least` to `most`."""
    return tuple(
        value
        if type(value) is int and least <= value <= most
        else whole(f"{name}[{place}]", value, least, most)
        for place, value in enumerate(sequence(name, values, "whole numbers"))
    )


def probability(name: str, value: Any) -> float:
    """`value` as a float from 0 to 1."""
    is_number = type(value) is float or _is_number(value)  # asked once for every hop
    if is_number and 0 <= value <= 1:
        return float(value)
    error = ValueError if is_number else TypeError
    raise error(f"{name} must be a probability from 0 to 1, not {brief(value)}")


def flag(name: str, value: Any) -> bool:
    if not isinstance(value.item() if getattr(value, "shape", None) == () else value, bool):
        raise TypeError(f"{name} must be True or False, not {brief(value)}")
    return bool(value)


def sequence(name: str, values: Any, of: str) -> Iterable[Any]:
    """`values`, if it is something to loop over. Text and dictionaries are not."""
    if isinstance(values, tuple | list):
        return values
    plain = values.tolist() if hasattr(values, "tolist") else values
    if isinstance(plain, Iterable) and not isinstance(plain, str | bytes | dict):
        return plain
    raise TypeError(f"{name} must be a sequence of {of}, not {brief(values)}")


def _is_number(value: Any) -> bool:
    return type(value) is float or (isinstance(value, Real) and not isinstance(value, bool))
