"""Counting operations."""

from collections.abc import Callable
from itertools import product
from math import comb

import numpy as np

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import pick
from lesson_lib.grading.judging.session import Exercise, Part
from lesson_lib.grading.judging.values import values


def counted_listing(n: int, k: int) -> int:
    """The symbols looked at: from the right, up to the one that next_region changes."""
    looks = 0
    for region in ll.regions(n * n, k):
        after = ll.next_region(region, n * n)
        looks += k - next(i for i in range(k) if after[i] != region[i]) if after else k
    return looks


def counted_unranking(n: int, k: int) -> int:
    """The most branches that any one word makes unranking try."""
    return max(
        sum(list(step.branches).index(step.symbol) + 1 for step in ll.unrank_steps(w, ll.rank(w)))
        for w in product(range(n * n), repeat=k)
    )


def counted_decoding(n: int, k: int) -> int:
    """The digits of all the codes."""
    return sum(len(np.base_repr(code, n)) for code in range(1, n ** (2 * k)))


def parts(
    function: str, points: int, counted: Callable[..., int], formula: Callable[..., int]
) -> list[Part]:
    return [
        values(
            f"{function}: against counted runs",
            points,
            function,
            counted,
            lambda rng: [(2, 1), (2, 2), (3, 1), (2, 3), (3, 2), (2, 5), (pick(rng, 4, 5), 2)],
        ),
        values(
            f"{function}: too large to run",
            1,
            function,
            formula,
            lambda rng: [(n, pick(rng, 40, 90)) for n in (3, 7)],
            large=True,
        ),
    ]


EXERCISE = Exercise(
    "p15",
    "Counting operations",
    ["listing_steps(n, k)", "unranking_steps(n, k)", "decoding_steps(n, k)"],
    [
        *parts("listing_steps", 3, counted_listing, lambda n, k: comb(k + n * n, k) - 1),
        *parts(
            "unranking_steps",
            2,
            counted_unranking,
            lambda n, k: sum(min(left, n * n) for left in range(1, k + 1)),
        ),
        *parts(
            "decoding_steps",
            2,
            counted_decoding,
            lambda n, k: sum(n ** (2 * k) - n**j for j in range(2 * k)),
        ),
    ],
)
