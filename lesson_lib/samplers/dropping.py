"""Ball-dropping inside blocks: decide how many edges there are, then where they fall."""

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
    rectangle,
    sbm_blocks,
    sbm_edges,
    within_limit,
)
from lesson_lib.samplers.draws import binomial, uniform_below
from lesson_lib.validation.inputs import Seed, block_model, generator, node_count


class Drop(NamedTuple):
    """One ball."""

    cell: Edge
    fresh: bool  # False for a duplicate: the cell held a ball already


def drops(block: Block, rng: Seed = None) -> Iterator[Drop]:
    """Draw the number of edges, then drop balls until that many cells are hit."""
    rng = generator(rng)
    check_edges(block.size * block.p)
    quota = binomial(block.size, block.p, rng)
    hit: set[int] = set()
    while len(hit) < quota:
        position = uniform_below(block.size, rng)
        yield Drop(block.cell(position), fresh=position not in hit)
        hit.add(position)


def ball_drop_blocks(blocks: Iterable[Block], rng: Seed = None) -> list[Edge]:
    """The cells that the balls hit, in blocks that do not overlap.

    Exact. Costs at most 1.39 balls per edge on average, and one count per block.
    """
    rng = generator(rng)
    edges = []
    for block in within_limit(blocks):
        if block.p <= 0.5:
            edges += [drop.cell for drop in drops(block, rng) if drop.fresh]
        else:  # the non-edges are fewer, so drop those
            holes = {drop.cell for drop in drops(replace(block, p=1 - block.p), rng)}
            cells = map(block.cell, range(block.size))
            edges += [cell for cell in cells if cell not in holes]
    return edges


def ball_drop_er(n: int, p: float, rng: Seed = None) -> list[Edge]:
    """An Erdős-Rényi graph. Exact. Above p = 1/2 it drops the non-edges.

    >>> ball_drop_er(2, 1.0)
    [(0, 0), (0, 1), (1, 0), (1, 1)]
    """
    n = node_count("n", n)
    return ball_drop_blocks([rectangle(n, n, p)], rng)


def ball_drop_sbm(sizes: Sequence[int], Q: ArrayLike, rng: Seed = None) -> list[Edge]:
    """A block model. Exact: each block has its own count, and redraws its own duplicates.

    >>> ball_drop_sbm([1, 2], [[0, 1], [0, 0]])
    [(0, 1), (0, 2)]
    """
    sizes, Q = block_model(sizes, Q)
    check_edges(sbm_edges(sizes, Q))
    return ball_drop_blocks(sbm_blocks(sizes, Q), rng)


def ball_drop_kron_exact(K: ArrayLike, k: int, rng: Seed = None) -> list[Edge]:
    """A Kronecker graph, with a binomial quota of balls for each region. Exact.

    >>> ball_drop_kron_exact([[0, 1], [0, 0]], 3)
    [(0, 7)]
    """
    check_edges(kron_edges(K, k))
    return ball_drop_blocks(kron_blocks(K, k), rng)
