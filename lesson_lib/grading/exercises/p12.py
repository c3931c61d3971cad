"""Stirling's estimate of the regions."""

from math import log, pi

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import pick
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values


def stirling_log_regions(n: int, k: int) -> float:
    def log_factorial(x: int) -> float:
        return x * log(x) - x + log(2 * pi * x) / 2

    return log_factorial(k + n * n - 1) - log_factorial(k) - log_factorial(n * n - 1)


EXERCISE = Exercise(
    "p12",
    "Stirling's estimate of the regions",
    ["stirling_log_regions(n, k)", "region_growth_exponent(n)"],
    [
        values(
            "Stirling's estimate",
            6,
            "stirling_log_regions",
            stirling_log_regions,
            lambda rng: [
                (2, 1),
                (2, 2),
                *[(pick(rng, 2, 6), pick(rng, k, 2 * k)) for k in (5, 500, 5000)],
            ],
            {
                "That is the exact value, not Stirling's estimate.": lambda n, k: log(
                    ll.count_regions(n, k)
                )
            },
        ),
        values(
            "the exponent",
            4,
            "region_growth_exponent",
            lambda n: n * n - 1,
            lambda rng: [(2,), (3,), (pick(rng, 4, 99),)],
            {"The counts add up to k, so the last of them is not free.": lambda n: n * n},
        ),
    ],
)
