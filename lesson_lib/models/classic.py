"""The paper's four models: immutable, validated descriptions of a matrix of probabilities."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from lesson_lib.fast.cells import COLUMN, ROW, upright
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import Plan, grid, nodes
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
    """A model that can list its blocks."""

    @abstractmethod
    def blocks(self) -> Iterator[Block]:
        """Blocks of equal probability that cover each cell once."""


@dataclass(frozen=True, eq=False)
class ErdosRenyi(BlockUnion):
    """n nodes, and the same probability p in every cell.

    >>> ErdosRenyi(8, 0.25).expected_edges
    16.0
    """

    n: int
    p: float

    def __init__(self, n: int, p: float) -> None:
        self._store(n=inputs.node_count("n", n), p=probability("p", p))

    @property
    def num_nodes(self) -> int:
        return self.n

    @cached_property
    def expected_edges(self) -> float:
        return self.n * self.n * self.p

    def blocks(self) -> Iterator[Block]:
        yield rectangle(self.n, self.n, self.p)

    def _matrix(self) -> Floats:
        return np.full((self.n, self.n), self.p)

    def _prepare(self, directed: bool) -> list[Plan]:
        sides = nodes([self.n], ROW), nodes([self.n], COLUMN)
        return grid(*sides, np.array([[self.p]]), directed=directed)


@dataclass(frozen=True, eq=False)
class BlockModel(BlockUnion):
    """Consecutive groups of nodes; Q[r, s] is the chance of each edge from group r to group s.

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
        return sum(self.sizes)

    @cached_property
    def expected_edges(self) -> float:
        return sbm_edges(self.sizes, self.Q)

    def blocks(self) -> Iterator[Block]:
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
    """P[i, j] = degrees[i] * degrees[j] / sum(degrees).

    A value above 1 is refused, unless `clip` caps it at 1; that lowers the expected degrees.

    >>> ChungLu([2, 1, 1]).matrix().sum(axis=1).tolist()
    [2.0, 1.0, 1.0]
    """

    degrees: Floats
    clip: bool

    def __init__(self, degrees: ArrayLike, clip: bool = False) -> None:
        self._store(degrees=inputs.chung_lu(degrees, clip), clip=flag("clip", clip))

    @property
    def num_nodes(self) -> int:
        return len(self.degrees)

    @cached_property
    def expected_edges(self) -> float:
        capped = self.degrees.max(initial=0) ** 2 > self.degrees.sum()
        return float((capped_row_sums(self.degrees) if capped else self.degrees).sum())

    def blocks(self) -> Iterator[Block]:
        return chung_lu_blocks(self.degrees, self.clip)

    def _matrix(self) -> Floats:
        return np.minimum(np.outer(self.degrees, self.degrees) / (self.degrees.sum() or 1), 1)

    def _prepare(self, directed: bool) -> list[Plan]:
        return chung_lu_plans(self.degrees, self.expected_edges, directed)

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        codes = super()._codes(rng, directed, loops)
        return codes if directed else map(upright, codes)  # its triangle is in order of weight


@dataclass(frozen=True, eq=False)
class Kronecker(BlockUnion):
    """The Kronecker product of k copies of a square initiator K.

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
        return int(len(self.K) ** self.k)

    @cached_property
    def expected_edges(self) -> float:
        return kron_edges(self.K, self.k)

    def blocks(self) -> Iterator[Block]:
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
    """The sums of the rows of min(d[i] * d[j] / total, 1), without forming that matrix."""
    total, ascending = total or degrees.sum() or 1, np.sort(degrees)
    with np.errstate(divide="ignore", over="ignore"):  # a light node has no capped cell
        uncapped = ascending.searchsorted(total / degrees)
    weight_up_to = np.concatenate([[0], ascending.cumsum()])
    return np.asarray(degrees * weight_up_to[uncapped] / total + (len(degrees) - uncapped))


def multiplication_table(v: ArrayLike, k: int) -> Floats:
    """The k-dimensional array whose entry (i, j, ...) is v[i] * v[j] * ...

    For a Kronecker model, v is the initiator read down its columns: K.flatten(order="F").

    >>> multiplication_table([1, 2, 3], 2).tolist()
    [[1.0, 2.0, 3.0], [2.0, 4.0, 6.0], [3.0, 6.0, 9.0]]
    """
    v, k = inputs.numbers("v", v, 1, 1e9, "a number from 0 to 10**9"), whole("k", k, most=32)
    check_power("the table's entries", len(v), k, MAX_ENTRIES)
    return np.asarray(reduce(np.multiply.outer, [v] * k, np.ones(())))
