"""What a sampler returned, read as graphs."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from grasshop.judge.cell_pools import Integers
from grasshop.judge.distributions import Booleans, Law
from lesson_lib.samplers.blocks import Edge


@dataclass(frozen=True)
class Sample:
    """The graphs from many runs of one call, and the law that they should follow."""

    edges: list[set[Edge]]
    law: Law
    call: str

    @property
    def runs(self) -> int:
        return len(self.edges)

    @property
    def opening(self) -> str:
        return f"In {self.runs:,} runs of {self.call}" if self.runs > 1 else f"In {self.call}"

    @cached_property
    def counts(self) -> Integers:
        return np.array([*map(len, self.edges)])

    @cached_property
    def run_of_edge(self) -> Integers:
        return np.arange(self.runs).repeat(self.counts)

    @cached_property
    def cells(self) -> tuple[Integers, Integers]:
        """The rows and the columns of all the edges."""
        numbers = np.fromiter(chain.from_iterable(chain.from_iterable(self.edges)), np.int64)
        return numbers[::2], numbers[1::2]

    @cached_property
    def graphs(self) -> Booleans:
        """For a small law: a row for each run, and a column for each cell."""
        graphs = np.zeros((self.runs, *self.law.shape), dtype=bool)
        graphs[self.run_of_edge, *self.cells] = True
        return graphs.reshape(self.runs, -1)
