"""The models that the sampling benchmarks time, at any size."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

import lesson_lib as ll

SYMMETRIC, UNEVEN = np.array([[0.99, 0.5], [0.5, 0.2]]), np.array([[0.95, 0.6], [0.4, 0.24]])
Maker = Callable[[int, float], Any]  # from nodes and edges to a model


def blocks(count: int, n: int, edges: float) -> ll.BlockModel:
    """Half of the edges are inside the groups."""
    Q = np.full((count, count), edges / 2 / n**2) + np.eye(count) * edges / 2 * count / n**2
    return ll.BlockModel([n // count] * count, Q)


def uneven_blocks(count: int, n: int, edges: float) -> ll.BlockModel:
    """Sizes vary and no two probabilities are equal, so no blocks can be joined."""
    even, rng = blocks(count, n, edges), np.random.default_rng(0)
    sizes = np.rint(even.sizes * rng.uniform(0.5, 1.5, count)).astype(int)
    return ll.BlockModel(sizes, even.Q * rng.uniform(0.5, 1.5, even.Q.shape))


def power_law(n: int, edges: float) -> ll.ChungLu:
    """Exponent 2.5, all weights distinct and shuffled, with hubs nearly as large as can be."""
    weights = np.random.default_rng(0).permutation((np.arange(n) + 1.4 * n**0.25) ** (-2 / 3))
    return ll.ChungLu(weights * edges / weights.sum(), clip=True)


def kronecker(K: np.ndarray, n: int, edges: float) -> ll.Kronecker:
    k = round(np.log2(n))
    return ll.Kronecker(np.minimum(K * edges ** (1 / k) / K.sum(), 1), k)


CASES: dict[str, Maker] = {
    "G(n, p)": lambda n, edges: ll.ErdosRenyi(n, edges / n**2),
    "10 groups": partial(blocks, 10),
    "1,000 groups": partial(blocks, 1000),
    "1,000 uneven groups": partial(uneven_blocks, 1000),
    "Chung–Lu": power_law,
    "Kronecker, symmetric": partial(kronecker, SYMMETRIC),
    "Kronecker, not": partial(kronecker, UNEVEN),
}
UNDIRECTED: dict[str, Maker] = {  # sampled with SIMPLE
    "G(n, p), undirected": lambda n, edges: ll.ErdosRenyi(n, 2 * edges / n**2),
    "G(n, m), undirected": lambda n, edges: ll.FixedEdges(n, edges),
}
SIMPLE = {"directed": False, "loops": False}
