"""Functions that declare a widget's parameters, as in `n = controls.slider(8, "n", 1, 40)`.

Each returns a trait that is kept in step with the browser. The trait's metadata describes the
control that views/controls.js shows for it. A trait accepts any value, so that a bad one can become
a message in the widget. `checked` is what tests the value.
"""

import math
from numbers import Real
from typing import Any

import traitlets

from lesson_lib.validation.checks import brief, flag, sequence, whole
from lesson_lib.validation.checks import probability as check_probability
from lesson_lib.validation.inputs import probability_matrix

# The condition under which a parameter is shown and used. With {"model": ["er", "sbm"]}, the
# parameter `model` must have one of those two values. With None, there is no condition.
When = dict[str, list[str]] | None


def slider(default: int, label: str, least: int, most: int, when: When = None) -> Any:
    """Declare an integer parameter from `least` to `most`, which is set with a slider."""
    return _parameter(default, "slider", label, when, min=least, max=most, step=1)


def probability(default: float, label: str, when: When = None) -> Any:
    """Declare a parameter from 0 to 1, which is set with a slider."""
    return _parameter(default, "slider", label, when, min=0, max=1, step=0.01)


def choice(default: Any, label: str, options: dict[Any, str], when: When = None) -> Any:
    """Declare a parameter that is set with a menu. `options` maps each value to its menu text."""
    return _parameter(default, "choice", label, when, options=list(options.items()))


def switch(default: bool, label: str) -> Any:
    """Declare a Boolean parameter, which is set with a checkbox."""
    return _parameter(default, "switch", label, None)


def number(default: int, label: str) -> Any:
    """Declare an integer parameter of at least 0, which is typed into a box."""
    return _parameter(default, "number", label, None)


def number_list(default: list[float], label: str, when: When = None) -> Any:
    """Declare a parameter that is a list of numbers, which are typed into one box."""
    return _parameter(default, "list", label, when)


def words(label: str, when: When = None) -> Any:
    """Declare a text parameter, which is typed into a box and is empty by default."""
    return _parameter("", "words", label, when)


def matrix(default: list[list[float]], label: str, sides: list[int], when: When = None) -> Any:
    """Declare a square matrix of probabilities. Its editor offers the sizes in `sides`."""
    return _parameter(default, "matrix", label, when, sides=sides)


def initiator(default: list[list[float]], when: When = None) -> Any:
    """Declare a Kronecker initiator `K`. Its editor shows the letter that names each entry."""
    return _parameter(default, "matrix", "K", when, sides=[2, 3], lettered=True)


def upload(label: str, when: When = None, resets: dict[str, Any] | None = None) -> Any:
    """Declare a file to upload. The value is `[name, contents in base 64]`, or `[]` for no file.

    When the user picks a file, each parameter in `resets` is set to its value there.
    """
    return _parameter([], "upload", label, when, resets=resets or {})


def random_seed() -> Any:
    """Declare a random seed, which has a box and a "New sample" button."""
    return _parameter(1, "seed", "seed", None)


def also_for(parameter: Any, *models: str) -> Any:
    """Return a copy of a model's parameter that is also shown and used for these other models."""
    control = parameter.metadata["control"]
    when = {"model": [*control["when"]["model"], *models]}
    return _parameter(parameter.default(), **control | {"when": when})


def checked(name: str, value: Any, control: dict[str, Any]) -> Any:
    """Check the value of the parameter `name` against the description of its control.

    Return the value in a standard form, such as nested lists for a matrix. Raise TypeError or
    ValueError if the control does not allow it.
    """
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
    """Return a trait whose metadata describes its control. `details` depend on the `kind`."""
    control = {"kind": kind, "label": label, "when": when or {}, **details}
    return traitlets.Any(default).tag(sync=True, control=control, to_json=_to_json)


def _to_json(value: Any, _widget: Any = None) -> Any:
    """Convert a parameter's value to something that JSON can hold, so its control can show it.

    Arrays and tuples become lists. Strings and finite numbers are kept. Anything else becomes a
    short text that describes it.
    """
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [_to_json(entry) for entry in value]
    if isinstance(value, str) or (isinstance(value, int | float) and abs(value) < math.inf):
        return value
    return brief(value)
