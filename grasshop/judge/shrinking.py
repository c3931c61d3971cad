"""Generate simpler versions of a failing input, so that a message can show a small example."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from grasshop.running.calls import Arguments

LONGEST = 100  # in a longer sequence, items are not removed or simplified one at a time
MODEST = 400  # a matrix with this many rows can be visited cell by cell in a moment


def simpler(arguments: Arguments) -> Iterator[Arguments]:
    """Yield simpler versions of a tuple of arguments, trying big changes before small ones.

    Each version has a shorter sequence, a smaller integer or a rounder float, so repeated shrinking
    always ends. The caller must skip the versions that are not valid inputs.
    """
    sized = [a for a in arguments if isinstance(a, list | tuple | np.ndarray)]
    length = len(sized[0]) if sized else 0
    # Sequences of one length are cut together, as a block model's sizes must still match its Q.
    for part in _stretches(length):
        yield tuple(
            _without(a, part) if any(a is s for s in sized) and len(a) == length else a
            for a in arguments
        )
    for place, argument in enumerate(arguments):
        for value in _smaller(argument):
            yield (*arguments[:place], value, *arguments[place + 1 :])


def scaled_down(arguments: Arguments) -> Arguments:
    """Return a huge input with every integer, and the length of every list, cut down to MODEST."""

    def modest(value: Any) -> Any:
        if isinstance(value, list):
            return [*map(modest, value[:MODEST])]
        return min(value, MODEST) if type(value) is int else value

    return tuple(map(modest, arguments))


def _stretches(length: int) -> Iterator[range]:
    """Yield ranges of indices to remove from a sequence: its halves, its quarters, and so on."""
    width = length // 2
    while width >= max(1, length / LONGEST):
        yield from (range(start, start + width) for start in range(0, length - width + 1, width))
        width //= 2


def _without(value: Any, part: range) -> Any:
    """Return a sequence without the items in `part`, or a matrix without those rows and columns."""
    if isinstance(value, np.ndarray):
        return np.delete(np.delete(value, part, axis=0), part, axis=1)
    return value[: part.start] + value[part.stop :]


def _smaller(value: Any) -> Iterator[Any]:
    """Yield simpler versions of an integer, a float, or a list or tuple of numbers.

    A float is simpler if it is written with fewer characters, and 0.5 is the simplest.
    """
    if type(value) is int:
        digits = len(str(value))
        candidates = [0, 1, 2, 10 ** (digits // 2), 10 ** (digits - 1), value // 2, value * 7 // 8]
        if value < 100:
            candidates.append(value - 1)
        yield from sorted({n for n in candidates if 0 <= n < value})
    elif type(value) is float:
        rounder = dict.fromkeys([0.5, 1.0, float(f"{value:.1g}"), float(f"{value:.2g}")])
        yield from (
            x for x in rounder if (len(repr(x)), x != 0.5) < (len(repr(value)), value != 0.5)
        )
    elif isinstance(value, list | tuple) and len(value) <= LONGEST:
        for item in dict.fromkeys(item for item in value if type(item) in (int, float)):
            for other in _smaller(item):  # replace every copy, so that equal items stay equal
                yield type(value)(other if old == item else old for old in value)
