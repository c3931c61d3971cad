"""The exact laws of small random graphs. A graph is a row of booleans, one for each cell."""

from collections import defaultdict
from dataclasses import dataclass
from functools import reduce
from itertools import combinations, product
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from lesson_lib.validation.inputs import Floats

Booleans: TypeAlias = NDArray[np.bool_]
MOST_DUPLICATES = 150  # more have a negligible chance in the cases that we test


@dataclass(frozen=True)
class CoinLaw:
    """Independent cells. `blocks` labels the sets of cells whose edge counts are tested."""

    P: Floats
    blocks: NDArray[np.int64]

    def both(self) -> Floats:
        return np.outer(self.P, self.P)

    def count(self, cells: Booleans) -> Floats:
        """The law of the number of edges among these cells."""
        coins = [np.array([1 - p, p]) for p in self.P.ravel()[cells]]
        return np.asarray(reduce(np.convolve, coins))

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

    @property
    def P(self) -> Floats:
        return np.asarray(self.chances @ self.graphs).reshape(self.shape)

    def both(self) -> Floats:
        return np.asarray((self.graphs.T * self.chances) @ self.graphs)

    def likeliest(self) -> float:
        return float(self.chances.max())

    def table(self) -> "TableLaw":
        return self


Law: TypeAlias = CoinLaw | TableLaw


def _from_sets(shape: tuple[int, ...], chance_of: dict[frozenset[int], float]) -> TableLaw:
    graphs = np.zeros((len(chance_of), np.prod(shape)), dtype=bool)
    for row, cells in zip(graphs, chance_of, strict=True):
        row[list(cells)] = True
    return TableLaw(shape, graphs, np.array(list(chance_of.values())))


def fixed_edges_law(n: int, m: int) -> TableLaw:
    """All undirected graphs with m edges, equally likely."""
    every = list(combinations([i * n + j for i, j in combinations(range(n), 2)], m))
    return _from_sets((n, n), dict.fromkeys(map(frozenset, every), 1 / len(every)))


def redrawing_laws(degrees: list[int]) -> tuple[TableLaw, Floats]:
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
    return _from_sets((len(degrees),) * 2, chance_of), np.sum(list(states.values()), axis=0)
