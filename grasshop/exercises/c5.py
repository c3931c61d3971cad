"""The judge for challenge 5, "One row of a Kronecker graph"."""

from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import between, made_of, pick, scattered
from grasshop.judge.cell_pools import Pooled, Pools, single_pool
from grasshop.judge.domains import MOST_CELLS, Domain
from grasshop.judge.sampler_parts import Sampler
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
    K = scattered(rng, 2, 0.5, 0.95)
    varied = [
        (K, 3, pick(rng, 3, 6)),
        *[(scattered(rng, 2, 0.4, 0.95), k, pick(rng, 0, 2**k - 1)) for k in (1, 2, 4, 4)],
    ]
    sparse = np.array([[between(rng, 0.7, 0.72), 0.45], [0.5, 0.66]])
    return [
        *certain,
        *varied,
        (K, 3, 0),
        (K, 3, 7),
        (K, 5, pick(rng, 1, 30)),
        (sparse, 40, pick(rng, 1, 2**40 - 1)),
    ]


ROWS = Domain.of(one_row, inputs, valid=lambda K, k, row: len(K) == 2 and k > 0 and row < 2**k)

EXERCISE = Exercise(
    "c5",
    "One row of a Kronecker graph",
    ["kron_row(K, k, row, rng)"],
    Sampler("kron_row", ROWS).parts(1, 2, 1, 6),
    allowed=["geometric", "num_multiset_permutations", "unrank"],
)
