"""The judge for challenge 3, "Hop with no loops": sampling the cells off the diagonal."""

from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import between, pick
from grasshop.exercises.shared_domains import probabilities
from grasshop.judge.cell_pools import equal_probability_law
from grasshop.judge.counting_parts import no_wasted_gaps_part, without_notes
from grasshop.judge.domains import MOST_CELLS, Domain
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments
from grasshop.running.supplied_functions import GivenGap


def off_diagonal(n: int, p: float, _gap: GivenGap) -> Any:
    """Return the n × n matrix with `p` off the diagonal, or its pools if the matrix is huge."""
    if n * n > MOST_CELLS:
        return equal_probability_law(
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
    [*HOPPER.parts(1, 2, 1, 1), no_wasted_gaps_part(HOPPER, 5)],
)
