"""Exactly m of many positions, by hopping."""

from collections.abc import Iterator
from math import sqrt

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.engine import Field, Integers

MOST_KEPT = 2**25  # positions held between the two passes; more are drawn again from their seed


def choose(cells: int, m: int, rng: Generator) -> Iterator[Integers]:
    """Chunks of m different positions below `cells`, with every such set equally likely.

    Hops that land a few times too often favour no set, and nor does dropping the excess at random.
    """
    if not m:
        return
    field = Field(np.array([cells]), np.array([min(1, (m + 3 * sqrt(m)) / cells)]))

    def landings(seed: Integers) -> Iterator[Integers]:
        return (positions for _, positions in field.landings(np.random.default_rng(seed)))

    count = 0
    while count < m:
        seed = rng.integers(2**63, size=2)
        kept = list(landings(seed)) if m <= MOST_KEPT else []
        count = sum(map(len, kept or landings(seed)))
    excess = np.sort(rng.choice(count, count - m, replace=False))
    for positions in kept or landings(seed):
        here = excess.searchsorted(len(positions))
        yield np.delete(positions, excess[:here])
        excess = excess[here:] - len(positions)
