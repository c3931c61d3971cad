"""`Sample`, which holds the graphs that a sampler returned for one input."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from grasshop.judge.cell_pools import Integers
from grasshop.judge.distributions import Booleans, Law
from lesson_lib.samplers.blocks import Edge


@dataclass(frozen=True)
class Sample:
    """The graphs from many calls with one input, and the distribution that they should have."""

    edges: list[set[Edge]]
    law: Law
    call: str

    @property
    def runs(self) -> int:
        """The number of graphs."""
        return len(self.edges)

    @property
    def opening(self) -> str:
        """The first words of a message about this sample, such as "In 100 runs of `f(3)`"."""
        return f"In {self.runs:,} runs of {self.call}" if self.runs > 1 else f"In {self.call}"

    @cached_property
    def counts(self) -> Integers:
        """The number of edges in each graph."""
        return np.array([*map(len, self.edges)])

    @cached_property
    def run_of_edge(self) -> Integers:
        """For each edge in `cells`, the index of the graph that it belongs to."""
        return np.arange(self.runs).repeat(self.counts)

    @cached_property
    def cells(self) -> tuple[Integers, Integers]:
        """Two arrays: the row and the column of every edge, for one graph after another."""
        numbers = np.fromiter(chain.from_iterable(chain.from_iterable(self.edges)), np.int64)
        return numbers[::2], numbers[1::2]

    @cached_property
    def graphs(self) -> Booleans:
        """A boolean array with a row for each graph and a column for each cell.

        Use it only for small graphs.
        """
        graphs = np.zeros((self.runs, *self.law.shape), dtype=bool)
        graphs[self.run_of_edge, *self.cells] = True
        return graphs.reshape(self.runs, -1)
