"""`Sample`, which holds the graphs that a sampler returned for one input."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grasshop.judge.cell_pools import Integers
from grasshop.judge.distributions import Booleans, Law
from grasshop.running.graphs import Graphs
from lesson_lib.samplers.blocks import Edge


@dataclass(frozen=True)
class Sample:
    """The graphs from many calls with one input, and the distribution that they should have."""

    drawn: Graphs
    law: Law
    call: str

    @property
    def runs(self) -> int:
        """The number of graphs."""
        return len(self.drawn)

    @property
    def opening(self) -> str:
        """The first words of a message about this sample, such as "In 100 runs of `f(3)`"."""
        return f"In {self.runs:,} runs of {self.call}" if self.runs > 1 else f"In {self.call}"

    @property
    def edges(self) -> Iterator[set[Edge]]:
        """The set of edges of each graph in turn."""
        return ({(row, col) for row, col in graph} for graph in self.drawn)

    @property
    def counts(self) -> Integers:
        """The number of edges in each graph."""
        return self.drawn.counts

    @property
    def run_of_edge(self) -> Integers:
        """For each edge in `cells`, the index of the graph that it belongs to."""
        return self.drawn.graph_of_edge

    @property
    def cells(self) -> tuple[Integers, Integers]:
        """Two arrays: the row and the column of every edge, for one graph after another."""
        return self.drawn.rows, self.drawn.cols

    @cached_property
    def graphs(self) -> Booleans:
        """A boolean array with a row for each graph and a column for each cell.

        Use it only for small graphs.
        """
        graphs = np.zeros((self.runs, *self.law.shape), dtype=bool)
        graphs[self.run_of_edge, *self.cells] = True
        return graphs.reshape(self.runs, -1)
