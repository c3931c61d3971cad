"""Grass-hop through very many blocks that are nearly empty, without a random draw for each block.

A block is called sparse here if it expects less than one landing. Hopping through it still costs a
draw. So sparse blocks of similar probability are joined end to end into one long block, a pool,
and one hop can skip many of them.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.engine import Hopper, Integers
from lesson_lib.validation.inputs import Floats

WORTHWHILE = 1000  # pools save time only if there are more sparse blocks than this


def make_hopper(sizes: Integers, p: Floats) -> "Hopper | PooledHopper":
    """Return a hopper for blocks of these sizes and probabilities, with pools if they save time.

    Pools are used if more than `WORTHWHILE` blocks, and more than a tenth of all the blocks, each
    expect less than one landing.
    """
    sparse = sizes * p < 1
    if np.count_nonzero(sparse) > max(WORTHWHILE, len(sparse) // 10):
        return PooledHopper(sizes, p, sparse)
    return Hopper(sizes, p)


class PooledHopper:
    """Chooses random cells as `Hopper` does, but is faster if most blocks get no landing.

    The blocks that the boolean array `sparse` marks are joined end to end into pools. Within a
    pool, probabilities differ by at most about 9%. Hops use the pool's largest probability, and
    each landing is kept with probability `its block's probability / that largest probability`.
    """

    def __init__(self, sizes: Integers, p: Floats, sparse: Any) -> None:
        self.p, self.dense = p, np.flatnonzero(~sparse)
        self.dense_hopper = Hopper(sizes[self.dense], p[self.dense])
        buckets = (8 * np.log2(p[sparse])).astype(np.int16)  # eight pools for each factor of 2
        order = buckets.argsort(kind="stable")  # for int16, numpy uses a fast radix sort
        self.pooled = np.flatnonzero(sparse)[order]  # the sparse blocks, pool by pool
        firsts = np.flatnonzero(np.diff(buckets[order], prepend=1))
        self.p_pooled, sizes = p[self.pooled], sizes[self.pooled]
        self.starts = np.append(0, sizes.cumsum())  # the number of cells before each pooled block
        self.firsts = firsts  # the index in `pooled` of each pool's first block
        bounds = np.maximum.reduceat(self.p_pooled, firsts)
        self.pools = Hopper(np.add.reduceat(sizes, firsts), bounds)
        self.largest_size = np.maximum.reduceat(sizes, firsts)
        # If all the blocks of each pool have the same probability, every landing is kept.
        self.keeps_all = np.array_equal(np.minimum.reduceat(self.p_pooled, firsts), bounds)

    def landings(self, rng: Generator) -> Iterator[tuple[Any, Integers]]:
        """Yield the chosen cells in chunks, as `(blocks, positions within those blocks)`."""
        for block, positions in self.dense_hopper.landings(rng):
            yield self.dense.take(block), positions
        for pool, positions in self.pools.landings(rng):
            # Find the block of each landing. Dividing by the pool's largest block size is right if
            # all sizes are equal, and never too high. Use a binary search where it is too low.
            first = self.firsts.take(pool)
            place = first + positions // self.largest_size.take(pool)
            positions += self.starts.take(first)
            too_low = np.flatnonzero(self.starts.take(place + 1) <= positions)
            place[too_low] = self.starts.searchsorted(positions[too_low], side="right") - 1
            if not self.keeps_all:
                kept = rng.random(len(place)) * self.pools.p.take(pool) < self.p_pooled.take(place)
                place, positions = place[kept], positions[kept]
            yield self.pooled.take(place), positions - self.starts.take(place)
