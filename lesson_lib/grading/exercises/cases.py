"""Laws and seeded inputs that several exercises share."""

from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.grading.judging.laws import CoinLaw
from lesson_lib.grading.judging.samplers import Arguments, Sampler
from lesson_lib.models.classic import BlockModel, ChungLu
from lesson_lib.validation.inputs import Floats

Large = tuple[Arguments, tuple[int, int], float]
THIN = (
    "Its work follows the cells, not the edges: hop through each rectangle itself, not through "
    "every cell or a square around it."
)


def between(rng: Generator, low: float, high: float) -> float:
    return round(float(rng.uniform(low, high)), 2)


def pick(rng: Generator, low: int, high: int) -> int:
    return int(rng.integers(low, high + 1))


def word(rng: Generator, symbols: int, length: int) -> tuple[int, ...]:
    return tuple(rng.integers(symbols, size=length).tolist())


def below(rng: Generator, bound: int) -> int:
    return int.from_bytes(rng.bytes(bound.bit_length() // 8 + 8)) % bound


def scattered(rng: Generator, side: int, low: float = 0.15, high: float = 0.9) -> Floats:
    """A matrix of well-separated probabilities, so that no transpose or relabelling can hide."""
    levels = np.linspace(low, high, side * side) + rng.uniform(-0.02, 0.02, side * side)
    while True:
        P = rng.permutation(levels).reshape(side, side).round(2)
        if np.abs(P - P.T).max() > (high - low) / 2:
            return P


def by_rows(P: Floats) -> CoinLaw:
    return CoinLaw(P, np.indices(P.shape)[0])


def by_groups(P: Floats, group_of: Any) -> CoinLaw:
    groups = np.unique(group_of, return_inverse=True)[1]
    return CoinLaw(P, groups[:, None] * len(P) + groups)


def sbm_law(sizes: list[int], Q: Any) -> CoinLaw:
    return by_groups(BlockModel(sizes, Q).matrix(), np.repeat(range(len(sizes)), sizes))


def erdos_renyi(function: str) -> Sampler:
    return Sampler(
        function,
        law=lambda n, p: by_rows(np.full((n, n), p)),
        corners=lambda rng: [
            *[(1, 1.0), (1, 0.0), (0, between(rng, 0.1, 0.9)), (2, 1.0), (2, 0.0)],
            *[(pick(rng, 3, 6), 1.0), (pick(rng, 3, 9), 0.0)],
        ],
        typical=lambda rng: [
            (pick(rng, 6, 7), between(rng, 0.3, 0.4)),
            (3, between(rng, 0.65, 0.8)),
        ],
    )


def large_er(rng: Generator) -> Large:
    n = pick(rng, 10**6, 2 * 10**6)
    return (n, 1e-9), (n, n), n * n * 1e-9


def block_model(function: str) -> Sampler:
    def corners(rng: Generator) -> list[Arguments]:
        one_way = np.array([[0.0, 1.0], [0.0, 0.0]])
        zeros_and_ones = rng.integers(2, size=(3, 3)).astype(float)
        return [
            *[([size], np.array([[p]])) for size, p in [(1, 1.0), (1, 0.0), (0, 0.5)]],
            *[([1, 2], one_way), ([2, 1], 1 - one_way), ([2, 0, 3], zeros_and_ones)],
        ]

    def typical(rng: Generator) -> list[Arguments]:
        return [
            (rng.permutation([2, 3, 4]).tolist(), scattered(rng, 3)),
            ([2, 1], scattered(rng, 2)),
        ]

    return Sampler(function, sbm_law, corners, typical)


def large_sbm(rng: Generator) -> Large:
    sizes, Q = [pick(rng, 10**7, 2 * 10**7), 3], np.array([[2e-12, 1e-5], [2e-5, 0.5]])
    return (sizes, Q), (sum(sizes), sum(sizes)), BlockModel(sizes, Q).expected_edges


def chung_lu_law(degrees: list[float], *_: Any) -> CoinLaw:
    return by_groups(ChungLu(degrees).matrix(), degrees)


def chung_lu_corners(rng: Generator) -> list[Arguments]:
    return [
        ([1],),
        ([1, 0],),
        ([2, 2],),
        ([2, 2, 0],),
        (rng.permutation([3, 3, 3, 0, 0]).tolist(),),
    ]


def chung_lu_typical(rng: Generator) -> list[Arguments]:
    """Unsorted, and such that sorting twice does not restore them."""
    while True:
        degrees = rng.permutation([4, 3, 3, 2, 2, 2, 1, 1])
        order = np.argsort(degrees, kind="stable")
        if min(abs(degrees - degrees[o]).max() for o in (order, order[::-1], order[order])) >= 2:
            return [(degrees.tolist(),), ([1.2, between(rng, 1.5, 1.7), 0.7],)]


def large_chung_lu(rng: Generator) -> Large:
    degrees = rng.permutation([0.01] * pick(rng, 400_000, 450_000) + [1.0] * 300 + [60.0] * 2)
    return (degrees.tolist(),), (len(degrees), len(degrees)), float(degrees.sum())
