"""The multifractal network model, of Palla, Lovász and Vicsek."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike, NDArray

from lesson_lib.fast.cells import COLUMN, ROW, upright
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import grid, hop, nodes
from lesson_lib.models.base import Mixture
from lesson_lib.models.classic import Kronecker
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import brief, whole
from lesson_lib.validation.inputs import Floats
from lesson_lib.validation.limits import MAX_BOXES, MAX_ENTRIES, check_power


@dataclass(frozen=True, eq=False)
class Multifractal(Mixture):
    """Cut the unit interval into parts of these `lengths`, and each part likewise, k times over.

    n nodes fall at random into the boxes, and the k-th Kronecker power of K joins box to box.

    >>> Multifractal(4, [[1, 0], [0, 1]], 1).expected_edges
    10.0
    """

    n: int
    K: Floats
    k: int
    lengths: Floats

    def __init__(self, n: int, K: ArrayLike, k: int, lengths: ArrayLike | None = None) -> None:
        K, k = inputs.kronecker(K, k)
        check_power("the number of boxes, len(K)**k,", len(K), k, MAX_BOXES)
        given = np.full(len(K), 1 / len(K)) if lengths is None else lengths
        shares = inputs.numbers("lengths", given, 1, 1, "a number from 0 to 1")
        if len(shares) != len(K) or abs(shares.sum() - 1) > 1e-6:
            raise ValueError(
                f"lengths must be {len(K)} numbers, one for each row of K, that add up to 1, "
                f"not {brief(lengths)}"
            )
        self._store(n=whole("n", n, most=MAX_ENTRIES), K=K, k=k, lengths=shares)

    @property
    def num_nodes(self) -> int:
        return self.n

    @property
    def expected_edges(self) -> float:
        pair, loop = self._chances
        return self.n * (self.n - 1) * pair + self.n * loop

    def _matrix(self) -> Floats:
        pair, loop = self._chances
        return np.where(np.eye(self.n), loop, pair)

    def _require_symmetry(self) -> None:
        Kronecker(self.K, self.k)._require_symmetry()

    def _draw_matrix(self, rng: Generator) -> Floats:
        boxes = self._boxes(rng)
        return self._Q[np.ix_(boxes, boxes)]

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        boxes = self._boxes(rng)
        order, sizes = boxes.argsort(kind="stable"), np.bincount(boxes)
        used = np.flatnonzero(sizes)
        sides = nodes(sizes[used], ROW, order), nodes(sizes[used], COLUMN, order)
        codes = hop(grid(*sides, self._Q[np.ix_(used, used)], directed=directed), rng)
        yield from codes if directed else map(upright, codes)

    def _boxes(self, rng: Generator) -> NDArray[np.int16]:
        """Each node's box. A level adds a digit."""
        boxes = np.zeros(self.n, dtype=np.int16)  # small, so that numpy sorts them by radix
        ends = self.lengths.cumsum() / self.lengths.sum()
        for _ in range(self.k):
            boxes *= len(ends)
            boxes += ends[:-1].searchsorted(rng.random(self.n), side="right")
        return boxes

    @property
    def _chances(self) -> tuple[float, float]:
        """Those of an edge between two nodes, and of a loop."""
        shares = self.lengths / self.lengths.sum()
        pair, loop = shares @ self.K @ shares, shares @ self.K.diagonal()
        return float(pair**self.k), float(loop**self.k)

    @cached_property
    def _Q(self) -> Floats:
        return Kronecker(self.K, self.k).matrix()
