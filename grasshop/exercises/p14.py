"""The judge for problem 14, "Counting by first symbol"."""

from itertools import product

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import multiset, shuffled
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def short_words(rng: Generator) -> list[Arguments]:
    words = [(0,), (0, 1), (1, 1), (0, 0, 3), (0, 1, 2, 2), (2, 0, 2)]
    words += [
        tuple(shuffled(rng, multiset(rng, kinds, k))) for k in (4, 5, 7) for kinds in (2, 3, 6)
    ]
    return [(seq,) for seq in words]


def long_words(rng: Generator) -> list[Arguments]:
    shapes = product((14, 19, 24, 30, 45, 60), (2, 5, 30))
    return [(tuple(shuffled(rng, multiset(rng, kinds, length))),) for length, kinds in shapes]


SPLIT = Value(
    "count_by_first_symbol",
    lambda seq: next(ll.unrank_steps(seq, 0)).branches,
    valid=lambda seq: len(seq) > 0,
    suspects={
        "That counts the copies of each symbol, and not the arrangements.": lambda seq: {
            s: seq.count(s) for s in seq
        }
    },
)

EXERCISE = Exercise(
    "p14",
    "Counting by first symbol",
    ["count_by_first_symbol(seq)"],
    [
        SPLIT.part("short words", 6, short_words),
        SPLIT.part("long words", 4, long_words, large=True),
    ],
    allowed=["num_multiset_permutations"],
)
