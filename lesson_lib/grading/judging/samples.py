"""What a sampler returned, read as graphs."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np

from lesson_lib.grading.judging.laws import Booleans, Law
from lesson_lib.grading.judging.pools import Integers
from lesson_lib.grading.judging.showing import show
from lesson_lib.grading.verdicts import Failure
from lesson_lib.samplers.blocks import Edge


def as_edges(value: Any, shape: Sequence[int], call: str) -> set[Edge]:
    """The edges in a result, which must be distinct pairs of whole numbers inside `shape`."""
    if value is None:
        raise Failure("It returned None.", f"{call} must return its edges, even if there are none.")
    if value == {"dict": []}:
        return set()
    if not isinstance(value, list):
        raise Failure("It must return pairs (row, col).", f"{call} returned `{show(value)}`.")
    rows, cols = shape
    with suppress(TypeError, ValueError):  # the quick way, for a result with nothing wrong
        edges = {
            (i, j)
            for i, j in value
            if type(i) is type(j) is int and 0 <= i < rows and 0 <= j < cols
        }
        if len(edges) == len(value):
            return edges
    edges = set()
    for edge in value:
        if type(edge) is not list or len(edge) != 2:
            detail = f"{call} returned `{show(edge)}` as one of its edges."
            raise Failure("It must return pairs (row, col).", detail)
        i, j = edge
        if type(i) is not int or type(j) is not int:
            if not all(type(x) is int or (type(x) is float and x.is_integer()) for x in edge):
                detail = f"{call} returned the edge `{show(edge)}`."
                raise Failure("Rows and columns must be whole numbers.", detail)
            i, j = int(i), int(j)
        if not (0 <= i < rows and 0 <= j < cols):
            detail = f"{call} returned `{show(edge)}`, but the matrix is {rows} by {cols}."
            raise Failure("An edge lies outside the matrix.", detail)
        if (i, j) in edges:
            raise Failure("An edge is listed twice.", f"{call} returned `{show(edge)}` twice.")
        edges.add((i, j))
    return edges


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
