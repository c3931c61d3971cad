"""Models in which a cell's probability is a left weight times a right weight.

Chung-Lu is one. So is a Kronecker power, whose two sides are the cells of its two half powers.
Sorted by weight and cut into groups, each pair of groups is a rectangle.
"""

from dataclasses import dataclass, replace
from functools import partial
from math import sqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lesson_lib.fast.cells import COLUMN, ROW
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import Lookup, Plan, Side, Thinning, grid
from lesson_lib.validation.inputs import ROUNDING, Floats

MOST_GROUPS = 600


@dataclass(frozen=True)
class Weighted(Side):
    bounds: Floats  # the largest weight in each group
    weight: Lookup
    tightness: float  # no weight is below this share of its bound

    def scaled(self, factor: int) -> "Weighted":
        return replace(self, code=partial(_scaled, self.code, factor))


def product_plans(left: Weighted, right: Weighted, directed: bool = True) -> list[Plan]:
    bounds = np.minimum(np.outer(left.bounds, right.bounds), 1)
    sure = left.tightness * right.tightness
    thinning = Thinning(partial(_product, left.weight, right.weight), sure)
    return grid(left, right, bounds, thinning if sure < 1 - ROUNDING else None, directed)


def table(codes: NDArray[Any], weights: Floats, edges: float) -> Weighted:
    """A side that is written out. `edges` is how many the model expects."""
    order, firsts = _group(weights, edges)
    weights = weights.take(order)
    bounds, tightness = _bounds(weights, firsts)
    sizes = np.diff(firsts, append=len(order))
    return Weighted(sizes, codes.take(order).take, bounds, weights.take, tightness)


def chung_lu_plans(degrees: Floats, edges: float, directed: bool) -> list[Plan]:
    side = table(np.arange(len(degrees), dtype=np.int32), degrees / sqrt(degrees.sum() or 1), edges)
    return product_plans(side.scaled(ROW), side.scaled(COLUMN), directed)


def _group(weights: Floats, edges: float) -> tuple[Integers, Integers]:
    """An order for the positive weights, and where its groups start.

    Equal weights form a group if that leaves few blocks for so many edges. Otherwise narrow
    geometric buckets do, and thinning makes up the difference.
    """
    positive = np.flatnonzero(weights)
    logs = np.log2(weights[positive])
    depth = logs.max(initial=-np.inf) - logs
    enough = min(MOST_GROUPS, max(8, sqrt(edges) / 3))
    rounded = np.rint(depth * 2**40)  # equal but for the order of a product
    kinds = np.unique(rounded[:2000])
    if len(kinds) <= enough and len(kinds := np.unique(rounded)) <= enough:
        groups = kinds.searchsorted(rounded)
    else:
        per_octave = np.clip(enough / depth.max(), 1, 16)
        buckets = (depth * per_octave).astype(np.int64)
        groups = np.minimum((np.bincount(buckets) > 0).cumsum(), MOST_GROUPS)[buckets]
    groups = groups.astype(np.int16)
    order = groups.argsort(kind="stable")  # a radix sort
    firsts = np.flatnonzero(np.diff(groups[order], prepend=np.int16(-1)))
    return order if len(order) == len(weights) else positive[order], firsts


def _bounds(weights: Floats, firsts: Integers) -> tuple[Floats, float]:
    bounds = np.maximum.reduceat(weights, firsts)
    return bounds, float((np.minimum.reduceat(weights, firsts) / bounds).min(initial=1))


def unwritten(left: Weighted, right: Weighted, edges: float) -> Weighted:
    """All pairs of two sides as one side, too large to write out: its rectangles, end to end."""
    bounds = np.outer(left.bounds, right.bounds).ravel()
    order, firsts = _group(bounds, edges)
    r, s = np.divmod(order, max(1, len(right.sizes)))
    cells = left.sizes[r] * right.sizes[s]
    pairs = _Pairs(
        left, right, cells.cumsum() - cells, left.starts[r], right.starts[s], right.sizes[s]
    )
    bounds, tightness = _bounds(bounds[order], firsts)
    tightness *= left.tightness * right.tightness
    return Weighted(np.add.reduceat(cells, firsts), pairs.code, bounds, pairs.weight, tightness)


@dataclass(frozen=True)
class _Pairs:
    left: Weighted
    right: Weighted
    starts: Integers
    tops: Integers
    lefts: Integers
    widths: Integers

    def split(self, index: Integers) -> tuple[Integers, Integers]:
        block = self.starts.searchsorted(index, side="right") - 1
        i, j = np.divmod(index - self.starts[block], self.widths[block])
        return i + self.tops[block], j + self.lefts[block]

    def code(self, index: Integers) -> Integers:
        i, j = self.split(index)
        return np.asarray(self.left.code(i) + self.right.code(j))

    def weight(self, index: Integers) -> Floats:
        return _product(self.left.weight, self.right.weight, *self.split(index))


def _scaled(code: Lookup, factor: int, index: Integers) -> Integers:
    return np.asarray(np.multiply(code(index), factor, dtype=np.int64))


def _product(left: Lookup, right: Lookup, i: Integers, j: Integers) -> Floats:
    weights: Floats = left(i)
    weights *= right(j)
    return weights
