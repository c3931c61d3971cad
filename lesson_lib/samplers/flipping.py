"""Coin-flipping: draw one random number for every cell of the matrix."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from numpy.typing import ArrayLike

from lesson_lib.samplers.blocks import Edge, check_edges
from lesson_lib.validation.inputs import Seed, generator, probability_matrix, require_symmetry


class Flip(NamedTuple):
    """One step of coin-flipping: a cell, and the result of its coin.

    Parameters
    ----------
    cell : (int, int)
        The `(row, col)` that the coin decides.
    heads : bool
        True if the cell is an edge.
    """

    cell: Edge
    heads: bool


def flips(P: ArrayLike, rng: Seed = None) -> Iterator[Flip]:
    """Flip a coin for each cell of P, row by row.

    Parameters
    ----------
    P : array_like
        A square matrix of edge probabilities, at most 4,096 by 4,096.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Yields
    ------
    Flip
        Each `cell`, and `heads`, which is True if the cell is an edge.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.
    """
    P, rng = probability_matrix("P", P), generator(rng)
    check_edges(P.sum())
    for cell in product(range(len(P)), range(len(P))):
        yield Flip(cell, rng.random() < P.item(cell))


def coin_flip(P: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Make each (i, j) an edge with probability P[i, j], independently.

    The sample is exact. It takes one random number for each cell, however few edges there are.

    Parameters
    ----------
    P : array_like
        A square matrix of edge probabilities, at most 4,096 by 4,096.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, as `(row, col)`.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.

    Examples
    --------
    >>> coin_flip([[0, 1], [0, 1]])
    [(0, 1), (1, 1)]
    """
    return [flip.cell for flip in flips(P, rng) if flip.heads]


def coin_flip_undirected(P: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Sample an undirected graph, by flipping a coin for each cell above the diagonal of P.

    The sample is exact, and has no loops.

    Parameters
    ----------
    P : array_like
        A symmetric matrix of edge probabilities, at most 4,096 by 4,096.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, with `row < col`.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.

    Examples
    --------
    >>> coin_flip_undirected([[1, 1], [1, 1]])
    [(0, 1)]
    """
    P, rng = probability_matrix("P", P), generator(rng)
    require_symmetry("P", P)
    check_edges((P.sum() - P.trace()) / 2)
    return [pair for pair in combinations(range(len(P)), 2) if rng.random() < P.item(pair)]
