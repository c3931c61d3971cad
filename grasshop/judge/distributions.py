"""The exact laws of small random graphs. A graph is a row of booleans, one for each cell."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from itertools import combinations, product
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from grasshop.judge.cell_pools import (
    STRIPS,
    HugeBlocks,
    HugeKronecker,
    Pooled,
    Pools,
    pools_of,
    whole,
)
from grasshop.judge.p_values import binomial_law
from lesson_lib.validation.inputs import Floats

Booleans: TypeAlias = NDArray[np.bool_]
MOST_DUPLICATES = 150  # more have a negligible chance in the cases that we test


@dataclass(frozen=True)
class CoinLaw:
    """Independent cells. `blocks` labels the sets of cells whose edge counts are tested."""

    P: Floats
    blocks: NDArray[np.int64]

    @property
    def shape(self) -> tuple[int, ...]:
        return self.P.shape

    @cached_property
    def pools(self) -> list[Pools]:
        P, (rows, cols) = self.P, np.indices(self.P.shape)
        levels, level = np.unique(P.round(12), return_inverse=True)
        sides = ["the cells above the diagonal", "the diagonal", "the cells below the diagonal"]
        strip = (rows * P.shape[1] + cols) * STRIPS // max(1, P.size)
        ways = [
            pools_of(P, rows, "row {}".format),
            pools_of(P, cols, "column {}".format),
            pools_of(P, np.sign(rows - cols) + 1, sides.__getitem__),
            pools_of(P, level.reshape(P.shape), lambda i: f"the cells where p = {levels[i]:.3g}"),
            pools_of(P, strip, lambda i: f"strip {i + 1} of {STRIPS}, by rows, of the matrix"),
        ]
        divided = [pools for pools in ways if np.count_nonzero(pools.cells) > 1]
        return [each_cell(P), whole(P.size, P.sum()), *divided]

    def both(self) -> Floats:
        return np.outer(self.P, self.P)

    def count(self, cells: Booleans | None = None) -> Floats:
        """The law of the number of edges among these cells, or among all."""
        chances = self.P.ravel() if cells is None else self.P.ravel()[cells]
        levels, sizes = np.unique(chances, return_counts=True)
        return np.asarray(reduce(np.convolve, map(binomial_law, sizes, levels), np.ones(1)))

    def likeliest(self) -> float:
        return float(np.prod(np.maximum(self.P, 1 - self.P)))

    def table(self) -> "TableLaw | None":
        if self.P.size > 9:
            return None
        graphs = np.array(list(product([False, True], repeat=self.P.size)))
        chances = np.where(graphs, self.P.ravel(), 1 - self.P.ravel()).prod(axis=1)
        return TableLaw(self.P.shape, graphs, chances)


@dataclass(frozen=True)
class TableLaw:
    """Every possible graph, with its probability."""

    shape: tuple[int, ...]
    graphs: Booleans
    chances: Floats

    @cached_property
    def P(self) -> Floats:
        return np.asarray(self.chances @ self.graphs).reshape(self.shape)

    @property
    def pools(self) -> list[Pools]:
        return [each_cell(self.P)]  # its cells depend on each other, so they cannot be pooled

    def both(self) -> Floats:
        return np.asarray((self.graphs.T * self.chances) @ self.graphs)

    def likeliest(self) -> float:
        return float(self.chances.max())

    def table(self) -> "TableLaw":
        return self


SmallLaw: TypeAlias = CoinLaw | TableLaw
Law: TypeAlias = SmallLaw | HugeBlocks | HugeKronecker | Pooled


def each_cell(P: Floats) -> Pools:
    labels = np.arange(P.size).reshape(P.shape)
    return pools_of(P, labels, lambda cell: f"cell {divmod(cell, P.shape[1])}")


def by_rows(P: Floats) -> CoinLaw:
    return CoinLaw(P.astype(float), np.indices(P.shape)[0])


def from_sets(shape: tuple[int, ...], chance_of: dict[frozenset[int], float]) -> TableLaw:
    graphs = np.zeros((len(chance_of), np.prod(shape)), dtype=bool)
    for row, cells in zip(graphs, chance_of, strict=True):
        row[list(cells)] = True
    return TableLaw(shape, graphs, np.array(list(chance_of.values())))


def fixed_edges_law(n: int, m: int) -> TableLaw:
    """All undirected graphs with m edges, equally likely."""
    every = list(combinations([i * n + j for i, j in combinations(range(n), 2)], m))
    return from_sets((n, n), dict.fromkeys(map(frozenset, every), 1 / len(every)))


@cache
def redrawing_laws(degrees: tuple[int, ...]) -> tuple[TableLaw, Floats]:
    """Weighted balls until sum(degrees) cells are hit: the laws of the graph and the duplicates."""
    share = (np.outer(degrees, degrees) / sum(degrees) ** 2).ravel()
    wasted = np.arange(MOST_DUPLICATES)
    states: dict[frozenset[int], Floats] = {frozenset(): (wasted == 0).astype(float)}
    for _ in range(sum(degrees)):
        grown: dict[frozenset[int], Floats] = defaultdict(lambda: np.zeros(MOST_DUPLICATES))
        for hit, law in states.items():
            after_waiting = np.convolve(law, share[list(hit)].sum() ** wasted)[:MOST_DUPLICATES]
            for cell in set(np.flatnonzero(share).tolist()) - hit:
                grown[hit | {cell}] += after_waiting * share[cell]
        states = grown
    chance_of = {hit: float(law.sum()) for hit, law in states.items()}
    return from_sets((len(degrees),) * 2, chance_of), np.sum(list(states.values()), axis=0)
