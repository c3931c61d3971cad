"""The judge for warm-up 7, "The Kronecker sampler"."""

from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import between, made_of, scattered, shuffled
from grasshop.judge.cell_pools import HugeKronecker
from grasshop.judge.distributions import CoinLaw, Law
from grasshop.judge.domains import MOST_CELLS, Domain, Series
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments
from lesson_lib.validation.inputs import Floats

COMBINATORICS = [
    "regions", "next_region", "count_regions", "num_multiset_permutations", "unrank", "rank",
    "morton_encode", "morton_decode", "map_mult_to_kron", "backward_map",
]  # fmt: skip


def kron_law(K: Floats, k: int) -> Law:
    """Return the distribution of the Kronecker graph with initiator `K` and `k` levels.

    For a small graph, each region is a block whose edge count is tested. A region is a set of cells
    that use each entry of `K` the same number of times.
    """
    if K.size**k > MOST_CELLS:
        return HugeKronecker(K, k)
    P: Any = np.ones((1, 1))
    regions = np.zeros((1, 1), dtype=np.int64)
    # A region is labelled by a number in base k + 1, whose digits count the uses of K's entries.
    tally = (k + 1) ** np.arange(K.size).reshape(K.shape)
    for _ in range(k):
        P = np.kron(P, K)
        regions = np.kron(regions, np.ones_like(tally)) + np.tile(tally, regions.shape)
    return CoinLaw(P, np.unique(regions, return_inverse=True)[1].reshape(P.shape))


def corners(rng: Generator) -> list[Arguments]:
    shapes = [(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (4, 1), (2, 5), (3, 3), (4, 2)]
    return [
        *[(np.ones((1, 1)), 2), (np.zeros((2, 2)), 1), (np.ones((2, 2)), 2)],
        *[(np.array([[0, 1], [0, 0]]), 3), (np.array([[1.0, 1.0], [0.0, 1.0]]), 3)],
        *[(made_of(rng, side, [0.0, 1.0]), k) for side, k in shapes],
    ]


def varied(rng: Generator) -> list[Arguments]:
    a, b = between(rng, 0.7, 0.9), between(rng, 0.3, 0.5)
    return [
        *[(np.array([[a]]), 3), (scattered(rng, 2), 1), (np.full((2, 2), b), 2)],
        *[(np.array([[a, b], [b, a]]), 2), (np.array([[1.0, b], [0.0, a]]), 3)],
        *[
            (scattered(rng, 2, 0.4, 0.95), 3),
            (scattered(rng, 3, 0.1, 0.8), 2),
            (scattered(rng, 4), 1),
        ],
    ]


def vast(_rng: Generator) -> list[Arguments]:
    """Return two inputs that show faults which ordinary inputs do not.

    In the first, every cell has a probability of 2e-15, and the Morton codes are too long for a
    float. In the second, two regions each have about 1,500 edges.
    """
    return [(np.full((2, 2), 0.3115), 29), (np.array([[0.0, 0.99], [0.99, 0.0]]), 13)]


KRONECKER = Domain(
    matrix=kron_law,
    valid=lambda K, k: len(K) > 0 and k > 0,
    corners=corners,
    small=Series(
        lambda rng: [(scattered(rng, 2, 0.4, 0.95), 2), (scattered(rng, 3, 0.3, 0.9), 1)], runs=1200
    ),
    varied=Series(varied, runs=40),
    rare=Series(lambda rng: [(scattered(rng, 2, 0.1, 0.3), 2)], runs=1200),
    middle=Series(lambda rng: [(scattered(rng, 2, 0.2, 0.85), 6)], runs=30),
    huge=(
        Series(
            lambda rng: [
                (np.reshape(shuffled(rng, [between(rng, 0.5, 0.55), 0.4, 0.3, 0.22]), (2, 2)), 20)
            ]
        ),
    ),
    vast=Series(vast),
)

EXERCISE = Exercise(
    "w7",
    "The Kronecker sampler",
    ["grass_hop_kron(K, k, rng)"],
    Sampler("grass_hop_kron", KRONECKER).parts(1, 3, 2, 4),
    allowed=["geometric", *COMBINATORICS],
)
