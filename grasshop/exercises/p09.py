"""The judge for problem 9, "Regions of a symmetric initiator"."""

from functools import partial
from itertools import product
from math import comb

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import pick
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments

COUNT = Value(
    "count_symmetric_regions",
    partial(ll.count_regions, symmetric=True),
    valid=lambda n, k: n > 0 and k > 0,
    suspects={
        "That is the count without symmetry.": ll.count_regions,
        "That leaves out the diagonal, whose entries are letters too.": lambda n, k: comb(
            comb(n, 2) + k - 1, k
        ),
    },
)


def large_powers(rng: Generator) -> list[Arguments]:
    return [(n, pick(rng, k, 3 * k)) for k in (30, 300) for n in (9, 5, 2, pick(rng, 10, 20))]


EXERCISE = Exercise(
    "p09",
    "Regions of a symmetric initiator",
    ["count_symmetric_regions(n, k)"],
    [
        COUNT.part("small cases", 6, lambda _: product(range(1, 5), repeat=2)),
        COUNT.part("large cases", 4, large_powers, large=True),
    ],
)
