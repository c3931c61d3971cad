"""The judge for problem 12, "Stirling's estimate of the regions"."""

from math import log, pi

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import pick
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def stirling_log_regions(n: int, k: int) -> float:
    """Return Stirling's estimate of the logarithm of the number of regions, C(k + n² - 1, k)."""

    def log_factorial(x: int) -> float:
        return x * log(x) - x + log(2 * pi * x) / 2

    return log_factorial(k + n * n - 1) - log_factorial(k) - log_factorial(n * n - 1)


def powers(rng: Generator) -> list[Arguments]:
    return [
        (n, pick(rng, k, 2 * k - 1))
        for k in (1, 2, 5, 50, 500, 5000)
        for n in (2, 3, pick(rng, 4, 20))
    ]


ESTIMATE = Value(
    "stirling_log_regions",
    stirling_log_regions,
    valid=lambda n, k: n > 1 and k > 0,
    suspects={
        "That is the exact value, not Stirling's estimate.": lambda n, k: log(
            ll.count_regions(n, k)
        )
    },
)
EXPONENT = Value(
    "region_growth_exponent",
    lambda n: n * n - 1,
    valid=lambda n: n > 1,
    suspects={
        "That is one too many: the counts add up to k, which determines the last.": lambda n: n * n
    },
)

EXERCISE = Exercise(
    "p12",
    "Stirling's estimate of the regions",
    ["stirling_log_regions(n, k)", "region_growth_exponent(n)"],
    [
        ESTIMATE.part("Stirling's estimate", 6, powers),
        EXPONENT.part("the exponent", 4, lambda rng: [(2,), (3,), (4,), (pick(rng, 5, 99),)]),
    ],
)
