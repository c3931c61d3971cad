"""Unranking."""

from numpy.random import Generator

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import below, word
from lesson_lib.grading.judging.samplers import Arguments
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values


def small_ranks(rng: Generator) -> list[Arguments]:
    multisets = [(0,), (0, 1), (1, 1), (0, 0, 1), (0, 2, 5), (0, 1, 2, 2), sorted(word(rng, 4, 5))]
    return [(tuple(s), r) for s in multisets for r in range(ll.num_multiset_permutations(s))]


def large_ranks(rng: Generator) -> list[Arguments]:
    multisets = [tuple(sorted(word(rng, 4, length))) for length in (20, 30, 45, 60)]
    return [(seq, below(rng, ll.num_multiset_permutations(seq))) for seq in multisets]


EXERCISE = Exercise(
    "w5",
    "Unranking",
    ["unrank(seq, rank)"],
    [
        values(
            "short words",
            5,
            "unrank",
            ll.unrank,
            small_ranks,
            {"Ranks count from 0, not from 1.": lambda seq, r: ll.unrank(seq, max(0, r - 1))},
        ),
        values(
            "long words",
            5,
            "unrank",
            ll.unrank,
            large_ranks,
            otherwise="It is wrong on a long word. If short ones work, a `/` has lost digits.",
            large=True,
        ),
    ],
    allowed=["num_multiset_permutations"],
)
