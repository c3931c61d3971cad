"""The judge for warm-up 8, "Expected Kronecker edges"."""

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import made_of, pick, scattered
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def small_powers(rng: Generator) -> list[Arguments]:
    initiators = [
        *(scattered(rng, n) for n in (2, 1, 3)),
        made_of(rng, 2, [0.0, 0.5, 1.0]),
        np.zeros((2, 2)),
    ]
    return [(K, k) for K in initiators for k in (1, 2, 3)]


def large_powers(rng: Generator) -> list[Arguments]:
    initiators = [
        scattered(rng, 2),
        scattered(rng, 2, 0.05, 0.3),
        np.ones((2, 2)),
        scattered(rng, 5),
    ]
    return [(K, k) for k in (pick(rng, 30, 59), 60) for K in initiators]


EXPECTED = Value(
    "expected_kron_edges",
    lambda K, k: float(K.sum() ** k),
    valid=lambda K, k: len(K) > 0 and k > 0,
    suspects={
        "That is k times the sum, but it should be the sum to the power k.": lambda K, k: float(
            K.sum() * k
        ),
        "That counts only the cells whose letters are all the same.": lambda K, k: float(
            (K**k).sum()
        ),
    },
)

EXERCISE = Exercise(
    "w8",
    "Expected Kronecker edges",
    ["expected_kron_edges(K, k)"],
    [
        EXPECTED.part("small powers", 5, small_powers),
        EXPECTED.part("large powers", 5, large_powers, large=True),
    ],
)
