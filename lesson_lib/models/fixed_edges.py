"""The model G(n, m), whose graphs have exactly m edges."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import comb

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.cells import COLUMN, in_rectangle, in_triangle
from lesson_lib.fast.choosing import choose
from lesson_lib.fast.engine import Integers
from lesson_lib.models.base import Model
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import whole
from lesson_lib.validation.inputs import Floats


@dataclass(frozen=True, eq=False)
class FixedEdges(Model):
    """The model G(n, m), in which every graph with exactly m edges is equally likely.

    The edges are chosen among the cells that the `directed` and `loops` arguments of `sample`
    allow. They are not independent, so the model has no `blocks`. `matrix()` gives each cell's
    probability when all cells are allowed.

    Parameters
    ----------
    n : int
        The number of nodes, at most `10**150`. Sampling needs at most `2**31`.
    m : int
        The number of edges, from 0 to `n * n`. Sampling raises ValueError if fewer than `m` cells
        are allowed.

    Examples
    --------
    >>> FixedEdges(1000, 5).sample(directed=False, loops=False).shape
    (5, 2)
    """

    n: int
    m: int

    def __init__(self, n: int, m: int) -> None:
        n = inputs.node_count("n", n)
        self._store(n=n, m=whole("m", m, most=n * n))

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `n`."""
        return self.n

    @property
    def expected_edges(self) -> float:
        """The number of edges in every sample, `m`, as a float."""
        return float(self.m)

    def _about(self, directed: bool) -> float:
        return self.m

    def _matrix(self) -> Floats:
        return np.full((self.n, self.n), self.m / max(1, self.n**2))

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        width = self.n if loops else max(0, self.n - 1)
        cells = self.n * width if directed else comb(width + 1, 2)
        if self.m > cells:
            raise ValueError(
                f"m must be at most {cells:,}, the cells that {self.n:,} nodes have with "
                f"directed={directed} and loops={loops}, not {self.m:,}"
            )

        def code(positions: Integers) -> Integers:
            rows, cols = in_rectangle(positions, width) if directed else in_triangle(positions)
            if not loops:
                cols += (cols >= rows) if directed else 1  # skip the cell on the diagonal
            cols *= COLUMN
            cols += rows
            return cols

        return map(code, choose(cells, self.m, rng))
