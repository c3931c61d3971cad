"""Grass-hopping: draw the gap to the next edge, and skip all the cells in between."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from numpy.typing import ArrayLike

from lesson_lib.samplers.blocks import (
    Block,
    Edge,
    check_edges,
    chung_lu_blocks,
    chung_lu_edges,
    kron_blocks,
    kron_edges,
    not_a_block,
    rectangle,
    sbm_blocks,
    sbm_edges,
    within_limit,
)
from lesson_lib.samplers.draws import geometric
from lesson_lib.validation.inputs import Seed, block_model, generator, node_count


class Hop(NamedTuple):
    """One step of grass-hopping: a jump along the cells of a block.

    Parameters
    ----------
    gap : int
        The length of the jump, at least 1.
    position : int
        Where the jump lands. The block's first cell is at position 0.
    cell : (int, int) or None
        The `(row, col)` at that position, or None for the last jump, which leaves the block.
    """

    gap: int
    position: int
    cell: Edge | None


def hops(block: Block, rng: Seed = None) -> Iterator[Hop]:
    """Hop along a block by geometric gaps, until a hop leaves it.

    Parameters
    ----------
    block : Block
        The cells to sample. If their probability is 0, there are no hops.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Yields
    ------
    Hop
        Each hop's `gap`, `position` and `cell`. The last hop leaves the block, so its `cell` is
        None.
    """
    if not isinstance(block, Block):
        raise not_a_block(block)
    rng = generator(rng)
    position = -1  # just before the first cell
    while block.p > 0 and position < block.size:
        gap = geometric(block.p, rng)
        position += gap
        inside = position < block.size
        yield Hop(gap, position, block.cell(position) if inside else None)


def grass_hop_blocks(blocks: Iterable[Block], rng: Seed = None) -> list[Edge]:
    """Return the edges that grass-hopping finds in the blocks.

    The sample is exact. It takes one geometric draw for each edge, and one more for each block.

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
        edges += [hop.cell for hop in hops(block, rng) if hop.cell]
    return edges


def grass_hop_er(n: int, p: float, rng: Seed = None) -> list[Edge]:
    """Sample an Erdős-Rényi graph by grass-hopping.

    The sample is exact. It takes one geometric draw for each edge, and one more.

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
    >>> grass_hop_er(2, 1.0)
    [(0, 0), (0, 1), (1, 0), (1, 1)]
    """
    n = node_count("n", n)
    return grass_hop_blocks([rectangle(n, n, p)], rng)


def grass_hop_rect(rows: int, cols: int, p: float, rng: Seed = None) -> list[Edge]:
    """Choose each cell of a rectangle with probability p, by grass-hopping.

    The sample is exact. It takes one geometric draw for each edge, and one more.

    Parameters
    ----------
    rows : int
        The number of rows, at most `10**150`.
    cols : int
        The number of columns, at most `10**150`.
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
    >>> grass_hop_rect(1, 3, 1.0)
    [(0, 0), (0, 1), (0, 2)]
    """
    rows, cols = node_count("rows", rows), node_count("cols", cols)
    return grass_hop_blocks([rectangle(rows, cols, p)], rng)


def grass_hop_sbm(sizes: Sequence[int], Q: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Sample a stochastic block model by grass-hopping in each block.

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
    >>> grass_hop_sbm([1, 2], [[0, 1], [0, 0]])
    [(0, 1), (0, 2)]
    """
    sizes, Q = block_model(sizes, Q)
    check_edges(sbm_edges(sizes, Q))
    return grass_hop_blocks(sbm_blocks(sizes, Q), rng)


def grass_hop_chung_lu(degrees: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Sample a Chung-Lu graph by grass-hopping, with one block for each pair of degree values.

    The sample is exact. On average, node `i` has `degrees[i]` edges out and as many edges in.
    For thousands of different degrees, use `ball_drop_chung_lu_exact`.

    Parameters
    ----------
    degrees : array_like
        Each node's expected degree. The largest, squared, must not exceed the sum.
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
    >>> grass_hop_chung_lu([2, 0, 2])
    [(0, 0), (0, 2), (2, 0), (2, 2)]
    """
    check_edges(chung_lu_edges(degrees))
    return grass_hop_blocks(chung_lu_blocks(degrees), rng)


def grass_hop_kron(K: ArrayLike, k: int, rng: Seed = None) -> list[Edge]:
    """Sample a Kronecker graph by grass-hopping in each region, without building its matrix.

    The sample is exact. If `K` is `n` by `n`, it takes `O(k)` steps for each region and
    `O(k * min(k, n * n))` steps for each edge.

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
    >>> grass_hop_kron([[0, 1], [0, 0]], 3)
    [(0, 7)]
    """
    check_edges(kron_edges(K, k))
    return grass_hop_blocks(kron_blocks(K, k), rng)
