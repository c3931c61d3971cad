"""The mixed Kronecker model, of Moreno and colleagues, in the paper's two-stage form."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from lesson_lib.fast.cells import COLUMN
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import hop
from lesson_lib.fast.powers import TRIANGLE, Part, Powers
from lesson_lib.fast.products import product_plans, stored_side
from lesson_lib.models.base import Mixture
from lesson_lib.models.classic import Kronecker
from lesson_lib.validation.checks import whole
from lesson_lib.validation.inputs import Floats


@dataclass(frozen=True, eq=False)
class MixedKronecker(Mixture):
    """A Kronecker model whose first levels are sampled before the others.

    First an adjacency matrix `A` is sampled from `Kronecker(K, realised)`. The edge probabilities
    are then the Kronecker product of `A` and the `k - realised` remaining copies of `K`.

    Parameters
    ----------
    K : array_like
        The initiator, a square matrix of probabilities.
    k : int
        The number of factors in the Kronecker power, from 0 to 100.
    realised : int
        The number of levels that are sampled first, from 0 to `k`. Both 0 and `k` give the
        ordinary Kronecker model.

    Notes
    -----
    This is the mKPGM of Moreno and colleagues (2010), as the paper's closing section states it,
    with one realisation. The variant that also realises every later level is a different model.

    `matrix()` returns the average of the random matrix, and `draw_matrix` returns one draw. `A` is
    always a directed sample, and an undirected graph uses the upper triangle of the product.

    Examples
    --------
    >>> MixedKronecker([[1, 0], [0, 1]], 3, realised=1).expected_edges
    8.0
    """

    K: Floats
    k: int
    realised: int

    def __init__(self, K: ArrayLike, k: int, realised: int) -> None:
        plain = Kronecker(K, k)
        self._store(K=plain.K, k=plain.k, realised=whole("realised", realised, most=plain.k))

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `len(K)**k`."""
        return self._plain.num_nodes

    @property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops, `sum(K)**k`."""
        return self._plain.expected_edges

    def _matrix(self) -> Floats:
        return self._plain.matrix()

    def _require_symmetry(self) -> None:
        self._plain._require_symmetry()

    def _draw_matrix(self, rng: Generator) -> Floats:
        A = np.zeros((self._first_stage_model.num_nodes,) * 2)
        for codes in self._first_stage_edges(rng):
            A[codes % COLUMN, codes // COLUMN] = 1
        return np.asarray(np.kron(A, Kronecker(self.K, self.k - self.realised).matrix()))

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        for codes in self._first_stage_edges(rng):
            if directed:
                yield from self._second_stage_edges(codes, "all", rng)
                continue
            rows, cols = codes % COLUMN, codes // COLUMN
            yield from self._second_stage_edges(codes[rows < cols], "all", rng)
            for part in TRIANGLE:
                yield from self._second_stage_edges(codes[rows == cols], part, rng)

    def _second_stage_edges(
        self, codes: Integers, part: Part, rng: Generator
    ) -> Iterator[Integers]:
        """Sample the remaining levels inside the first-stage edges `codes`, and yield edge codes.

        Each first-stage edge becomes a submatrix, and `part` says which cells of it to sample.
        """
        if len(codes):  # this is a product of two sides, in which every left item has the weight 1
            levels = self.k - self.realised
            first_stage = stored_side(
                codes * len(self.K) ** levels, np.ones(len(codes)), self.expected_edges
            )
            for side in self._powers.sides(levels, part):
                yield from hop(product_plans(first_stage, side), rng)

    def _first_stage_edges(self, rng: Generator) -> Iterator[Integers]:
        """Sample the first `realised` levels, and return an iterator over arrays of edge codes.

        This stage has its own random generator. The draws for the second stage, which happen
        between the arrays, therefore cannot change it, and `draw_matrix` sees the same edges.
        """
        own_rng = np.random.default_rng(rng.integers(2**63, size=2))
        return self._first_stage_model._codes(own_rng, directed=True, loops=True)

    @cached_property
    def _plain(self) -> Kronecker:
        """The ordinary Kronecker model with all k levels, which has the same average matrix."""
        return Kronecker(self.K, self.k)

    @cached_property
    def _first_stage_model(self) -> Kronecker:
        """The Kronecker model of the first `realised` levels."""
        return Kronecker(self.K, self.realised)

    @cached_property
    def _powers(self) -> Powers:
        return Powers(self.K, self.expected_edges)
