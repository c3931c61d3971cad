"""The domains that several exercises share: Erdős–Rényi, block model and Chung–Lu.

A domain gives the inputs on which a sampler is tested, and the right distribution for each.
"""

from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import between, made_of, pick, scattered, shuffled
from grasshop.judge.cell_pools import Groups, HugeBlocks
from grasshop.judge.distributions import CoinLaw, Law, by_rows
from grasshop.judge.domains import MOST_CELLS, Domain, Series
from grasshop.running.calls import Arguments

# Close to the smallest probability that the statements allow. At this value, the sum of 16,000 gaps
# still fits in a 64-bit integer, so an answer may draw its gaps in large batches.
TINY = 2e-15


def probabilities(rng: Generator) -> list[float]:
    """Return ten probabilities from 1e-14 to 0.9999, which include 1/2 and values close to it."""
    ranges = [(0.01, 0.09), (0.1, 0.3), (0.4, 0.49), (0.51, 0.6), (0.8, 0.9), (0.95, 0.99)]
    return [1e-14, 1e-7, *(between(rng, *ends) for ends in ranges), 0.5, 0.9999]


def rectangle_law(rows: int, cols: int, p: float) -> Law:
    """Return the distribution of a `rows` × `cols` matrix whose cells have probability `p`."""
    if rows * cols > MOST_CELLS:
        return HugeBlocks(Groups([rows]), Groups([cols]), np.array([[p]]))
    return by_rows(np.full((rows, cols), p))


def grouped_law(group_of: Any, Q: Any) -> CoinLaw:
    """Return the distribution of a small block model with node `i` in group `group_of[i]`."""
    blocks = group_of[:, None] * len(Q) + group_of
    return CoinLaw(np.asarray(Q, dtype=float).ravel()[blocks], blocks)


def sbm_law(sizes: list[int], Q: Any) -> Law:
    """Return the distribution of a block model whose groups are node ranges of these sizes."""
    if sum(sizes) ** 2 > MOST_CELLS:
        return HugeBlocks(Groups(sizes), Groups(sizes), np.asarray(Q))
    return grouped_law(np.repeat(range(len(sizes)), sizes), Q)


def chung_lu_law(degrees: list[float]) -> Law:
    """Return the Chung–Lu distribution, as a block model with a group for each distinct degree."""
    values, group_of, sizes = np.unique(degrees, return_inverse=True, return_counts=True)
    Q = np.outer(values, values) / sum(degrees)
    if len(degrees) ** 2 > MOST_CELLS:
        groups = Groups(sizes.tolist(), place=np.argsort(np.argsort(group_of, kind="stable")))
        return HugeBlocks(groups, groups, Q)
    return grouped_law(group_of, Q)


def _er_varied(rng: Generator) -> list[Arguments]:
    """Return inputs `(n, p)` in which each `n` appears with several values of `p`.

    That catches an answer that caches something by `n` alone.
    """
    sizes = [1, pick(rng, 4, 5), pick(rng, 8, 10)]
    return [(n, p) for n in sizes for p in probabilities(rng) if n * n * p < 45]


def vast_erdos_renyi(rng: Generator) -> list[Arguments]:
    return [(pick(rng, 5 * 10**8, 6 * 10**8), TINY)]


ERDOS_RENYI = Domain(
    matrix=lambda n, p: rectangle_law(n, n, p),
    valid=lambda n, p: n > 0,
    corners=lambda rng: [
        *[(1, 1.0), (1, 0.0), (0, between(rng, 0.1, 0.9)), (0, 1.0), (0, 0.0), (2, 1.0), (2, 0.0)],
        *[(3, 1), (3, 0), (pick(rng, 4, 9), 0.0), (pick(rng, 4, 12), 1.0)],
    ],
    small=Series(
        lambda rng: [
            (6, between(rng, 0.3, 0.4)),
            (3, between(rng, 0.6, 0.7)),
            (2, between(rng, 0.72, 0.78)),
        ],
        runs=1500,
    ),
    varied=Series(_er_varied, runs=100),
    rare=Series(lambda rng: [(pick(rng, 9, 11), between(rng, 0.004, 0.007))], runs=3000),
    middle=Series(
        lambda rng: [(pick(rng, 14, 16), 0.6), (pick(rng, 95, 105), between(rng, 0.035, 0.045))],
        runs=100,
    ),
    huge=(Series(lambda rng: [(pick(rng, 350_000, 400_000), 8e-9)]),),
    crowded=Series(lambda rng: [(pick(rng, 155, 160), 0.9)]),
    vast=Series(vast_erdos_renyi),
)


