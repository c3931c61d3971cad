"""What every model can do."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.cells import as_pairs, gather
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import Plan, hop
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import brief, flag
from lesson_lib.validation.inputs import Floats, Seed
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size


class Model(ABC):
    """A directed random graph, loops included."""

    @property
    @abstractmethod
    def num_nodes(self) -> int:
        """The number of nodes."""

    @property
    @abstractmethod
    def expected_edges(self) -> float:
        """The sum of all the probabilities, found without forming the matrix."""

    def matrix(self) -> Floats:
        """The matrix of probabilities, as a new array. Refused above 4,096 nodes."""
        self._require_small()
        return self._matrix()

    def sample(self, rng: Seed = None, *, directed: bool = True, loops: bool = True) -> Integers:
        """An exact sample, as an array with one row (row, col) for each edge, in no set order.

        An undirected sample needs a symmetric matrix, and gives each pair once, with row <= col.

        >>> from lesson_lib import ErdosRenyi
        >>> ErdosRenyi(3, 1.0).sample(directed=False, loops=False).tolist()
        [[0, 1], [0, 2], [1, 2]]
        """
        return gather(self._chunks(rng, directed, loops), self._about(directed))

    def sample_chunks(
        self, rng: Seed = None, *, directed: bool = True, loops: bool = True
    ) -> Iterator[Integers]:
        """The edges that `sample` would give, in small arrays, for graphs that fit in no memory."""
        return (chunk.astype(np.int64) for chunk in self._chunks(rng, directed, loops))

    def _chunks(self, rng: Seed, directed: bool, loops: bool) -> Iterator[Any]:
        check_size("the number of nodes", self.num_nodes, MAX_FAST_NODES)
        if not flag("directed", directed):
            self._require_symmetry()
        loops = flag("loops", loops)
        return as_pairs(self._codes(inputs.generator(rng), bool(directed), loops), loops)

    @abstractmethod
    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        """Chunks of one sample's edges, coded as in fast/cells.py. Unwanted loops may stay in."""

    def _about(self, directed: bool) -> float:
        """The edges to expect, or a few more."""
        expected = self.expected_edges
        return expected if directed else (expected + min(expected, self.num_nodes)) / 2

    def _require_symmetry(self) -> None:  # noqa: B027, since many models are always symmetric
        """Raise a ValueError that names an uneven pair, if there is one."""

    @abstractmethod
    def _matrix(self) -> Floats: ...

    def _require_small(self) -> None:
        what = f"the entries of a matrix on {brief(self.num_nodes)} nodes"
        check_size(what, self.num_nodes**2, MAX_ENTRIES)

    def _store(self, **checked: object) -> None:
        vars(self).update(checked)  # the one way past `frozen`


class Planned(Model):
    """Independent cells, in blocks that are prepared on first use and then kept."""

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        if directed not in self._plans:
            self._plans[directed] = self._prepare(directed)
        yield from hop(self._plans[directed], rng)

    @cached_property
    def _plans(self) -> dict[bool, list[Plan]]:
        return {}

    @abstractmethod
    def _prepare(self, directed: bool) -> list[Plan]: ...


class Mixture(Model):
    """The matrix is itself random, so cells are independent only once it is drawn.

    `matrix()` is its average: each cell's overall chance of being an edge.
    """

    def draw_matrix(self, rng: Seed = None) -> Floats:
        """One such matrix. For a whole-number seed, it is the one behind `sample(seed)`."""
        self._require_small()
        return self._draw_matrix(inputs.generator(rng))

    @abstractmethod
    def _draw_matrix(self, rng: Generator) -> Floats: ...
