"""Parameters: ipywidgets traits, each tagged with the control that the browser shows for it."""

import math
from numbers import Real
from typing import Any

import traitlets

from lesson_lib.validation.checks import brief, flag, sequence, whole
from lesson_lib.validation.checks import probability as check_probability
from lesson_lib.validation.inputs import probability_matrix

# `when` hides a control unless other parameters have given values: {"model": ["kronecker"]}.
When = dict[str, list[str]] | None


def slider(default: int, label: str, least: int, most: int, when: When = None) -> Any:
    return _parameter(default, "slider", label, when, min=least, max=most, step=1)


def probability(default: float, label: str, when: When = None) -> Any:
    return _parameter(default, "slider", label, when, min=0, max=1, step=0.01)


def choice(default: Any, label: str, options: dict[Any, str], when: When = None) -> Any:
    return _parameter(default, "choice", label, when, options=list(options.items()))


def switch(default: bool, label: str) -> Any:
    return _parameter(default, "switch", label, None)


def number(default: int, label: str) -> Any:
    return _parameter(default, "number", label, None)


def number_list(default: list[float], label: str, when: When = None) -> Any:
    return _parameter(default, "list", label, when)


def words(label: str, when: When = None) -> Any:
    """A box for a few words, which may stay empty."""
    return _parameter("", "words", label, when)


def matrix(default: list[list[float]], label: str, sides: list[int], when: When = None) -> Any:
    return _parameter(default, "matrix", label, when, sides=sides)


def initiator(default: list[list[float]], when: When = None) -> Any:
    return _parameter(default, "matrix", "K", when, sides=[2, 3], lettered=True)


def upload(label: str, when: When = None) -> Any:
    """Its value is the file's name, and its content in base 64."""
    return _parameter([], "upload", label, when)


def random_seed() -> Any:
    return _parameter(1, "seed", "seed", None)


def also_for(parameter: Any, *models: str) -> Any:
    """A copy of a parameter, shown for these models too."""
    control = parameter.metadata["control"]
    when = {"model": [*control["when"]["model"], *models]}
    return _parameter(parameter.default(), **control | {"when": when})


def checked(name: str, value: Any, control: dict[str, Any]) -> Any:
    """Return `value` if it suits this control. Otherwise raise a TypeError or a ValueError."""
    match control:
        case {"kind": "slider", "step": 1}:
            return whole(name, value, control["min"], control["max"])
        case {"kind": "slider"}:
            return check_probability(name, value)
        case {"kind": "switch"}:
            return flag(name, value)
        case {"kind": "seed"}:
            return whole(name, value, most=2**53)
        case {"kind": "number"}:
            return whole(name, value)
        case {"kind": "matrix"}:
            return probability_matrix(name, value).tolist()
        case {"kind": "list"}:
            entries = list(sequence(name, value, "numbers"))
            if not all(isinstance(x, Real) and not isinstance(x, bool) for x in entries):
                raise TypeError(f"{name} must be a list of numbers, not {brief(value)}")
            return entries
        case {"kind": "words"}:
            return str(value)
        case {"kind": "choice"} if value not in (allowed := [key for key, _ in control["options"]]):
            raise ValueError(f"{name} must be one of {allowed}, not {brief(value)}")
    return value


def _parameter(default: Any, kind: str, label: str, when: When, **details: Any) -> Any:
    control = {"kind": kind, "label": label, "when": when or {}, **details}
    return traitlets.Any(default).tag(sync=True, control=control, to_json=_plain)


def _plain(value: Any, _widget: Any = None) -> Any:
    """Whatever a user assigned, in a form that JSON can carry to the control."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [_plain(entry) for entry in value]
    if isinstance(value, str) or (isinstance(value, int | float) and abs(value) < math.inf):
        return value
    return brief(value)
