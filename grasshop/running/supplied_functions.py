"""Functions that the judge passes to an answer as arguments."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from grasshop.running import randomness
from lesson_lib.samplers.blocks import Edge
from lesson_lib.samplers.draws import geometric
from lesson_lib.samplers.hopping import grass_hop_sbm
from lesson_lib.validation.inputs import Floats, block_model


@dataclass(repr=False)
class Recorded:
    """A supplied function that keeps notes about its calls.

    When an answer is given one of these, the judge receives `[the answer's result, notes]`.
    """

    notes: list[int] = field(default_factory=list)


class GivenSbm(Recorded):
    """A block-model sampler. For each call, it notes the number of edges that it returned."""

    def __call__(self, sizes: Any, Q: Any, rng: Any = None) -> list[Edge]:
        rng = randomness.default_rng(rng)
        sizes, Q = block_model(sizes, Q)
        if sum(sizes) > 50:
            edges = grass_hop_sbm(sizes, Q, rng)
        else:  # coins are quicker here, and the judge asks for thousands of graphs
            P = Q.repeat(sizes, axis=0).repeat(sizes, axis=1)
            edges = _edges(rng.random(P.shape) < P)
        self.notes.append(len(edges))
        return edges

    def __repr__(self) -> str:
        return "sbm"


class GivenGap(Recorded):
    """Draws geometric gaps. Its only note is the number of gaps that it has drawn."""

    def __call__(self, p: float) -> int:
        self.notes = [sum(self.notes) + 1]
        return geometric(p, randomness.RNG)

    def __repr__(self) -> str:
        return "ll.geometric"


@dataclass(repr=False)
class ChosenGaps(Recorded):
    """Like `GivenGap`, but it returns the `chosen` gaps in turn, and then repeats the last."""

    chosen: tuple[int, ...] = ()

    def __call__(self, p: float) -> int:
        self.notes = [sum(self.notes) + 1]
        return 1 if p == 1 else self.chosen[min(self.notes[0], len(self.chosen)) - 1]

    def __repr__(self) -> str:
        return f"lambda p, gaps=iter({list(self.chosen)}): next(gaps)"


@dataclass(frozen=True, repr=False)
class ChanceTable:
    """A function of `(i, j)` that looks up the probability of that cell in a table."""

    rows: list[list[float]]

    def __call__(self, i: int, j: int) -> float:
        return self.rows[i][j]

    def __repr__(self) -> str:
        table = self.rows if len(self.rows) <= 10 else f"<a table with {len(self.rows)} rows>"
        return f"lambda i, j: {table}[i][j]"


@dataclass(frozen=True, repr=False)
class FallingChance:
    """A function of `(i, j)` whose probability falls along every row and every column."""

    top: float
    is_flat: bool = False  # if so, every cell has the probability `top`

    def __call__(self, i: Any, j: Any) -> Any:
        return self.top + 0 * (i + j) if self.is_flat else self.top / ((i + 1) ** 0.3 * (j + 1))

    def __repr__(self) -> str:
        divisor = "" if self.is_flat else " / ((i + 1) ** 0.3 * (j + 1))"
        return f"lambda i, j: {self.top}{divisor}"


@dataclass(repr=False)
class Suspect:
    """An Erdős–Rényi sampler for an answer to test. `fault` is a key of FAULTS, or empty."""

    n: int
    p: float
    fault: str
    graphs: Iterator[list[Edge]] | None = None

    def __call__(self) -> list[Edge]:
        self.graphs = self.graphs or self._draw(1000)
        if (graph := next(self.graphs, None)) is None:
            raise RuntimeError("the sampler may be called only 1,000 times")
        return graph

    def _draw(self, runs: int) -> Iterator[list[Edge]]:
        uniform = randomness.RNG.random((runs, self.n, self.n))
        graphs = FAULTS[self.fault](uniform, self.p) if self.fault else uniform < self.p
        run, rows, cols = np.nonzero(graphs)
        edges = list(zip(rows.tolist(), cols.tolist(), strict=True))
        starts = np.searchsorted(run, range(runs + 1)).tolist()
        return (edges[starts[at] : starts[at + 1]] for at in range(runs))

    def __repr__(self) -> str:
        return "sampler"


def _edges(graph: Any) -> list[Edge]:
    return [(i, j) for i, j in np.argwhere(graph).tolist()]


def _one_cell_halved(uniform: Floats, p: float) -> Any:
    uniform[:, *randomness.RNG.integers(uniform.shape[1], size=2)] *= 2
    return uniform < p


def _two_cells_tied(uniform: Floats, p: float) -> Any:
    flat = uniform.reshape(len(uniform), -1)
    one, other = randomness.RNG.choice(flat.shape[1], 2, replace=False)
    flat[:, one] = flat[:, other]
    return uniform < p


def _neighbours_tied(uniform: Floats, p: float) -> Any:
    row, col = randomness.RNG.integers(uniform.shape[1] - 1, size=2)
    uniform[:, row, col + 1] = uniform[:, row, col]
    return uniform < p


def _steady_count(uniform: Floats, p: float) -> Any:
    order = uniform.reshape(len(uniform), -1).argsort(axis=1).reshape(uniform.shape)
    return order + randomness.RNG.random((len(uniform), 1, 1)) < p * uniform[0].size


FAULTS = {
    "gives every cell the probability 1 - exp(-p)": lambda u, p: u < -np.expm1(-p),
    "gives one cell half of its probability": _one_cell_halved,
    "mirrors the upper triangle": lambda u, p: np.triu(u) + np.triu(u, 1).swapaxes(1, 2) < p,
    "uses one coin for two cells": _two_cells_tied,
    "lets a cell copy its neighbour": _neighbours_tied,
    "always gives about the expected number of edges": _steady_count,
}
