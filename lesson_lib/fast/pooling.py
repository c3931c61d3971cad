"""Hopping over blocks that are mostly empty, without spending a draw on each."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.engine import Field, Integers
from lesson_lib.validation.inputs import Floats

WORTHWHILE = 1000  # faint blocks


def field_of(sizes: Integers, p: Floats) -> "Field | PooledField":
    faint = sizes * p < 1
    return PooledField(sizes, p, faint) if np.count_nonzero(faint) > WORTHWHILE else Field(sizes, p)


class PooledField:
    """Faint blocks of similar probability lie end to end. Hop at the pool's bound, and thin."""

    def __init__(self, sizes: Integers, p: Floats, faint: Any) -> None:
        self.p, self.strong = p, np.flatnonzero(~faint)
        self.strong_field = Field(sizes[self.strong], p[self.strong])
        buckets = (8 * np.log2(p[faint])).astype(np.int16)
        order = buckets.argsort(kind="stable")  # a radix sort
        self.pooled = np.flatnonzero(faint)[order]
        firsts = np.flatnonzero(np.diff(buckets[order], prepend=1))
        self.p_pooled, sizes = p[self.pooled], sizes[self.pooled]
        self.starts, self.firsts = np.append(0, sizes.cumsum()), firsts
        bounds = np.maximum.reduceat(self.p_pooled, firsts)
        self.pools = Field(np.add.reduceat(sizes, firsts), bounds)
        self.largest = np.maximum.reduceat(sizes, firsts)
        self.level = np.array_equal(np.minimum.reduceat(self.p_pooled, firsts), bounds)

    def landings(self, rng: Generator) -> Iterator[tuple[Any, Integers]]:
        for block, positions in self.strong_field.landings(rng):
            yield self.strong.take(block), positions
        for pool, positions in self.pools.landings(rng):
            # Among blocks of one size, a division finds the place. Search only where it fell short.
            first = self.firsts.take(pool)
            place = first + positions // self.largest.take(pool)
            positions += self.starts.take(first)
            short = np.flatnonzero(self.starts.take(place + 1) <= positions)
            place[short] = self.starts.searchsorted(positions[short], side="right") - 1
            if not self.level:
                kept = rng.random(len(place)) * self.pools.p.take(pool) < self.p_pooled.take(place)
                place, positions = place[kept], positions[kept]
            yield self.pooled.take(place), positions - self.starts.take(place)
