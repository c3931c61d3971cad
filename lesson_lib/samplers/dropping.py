"""Ball-dropping: draw the number of edges, then drop balls on random cells to place them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from numpy.typing import ArrayLike

from lesson_lib.samplers.blocks import (
    Block,
    Edge,
    check_edges,
    kron_blocks,
    kron_edges,
    not_a_block,
    rectangle,
    sbm_blocks,
    sbm_edges,
    within_limit,
)
from lesson_lib.samplers.draws import binomial, uniform_below
from lesson_lib.validation.inputs import Seed, block_model, generator, node_count


class Drop(NamedTuple):
    """One step of ball-dropping: a ball, and the cell where it fell.

    Parameters
    ----------
    cell : (int, int)
        The `(row, col)` where the ball fell.
    fresh : bool
        True if the cell was empty, so that the ball makes a new edge.
    """

    cell: Edge
    fresh: bool


def drops(block: Block, rng: Seed = None) -> Iterator[Drop]:
    """Draw the number of edges, then drop balls until that many cells are hit.

    Parameters
    ----------
    block : Block
        The cells to sample. At most 5,000,000 edges may be expected.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Yields
    ------
    Drop
        Each ball's `cell`, and `fresh`, which is False if the cell was hit before.
    """
    if not isinstance(block, Block):
        raise not_a_block(block)
    rng = generator(rng)
    check_edges(block.size * block.p)
    quota = binomial(block.size, block.p, rng)
    hit: set[int] = set()
    while len(hit) < quota:
        position = uniform_below(block.size, rng)
        yield Drop(block.cell(position), fresh=position not in hit)
        hit.add(position)


def ball_drop_blocks(blocks: Iterable[Block], rng: Seed = None) -> list[Edge]:
    """Return the edges that ball-dropping finds in the blocks.

    The sample is exact. It takes one binomial draw for each block, and on average at most 1.39
    balls for each edge.

    Parameters
    ----------
    blocks : iterable of Block
        Blocks that have no cell in common.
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
    """
    rng = generator(rng)
    edges = []
    for block in within_limit(blocks):
        if block.p <= 0.5:
            edges += [drop.cell for drop in drops(block, rng) if drop.fresh]
        else:  # most cells are edges, so let the balls choose the non-edges
            holes = {drop.cell for drop in drops(replace(block, p=1 - block.p), rng)}
            cells = map(block.cell, range(block.size))
            edges += [cell for cell in cells if cell not in holes]
    return edges


def ball_drop_er(n: int, p: float, rng: Seed = None) -> list[Edge]:
    """Sample an Erdős-Rényi graph by ball-dropping.

    The sample is exact. If `p` is above 1/2, the balls choose the non-edges.

    Parameters
    ----------
    n : int
        The number of nodes, at most `10**150`.
    p : float
        The probability of each edge, from 0 to 1.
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
    >>> ball_drop_er(2, 1.0)
    [(0, 0), (0, 1), (1, 0), (1, 1)]
    """
    n = node_count("n", n)
    return ball_drop_blocks([rectangle(n, n, p)], rng)


def ball_drop_sbm(sizes: Sequence[int], Q: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Sample a stochastic block model by ball-dropping in each block separately.

    The sample is exact.

    Parameters
    ----------
    sizes : sequence of int
        The number of nodes in each group, which may be 0. Nodes are numbered group by group.
    Q : array_like
        `Q[r, s]` is the probability of each edge from group `r` to group `s`.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, as `(row, col)`.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected, or there are more than 2,000,000 blocks.

    Examples
    --------
    >>> ball_drop_sbm([1, 2], [[0, 1], [0, 0]])
    [(0, 1), (0, 2)]
    """
    sizes, Q = block_model(sizes, Q)
    check_edges(sbm_edges(sizes, Q))
    return ball_drop_blocks(sbm_blocks(sizes, Q), rng)


def ball_drop_kron_exact(K: ArrayLike, k: int, rng: Seed = None) -> list[Edge]:
    """Sample a Kronecker graph by ball-dropping in each region separately.

    The sample is exact, because each region draws its own binomial number of edges.

    Parameters
    ----------
    K : array_like
        The initiator, a square matrix of probabilities.
    k : int
        The number of factors in the Kronecker power, from 0 to 100.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, as `(row, col)`.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected, or there are more than 2,000,000 regions.

    Examples
    --------
    >>> ball_drop_kron_exact([[0, 1], [0, 0]], 3)
    [(0, 7)]
    """
    check_edges(kron_edges(K, k))
    return ball_drop_blocks(kron_blocks(K, k), rng)
