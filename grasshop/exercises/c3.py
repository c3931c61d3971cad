"""The judge for challenge 3, "Hop with no loops": sampling the cells off the diagonal."""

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

MOST_NODES = 10**6


def off_diagonal(n: int, p: float, _gap: GivenGap) -> Any:
    """Return the n × n matrix with `p` off the diagonal, or its pools if the matrix is huge."""
    if n * n > MOST_CELLS:
        return equal_probability_law(
            n, n * (n - 1), p, lambda i, j: np.where(i == j, -1, i * (n - 1) + j - (j > i))
        )
    return p * (1 - np.eye(n))


def inputs(rng: Generator) -> list[Arguments]:
    certain = [
        (n, p) for n in (0, 1, 2, 3, pick(rng, 4, 12), pick(rng, 50, 150)) for p in (1.0, 0.0)
    ]
    small = [(6, between(rng, 0.3, 0.4)), (3, between(rng, 0.5, 0.7))]
    varied = [(pick(rng, 2, 7), p) for p in probabilities(rng)]
    large = [(10, 0.007), (pick(rng, 95, 105), 0.05), (pick(rng, 9 * 10**5, 10**6), 1e-9)]
    return [(n, p, GivenGap()) for n, p in [*certain, *small, *varied, *large]]


def borders(rng: Generator) -> list[int]:
    """Return positions at which a row begins or passes the diagonal, and the end of the matrix."""
    rows = [1, pick(rng, 2, 10**4), pick(rng, 10**5, MOST_NODES - 2), MOST_NODES - 1]
    return [row * step for row in rows for step in (MOST_NODES - 1, MOST_NODES)]


def no_loops(sample: Sample, *_: Any) -> None:
    step = "Take `n = 3`, and write down which cell each position from 0 to 5 should give."
    forbid(sample, np.equal(*sample.cells), "It returns a loop, which is on the diagonal.", step)


DOMAIN = Domain.of(off_diagonal, inputs, lambda n, p, _: n > 1)
HOPPER = RuledSampler("hop_without_loops", DOMAIN, without_notes, rule=no_loops)

EXERCISE = Exercise(
    "c3",
    "Hop with no loops",
    ["hop_without_loops(n, p, gap)"],
    gap_parts(HOPPER, [1, 2, 1, 1, 5], MOST_NODES, borders),
)
