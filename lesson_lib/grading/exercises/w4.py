"""The next region."""

from itertools import product

from numpy.random import Generator

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import pick, word
from lesson_lib.grading.judging.samplers import Arguments
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values


def small_regions(_rng: Generator) -> list[Arguments]:
    sizes = sorted(product([1, 2, 3, 4], [2, 3, 4, 1]), key=lambda size: size[0])
    return [(region, m) for k, m in sizes for region in ll.regions(m, k)]


def long_regions(rng: Generator) -> list[Arguments]:
    sizes = [(pick(rng, 5, 25), k) for k in range(10, 40)]
    return [((*sorted(word(rng, m, k)), *[m - 1] * pick(rng, 0, 4)), m) for m, k in sizes]


def odometer(region: tuple[int, ...], m: int) -> tuple[int, ...] | None:
    head = list(region)
    while head and head[-1] == m - 1:
        head.pop()
    return (*head[:-1], head[-1] + 1, *[0] * (len(region) - len(head))) if head else None


EXERCISE = Exercise(
    "w4",
    "The next region",
    ["next_region(region, m)"],
    [
        values(
            "short regions",
            6,
            "next_region",
            ll.next_region,
            small_regions,
            {"Later places must copy the new symbol, not restart at 0.": odometer},
        ),
        values("long regions", 4, "next_region", ll.next_region, long_regions, large=True),
    ],
)
