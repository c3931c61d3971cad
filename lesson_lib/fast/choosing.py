"""Choose exactly m positions out of very many, uniformly at random, by grass-hopping."""

from collections.abc import Iterator
from math import sqrt

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.engine import Hopper, Integers

# `choose` goes through its landings twice: to count them, and to yield them. Up to this m, it keeps
# them in memory. For a larger m, it draws them a second time from the same seed.
MOST_KEPT = 2**25


def choose(cells: int, m: int, rng: Generator) -> Iterator[Integers]:
    """Yield arrays that together hold m different positions from 0 to `cells - 1`.

    Hop with a probability slightly above `m / cells`, and start again if there are fewer than m
    landings. Then discard randomly chosen landings until m remain. Neither step prefers any
    position, so every set of m positions is equally likely.
    """
    if not m:
        return
    hopper = Hopper(
        np.array([cells], dtype=np.int64), np.array([min(1, (m + 3 * sqrt(m)) / cells)])
    )

    def landings(seed: Integers) -> Iterator[Integers]:
        return (positions for _, positions in hopper.landings(np.random.default_rng(seed)))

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
