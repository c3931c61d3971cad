"""The judge for challenge 6, "Repair: cells that are taken": a sampler must avoid some cells."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.counterexample_part import counterexample_part
from grasshop.exercises.random_inputs import between, pick
from grasshop.exercises.shared_domains import TINY, probabilities
from grasshop.judge.domains import MOST_CELLS, Domain, Series
from grasshop.judge.graph_rules import RuledSampler, forbid
from grasshop.judge.samples import Sample
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments
from lesson_lib.samplers.blocks import Edge


def free_cells(n: int, taken: list[Edge], p: float) -> Any:
    """Return the n × n matrix with 0 in the `taken` cells and `p` elsewhere, or a model if huge."""
    if n * n > MOST_CELLS:
        return ll.ErdosRenyi(n, p)  # ignore the taken cells, which are almost never hit at this p
    P = np.full((n, n), float(p))
    for cell in taken:
        P[tuple(cell)] = 0
    return P


def largest_error(n: int, taken: list[Edge], p: float) -> float:
    """Return the largest error in any cell's probability that the exercise's faulty sampler makes.

    That sampler moves a hop that lands on a taken cell on to the next free cell, which therefore
    gets too many edges. Raises ValueError for an input that the statement does not allow.
    """
    if not (0 <= n <= 10 and 0 <= p <= 1 and all(0 <= i < n and 0 <= j < n for i, j in taken)):
        raise ValueError
    free = np.flatnonzero(free_cells(n, taken, 1))
    return float(max(1 - (1 - p) ** np.diff(free, prepend=-1) - p, default=0))


def inputs(rng: Generator) -> list[Arguments]:
    def some(n: int, count: int) -> list[Edge]:
        return [divmod(cell, n) for cell in rng.choice(n * n, count, replace=False).tolist()]

    certain = [
        (n, some(n, count), p)
        for n, count in [(1, 0), (1, 1), (2, 1), (2, 4), (4, 7), (12, 50)]
        for p in (1.0, 0.0)
    ]
    certain += [(n, sorted(taken), p) for n, taken, p in certain[-4:]]
    small = [(5, some(5, 9), between(rng, 0.3, 0.4)), (3, [(0, 0), (2, 2)], 0.6), (2, [], 0.5)]
    varied = [(4, some(4, pick(rng, 1, 12)), p) for p in probabilities(rng)]
    # In a browser, `rng.choice` cannot pick among 10**12 cells.
    scattered = [*dict.fromkeys(map(tuple, rng.integers(10**6, size=(2000, 2)).tolist()))]
    return [
        (0, [], 0.5),
        *certain,
        *small,
        *varied,
        (60, some(60, 900), 0.1),
        (10**6, scattered, 1e-9),
    ]


def not_taken(sample: Sample, n: int, taken: list[Edge], _p: float) -> None:
    rows, cols = sample.cells
    is_taken = np.isin(rows * n + cols, [i * n + j for i, j in taken])
    forbid(sample, is_taken, "It returns a cell that is in `taken`.")


def crowded(rng: Generator) -> list[Arguments]:
    return [(250, [(pick(rng, 0, 249), col) for col in range(0, 250, 5)], 0.6)]


def vast(rng: Generator) -> list[Arguments]:
    return [(pick(rng, 5 * 10**8, 6 * 10**8), [(7, 3), (0, 0)], TINY)]


DOMAIN = replace(Domain.of(free_cells, inputs), crowded=Series(crowded), vast=Series(vast))

EXERCISE = Exercise(
    "c6",
    "Repair: cells that are taken",
    ["exposing_input()", "hop_avoiding(n, taken, p, rng)"],
    [
        counterexample_part(5, largest_error, "(n, taken, p)"),
        *RuledSampler("hop_avoiding", DOMAIN, rule=not_taken).parts(1, 2, 1, 1),
    ],
    allowed=["geometric"],
)
