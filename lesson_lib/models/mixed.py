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
from lesson_lib.fast.products import product_plans, table
from lesson_lib.models.base import Mixture
from lesson_lib.models.classic import Kronecker
from lesson_lib.validation.checks import whole
from lesson_lib.validation.inputs import Floats


@dataclass(frozen=True, eq=False)
class MixedKronecker(Mixture):
    """Sample the first `realised` levels as a 0/1 matrix A. Then P is A ⊗ the remaining levels.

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
        return self._plain.num_nodes

    @property
    def expected_edges(self) -> float:
        return self._plain.expected_edges

    def _matrix(self) -> Floats:
        return self._plain.matrix()

    def _require_symmetry(self) -> None:
        self._plain._require_symmetry()

    def _draw_matrix(self, rng: Generator) -> Floats:
        A = np.zeros((self._outer.num_nodes,) * 2)
        for codes in self._survivors(rng):
            A[codes % COLUMN, codes // COLUMN] = 1
        return np.asarray(np.kron(A, Kronecker(self.K, self.k - self.realised).matrix()))

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        for codes in self._survivors(rng):
            if directed:
                yield from self._inside(codes, "all", rng)
                continue
            rows, cols = codes % COLUMN, codes // COLUMN
            yield from self._inside(codes[rows < cols], "all", rng)
            for part in TRIANGLE:
                yield from self._inside(codes[rows == cols], part, rng)

    def _inside(self, codes: Integers, part: Part, rng: Generator) -> Iterator[Integers]:
        """A product of two sides, like a plain Kronecker power; but a survivor has the weight 1."""
        if len(codes):
            levels = self.k - self.realised
            survivors = table(
                codes * len(self.K) ** levels, np.ones(len(codes)), self.expected_edges
            )
            for side in self._powers.sides(levels, part):
                yield from hop(product_plans(survivors, side), rng)

    def _survivors(self, rng: Generator) -> Iterator[Integers]:
        """They have a stream of their own, so that the hops between chunks do not change them."""
        return self._outer._codes(np.random.default_rng(rng.integers(2**63, size=2)), True, True)

    @cached_property
    def _plain(self) -> Kronecker:
        return Kronecker(self.K, self.k)

    @cached_property
    def _outer(self) -> Kronecker:
        return Kronecker(self.K, self.realised)

    @cached_property
    def _powers(self) -> Powers:
        return Powers(self.K, self.expected_edges)
