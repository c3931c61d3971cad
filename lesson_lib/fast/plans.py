"""Describe a model as rectangular blocks between two sides, and sample the edges of those blocks.

A side is a list of items, cut into consecutive groups. A cell is a pair of a left item and a right
item, and a block pairs a left group with a right group.

Each item has a code, and the codes of a cell's two items add up to the code of its edge (see
`cells`). Usually a left item is a row, with the code `row * ROW`, and a right item is a column,
with the code `col * COLUMN`. For a Kronecker model, `powers` uses another kind of item.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.cells import COLUMN, ROW, in_rectangle, in_triangle
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.pooling import make_hopper
from lesson_lib.validation.inputs import Floats

MANY_BLOCKS = 1000  # with more blocks than this, `grid` merges neighbours of equal probability
EDGES_PER_STRIP = 25_000  # with fewer edges than this, `upper_strips` saves no time
Lookup: TypeAlias = Callable[[Integers], Any]  # returns a value for each item number in an array


@dataclass(frozen=True)
class Side:
    """The items along one side of a grid of blocks, numbered from 0 and cut into groups."""

    sizes: Integers  # the number of items in each group
    code: Lookup  # gives each item's part of an edge's code

    @property
    def starts(self) -> Integers:
        """The number of the first item in each group."""
        return np.asarray(self.sizes.cumsum() - self.sizes)


def nodes(sizes: Any, role: int, order: Integers | None = None) -> Side:
    """Return a side whose items are the graph's nodes, in groups of these `sizes`.

    `role` is `ROW` or `COLUMN`. Item i is node `order[i]`, or node i if there is no `order`.
    """
    code = partial(np.multiply, role) if order is None else (order * np.int64(role)).take
    return Side(np.asarray(sizes, dtype=np.int64), code)


@dataclass(frozen=True)
class Thinning:
    """The true probabilities of cells, for blocks whose probability is only an upper bound.

    A landing on a cell is kept with probability `true probability / bound`. That ratio is never
    below `min_ratio`, so a random number below `min_ratio` keeps a landing without a look-up.
    """

    probability: Callable[[Integers, Integers], Floats]  # takes the left and right item numbers
    min_ratio: float = 0


class Plan:
    """A set of rectangular blocks between two sides, prepared for sampling.

    Block b pairs group `r[b]` of the left side with group `s[b]` of the right side, and has the
    probability `p[b]`. If `last` is given, the block covers all the left groups from `r[b]` to
    `last[b]`. If `thinning` is given, `p[b]` is only an upper bound for the block's cells.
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
        live = (cells > 0) & (p > 0)  # the blocks that can have an edge
        if not live.all():
            tops, widths, s, p, cells = tops[live], widths[live], s[live], p[live], cells[live]
        self.left, self.right, self.thinning = left, right, thinning
        self.tops, self.lefts, self.widths = tops, right.starts[s], widths
        self.hopper = make_hopper(cells, p)

    def codes(self, rng: Generator) -> Iterator[Integers]:
        """Sample the blocks once. Yield arrays of edges, each as `row + col * 2**32`."""
        for block, positions in self.hopper.landings(rng):
            i, j = self._place(block, positions)
            i += self.tops.take(block)
            j += self.lefts.take(block)
            codes = self.left.code(i)
            codes += self.right.code(j)
            if self.thinning:
                uniforms = rng.random(len(codes))
                kept = uniforms < self.thinning.min_ratio
                undecided = np.flatnonzero(~kept)
                bound = self.hopper.p.take(block.take(undecided) if block.ndim else block)
                probability = self.thinning.probability(i.take(undecided), j.take(undecided))
                kept[undecided] = uniforms.take(undecided) * bound < probability
                codes = codes[kept]
            yield codes

    def _cells(self, heights: Integers, widths: Integers) -> Integers:
        """Return the number of cells in each block."""
        return heights * widths

    def _place(self, block: Any, positions: Integers) -> tuple[Integers, Integers]:
        """Return the row and the column, counted within its block, for each position."""
        return in_rectangle(positions, self.widths.take(block))


class Triangles(Plan):
    """A plan for square blocks on the diagonal, which samples only the upper triangle of each.

    The triangle includes the diagonal. Undirected graphs use this plan.
    """

    def _cells(self, heights: Integers, widths: Integers) -> Integers:
        return widths * (widths + 1) // 2

    def _place(self, block: Any, positions: Integers) -> tuple[Integers, Integers]:
        return in_triangle(positions)


def grid(
    left: Side, right: Side, Q: Floats, thinning: Thinning | None = None, directed: bool = True
) -> list[Plan]:
    """Return plans in which left group r and right group s make a block of probability `Q[r, s]`.

    A plan is a set of blocks that is ready to be sampled. With `thinning`, Q holds upper bounds on
    the probabilities. If `directed` is false, both sides must have the same groups, and only the
    cells on and above the diagonal of the grid are covered.
    """
    if not directed:
        every = np.arange(len(Q))
        diagonal = Triangles(left, right, every, every, Q.diagonal(), thinning)
        return [diagonal, *grid(left, right, np.triu(Q, 1), thinning)]
    begins = np.ones(Q.shape, dtype=bool)  # whether a new block begins at this entry of Q
    if Q.size > MANY_BLOCKS:  # an entry that equals the one above it continues that block
        begins[1:] = Q[1:] != Q[:-1]
    # List the blocks column by column. Landings look up a block's right items in random order,
    # which is faster if that group is still in the processor's cache.
    s, r = np.nonzero(begins.T)
    # A block ends just above the next one. At the end of a column this gives -1, the last group.
    last = np.append(r[1:], r[:1]) - 1
    return [Plan(left, right, r, s, Q[r, s], thinning, last)]


def strip_bounds(n: int) -> Integers:
    """Return the first column of each strip of an n by n matrix, and then n.

    A strip has about `2**14` columns, but there are at least 8 strips and at most 128.
    """
    count = min(max(n // 2**14, 8), 128)
    return np.unique(n * np.arange(count + 1, dtype=np.int64) // count)


def upper_strips(n: int, p: float) -> list[Plan]:
    """Return plans for the upper triangle of an n by n matrix whose cells all have probability p.

    The columns are cut into strips, each a rectangle above a small triangle. A cell is quicker to
    find in a rectangle, and edges in this order are quicker to put in a sparse matrix. A graph
    with few edges gets a single triangle.
    """
    sizes = np.diff(strip_bounds(n))
    if n * n * p / 2 <= EDGES_PER_STRIP * len(sizes):
        sizes = np.array([n])
    sides, first, chance = (nodes(sizes, ROW), nodes(sizes, COLUMN)), np.array([0]), np.array([p])
    plans: list[Plan] = []
    for strip in np.arange(len(sizes)).reshape(-1, 1):
        if strip > 0:
            plans.append(Plan(*sides, first, strip, chance, last=strip - 1))
        plans.append(Triangles(*sides, strip, strip, chance))
    return plans


def hop(plans: Iterable[Plan], rng: Generator) -> Iterator[Integers]:
    """Sample each plan once. Yield arrays of edges, each as the integer `row + col * 2**32`."""
    for plan in plans:
        yield from plan.codes(rng)
