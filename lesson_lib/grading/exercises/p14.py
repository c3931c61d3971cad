"""Counting by first symbol."""

from collections.abc import Sequence

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import word
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values


def first_symbols(seq: Sequence[int]) -> dict[int, int]:
    return next(ll.unrank_steps(seq, 0)).branches


EXERCISE = Exercise(
    "p14",
    "Counting by first symbol",
    ["count_by_first_symbol(seq)"],
    [
        values(
            "short words",
            6,
            "count_by_first_symbol",
            first_symbols,
            lambda rng: [
                (seq,) for seq in [(0,), (0, 1), (1, 1), (0, 0, 3), (0, 1, 2, 2), word(rng, 4, 6)]
            ],
            {"Those are the symbols' own counts.": lambda seq: {s: seq.count(s) for s in seq}},
        ),
        values(
            "long words",
            4,
            "count_by_first_symbol",
            first_symbols,
            lambda rng: [(word(rng, 5, length),) for length in (20, 40, 60)],
            large=True,
        ),
    ],
    allowed=["num_multiset_permutations"],
)