def _sizes(rng: Generator, groups: int) -> list[int]:
    """Return the sizes of `groups` groups, in random order. Two are equal, and others may be 0."""
    sizes = [pick(rng, 0, 3) for _ in range(groups - 2)]
    return shuffled(rng, sizes + [pick(rng, 1, 3)] * 2)[:groups]


def _sbm_corners(rng: Generator) -> list[Arguments]:
    one_way = np.array([[0.0, 1.0], [0.0, 0.0]])
    return [
        *[([size], np.array([[p]])) for size, p in [(1, 1.0), (1, 0.0), (0, 0.5)]],
        *[([1, 2], one_way), ([2, 1], 1 - one_way), ([2, 2], one_way.astype(int))],
        *[(sizes, np.ones((3, 3))) for sizes in ([0, 2, 1], [2, 0, 1], [1, 2, 0], [0, 0, 0])],
        *[(_sizes(rng, g), made_of(rng, g, [0.0, 1.0])) for g in (2, 3, 3, 4, 4, 5, 6, 11)],
    ]


def _sbm_varied(rng: Generator) -> list[Arguments]:
    return [
        ([pick(rng, 3, 5)], scattered(rng, 1)),
        *[([2, 2], scattered(rng, 2)) for _ in range(2)],
        *[(_sizes(rng, g), scattered(rng, g)) for g in (3, 4)],
        *[(_sizes(rng, g), made_of(rng, g, probabilities(rng))) for g in (2, 3, 4)],
        (_sizes(rng, 3), made_of(rng, 3, [0.0, 0.3, 1.0])),
        ([1, pick(rng, 8, 12)], np.array([[0.5, 0.8], [0.3, 0.05]])),
    ]


def _sbm_huge(rng: Generator) -> list[Arguments]:
    sizes = shuffled(rng, [pick(rng, 6 * 10**6, 7 * 10**6 - 3), 3 * 10**6, 3])
    edges = rng.uniform(50, 200, (3, 3))
    Q = [
        [float(f"{min(0.5, p):.1g}") for p in row]
        for row in edges / np.outer(sizes, np.array(sizes, dtype=float))
    ]
    return [(sizes, np.array(Q))]


def vast_block_model(rng: Generator) -> list[Arguments]:
    return [([10**8, pick(rng, 4 * 10**8, 5 * 10**8)], TINY * np.array([[4, 1], [2, 1]]))]


BLOCK_MODEL = Domain(
    matrix=sbm_law,
    valid=lambda sizes, Q: len(sizes) == len(Q) and sum(sizes) > 0,
    corners=_sbm_corners,
    small=Series(
        lambda rng: [(shuffled(rng, [1, 2, 3]), scattered(rng, 3)), ([2, 1], scattered(rng, 2))],
        runs=1200,
    ),
    varied=Series(_sbm_varied, runs=60),
    rare=Series(lambda rng: [([3, pick(rng, 5, 7)], scattered(rng, 2).round(1) / 50)], runs=2000),
    middle=Series(
        lambda rng: [([pick(rng, 60, 70), 15], np.array([[0.04, 0.02], [0.005, 0.6]]))], runs=100
    ),
    huge=(Series(_sbm_huge),),
    crowded=Series(lambda rng: [([2, pick(rng, 155, 160)], np.array([[0.5, 0.2], [0.6, 0.9]]))]),
    vast=Series(vast_block_model),
)


