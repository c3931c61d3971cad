"""Simpler versions of a failing input, the boldest first."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from grasshop.running.calls import Arguments

LONGEST = 100  # of a sequence whose items are tried one by one


def simpler(arguments: Arguments) -> Iterator[Arguments]:
    """Each is smaller in some way, so shrinking ends. The caller drops those that are not valid."""
    sized = [a for a in arguments if isinstance(a, list | tuple | np.ndarray)]
    length = len(sized[0]) if sized else 0
    for part in _stretches(length):  # from all the sequences together, as sizes go with Q
        yield tuple(
            _without(a, part) if any(a is s for s in sized) and len(a) == length else a
            for a in arguments
        )
    for place, argument in enumerate(arguments):
        for value in _smaller(argument):
            yield (*arguments[:place], value, *arguments[place + 1 :])


def _stretches(length: int) -> Iterator[range]:
    width = length // 2
    while width >= max(1, length / LONGEST):
        yield from (range(start, start + width) for start in range(0, length - width + 1, width))
        width //= 2


def _without(value: Any, part: range) -> Any:
    if isinstance(value, np.ndarray):
        return np.delete(np.delete(value, part, axis=0), part, axis=1)
    return value[: part.start] + value[part.stop :]


def _smaller(value: Any) -> Iterator[Any]:
    if type(value) is int:
        digits = len(str(value))
        bold = [0, 1, 2, 10 ** (digits // 2), 10 ** (digits - 1), value // 2, value * 7 // 8]
        yield from sorted({n for n in [*bold, *[value - 1] * (value < 100)] if 0 <= n < value})
    elif type(value) is float:
        rounder = dict.fromkeys([0.5, 1.0, float(f"{value:.1g}"), float(f"{value:.2g}")])
        yield from (
            x for x in rounder if (len(repr(x)), x != 0.5) < (len(repr(value)), value != 0.5)
        )
    elif isinstance(value, list | tuple) and len(value) <= LONGEST:
        for item in dict.fromkeys(item for item in value if type(item) in (int, float)):
            for other in _smaller(item):  # all copies at once, which keeps ties
                yield type(value)(other if old == item else old for old in value)
