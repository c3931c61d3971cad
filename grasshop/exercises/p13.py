"""The judge for problem 13, "Zooming in on a cell"."""

from itertools import product

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import pick, word
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import CellValue
from grasshop.running.calls import Arguments


def short_words(rng: Generator) -> list[Arguments]:
    binary = [(index, 2) for k in (1, 2, 3) for index in product(range(4), repeat=k)]
    return [*binary, *[(word(rng, n * n, k), n) for k in range(1, 9) for n in (3, 4, 5, 11)]]


def long_words(rng: Generator) -> list[Arguments]:
    return [(word(rng, n * n, k), n) for k in range(10, 91, 5) for n in (2, 3, pick(rng, 4, 12))]


ZOOM = CellValue(
    "backward_map",
    ll.backward_map,
    valid=lambda index, n: n > 1 and len(index) > 0 and max(index) < n * n,
    suspects={
        "Row and column are swapped.": lambda index, n: ll.backward_map(index, n)[::-1],
        "It reads the word backwards: the first symbol is the most significant.": lambda index, n: (
            ll.backward_map(index[::-1], n)
        ),
    },
)

EXERCISE = Exercise(
    "p13",
    "Zooming in on a cell",
    ["backward_map(index, n)"],
    [
        ZOOM.part("short words", 6, short_words),
        ZOOM.part("words too long for a float", 4, long_words),
    ],
)
