"""The overhead of ball-dropping."""

from numpy.random import Generator

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import between, pick
from lesson_lib.grading.judging.samplers import Arguments
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values


def series_cases(rng: Generator) -> list[Arguments]:
    return [(0.5, 1), (0.5, 2), (0.0, 3), *[(between(rng, 0.1, 0.9), t) for t in (3, 10, 200)]]


EXERCISE = Exercise(
    "p01",
    "The overhead of ball-dropping",
    ["ball_drop_overhead(p)", "overhead_series(p, terms)"],
    [
        values(
            "ordinary p",
            3,
            "ball_drop_overhead",
            ll.ball_drop_overhead,
            lambda rng: [(0.5,), *[(between(rng, 0.01, 0.99),) for _ in range(10)]],
        ),
        values(
            "p = 0, and tiny p",
            4,
            "ball_drop_overhead",
            ll.ball_drop_overhead,
            lambda rng: [(0.0,), (1e-17,), (1e-15,), (1e-300,), (pick(rng, 1, 9) * 1e-6,)],
            otherwise="It loses a tiny p, because `1 - p` is rounded: use `math.log1p`.",
        ),
        values(
            "the series",
            3,
            "overhead_series",
            lambda p, terms: sum(p**j / (j + 1) for j in range(terms)),
            series_cases,
            {
                "That is the series of the logarithm: divide it by p.": lambda p, terms: sum(
                    p**j / j for j in range(1, terms + 1)
                )
            },
        ),
    ],
)
