"""The base classes of the models, which provide `matrix`, `sample` and `sample_chunks`."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.cells import as_pairs, gather
from lesson_lib.fast.engine import Integers, keep_freed_memory
from lesson_lib.fast.plans import Plan, hop
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import brief, flag
from lesson_lib.validation.inputs import Floats, Seed
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size


class Model(ABC):
    """A random graph model. By default, its graphs are directed and may have loops.

    A model checks its arguments when it is made, keeps them as attributes, and cannot be changed.
    """

    @property
    @abstractmethod
    def num_nodes(self) -> int:
        """The number of nodes."""

    @property
    @abstractmethod
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops."""

    def matrix(self) -> Floats:
        """Return the matrix of edge probabilities.

        Returns
        -------
        numpy.ndarray
            A new square array, whose entry `[i, j]` is the probability of the edge from `i` to `j`.

        Raises
        ------
        ValueError
            If the model has more than 4,096 nodes.
        """
        self._require_small()
        return self._matrix()

    def sample(self, rng: Seed = None, *, directed: bool = True, loops: bool = True) -> Integers:
        """Return the edges of one random graph, sampled exactly from the model.

        Parameters
        ----------
        rng : int or numpy.random.Generator, optional
            The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.
        directed : bool, default True
            If False, sample only the cells with `row <= col`. The model must then be symmetric.
        loops : bool, default True
            Whether a node may have an edge to itself.

        Returns
        -------
        numpy.ndarray
            An int64 array of shape `(m, 2)`, with each edge once as `(row, col)`. The order of the
            edges is not specified.

        Raises
        ------
        ValueError
            If the model has more than `2**31` nodes, or if `directed` is False and the model is not
            symmetric. Also if a large graph would need more than 80% of the machine's free memory,
            at 16 bytes for each edge. That check does not see a container's memory limit.

        Notes
        -----
        Most models prepare their blocks for the first sample and keep them, so that later samples
        are faster.

        Examples
        --------
        >>> from lesson_lib import ErdosRenyi
        >>> ErdosRenyi(3, 1.0).sample(directed=False, loops=False).tolist()
        [[0, 1], [0, 2], [1, 2]]
        """
        return gather(self._chunks(rng, directed, loops), self._about(directed))

    def sample_chunks(
        self, rng: Seed = None, *, directed: bool = True, loops: bool = True
    ) -> Iterator[Integers]:
        """Yield the edges of one random graph in small arrays, for graphs too large for memory.

        With the same arguments and seed, the edges are those that `sample` returns.

        Parameters
        ----------
        rng : int or numpy.random.Generator, optional
            The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.
        directed : bool, default True
            If False, sample only the cells with `row <= col`. The model must then be symmetric.
        loops : bool, default True
            Whether a node may have an edge to itself.

        Yields
        ------
        numpy.ndarray
            An int64 array with two columns, which holds some of the edges as `(row, col)`.

        Raises
        ------
        ValueError
            If the model has more than `2**31` nodes, or if `directed` is False and the model is not
            symmetric.
        """
        return (chunk.astype(np.int64) for chunk in self._chunks(rng, directed, loops))

    def _chunks(self, rng: Seed, directed: bool, loops: bool) -> Iterator[Any]:
        """Check the arguments, and return an iterator over one sample's edges in int32 arrays."""
        check_size("the number of nodes", self.num_nodes, MAX_FAST_NODES)
        if not flag("directed", directed):
            self._require_symmetry()
        loops = flag("loops", loops)
        keep_freed_memory()
        return as_pairs(self._codes(inputs.generator(rng), bool(directed), loops), loops)

    @abstractmethod
    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        """Yield one sample's edges in arrays, each edge as the integer `row + col * 2**32`.

        Loops may be included even if `loops` is false, because the caller removes them.
        """

    def _about(self, directed: bool) -> float:
        """Return a sample's expected number of edges, or an upper bound if it is undirected."""
        expected = self.expected_edges
        return expected if directed else (expected + min(expected, self.num_nodes)) / 2

    def _require_symmetry(self) -> None:  # noqa: B027, since many models are always symmetric
        """Raise ValueError if the model is not symmetric, and so has no undirected samples."""

    @abstractmethod
    def _matrix(self) -> Floats:
        """Return the matrix of edge probabilities. The caller has checked its size."""

    def _require_small(self) -> None:
        """Raise ValueError if the model has too many nodes for a dense matrix."""
        what = f"the entries of a matrix on {brief(self.num_nodes)} nodes"
        check_size(what, self.num_nodes**2, MAX_ENTRIES)

    def _store(self, **checked: object) -> None:
        """Set attributes on the model, which as a frozen dataclass refuses ordinary assignment."""
        vars(self).update(checked)


class Planned(Model):
    """A model with independent edges, which prepares its blocks once and then reuses them."""

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        if directed not in self._plans:
            self._plans[directed] = self._prepare(directed)
        yield from hop(self._plans[directed], rng)

    @cached_property
    def _plans(self) -> dict[bool, list[Plan]]:
        """The cached results of `_prepare`, for each value of `directed` that has been used."""
        return {}

    @abstractmethod
    def _prepare(self, directed: bool) -> list[Plan]:
        """Return the model's blocks as plans: only the upper triangle if `directed` is false."""


class Mixture(Model):
    """A model that first draws a random matrix of probabilities, and then a graph from it.

    The edges are independent only once that matrix is drawn. `matrix()` returns its average, which
    is each edge's overall probability. An undirected sample uses the upper triangle of the matrix
    that was drawn. The memory check in `sample` uses the average number of edges.
    """

    def draw_matrix(self, rng: Seed = None) -> Floats:
        """Draw one random matrix of edge probabilities.

        Parameters
        ----------
        rng : int or numpy.random.Generator, optional
            The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

        Returns
        -------
        numpy.ndarray
            A square array. For an integer seed, it is the matrix that `sample(seed)` uses.

        Raises
        ------
        ValueError
            If the model has more than 4,096 nodes.
        """
        self._require_small()
        return self._draw_matrix(inputs.generator(rng))

    @abstractmethod
    def _draw_matrix(self, rng: Generator) -> Floats:
        """Draw a matrix, from the same random numbers as `_codes` uses for its matrix."""
