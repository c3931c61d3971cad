"""Make the plans for models in which a cell's probability is a product of two weights.

In a Chung-Lu model, the weights belong to the cell's row and column. `powers` puts a Kronecker
model in the same form.

The items of each side are put into groups of equal or similar weight. A left group and a right
group then make a block, and the product of their largest weights is an upper bound for its cells.
If the weights in a group differ, thinning corrects for that: a landing is kept with probability
`the cell's own probability / the bound`.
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

MOST_GROUPS = 600  # on one side, which limits a grid to 360,000 blocks


@dataclass(frozen=True)
class WeightedSide(Side):
    """A side whose items have weights, and are grouped so that each group's weights are similar."""

    bounds: Floats  # the largest weight in each group
    weight: Lookup  # gives each item's weight
    min_ratio: float  # no item's weight, divided by its group's bound, is below this

    def scaled(self, factor: int) -> "WeightedSide":
        """Return a copy of this side in which every item's code is multiplied by `factor`."""
        return replace(self, code=partial(_scaled, self.code, factor))


def product_plans(left: WeightedSide, right: WeightedSide, directed: bool = True) -> list[Plan]:
    """Return plans in which a cell's probability is its left weight times its right weight.

    A product above 1 counts as 1. If `directed` is false, only the upper triangle is covered.
    """
    bounds = np.minimum(np.outer(left.bounds, right.bounds), 1)
    min_ratio = left.min_ratio * right.min_ratio
    thinning = Thinning(partial(_product, left.weight, right.weight), min_ratio)
    return grid(left, right, bounds, thinning if min_ratio < 1 - ROUNDING else None, directed)


def stored_side(codes: NDArray[Any], weights: Floats, edges: float) -> WeightedSide:
    """Return a side for the items with these `codes` and `weights`, which it stores in arrays.

    Items of weight 0 are left out, and the others are grouped by weight. `edges` is the model's
    expected number of edges, which decides how many groups are worthwhile.
    """
    order, firsts = _group(weights, edges)
    weights = weights.take(order)
    bounds, min_ratio = _bounds(weights, firsts)
    sizes = np.diff(firsts, append=len(order)).astype(np.int64)
    return WeightedSide(sizes, codes.take(order).take, bounds, weights.take, min_ratio)


def chung_lu_plans(degrees: Floats, edges: float, directed: bool) -> list[Plan]:
    """Return the plans for a Chung-Lu model with these degrees, which expects `edges` edges."""
    weights = degrees / sqrt(degrees.sum() or 1)
    side = stored_side(np.arange(len(degrees), dtype=np.int32), weights, edges)
    return product_plans(side.scaled(ROW), side.scaled(COLUMN), directed)


def _group(weights: Floats, edges: float) -> tuple[Integers, Integers]:
    """Group the positive weights by size, the largest first, and return `(order, firsts)`.

    `order` lists the indices of the weights group by group, and group g starts at
    `order[firsts[g]]`. If there are few different weights for the expected number of `edges`, each
    gets its own group. Otherwise a group holds weights that are within some ratio of each other.
    """
    positive = np.flatnonzero(weights)
    logs = np.log2(weights[positive])
    depth = logs.max(initial=-np.inf) - logs  # how many halvings below the largest weight
    wanted_groups = min(MOST_GROUPS, max(8, sqrt(edges) / 3))
    rounded = np.rint(depth * 2**40)  # so that rounding errors do not separate equal weights
    distinct = np.unique(rounded[:2000])  # a quick test, which often avoids sorting all the weights
    if len(distinct) <= wanted_groups and len(distinct := np.unique(rounded)) <= wanted_groups:
        groups = distinct.searchsorted(rounded)
    else:
        per_halving = np.clip(wanted_groups / depth.max(), 1, 16)
        buckets = (depth * per_halving).astype(np.intp)
        groups = np.minimum((np.bincount(buckets) > 0).cumsum(), MOST_GROUPS)[buckets]
    groups = groups.astype(np.int16)
    order = groups.argsort(kind="stable")  # for int16, numpy uses a fast radix sort
    firsts = np.flatnonzero(np.diff(groups[order], prepend=np.int16(-1)))
    return order if len(order) == len(weights) else positive[order], firsts


def _bounds(weights: Floats, firsts: Integers) -> tuple[Floats, float]:
    """Return each group's maximum, and the lowest ratio of any weight to its group's maximum.

    The groups are the slices of `weights` that start at the indices in `firsts`.
    """
    bounds = np.maximum.reduceat(weights, firsts)
    return bounds, float((np.minimum.reduceat(weights, firsts) / bounds).min(initial=1))


def side_of_pairs(left: WeightedSide, right: WeightedSide, edges: float) -> WeightedSide:
    """Return a side that has one item for every pair of a `left` item and a `right` item.

    A pair's code is the sum of the two codes, and its weight is the product of the two weights.
    There are too many pairs to store, so these are computed when they are needed. `edges` is the
    model's expected number of edges, which decides how many groups are worthwhile.
    """
    bounds = np.outer(left.bounds, right.bounds).ravel()
    order, firsts = _group(bounds, edges)
    r, s = np.divmod(order, max(1, len(right.sizes)))
    cells = left.sizes[r] * right.sizes[s]
    pairs = _Pairs(
        left, right, cells.cumsum() - cells, left.starts[r], right.starts[s], right.sizes[s]
    )
    bounds, min_ratio = _bounds(bounds[order], firsts)
    min_ratio *= left.min_ratio * right.min_ratio
    return WeightedSide(np.add.reduceat(cells, firsts), pairs.code, bounds, pairs.weight, min_ratio)


@dataclass(frozen=True)
class _Pairs:
    """Numbers all the pairs of a left item and a right item, without storing the pairs.

    Each left group makes a rectangle of pairs with each right group. The pairs are numbered one
    rectangle after another, and row by row within a rectangle.
    """

    left: WeightedSide
    right: WeightedSide
    starts: Integers  # for each rectangle, the number of its first pair
    tops: Integers  # its first left item
    lefts: Integers  # its first right item
    widths: Integers  # how many right items it has

    def split(self, index: Integers) -> tuple[Integers, Integers]:
        """Return the left and the right item numbers of the pairs whose numbers are in `index`."""
        block = self.starts.searchsorted(index, side="right") - 1
        i, j = np.divmod(index - self.starts[block], self.widths[block])
        return i + self.tops[block], j + self.lefts[block]

    def code(self, index: Integers) -> Integers:
        i, j = self.split(index)
        return np.asarray(self.left.code(i) + self.right.code(j))

    def weight(self, index: Integers) -> Floats:
        return _product(self.left.weight, self.right.weight, *self.split(index))


def _scaled(code: Lookup, factor: int, index: Integers) -> Integers:
    """Return `code(index)` times `factor`, in 64-bit integers."""
    return np.asarray(np.multiply(code(index), factor, dtype=np.int64))


def _product(left: Lookup, right: Lookup, i: Integers, j: Integers) -> Floats:
    """Return the weights of the left items `i` times the weights of the right items `j`."""
    weights: Floats = left(i)
    weights *= right(j)
    return weights
