"""The judge for challenge 2, "Hop through a triangle": sampling the cells above the diagonal."""

from math import comb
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


def triangle(n: int, p: float, _gap: GivenGap) -> Any:
    """Return the n × n matrix with `p` above the diagonal, or its pools if the matrix is huge."""
    if n * n > MOST_CELLS:
        return equal_probability_law(
            n, comb(n, 2), p, lambda i, j: np.where(i < j, j * (j - 1) // 2 + i, -1)
        )
    return np.triu(np.full((n, n), p), 1)


def inputs(rng: Generator) -> list[Arguments]:
    certain = [
        (n, p) for n in (0, 1, 2, 3, pick(rng, 4, 12), pick(rng, 30, 60)) for p in (1.0, 0.0)
    ]
    small = [(7, between(rng, 0.3, 0.4)), (4, between(rng, 0.6, 0.7)), (3, 0.5)]
    varied = [(pick(rng, 2, 9), p) for p in probabilities(rng)]
    large = [(12, 0.01), (pick(rng, 95, 105), 0.1), (pick(rng, 9 * 10**8, 10**9), 2e-15)]
    return [(n, p, GivenGap()) for n, p in [*certain, *small, *varied, *large]]


HOPPER = Sampler("hop_triangle", Domain.of(triangle, inputs, lambda n, p, _: n > 1), without_notes)

EXERCISE = Exercise(
    "c2",
    "Hop through a triangle",
    ["hop_triangle(n, p, gap)"],
    [*HOPPER.parts(1, 2, 1, 2), no_wasted_gaps_part(HOPPER, 4)],
)
