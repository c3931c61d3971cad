"""Coin-flipping: one random number for every cell."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from numpy.typing import ArrayLike

from lesson_lib.samplers.blocks import Edge, check_edges
from lesson_lib.validation.inputs import Seed, generator, probability_matrix, require_symmetry


class Flip(NamedTuple):
    """One coin, and the cell that it decides."""

    cell: Edge
    heads: bool


def flips(P: ArrayLike, rng: Seed = None) -> Iterator[Flip]:
    """Flip a coin for each cell of P, row by row."""
    P, rng = probability_matrix("P", P), generator(rng)
    check_edges(P.sum())
    for cell in product(range(len(P)), range(len(P))):
        yield Flip(cell, rng.random() < P.item(cell))


def coin_flip(P: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Make each (i, j) an edge with probability P[i, j], independently.

    Exact. Costs one draw per cell, however few edges there are.

    >>> coin_flip([[0, 1], [0, 1]])
    [(0, 1), (1, 1)]
    """
    return [flip.cell for flip in flips(P, rng) if flip.heads]


def coin_flip_undirected(P: ArrayLike, rng: Seed = None) -> list[Edge]:
    """An undirected graph without loops: flip only the cells above the diagonal.

    P must be symmetric. Each edge is listed once, with row < col.

    >>> coin_flip_undirected([[1, 1], [1, 1]])
    [(0, 1)]
    """
    P, rng = probability_matrix("P", P), generator(rng)
    require_symmetry("P", P)
    check_edges((P.sum() - P.trace()) / 2)
    return [pair for pair in combinations(range(len(P)), 2) if rng.random() < P.item(pair)]