def are_degrees(degrees: list[float]) -> bool:
    """Return whether these are valid Chung–Lu degrees, which give no probability above 1.

    If any degree is not an integer, the limit is 0.95. Otherwise a rounding error could make an
    answer compute a probability just above 1.
    """
    room = 1 if all(degree % 1 == 0 for degree in degrees) else 0.95
    return sum(degrees) > 0 and max(degrees) ** 2 <= room * sum(degrees)


def _padded(rng: Generator, degrees: list[Any], filler: float) -> Arguments:
    """Return the input `(degrees,)`, shuffled, after adding `filler` until the list is valid."""
    while not are_degrees(degrees):
        degrees = [*degrees, filler]
    return (shuffled(rng, degrees),)


def _chung_lu_corners(rng: Generator) -> list[Arguments]:
    complete = [(k, pick(rng, 0, 3)) for k in (2, 2, 3, 3, 4, 4)]
    return [
        *[([1],), ([1, 0],), ([0, 1.0],), ([2, 2],), ([2, 0, 2],)],
        *[(shuffled(rng, [k] * k + [0] * zeros),) for k, zeros in complete],
    ]


def _chung_lu_small(rng: Generator) -> list[Arguments]:
    """Return two small inputs that catch a sampler that sorts the nodes and mislabels them.

    The first list of degrees changes clearly if it is sorted in either direction, or if the sorting
    permutation is applied twice where its inverse was needed.
    """
    while True:
        degrees = rng.permutation([3, 3, 2, 2, 1, 1, 1])
        order = np.argsort(degrees, kind="stable")
        if min(abs(degrees - degrees[o]).max() for o in (order, order[::-1], order[order])) >= 2:
            return [(degrees.tolist(),), ([1.2, between(rng, 1.5, 1.7), 0.7],)]


def _chung_lu_varied(rng: Generator) -> list[Arguments]:
    return [
        *[([between(rng, 0.3, 0.9)],), ([0.2, 1.0, 0.2],), ([1.0, 0.2, 0.2],), ([2] * 5,)],
        _padded(rng, [between(rng, 0.1, 0.45) for _ in range(4)] * 2, 0.3),
        _padded(rng, [between(rng, 0.1, 2.4) for _ in range(4)] + [0, 2.5], 1),
        _padded(rng, [between(rng, 0.05, 0.4), 0.5, between(rng, 1.1, 1.4), 2], 0.5),
        _padded(rng, [0, 1, 2, 3, 4], 2),
        (sorted(_padded(rng, [0, 1, 3], 2)[0], reverse=True),),
        _padded(rng, [1, 1, 8, 10], 6),  # neither set() nor sorting as text puts these in order
    ]


def _chung_lu_huge(rng: Generator) -> list[Arguments]:
    """Return an input that leaves time for a library call for each node and each degree.

    It leaves no time to flip every coin, or to hop through a square around each thin block.
    """
    degrees = [0.1] * pick(rng, 58_000, 59_000) + [45.0] * 3 + [60.0] * 2 + [75.0] * 2
    return [(rng.permutation(degrees).tolist(),)]


def vast_chung_lu(rng: Generator) -> list[Arguments]:
    """Return an input whose probabilities are about 4e-10. Smaller ones need too long a list."""
    return [([0.0] * 100 + [0.00016] * pick(rng, 390_000, 399_000),)]


CHUNG_LU = Domain(
    matrix=chung_lu_law,
    valid=are_degrees,
    corners=_chung_lu_corners,
    small=Series(_chung_lu_small, runs=1500),
    varied=Series(_chung_lu_varied, runs=60),
    rare=Series(lambda rng: [_padded(rng, [between(rng, 0.1, 0.2), 0.05] * 3, 0.05)], runs=1500),
    middle=Series(lambda rng: [_padded(rng, [3] * pick(rng, 95, 105) + [1, 17] * 5, 3)], runs=100),
    huge=(Series(_chung_lu_huge),),
    crowded=Series(lambda rng: [(shuffled(rng, [140] * pick(rng, 155, 160) + [0, 30, 70]),)]),
    vast=Series(vast_chung_lu),
)
