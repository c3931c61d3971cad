"""A model as blocks between two sides, and the edges that the engine finds in them.

Each side turns an index into a part of an edge's code, and a cell's two parts are added.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.cells import in_rectangle, in_triangle
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.pooling import field_of
from lesson_lib.validation.inputs import Floats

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
        cells = self._cells(left.sizes.cumsum()[r if last is None else last] - tops, widths)
        if not (live := (cells > 0) & (p > 0)).all():
            tops, widths, s, p, cells = tops[live], widths[live], s[live], p[live], cells[live]
        self.left, self.right, self.thinning = left, right, thinning
        self.tops, self.lefts, self.widths = tops, right.starts[s], widths
        self.field = field_of(cells, p)

    def codes(self, rng: Generator) -> Iterator[Integers]:
        for block, positions in self.field.landings(rng):
            i, j = self._place(block, positions)
            i += self.tops.take(block)
            j += self.lefts.take(block)
            codes = self.left.code(i)
            codes += self.right.code(j)
            if self.thinning:
                luck = rng.random(len(codes))
                kept = luck < self.thinning.sure
                doubt = np.flatnonzero(~kept)
                bound = self.field.p.take(block.take(doubt) if block.ndim else block)
                chance = self.thinning.chance(i.take(doubt), j.take(doubt))
                kept[doubt] = luck.take(doubt) * bound < chance
                codes = codes[kept]
            yield codes

    def _cells(self, heights: Integers, widths: Integers) -> Integers:
        return heights * widths

    def _place(self, block: Any, positions: Integers) -> tuple[Integers, Integers]:
        return in_rectangle(positions, self.widths.take(block))


class Triangles(Plan):
    """The same for squares on the diagonal, of which only the cells with i <= j are hopped."""

    def _cells(self, heights: Integers, widths: Integers) -> Integers:
        return widths * (widths + 1) // 2

    def _place(self, block: Any, positions: Integers) -> tuple[Integers, Integers]:
        return in_triangle(positions)


def grid(
    left: Side, right: Side, Q: Floats, thinning: Thinning | None = None, directed: bool = True
) -> list[Plan]:
    """A block for every pair of groups; if not `directed`, for those on and above the diagonal."""
    if not directed:
        every = np.arange(len(Q))
        diagonal = Triangles(left, right, every, every, Q.diagonal(), thinning)
        return [diagonal, *grid(left, right, np.triu(Q, 1), thinning)]
    begins = np.ones(Q.shape, dtype=bool)
    if Q.size > MANY_BLOCKS:  # join equal neighbours in a column
        begins[1:] = Q[1:] != Q[:-1]
    # Column by column: the right side is read at random, so keep a group of it in cache.
    s, r = np.nonzero(begins.T)
    last = np.append(r[1:], r[:1]) - 1  # -1, the bottom group, where a new column begins
    return [Plan(left, right, r, s, Q[r, s], thinning, last)]


def hop(plans: Iterable[Plan], rng: Generator) -> Iterator[Integers]:
    for plan in plans:
        yield from plan.codes(rng)
