"""The judge for challenge 2, "Hop through a triangle": sampling the cells above the diagonal."""

from math import comb
from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import between, pick
from grasshop.exercises.shared_domains import probabilities
from grasshop.judge.cell_pools import equal_probability_law
from grasshop.judge.domains import MOST_CELLS, Domain
from grasshop.judge.gap_parts import gap_parts, without_notes
from grasshop.judge.graph_rules import RuledSampler, forbid
from grasshop.judge.samples import Sample
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments
from grasshop.running.supplied_functions import GivenGap

MOST_NODES = 10**9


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


def borders(rng: Generator) -> list[int]:
    """Return positions at which a column begins, or a row if the cells are numbered by rows."""
    lengths = [MOST_NODES - 1, 3, *(pick(rng, 10**k, 10 ** (k + 1) - 2) for k in (3, 5, 7, 8, 8))]
    starts = [comb(length, 2) for length in lengths]
    return [*starts, *(comb(MOST_NODES, 2) - start for start in [0, *starts])]


def above_the_diagonal(sample: Sample, *_: Any) -> None:
    rows, cols = sample.cells
    forbid(sample, rows == cols, "It returns a loop, but every edge must have `row < col`.")
    forbid(sample, rows > cols, "It returns a cell below the diagonal, but it needs `row < col`.")


DOMAIN = Domain.of(triangle, inputs, lambda n, p, _: n > 1)
HOPPER = RuledSampler("hop_triangle", DOMAIN, without_notes, rule=above_the_diagonal)

EXERCISE = Exercise(
    "c2",
    "Hop through a triangle",
    ["hop_triangle(n, p, gap)"],
    gap_parts(HOPPER, [1, 2, 1, 2, 4], MOST_NODES, borders),
)
