"""The exact distributions of small random graphs, with which the judge compares a sample.

"Law" is short for "distribution". A graph is stored as its flattened adjacency matrix: a row of
booleans, with one for each cell.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache, cached_property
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
    single_pool,
)
from grasshop.judge.p_values import binomial_law
from lesson_lib.validation.inputs import Floats

Booleans: TypeAlias = NDArray[np.bool_]
MOST_DUPLICATES = 150  # on the inputs that we test, more duplicates are extremely unlikely


@dataclass(frozen=True)
class CoinLaw:
    """A distribution of graphs in which each cell is an edge independently, with probability `P`.

    `blocks` has the shape of `P`, and gives each cell a label. The cells with one label form a
    block, and the judge tests the number of edges in each block.
    """

    P: Floats
    blocks: NDArray[np.int64]

    @property
    def shape(self) -> tuple[int, ...]:
        return self.P.shape

    @cached_property
    def pools(self) -> list[Pools]:
        """The ways to pool the cells, starting with a pool for each cell and one for all cells.

        The others are by row, by column, by side of the diagonal, by probability and by strip.
        """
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
        return [each_cell(P), single_pool(P.size, P.sum()), *divided]

    def both(self) -> Floats:
        """Return a matrix whose entry (a, b) is the probability that cells a and b are both edges.

        Cells are numbered row by row. The entries on the diagonal are not meaningful.
        """
        return np.outer(self.P, self.P)

    def count(self, cells: Booleans | None = None) -> Floats:
        """Return the probabilities of 0, 1, 2, ... edges among the chosen cells.

        `cells` is a mask over the flattened matrix. By default, all cells are chosen.
        """
        chances = self.P.ravel() if cells is None else self.P.ravel()[cells]
        levels, sizes = np.unique(chances, return_counts=True)
        return binomial_law(sizes, levels)

    def likeliest(self) -> float:
        """Return the probability of the most likely graph."""
        return float(np.prod(np.maximum(self.P, 1 - self.P)))

    def table(self) -> "TableLaw | None":
        """Return this distribution as a table of all graphs, or None if it has over 9 cells."""
        if self.P.size > 9:
            return None
        graphs = np.array(list(product([False, True], repeat=self.P.size)))
        chances = np.where(graphs, self.P.ravel(), 1 - self.P.ravel()).prod(axis=1)
        return TableLaw(self.P.shape, graphs, chances)


@dataclass(frozen=True)
class TableLaw:
    """A distribution that lists its graphs: row `i` of `graphs` has the probability `chances[i]`.

    Its cells may depend on each other. Its methods mean the same as those of `CoinLaw`.
    """

    shape: tuple[int, ...]
    graphs: Booleans
    chances: Floats

    @cached_property
    def P(self) -> Floats:
        """The matrix that gives each cell's probability of being an edge."""
        return np.asarray(self.chances @ self.graphs).reshape(self.shape)

    @property
    def pools(self) -> list[Pools]:
        return [each_cell(self.P)]  # the test of a larger pool needs independent cells

    def both(self) -> Floats:
        return np.asarray((self.graphs.T * self.chances) @ self.graphs)

    def likeliest(self) -> float:
        return float(self.chances.max())

    def table(self) -> "TableLaw":
        return self


SmallLaw: TypeAlias = CoinLaw | TableLaw
Law: TypeAlias = SmallLaw | HugeBlocks | HugeKronecker | Pooled


def expected_edges(law: Law) -> float:
    """Return the mean number of edges in a graph with this distribution."""
    return float(law.pools[0].mean.sum())  # every way to pool the cells covers them all


def each_cell(P: Floats) -> Pools:
    """Return pools in which each cell of the probability matrix `P` is a pool of its own."""
    labels = np.arange(P.size).reshape(P.shape)
    return pools_of(P, labels, lambda cell: f"cell {divmod(cell, P.shape[1])}")


def by_rows(P: Floats) -> CoinLaw:
    """Return the distribution with independent cells of probability `P`, with each row a block."""
    return CoinLaw(P.astype(float), np.indices(P.shape)[0])


def from_sets(shape: tuple[int, ...], chance_of: dict[frozenset[int], float]) -> TableLaw:
    """Return the distribution that gives each graph in `chance_of` its probability.

    Each key is the set of a graph's edges, as indices into the flattened matrix of this `shape`.
    """
    graphs = np.zeros((len(chance_of), np.prod(shape)), dtype=bool)
    for row, cells in zip(graphs, chance_of, strict=True):
        row[list(cells)] = True
    return TableLaw(shape, graphs, np.array(list(chance_of.values())))


def fixed_edges_law(n: int, m: int) -> TableLaw:
    """Return the uniform distribution on the undirected graphs with `n` nodes and `m` edges.

    The graphs have no loops, and each edge is stored above the diagonal.
    """
    every = list(combinations([i * n + j for i, j in combinations(range(n), 2)], m))
    return from_sets((n, n), dict.fromkeys(map(frozenset, every), 1 / len(every)))


@cache
def redrawing_laws(degrees: tuple[int, ...]) -> tuple[TableLaw, Floats]:
    """Return the distributions of the graph and of the duplicates in Chung–Lu ball-dropping.

    Each ball lands on cell (i, j) with a probability proportional to `degrees[i] * degrees[j]`,
    until `sum(degrees)` different cells have been hit. A duplicate is a ball that lands on a cell
    that was hit before. The second result gives the probabilities of 0, 1, 2, ... duplicates.
    """
    share = (np.outer(degrees, degrees) / sum(degrees) ** 2).ravel()
    wasted = np.arange(MOST_DUPLICATES)
    # For each set of cells that has been hit: its probability with 0, 1, 2, ... duplicates.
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
