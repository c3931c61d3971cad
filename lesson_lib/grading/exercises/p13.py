"""Zooming in on a cell."""

from itertools import product

from numpy.random import Generator

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import word
from lesson_lib.grading.judging.samplers import Arguments
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values


def short_indices(rng: Generator) -> list[Arguments]:
    binary = [(index, 2) for k in (1, 2, 3) for index in product(range(4), repeat=k)]
    return [*binary, *[(word(rng, n * n, k), n) for k in range(1, 7) for n in (3, 4, 5)]]


EXERCISE = Exercise(
    "p13",
    "Zooming in on a cell",
    ["backward_map(index, n)"],
    [
        values(
            "short words",
            6,
            "backward_map",
            ll.backward_map,
            short_indices,
            {
                "Row and column are swapped.": lambda index, n: ll.backward_map(index, n)[::-1],
                "The first symbol must be the most significant.": lambda index, n: ll.backward_map(
                    index[::-1], n
                ),
            },
        ),
        values(
            "words too long for a float",
            4,
            "backward_map",
            ll.backward_map,
            lambda rng: [(word(rng, n * n, k), n) for k in (40, 60, 90) for n in (2, 3)],
        ),
    ],
)
