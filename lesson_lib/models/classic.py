"""The paper's four models: Erdős-Rényi, the stochastic block model, Chung-Lu and Kronecker."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from lesson_lib.fast.cells import COLUMN, ROW, smaller_end_first
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import Plan, grid, nodes, upper_strips
from lesson_lib.fast.powers import Powers
from lesson_lib.fast.products import chung_lu_plans
from lesson_lib.models.base import Planned
from lesson_lib.samplers.blocks import (
    Block,
    chung_lu_blocks,
    kron_blocks,
    kron_edges,
    rectangle,
    sbm_blocks,
    sbm_edges,
)
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import flag, probability, whole
from lesson_lib.validation.inputs import Floats
from lesson_lib.validation.limits import MAX_ENTRIES, check_power


class BlockUnion(Planned):
    """A model that can list its blocks, which are sets of cells with equal probability."""

    @abstractmethod
    def blocks(self) -> Iterator[Block]:
        """Yield blocks that together cover each cell of the matrix once.

        Yields
        ------
        Block
            A set of cells that share one probability.
        """


@dataclass(frozen=True, eq=False)
class ErdosRenyi(BlockUnion):
    """The Erdős-Rényi model G(n, p), in which every edge has the same probability.

    Parameters
    ----------
    n : int
        The number of nodes, at most `10**150`. Sampling needs at most `2**31`.
    p : float
        The probability of each edge, from 0 to 1.

    Examples
    --------
    >>> ErdosRenyi(8, 0.25).expected_edges
    16.0
    """

    n: int
    p: float

    def __init__(self, n: int, p: float) -> None:
        self._store(n=inputs.node_count("n", n), p=probability("p", p))

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `n`."""
        return self.n

    @cached_property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops, `n * n * p`."""
        return self.n * self.n * self.p

    def blocks(self) -> Iterator[Block]:
        """Yield the whole matrix as one block.

        Yields
        ------
        Block
            All the cells, numbered row by row.
        """
        yield rectangle(self.n, self.n, self.p)

    def _matrix(self) -> Floats:
        return np.full((self.n, self.n), self.p)

    def _prepare(self, directed: bool) -> list[Plan]:
        if not directed:
            return upper_strips(self.n, self.p)
        sides = nodes([self.n], ROW), nodes([self.n], COLUMN)
        return grid(*sides, np.array([[self.p]]))


@dataclass(frozen=True, eq=False)
class BlockModel(BlockUnion):
    """The stochastic block model, in which an edge's probability depends on its nodes' groups.

    Parameters
    ----------
    sizes : sequence of int
        The number of nodes in each group, which may be 0. Nodes are numbered group by group.
    Q : array_like
        `Q[r, s]` is the probability of each edge from group `r` to group `s`.

    Examples
    --------
    >>> BlockModel([1, 2], [[0.5, 0.1], [0, 1]]).matrix().tolist()
    [[0.5, 0.1, 0.1], [0.0, 1.0, 1.0], [0.0, 1.0, 1.0]]
    """

    sizes: tuple[int, ...]
    Q: Floats

    def __init__(self, sizes: Sequence[int], Q: ArrayLike) -> None:
        sizes, Q = inputs.block_model(sizes, Q)
        self._store(sizes=sizes, Q=Q)

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `sum(sizes)`."""
        return sum(self.sizes)

    @cached_property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops."""
        return sbm_edges(self.sizes, self.Q)

    def blocks(self) -> Iterator[Block]:
        """Yield one block for each ordered pair of groups.

        Yields
        ------
        Block
            The cells from one group to another. More than 2,000,000 blocks raise ValueError.
        """
        return sbm_blocks(self.sizes, self.Q)

    def _matrix(self) -> Floats:
        return self.Q.repeat(self.sizes, axis=0).repeat(self.sizes, axis=1)

    def _prepare(self, directed: bool) -> list[Plan]:
        return grid(nodes(self.sizes, ROW), nodes(self.sizes, COLUMN), self.Q, directed=directed)

    def _require_symmetry(self) -> None:
        present = np.array(self.sizes) > 0
        inputs.require_symmetry("Q", self.Q * np.outer(present, present))


@dataclass(frozen=True, eq=False)
class ChungLu(BlockUnion):
    """The Chung-Lu model, in which each node has a given expected degree.

    The edge from `i` to `j` has the probability `degrees[i] * degrees[j] / sum(degrees)`.

    Parameters
    ----------
    degrees : array_like
        Each node's expected degree, a number of at least 0.
    clip : bool, default False
        Whether to cap a probability above 1 at 1, which lowers the expected degrees.
        Otherwise such a probability raises ValueError.

    Examples
    --------
    >>> ChungLu([2, 1, 1]).matrix().sum(axis=1).tolist()
    [2.0, 1.0, 1.0]
    """

    degrees: Floats
    clip: bool

    def __init__(self, degrees: ArrayLike, clip: bool = False) -> None:
        self._store(degrees=inputs.chung_lu(degrees, clip), clip=flag("clip", clip))

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `len(degrees)`."""
        return len(self.degrees)

    @cached_property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops.

        It is `sum(degrees)`, or less if `clip` has capped some probabilities.
        """
        capped = self.degrees.max(initial=0) ** 2 > self.degrees.sum()
        return float((capped_row_sums(self.degrees) if capped else self.degrees).sum())

    def blocks(self) -> Iterator[Block]:
        """Yield one block for each ordered pair of degree values.

        Yields
        ------
        Block
            The cells from all nodes of one degree to all nodes of another. More than 2,000,000
            blocks raise ValueError.
        """
        return chung_lu_blocks(self.degrees, self.clip)

    def _matrix(self) -> Floats:
        return np.minimum(np.outer(self.degrees, self.degrees) / (self.degrees.sum() or 1), 1)

    def _prepare(self, directed: bool) -> list[Plan]:
        return chung_lu_plans(self.degrees, self.expected_edges, directed)

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        codes = super()._codes(rng, directed, loops)
        # The plans sort the nodes by weight, so an edge in their upper triangle may have row > col.
        return codes if directed else map(smaller_end_first, codes)


@dataclass(frozen=True, eq=False)
class Kronecker(BlockUnion):
    """The Kronecker model, whose matrix of probabilities is the k-th Kronecker power of K.

    It has `len(K)**k` nodes. That may be at most `10**150`, and sampling needs at most `2**31`.

    Parameters
    ----------
    K : array_like
        The initiator, a square matrix of probabilities.
    k : int
        The number of factors in the Kronecker power, from 0 to 100.

    Examples
    --------
    >>> round(Kronecker([[0.99, 0.5], [0.5, 0.2]], 3).expected_edges, 6)
    10.503459
    """

    K: Floats
    k: int

    def __init__(self, K: ArrayLike, k: int) -> None:
        K, k = inputs.kronecker(K, k)
        self._store(K=K, k=k)

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `len(K)**k`."""
        return int(len(self.K) ** self.k)

    @cached_property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops, `sum(K)**k`."""
        return kron_edges(self.K, self.k)

    def blocks(self) -> Iterator[Block]:
        """Yield one block for each region: the cells that multiply the same k entries of K.

        Yields
        ------
        Block
            One region. More than 2,000,000 regions raise ValueError.
        """
        return kron_blocks(self.K, self.k)

    def _matrix(self) -> Floats:
        P: Floats = np.ones((1, 1))
        for _ in range(self.k):
            P = np.asarray(np.kron(P, self.K), dtype=float)
        return P

    def _prepare(self, directed: bool) -> list[Plan]:
        return Powers(self.K, self.expected_edges).plans(self.k, directed)

    def _require_symmetry(self) -> None:
        if self.k:
            inputs.require_symmetry("K", self.K)


def capped_row_sums(degrees: Floats, total: float | None = None) -> Floats:
    """Return the row sums of the matrix `min(degrees[i] * degrees[j] / total, 1)`.

    The matrix is never built. `total` defaults to the sum of the degrees.
    """
    total, ascending = total or degrees.sum() or 1, np.sort(degrees)
    with np.errstate(divide="ignore", over="ignore"):  # infinity is right: no cell is capped
        uncapped = ascending.searchsorted(total / degrees)
    weight_up_to = np.concatenate([[0], ascending.cumsum()])
    return np.asarray(degrees * weight_up_to[uncapped] / total + (len(degrees) - uncapped))


def multiplication_table(v: ArrayLike, k: int) -> Floats:
    """Return the k-dimensional array of all products of k entries of v.

    Parameters
    ----------
    v : array_like
        Numbers from 0 to `10**9`. For a Kronecker model, these are the initiator's entries read
        down its columns, `K.flatten(order="F")`.
    k : int
        The number of factors in each product, from 0 to 32.

    Returns
    -------
    numpy.ndarray
        The array whose entry `[i, j, ...]` is `v[i] * v[j] * ...`. It may have at most `2**24`
        entries.

    Examples
    --------
    >>> multiplication_table([1, 2, 3], 2).tolist()
    [[1.0, 2.0, 3.0], [2.0, 4.0, 6.0], [3.0, 6.0, 9.0]]
    """
    v, k = inputs.numbers("v", v, 1, 1e9, "a number from 0 to 10**9"), whole("k", k, most=32)
    check_power("the table's entries", len(v), k, MAX_ENTRIES)
    return np.asarray(reduce(np.multiply.outer, [v] * k, np.ones(())))
