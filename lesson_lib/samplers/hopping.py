"""Grass-hopping: jump from one edge straight to the next."""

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
    rectangle,
    sbm_blocks,
    sbm_edges,
    within_limit,
)
from lesson_lib.samplers.draws import geometric
from lesson_lib.validation.inputs import Seed, block_model, generator, node_count


class Hop(NamedTuple):
    """One jump along a block."""

    gap: int
    position: int
    cell: Edge | None  # None for the last hop, which leaves the block


def hops(block: Block, rng: Seed = None) -> Iterator[Hop]:
    """Hop along a block by geometric gaps, until a hop leaves it."""
    rng = generator(rng)
    position = -1  # just before the first cell
    while block.p > 0 and position < block.size:
        gap = geometric(block.p, rng)
        position += gap
        inside = position < block.size
        yield Hop(gap, position, block.cell(position) if inside else None)


def grass_hop_blocks(blocks: Iterable[Block], rng: Seed = None) -> list[Edge]:
    """The cells where the hops land, in blocks that do not overlap.

    Exact. Costs one draw per edge and one per block.
    """
    rng = generator(rng)
    edges = []
    for block in within_limit(blocks):
        edges += [hop.cell for hop in hops(block, rng) if hop.cell]
    return edges


def grass_hop_er(n: int, p: float, rng: Seed = None) -> list[Edge]:
    """An Erdős-Rényi graph on n nodes, at one draw per edge. Exact.

    >>> grass_hop_er(2, 1.0)
    [(0, 0), (0, 1), (1, 0), (1, 1)]
    """
    n = node_count("n", n)
    return grass_hop_blocks([rectangle(n, n, p)], rng)


def grass_hop_rect(rows: int, cols: int, p: float, rng: Seed = None) -> list[Edge]:
    """The cells of a rows-by-cols rectangle, each kept with probability p. Exact.

    >>> grass_hop_rect(1, 3, 1.0)
    [(0, 0), (0, 1), (0, 2)]
    """
    rows, cols = node_count("rows", rows), node_count("cols", cols)
    return grass_hop_blocks([rectangle(rows, cols, p)], rng)


def grass_hop_sbm(sizes: Sequence[int], Q: ArrayLike, rng: Seed = None) -> list[Edge]:
    """A block model: Q[r, s] is the chance of each edge from group r to group s. Exact.

    >>> grass_hop_sbm([1, 2], [[0, 1], [0, 0]])
    [(0, 1), (0, 2)]
    """
    sizes, Q = block_model(sizes, Q)
    check_edges(sbm_edges(sizes, Q))
    return grass_hop_blocks(sbm_blocks(sizes, Q), rng)


def grass_hop_chung_lu(degrees: ArrayLike, rng: Seed = None) -> list[Edge]:
    """A Chung-Lu graph: node i has degrees[i] edges out, and in, on average. Exact.

    There is a block for each pair of distinct degrees. For thousands of distinct degrees, use
    `ball_drop_chung_lu_exact`.

    >>> grass_hop_chung_lu([2, 0, 2])
    [(0, 0), (0, 2), (2, 0), (2, 2)]
    """
    check_edges(chung_lu_edges(degrees))
    return grass_hop_blocks(chung_lu_blocks(degrees), rng)


def grass_hop_kron(K: ArrayLike, k: int, rng: Seed = None) -> list[Edge]:
    """A graph from the k-th Kronecker power of K, which is never formed. Exact.

    Costs O(k) steps for each region and O(k * min(k, n*n)) for each edge, where K is n by n.

    >>> grass_hop_kron([[0, 1], [0, 0]], 3)
    [(0, 7)]
    """
    check_edges(kron_edges(K, k))
    return grass_hop_blocks(kron_blocks(K, k), rng)
