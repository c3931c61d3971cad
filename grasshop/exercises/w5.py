"""The judge for warm-up 5, "Unranking"."""

from collections.abc import Iterator

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import (
    is_sorted,
    multiset,
    pick,
)
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def short_words(rng: Generator) -> list[Arguments]:
    words = [(0,), (0, 1), (1, 1), (0, 0, 1), (0, 2, 5), (1, 8, 10), (0, 1, 2, 2), (0, 0, 1, 1)]
    words += [multiset(rng, 4, 4), multiset(rng, 3, 5), multiset(rng, 2, 7)]
    return [(seq, rank) for seq in words for rank in range(ll.num_multiset_permutations(seq))]


def long_words(rng: Generator) -> Iterator[Arguments]:
    """Yield inputs `(seq, rank)` with long words, on which floating-point arithmetic fails.

    They include the two ranks between which the first symbol changes, because a rounding error
    shows there first.
    """
    shapes = [(4, 14), (2, 22), (20, 19), (12, 25), (4, 35), (3, 45), (2, 60), (5, 60), (30, 60)]
    for seq in (multiset(rng, kinds, length) for kinds, length in shapes):
        count = ll.num_multiset_permutations(seq)
        border = count * seq.count(seq[0]) // len(seq)
        for rank in (pick(rng, 0, count - 1), 0, border - 1, border % count, count - 1):
            yield seq, rank


UNRANK = Value(
    "unrank",
    ll.unrank,
    valid=lambda seq, rank: is_sorted(seq) and rank < ll.num_multiset_permutations(seq),
    suspects={
        "Every rank gives the arrangement before its own: ranks count from 0.": lambda seq, rank: (
            ll.unrank(seq, max(0, rank - 1))
        )
    },
)

EXERCISE = Exercise(
    "w5",
    "Unranking",
    ["unrank(seq, rank)"],
    [
        UNRANK.part("short words", 5, short_words),
        UNRANK.part("long words", 5, long_words, large=True),
    ],
    allowed=["num_multiset_permutations"],
)
