"""Grass-hop through many blocks at once, with numpy.

Here a block is only a number of cells and a probability. The result is the landings, which are the
positions in each block where the hops end. Other modules turn those into edges.
"""

from collections.abc import Iterator
from math import sqrt
from typing import Any, TypeAlias

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from lesson_lib.validation.inputs import Floats, as_indices

Integers: TypeAlias = NDArray[np.int64]

CHUNK = 2**16  # hops drawn at once: few enough that the arrays stay in the processor's cache
LONGEST_GAP = 2.0**62 + 2.0**42  # it leaves any block, even after its low bits are redrawn
TINY = 2.0**-32  # below this probability, a float is too coarse for the last digits of a gap


def keep_freed_memory() -> None:
    """Stop Linux's allocator from giving each chunk's arrays back to the system.

    Getting them again can double the time. The allocator keeps such arrays once it has freed a
    larger one, so this makes one and frees it, without ever touching its memory.
    """
    np.empty(16 * CHUNK)


class Hopper:
    """Chooses random cells in a list of blocks, by grass-hopping.

    Block b has `sizes[b]` cells, at most 2**62. Each of them is chosen independently with
    probability `p[b]`, which must be above 0.
    """

    def __init__(self, sizes: Integers, p: Floats) -> None:
        self.sizes, self.p = sizes, p
        # An exponential variable times gap_scale, rounded down, is the number of cells to skip.
        with np.errstate(divide="ignore"):  # p = 1 gives log(0), and so the right scale, 0
            self.gap_scale = -1 / np.log1p(-np.maximum(p, 1e-300))
        # Blocks with few landings are handled in batches, because each numpy call has a fixed cost.
        large = sizes * p > CHUNK // 16
        self.large, small = np.flatnonzero(large), np.flatnonzero(~large)
        self.first_round = _batches(small, sizes[small], p[small])

    def landings(self, rng: Generator) -> Iterator[tuple[Any, Integers]]:
        """Yield the chosen cells in chunks, as `(blocks, positions)`.

        `blocks` gives the block of each position. It is a single number if the chunk comes from one
        large block, and otherwise an array.
        """
        for block in self.large:
            yield from self._hop_large_block(block, rng)
        yield from self._hop_small_blocks(rng)

    def _hop_large_block(
        self, block: np.int64, rng: Generator
    ) -> Iterator[tuple[np.int64, Integers]]:
        """Yield `(block, positions)` for the landings in one large block, a chunk at a time."""
        reached, size, p = -1, int(self.sizes[block]), float(self.p[block])
        while reached < size - 1:
            mean = (size - 1 - reached) * p
            positions = self._gaps(block, min(int(mean + 3 * sqrt(mean) + 1), CHUNK), p, rng)
            positions[0] += reached
            reached = int(positions.cumsum(out=positions)[-1])
            yield block, positions[: positions.searchsorted(size)]

    def _hop_small_blocks(self, rng: Generator) -> Iterator[tuple[Integers, Integers]]:
        """Yield `(blocks, positions)` for the landings in all the small blocks, a batch at a time.

        In each round, every block gets a number of hops that is usually enough to cross it. The
        blocks that were not crossed go on to another round.
        """
        reached, batches = np.full(len(self.p), -1, dtype=np.int64), self.first_round
        while batches:
            unfinished = []
            for blocks, draws in batches:
                ends, owner = draws.cumsum(), blocks.repeat(as_indices(draws))
                positions = self._gaps(owner, ends[-1], self.p[blocks].min(), rng)
                # One cumulative sum turns the gaps of all the blocks into positions. To restart it
                # at each block, add that block's current position to its first gap, and subtract
                # the final position of the block before it.
                firsts, before = ends - draws, reached[blocks]
                totals = positions.cumsum()[ends - 1]  # this is faster than `numpy.add.reduceat`
                finals = before + totals
                finals[1:] -= totals[:-1]
                before[1:] -= finals[:-1]
                positions[firsts] += before
                positions.cumsum(out=positions)
                reached[blocks] = finals
                # Compare as unsigned integers, because a position past the end can exceed 2**63.
                unsigned, sizes = positions.view(np.uint64), self.sizes.view(np.uint64)
                unfinished.append(blocks[finals.view(np.uint64) < sizes[blocks]])
                inside = np.flatnonzero(unsigned < sizes.take(owner))
                yield owner.take(inside), positions.take(inside)
            blocks = np.concatenate(unfinished)
            batches = _batches(blocks, self.sizes[blocks] - 1 - reached[blocks], self.p[blocks])

    def _gaps(self, owner: Any, count: int, least_p: float, rng: Generator) -> Integers:
        """Return `count` geometric gaps, each at least 1, for the blocks given by `owner`.

        `owner` is one block's number, or an array with a block's number for each gap. `least_p` is
        the smallest probability among those blocks.
        """
        waits: Floats = rng.standard_exponential(count)
        waits *= self.gap_scale.take(owner)
        if least_p < TINY:
            np.minimum(waits, LONGEST_GAP, out=waits)
        gaps = waits.astype(np.int64)
        if least_p < TINY:
            # A float cannot hold the low bits of so long a gap, so draw them uniformly. This is
            # accurate, because gaps within TINY / p of each other are equally likely to ten digits.
            bits = np.clip(-32 - np.frexp(self.p.take(owner))[1], 0, 41).astype(np.int64)
            gaps ^= rng.integers(2**41, size=count) >> (41 - bits)
        gaps += 1
        return gaps


def _batches(blocks: Integers, cells: Integers, p: Floats) -> list[tuple[Integers, Integers]]:
    """Split `blocks` into batches, and decide how many hops to draw for each block.

    `cells` and `p` give each block's remaining cells and its probability. Return a list of
    `(blocks, numbers of hops)`, in which a batch has about half of `CHUNK` hops.
    """
    if not len(blocks):
        return []
    mean = cells * p
    # Add this many standard deviations. With few blocks, extra hops cost less than another round.
    spare = 1 if len(blocks) > 300 else 3
    # Huge, sparse blocks get at most two hops a round, because more might not fit in 64 bits.
    may_overflow = (cells > 2**52) & (mean < 100)
    draws = (mean + spare * np.sqrt(mean) + 1).astype(np.int64)
    np.minimum(draws, 2, out=draws, where=may_overflow)
    ends = draws.cumsum()
    cuts = ends.searchsorted(np.arange(CHUNK // 2, ends[-1] - CHUNK // 8, CHUNK // 2))
    return list(zip(np.split(blocks, cuts), np.split(draws, cuts), strict=True))
