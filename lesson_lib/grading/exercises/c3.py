"""Hop with no loops."""

from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.grading.exercises.domains import probabilities
from lesson_lib.grading.exercises.inputs import between, pick
from lesson_lib.grading.judging.counting import no_waste, without_notes
from lesson_lib.grading.judging.domains import MOST_CELLS, Domain
from lesson_lib.grading.judging.pools import numbered
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.shrinking import Arguments
from lesson_lib.grading.running.givens import GivenGap


def off_diagonal(n: int, p: float, _gap: GivenGap) -> Any:
    if n * n > MOST_CELLS:
        return numbered(
            n, n * (n - 1), p, lambda i, j: np.where(i == j, -1, i * (n - 1) + j - (j > i))
        )
    return p * (1 - np.eye(n))


def inputs(rng: Generator) -> list[Arguments]:
    certain = [(n, p) for n in (0, 1, 2, 3, pick(rng, 4, 12)) for p in (1.0, 0.0)]
    small = [(6, between(rng, 0.3, 0.4)), (3, between(rng, 0.5, 0.7))]
    varied = [(pick(rng, 2, 7), p) for p in probabilities(rng)]
    large = [(10, 0.007), (pick(rng, 95, 105), 0.05), (pick(rng, 9 * 10**5, 10**6), 1e-9)]
    return [(n, p, GivenGap()) for n, p in [*certain, *small, *varied, *large]]


HOPPER = Sampler(
    "hop_without_loops", Domain.of(off_diagonal, inputs, lambda n, p, _: n > 1), without_notes
)

EXERCISE = Exercise(
    "c3",
    "Hop with no loops",
    ["hop_without_loops(n, p, gap)"],
    [*HOPPER.parts(1, 2, 1, 1), no_waste(HOPPER, 5)],
)
