"""Send many graphs from a runner to the judge as arrays, which is much quicker than as JSON lists.

The judge calls a sampler tens of thousands of times. This changes only how the results travel.
"""

from base64 import b64decode, b64encode
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grasshop.running.to_json import plain
from lesson_lib.validation.inputs import as_indices

INTEGERS = {int, np.int64, np.int32}
PAIR_TYPES = {tuple, list}
DTYPES = ("<i1", "<i2", "<i4", "<i8")


@dataclass(slots=True)
class Pairs:
    """One result that is a collection of pairs of integers."""

    numbers: list[int]  # the row and the column of the first pair, then of the second, and so on


def sendable(value: Any) -> Any:
    """Return a copy of one result: as Pairs if that is possible, and otherwise as JSON data."""
    return _as_pairs(value) or _as_pairs(data := plain(value)) or data


def _as_pairs(value: Any) -> Pairs | None:
    """Return `value` as Pairs if it is a list, a set or an array of pairs of integers."""
    if type(value) in (list, set) and PAIR_TYPES.issuperset(map(type, value)):
        numbers: list[Any] = []
        try:
            for row, col in value:
                numbers += row, col
        except ValueError:  # some item does not have exactly two parts
            return None
    elif isinstance(value, np.ndarray) and value.shape[1:] == (2,):
        numbers = np.asarray(value).ravel().tolist()
    else:
        return None
    return Pairs(numbers) if INTEGERS.issuperset(map(type, numbers)) else None


def to_reply(results: list[Any]) -> Any:
    """Return JSON data for a list of results, each of which has come from `sendable`."""
    if results and all(type(result) is Pairs for result in results):
        with suppress(OverflowError):
            lists = [result.numbers for result in results]
            counts = np.fromiter(map(len, lists), np.int64) // 2
            numbers = np.fromiter(chain.from_iterable(lists), np.int64)
            return {"graphs": [*map(_encoded, (counts, numbers[::2], numbers[1::2]))]}
    return [
        plain([*zip(one.numbers[::2], one.numbers[1::2], strict=True)])
        if type(one) is Pairs
        else one
        for one in results
    ]


def _encoded(numbers: NDArray[np.int64]) -> list[str]:
    """Return the name of the smallest dtype that holds the numbers, and their bytes in base 64."""
    dtype = next(dtype for dtype in DTYPES if (numbers.astype(dtype) == numbers).all())
    return [dtype, b64encode(numbers.astype(dtype).tobytes()).decode()]


def from_reply(data: Any) -> Sequence[Any] | None:
    """Return the results that `to_reply` was given, or None if `data` cannot have come from it."""
    if type(data) is list:
        return data
    with suppress(ValueError, TypeError, LookupError):
        counts, rows, cols = (
            np.frombuffer(b64decode(text), DTYPES[DTYPES.index(dtype)]).astype(np.int64)
            for dtype, text in data["graphs"]
        )
        if 0 <= counts.min() <= counts.max() <= counts.sum() == len(rows) == len(cols):
            return Graphs(counts, rows, cols)
    return None


@dataclass(frozen=True, eq=False)
class Graphs(Sequence[Any]):
    """A sequence of graphs, each of which is a list of edges `[row, col]`."""

    counts: NDArray[np.int64]  # the number of edges in each graph
    rows: NDArray[np.int64]  # of every edge, for one graph after another
    cols: NDArray[np.int64]

    @classmethod
    def of(cls, graphs: Sequence[Any]) -> "Graphs":
        """Return the Graphs for a sequence of collections of edges."""
        numbers = np.fromiter(chain.from_iterable(chain.from_iterable(graphs)), np.int64)
        return cls(np.fromiter(map(len, graphs), np.int64), numbers[::2], numbers[1::2])

    @cached_property
    def _lists(self) -> list[list[list[int]]]:
        edges = iter(np.column_stack([self.rows, self.cols]).tolist())
        return [[*islice(edges, count)] for count in self.counts.tolist()]

    def __len__(self) -> int:
        return len(self.counts)

    def __getitem__(self, index: Any) -> Any:
        return self._lists[index]

    @cached_property
    def graph_of_edge(self) -> NDArray[np.intp]:
        """For each edge, the index of the graph that it belongs to."""
        return np.arange(len(self)).repeat(as_indices(self.counts))

    def surely_fit(self, shape: Sequence[int]) -> bool:
        """Return True if all edges lie in a matrix of this shape, and no graph repeats an edge.

        For a huge matrix the keys below wrap around, so the result can wrongly be False.
        """
        for numbers, limit in zip((self.rows, self.cols), shape, strict=True):
            if len(numbers) and not 0 <= numbers.min() <= int(numbers.max()) < limit:
                return False
        height, width = (min(side, 2**62) for side in shape)
        keys = (self.graph_of_edge.astype(np.int64) * height + self.rows) * width + self.cols
        if (keys[1:] > keys[:-1]).all():  # most samplers list their edges in order
            return True
        keys.sort()
        return bool((keys[1:] != keys[:-1]).all())
