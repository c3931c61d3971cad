"""The judge for problem 1, "The overhead of ball-dropping"."""

from math import log

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import between, pick
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def ordinary(rng: Generator) -> list[Arguments]:
    return [(p,) for p in (0.5, *(between(rng, 0.01, 0.99) for _ in range(20)), 0.999, 1 - 1e-9)]


def tiny(rng: Generator) -> list[Arguments]:
    return [(0.0,), (0,), *[(float(f"{pick(rng, 1, 9)}e-{e}"),) for e in (*range(3, 19), 40, 300)]]


def series_inputs(rng: Generator) -> list[Arguments]:
    ps = [0.5, 0.0, between(rng, 0.1, 0.9), 0.99]
    return [(p, terms) for terms in (1, 2, 3, pick(rng, 4, 20), pick(rng, 150, 250)) for p in ps]


OVERHEAD = Value(
    "ball_drop_overhead",
    ll.ball_drop_overhead,
    valid=lambda p: p < 1,
    suspects={
        "These values come from rounding `1 - p`: use `math.log1p`.": lambda p: (
            -log(1 - p) / p if p else 1.0
        ),
        "These values come from rounding `1 / (1 - p)`: use `math.log1p`.": lambda p: (
            log(1 / (1 - p)) / p if p else 1.0
        ),
    },
    tolerance=1e-6,
)
SERIES = Value(
    "overhead_series",
    lambda p, terms: sum(p**j / (j + 1) for j in range(terms)),
    valid=lambda p, terms: p < 1 and terms > 0,
    suspects={
        "That is the series of the logarithm: divide it by p.": lambda p, terms: sum(
            p**j / j for j in range(1, terms + 1)
        ),
        "That is one term too many.": lambda p, terms: sum(
            p**j / (j + 1) for j in range(terms + 1)
        ),
    },
)

EXERCISE = Exercise(
    "p01",
    "The overhead of ball-dropping",
    ["ball_drop_overhead(p)", "overhead_series(p, terms)"],
    [
        OVERHEAD.part("ordinary p", 3, ordinary),
        OVERHEAD.part("p = 0, and tiny p", 4, tiny),
        SERIES.part("the series", 3, series_inputs),
    ],
)
