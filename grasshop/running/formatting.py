"""Write values for messages as a learner would type them. Different values never look equal."""

import reprlib
from typing import Any

import numpy as np


class _Repr(reprlib.Repr):
    def __init__(self, items: int, digits: int) -> None:
        super().__init__()
        self.maxlist = self.maxtuple = self.maxdict = items
        self.maxlong, self.maxlevel = digits, 3

    def repr_float(self, value: float, _level: int) -> str:
        """Show 12 digits, or every digit if 12 would make the number look like an integer."""
        if 1e12 <= abs(value) < 1e60:
            return f"{value:.1f}"
        rounded = float(f"{value:.12g}")
        return repr(value if rounded.is_integer() else rounded)


_SHORT, _WHOLE = _Repr(items=12, digits=60), _Repr(items=100, digits=1000)


def show(value: Any) -> str:
    """Return a result as text, shortened if it is long."""
    return _SHORT.repr(_as_typed(value))


def in_full(value: Any) -> str:
    return _WHOLE.repr(value)


def show_argument(value: Any) -> str:
    """Return an argument as text. Unless it is large, the text can be pasted into a cell."""
    if isinstance(value, np.ndarray):
        if value.size > 36:
            return f"<a {len(value)} by {len(value)} matrix>"
        return f"np.array({value.tolist()})" if value.size else f"np.zeros({value.shape})"
    if isinstance(value, list | tuple) and len(value) > _WHOLE.maxlist:
        return f"<{len(value):,} {'pairs' if isinstance(value[0], tuple) else 'numbers'}>"
    return repr(value) if callable(value) else _WHOLE.repr(value)


def apart(observed: float, expected: float, style: str = "f") -> tuple[str, str]:
    """Return the two numbers as text, with enough decimals to tell them apart."""
    for decimals in range(1 if style == "%" else 2, 17):
        texts = f"{observed:,.{decimals}{style}}", f"{expected:,.{decimals}{style}}"
        lost = any(
            n and not t.strip("0.%") for n, t in zip((observed, expected), texts, strict=True)
        )
        if texts[0] != texts[1] and not lost:
            return texts
    return repr(observed), repr(expected)


def _as_typed(value: Any) -> Any:
    """Turn JSON data back into the tuples and dicts that the answer probably returned."""
    match value:
        case {"dict": [*pairs]} if all(type(p) is list and len(p) == 2 for p in pairs):
            return {k if type(k) in (int, str) else show(k): v for k, v in pairs}
        case list() if value and all(type(item) is list for item in value[:13]):
            return [tuple(item) for item in value[:13]]
    return tuple(value) if isinstance(value, list) else value
