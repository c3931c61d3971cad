"""The multifractal network model, of Palla, Lovász and Vicsek."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike, NDArray

from lesson_lib.fast.cells import COLUMN, ROW, smaller_end_first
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
    """A model in which nodes fall at random into boxes, and boxes decide the edge probabilities.

    The unit interval is cut into parts of the given `lengths`. Each part is cut in the same
    proportions, and so on for `k` levels, which makes `len(K)**k` boxes. Each node falls at a
    uniformly random point. The probability of an edge is the entry of the k-th Kronecker power of
    `K` for the boxes of its two nodes.

    Parameters
    ----------
    n : int
        The number of nodes, at most `2**24`.
    K : array_like
        The initiator, a square matrix of probabilities.
    k : int
        The number of levels, from 0 to 100. There may be at most 4,096 boxes.
    lengths : array_like, optional
        One length for each row of `K`. They must sum to 1, and by default they are equal.

    Notes
    -----
    This is the model of Palla, Lovász and Vicsek, except that `K` holds probabilities, is not
    normalised, and may be asymmetric.

    `matrix()` returns the average over all placements of the nodes, and `draw_matrix` returns the
    matrix for one placement.

    Examples
    --------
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
        """The number of nodes, `n`."""
        return self.n

    @property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops."""
        pair, loop = self._mean_probabilities
        return self.n * (self.n - 1) * pair + self.n * loop

    def _matrix(self) -> Floats:
        pair, loop = self._mean_probabilities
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
        yield from codes if directed else map(smaller_end_first, codes)

    def _boxes(self, rng: Generator) -> NDArray[np.int16]:
        """Draw a random box for each node. Each level chooses one digit of the box's number."""
        boxes = np.zeros(self.n, dtype=np.int16)  # for int16, numpy uses a fast radix sort
        ends = self.lengths.cumsum() / self.lengths.sum()
        for _ in range(self.k):
            boxes *= len(ends)
            boxes += ends[:-1].searchsorted(rng.random(self.n), side="right")
        return boxes

    @property
    def _mean_probabilities(self) -> tuple[float, float]:
        """The overall probabilities of an edge between two different nodes, and of a loop."""
        shares = self.lengths / self.lengths.sum()
        pair, loop = shares @ self.K @ shares, shares @ self.K.diagonal()
        return float(pair**self.k), float(loop**self.k)

    @cached_property
    def _Q(self) -> Floats:
        """The matrix of edge probabilities from each box to each box."""
        return Kronecker(self.K, self.k).matrix()
