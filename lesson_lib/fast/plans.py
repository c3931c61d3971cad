"""A model as rectangles between two sides, and the edges that the engine finds in them.

An edge is one 64-bit code, with its row in the low half and its column in the high half. Each
side turns an index into a part of that code, and a cell's two parts are added.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from math import sqrt
from typing import Any, TypeAlias

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.engine import Integers
from lesson_lib.fast.pooling import field_of
from lesson_lib.validation.inputs import Floats
from lesson_lib.validation.limits import check_size

ROW, COLUMN = 1, 2**32
MANY_BLOCKS = 1000
Lookup: TypeAlias = Callable[[Integers], Any]


@dataclass(frozen=True)
class Side:
    """Indices 0, 1, 2, ... in consecutive groups."""

    sizes: Integers
    code: Lookup

    @property
    def starts(self) -> Integers:
        return np.asarray(self.sizes.cumsum() - self.sizes)


def nodes(sizes: Any, role: int, order: Integers | None = None) -> Side:
    """A side of nodes, as ROW or as COLUMN. They stand in `order`, or else as 0, 1, 2, ..."""
    code = partial(np.multiply, role) if order is None else (order * role).take
    return Side(np.asarray(sizes, dtype=np.int64), code)


@dataclass(frozen=True)
class Thinning:
    """Each cell's own probability, where its block's is only a bound."""

    chance: Callable[[Integers, Integers], Floats]  # from the left and right indices
    sure: float = 0  # no chance is below this share of its bound


class Plan:
    """Hop at probability p[b] between group r[b] on the left and group s[b] on the right.

    With `last`, a rectangle reaches down from group r[b] to the end of group last[b].
    """

    def __init__(
        self,
        left: Side,
        right: Side,
        r: Integers,
        s: Integers,
        p: Floats,
        thinning: Thinning | None = None,
        last: Integers | None = None,
    ) -> None:
        tops, widths = left.starts[r], right.sizes[s]
        cells = (left.sizes.cumsum()[r if last is None else last] - tops) * widths
        if not (live := (cells > 0) & (p > 0)).all():
            tops, widths, s, p, cells = (each[live] for each in (tops, widths, s, p, cells))
        self.left, self.right, self.thinning = left, right, thinning
        self.tops, self.lefts, self.widths = tops, right.starts[s], widths
        self.field = field_of(cells, p)

    @classmethod
    def grid(cls, left: Side, right: Side, Q: Floats, thinning: Thinning | None = None) -> "Plan":
        """A rectangle for every pair of groups. Among many, equal ones in a column are joined."""
        begins = np.ones(Q.shape, dtype=bool)
        if Q.size > MANY_BLOCKS:
            begins[1:] = Q[1:] != Q[:-1]
        # Column by column: the right side is read at random, so keep a group of it in cache.
        s, r = np.nonzero(begins.T)
        last = np.append(r[1:], r[:1]) - 1  # -1, the bottom group, where a new column begins
        return cls(left, right, r, s, Q[r, s], thinning, last)

    def codes(self, rng: Generator) -> Iterator[Integers]:
        for block, j in self.field.landings(rng):
            widths = self.widths.take(block)
            i = j // widths
            j -= i * widths
            i += self.tops.take(block)
            j += self.lefts.take(block)
            codes = self.left.code(i)
            codes += self.right.code(j)
            if self.thinning:
                luck = rng.random(len(codes))
                kept = luck < self.thinning.sure
                doubt = np.flatnonzero(~kept)
                bound = self.field.p.take(block.take(doubt) if block.ndim else block)
                kept[doubt] = luck[doubt] * bound < self.thinning.chance(i[doubt], j[doubt])
                codes = codes[kept]
            yield codes


def as_pairs(codes: Iterable[Integers], directed: bool, loops: bool) -> Iterator[Any]:
    """Chunks of (row, col), as views of the codes. One triangle is an undirected sample."""
    keep = (np.not_equal if directed else np.less) if not loops else np.less_equal
    for chunk in codes:
        halves = chunk.astype("<i8", copy=False).view("<i4")
        if not (directed and loops):
            halves = halves.view("<i8").compress(keep(halves[::2], halves[1::2])).view("<i4")
        if len(halves):
            yield halves.reshape(-1, 2)


def gather(chunks: Iterable[Any], expected: float) -> Integers:
    """One array of all the chunks, which is never held twice."""
    room = int(expected + 6 * sqrt(expected)) + 16
    if room > 2**24:
        import psutil  # here, so that importing lesson_lib stays light

        what = "for the memory that is free (sample_chunks has no such limit), the edges"
        check_size(what, room, psutil.virtual_memory().available // 20)
    edges, count = np.empty((room, 2), dtype=np.int64), 0
    for chunk in chunks:
        if count + len(chunk) > len(edges):
            edges.resize((int(1.2 * count) + len(chunk), 2), refcheck=False)
        edges[count : count + len(chunk)] = chunk
        count += len(chunk)
    edges.resize((count, 2), refcheck=False)
    return edges
