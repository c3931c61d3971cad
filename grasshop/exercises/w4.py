"""The judge for warm-up 4, "The next region"."""

from collections.abc import Iterator

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import (
    is_sorted,
    pick,
    word,
)
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def short_regions(_rng: Generator) -> list[Arguments]:
    return [(region, m) for k in (1, 2, 3, 4) for m in (2, 3, 4, 1) for region in ll.regions(m, k)]


def long_regions(rng: Generator) -> Iterator[Arguments]:
    """Yield inputs `(region, m)` that end in runs of the largest symbol, of various lengths."""
    for length in range(5, 60):
        m = pick(rng, 2, 12) if length % 3 else pick(rng, 13, 400)
        region = sorted(word(rng, m, length))
        for tops in (0, 1, pick(rng, 2, length - 1), length - 1, length):
            yield (*region[: length - tops], *[m - 1] * tops), m


def odometer(region: tuple[int, ...], m: int) -> tuple[int, ...] | None:
    """Return a wrong next region: the places after the symbol that grows are reset to 0.

    This is a common mistake, which the judge recognises and names.
    """
    head = [symbol for symbol in region if symbol < m - 1]
    return (*head[:-1], head[-1] + 1, *[0] * (len(region) - len(head))) if head else None


NEXT = Value(
    "next_region",
    ll.next_region,
    valid=lambda region, m: is_sorted(region) and region[-1] < m,
    suspects={"Later places restart at 0, but they must copy the new symbol.": odometer},
)

EXERCISE = Exercise(
    "w4",
    "The next region",
    ["next_region(region, m)"],
    [
        NEXT.part("short regions", 6, short_regions),
        NEXT.part("long regions", 4, long_regions, large=True),
    ],
)
