"""The judge for challenge 5, "One row of a Kronecker graph"."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import between, made_of, pick, scattered, shuffled
from grasshop.judge.cell_pools import Pooled, Pools, single_pool
from grasshop.judge.domains import MOST_CELLS, Domain, Series
from grasshop.judge.graph_rules import RuledSampler, forbid
from grasshop.judge.samples import Sample
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments
from lesson_lib.validation.inputs import Floats


def one_row(K: Floats, k: int, row: int) -> Any:
    """Return the `k`-th Kronecker power of `K` with every row but `row` set to 0.

    If that matrix is too large to build, return pools that split the row by each bit of the
    column's number.
    """
    factors = K[[row >> level & 1 for level in range(k)]].astype(float)  # the lowest bit first
    if 4**k <= MOST_CELLS:
        P = np.zeros((2**k, 2**k))
        P[row] = [factors[range(k), col >> np.arange(k) & 1].prod() for col in range(2**k)]
        return P
    total = factors.sum(axis=1).prod()

    def by_bit(level: int) -> Pools:
        names = [*(f"the columns whose bit {level} is {bit}" for bit in (0, 1)), "the other rows"]
        return Pools(
            lambda rows, cols: np.where(rows == row, cols >> level & 1, 2),
            np.array([2.0 ** (k - 1), 2.0 ** (k - 1), 4.0**k]),
            np.append(total * factors[level] / factors[level].sum(), 0),
            names.__getitem__,
        )

    return Pooled((2**k, 2**k), [single_pool(2.0**k, total), *map(by_bit, range(k))])


def inputs(rng: Generator) -> list[Arguments]:
    certain = [
        (made_of(rng, 2, [0.0, 1.0]), k, pick(rng, 0, 2**k - 1)) for k in (1, 1, 2, 2, 3, 3, 5)
    ]
    certain += [(np.array([[1, 1], [0, 1]]), k, row) for k in (1, 2, 3) for row in range(2**k)]
    certain += [(np.ones((2, 2)), k, row) for k, row in [(4, 5), (7, pick(rng, 42, 45))]]
    # With this K and these rows, it is easy to see if bits are taken in the wrong order.
    K = np.array([[between(rng, 0.85, 0.95), 0.55], [0.35, between(rng, 0.75, 0.8)]])
    varied = [
        *[(K, 3, shuffled(rng, [1, 3, 4, 6])[0]), (K[::-1], 2, pick(rng, 1, 2)), (K.T, 3, 5)],
        *[(scattered(rng, 2, 0.4, 0.95), k, pick(rng, 0, 2**k - 1)) for k in (1, 2, 4, 4)],
    ]
    sparse = np.array([[between(rng, 0.7, 0.72), 0.45], [0.5, 0.66]])
    return [
        *certain,
        *varied,
        (K, 3, 0),
        (K, 3, 7),
        (K, 5, pick(rng, 1, 30)),
        (np.array([[0.55, 0.57], [0.57, 0.55]]), 40, pick(rng, 1, 2**40 - 1)),
        (sparse, 40, pick(rng, 1, 2**40 - 1)),
    ]


def crowded(rng: Generator) -> list[Arguments]:
    return [(np.array([[1.0, 0.9], [0.8, 0.95]]), 13, 2**13 - 1 - 2 ** pick(rng, 0, 12))]


ROWS = replace(
    Domain.of(one_row, inputs, valid=lambda K, k, row: len(K) == 2 and k > 0 and row < 2**k),
    crowded=Series(crowded),
)


def as_row(other: Floats, row: int) -> Floats:
    """Return a matrix that has the one nonzero row of `other` as its row number `row`."""
    return np.outer(np.eye(len(other))[row], other.sum(axis=0))


def in_its_row(sample: Sample, _K: Floats, _k: int, row: int) -> None:
    forbid(sample, sample.cells[0] != row, "It returns an edge that is not in the given row.")


MISTAKES = {
    "The rates suggest that it reads the bits of row and column in opposite orders.": (
        lambda K, k, row: as_row(one_row(K, k, int(f"{row:0{k}b}"[::-1], 2)), row)
    ),
    "The rates suggest that it uses `K[c, r]` where it needs `K[r, c]`.": lambda K, k, row: one_row(
        K.T, k, row
    ),
    "The rates suggest that it swaps the zeros and the ones of the row.": lambda K, k, row: one_row(
        K[::-1], k, row
    ),
    "The rates suggest that it swaps the zeros and the ones of the column.": lambda K, k, row: (
        one_row(K[:, ::-1], k, row)
    ),
}

EXERCISE = Exercise(
    "c5",
    "One row of a Kronecker graph",
    ["kron_row(K, k, row, rng)"],
    RuledSampler("kron_row", ROWS, suspects=MISTAKES, rule=in_its_row).parts(1, 2, 1, 6),
    allowed=["geometric", "num_multiset_permutations", "unrank"],
)
