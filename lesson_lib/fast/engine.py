"""Geometric hops through many blocks at once. It knows nothing about graphs."""

from collections.abc import Iterator
from math import sqrt
from typing import Any, TypeAlias

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from lesson_lib.validation.inputs import Floats

Integers: TypeAlias = NDArray[np.int64]

CHUNK = 2**16  # hops drawn at once: few enough that the arrays stay in the processor's cache
BEYOND = 2.0**62 + 2.0**42  # a gap that leaves any block, even when its low bits are redrawn
TINY = 2.0**-32


class Field:
    """Blocks of up to 2**62 cells, each with a probability above 0."""

    def __init__(self, sizes: Integers, p: Floats) -> None:
        self.sizes, self.p = sizes, p
        with np.errstate(divide="ignore"):  # p = 1 skips nothing
            self.gap_scale = -1 / np.log1p(-np.maximum(p, 1e-300))
        # A large block goes alone. Small ones share a chunk, or numpy's overheads would rule.
        large = sizes * p > CHUNK // 16
        self.large, small = np.flatnonzero(large), np.flatnonzero(~large)
        self.first_round = _batches(small, sizes[small], p[small])

    def landings(self, rng: Generator) -> Iterator[tuple[Any, Integers]]:
        """Chunks of (each landing's block, its position there). A lone block is one number."""
        for block in self.large:
            yield from self._alone(block, rng)
        yield from self._together(rng)

    def _alone(self, block: np.int64, rng: Generator) -> Iterator[tuple[np.int64, Integers]]:
        at, size, p = -1, int(self.sizes[block]), float(self.p[block])
        while at < size - 1:
            mean = (size - 1 - at) * p
            positions = self._gaps(block, min(int(mean + 3 * sqrt(mean) + 1), CHUNK), p, rng)
            positions[0] += at
            at = int(positions.cumsum(out=positions)[-1])
            yield block, positions[: positions.searchsorted(size)]

    def _together(self, rng: Generator) -> Iterator[tuple[Integers, Integers]]:
        at, batches = np.full(len(self.p), -1), self.first_round
        while batches:
            unfinished = []
            for blocks, draws in batches:
                ends, owner = draws.cumsum(), blocks.repeat(draws)
                positions = self._gaps(owner, ends[-1], self.p[blocks].min(), rng)
                # One running sum serves all the blocks: each one's first gap undoes the last.
                firsts, before = ends - draws, at[blocks]
                finals = before + np.add.reduceat(positions, firsts)
                before[1:] -= finals[:-1]
                positions[firsts] += before
                positions.cumsum(out=positions)
                at[blocks] = finals
                # As unsigned numbers, since the longest gaps pass 2**63.
                unsigned, sizes = positions.view(np.uint64), self.sizes.view(np.uint64)
                unfinished.append(blocks[finals.view(np.uint64) < sizes[blocks]])
                inside = np.flatnonzero(unsigned < sizes.take(owner))
                yield owner.take(inside), positions.take(inside)
            blocks = np.concatenate(unfinished)
            batches = _batches(blocks, self.sizes[blocks] - 1 - at[blocks], self.p[blocks])

    def _gaps(self, owner: Any, count: int, least_p: float, rng: Generator) -> Integers:
        waits: Floats = rng.standard_exponential(count)
        waits *= self.gap_scale.take(owner)
        if least_p < TINY:
            np.minimum(waits, BEYOND, out=waits)
        gaps = waits.astype(np.int64)
        if least_p < TINY:
            # A float cannot hold the last digits of so long a gap. Over a stretch of TINY / p
            # cells the law is flat to ten digits, so draw those digits as a uniform integer.
            bits = np.clip(-32 - np.frexp(self.p.take(owner))[1], 0, 41).astype(np.int64)
            gaps ^= rng.integers(2**41, size=count) >> (41 - bits)
        gaps += 1
        return gaps


def _batches(blocks: Integers, cells: Integers, p: Floats) -> list[tuple[Integers, Integers]]:
    """Sets of blocks to hop through together, and hops for each that are usually enough."""
    if not len(blocks):
        return []
    mean = cells * p
    spare = 1 if len(blocks) > 300 else 3  # among few blocks, a further round costs more than waste
    may_overflow = (cells > 2**52) & (mean < 100)  # two of the longest gaps still fit in 64 bits
    draws = (mean + spare * np.sqrt(mean) + 1).astype(np.int64)
    np.minimum(draws, 2, out=draws, where=may_overflow)
    ends = draws.cumsum()
    cuts = ends.searchsorted(np.arange(CHUNK // 2, ends[-1] - CHUNK // 8, CHUNK // 2))
    return list(zip(np.split(blocks, cuts), np.split(draws, cuts), strict=True))
