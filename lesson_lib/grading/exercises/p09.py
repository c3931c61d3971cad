"""Regions of a symmetric initiator."""

from itertools import product
from math import comb

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import pick
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values


def symmetric_regions(n: int, k: int) -> int:
    return ll.count_regions(n, k, symmetric=True)


EXERCISE = Exercise(
    "p09",
    "Regions of a symmetric initiator",
    ["count_symmetric_regions(n, k)"],
    [
        values(
            "small cases",
            6,
            "count_symmetric_regions",
            symmetric_regions,
            lambda rng: [*product((1, 2, 3), (1, 2, 3)), (4, pick(rng, 2, 4))],
            {
                "That is the count without symmetry.": ll.count_regions,
                "The diagonal's entries are letters too.": lambda n, k: comb(comb(n, 2) + k - 1, k),
            },
        ),
        values(
            "large cases",
            4,
            "count_symmetric_regions",
            symmetric_regions,
            lambda rng: [(n, pick(rng, 100, 999)) for n in (2, 5, 9)],
            large=True,
        ),
    ],
)
