"""Ways to divide the cells of an adjacency matrix into pools, whose edges are counted together.

A huge model has too many cells to test one by one. But the expected number of edges in a pool has a
formula, so the judge can still compare it with the number that it observes.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from math import comb
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lesson_lib.validation.inputs import Floats, as_indices

Integers: TypeAlias = NDArray[np.int64]
STRIPS = 8  # the number of strips (runs of consecutive rows, columns or cells) in a partition
WHOLE = "a graph"  # the name of the pool that holds every cell
PARITY = ["even", "odd"]


@dataclass(frozen=True)
class Pools:
    """One way to divide all the cells of a matrix into pools, which are numbered from 0."""

    label: Callable[[Integers, Integers], Integers]  # maps (rows, cols) to pool numbers
    cells: Floats  # the number of cells in each pool
    mean: Floats  # the expected number of edges in each pool
    name: Callable[[int], str]  # describes the pool with this number, for a message
    by_last_digits: bool = False  # whether a cell's pool depends on its row or column being odd


def pools_of(P: Floats, labels: Any, name: Callable[[int], str]) -> Pools:
    """Return the pools of the probability matrix `P`, where `labels` gives each cell's pool number.

    `labels` is broadcast to the shape of `P`. `name` describes a pool, given its number.
    """
    labels = np.broadcast_to(labels, P.shape).astype(np.intp, order="C")
    cells, mean = np.bincount(labels.ravel()), np.bincount(labels.ravel(), P.ravel())
    return Pools(
        lambda rows, cols: labels.take(as_indices(rows * P.shape[1] + cols)),
        cells.astype(float),
        mean.astype(float),
        name,
    )


def single_pool(cells: float, mean: float) -> Pools:
    """Return one pool for a whole matrix, which has `cells` cells and `mean` expected edges."""
    return Pools(lambda rows, _: 0 * rows, np.array([cells]), np.array([mean]), lambda _: WHOLE)


@dataclass(frozen=True)
class Pooled:
    """A distribution of huge graphs, described only by the expected edges in its pools.

    The first item of `pools` must be the whole matrix, as `single_pool` makes it.
    """

    shape: tuple[int, int]
    pools: list[Pools]


def equal_probability_law(
    n: int, size: int, p: float, position: Callable[[Integers, Integers], Integers]
) -> Pooled:
    """Describe a huge n × n matrix in which `size` cells have probability `p`, and the rest 0.

    `position(rows, cols)` numbers those cells from 0 to `size - 1`, and gives -1 for every other
    cell.
    """

    def pools(piece: Callable[[Integers, Integers], Integers], names: list[str]) -> Pools:
        """Return a pool for each of `names`, and a last pool for the cells with probability 0.

        `piece(rows, cols)` gives the pool of a cell. The named pools are taken to be equally large,
        which is close enough in a huge matrix.
        """
        cells = np.append(np.full(len(names), size / len(names)), float(n * n - size))
        return Pools(
            lambda rows, cols: np.where(position(rows, cols) < 0, len(names), piece(rows, cols)),
            cells,
            np.append(cells[:-1] * p, 0),
            [*names, "the cells that are not allowed"].__getitem__,
        )

    strips = [f"strip {strip + 1} of {STRIPS} of the allowed cells" for strip in range(STRIPS)]
    parities = [f"the {row} rows and {col} columns" for row in PARITY for col in PARITY]
    by_strip = pools(lambda rows, cols: position(rows, cols) // -(-size // STRIPS), strips)
    by_parity = pools(lambda rows, cols: rows % 2 * 2 + cols % 2, parities)
    by_parity = replace(by_parity, by_last_digits=True)
    return Pooled((n, n), [single_pool(size, size * p), by_strip, by_parity])


@dataclass(frozen=True)
class Groups:
    """A division of nodes into groups, which have the given `sizes`.

    By default, each group is a range of consecutive nodes. If `place` is given, node `i` is treated
    as if it were node `place[i]`.
    """

    sizes: Sequence[int]
    place: Integers | None = None

    def split(self, by: str) -> tuple[Callable[[Integers], Integers], Floats]:
        """Divide each group into pieces, and return `(piece, sizes)`.

        `by` is "group" (one piece), "parity" (the even and the odd positions in the group) or
        "strips" (STRIPS ranges of positions). `piece(nodes)` gives each node's piece, numbered
        across all the groups. `sizes[g, i]` is the number of nodes in piece `i` of group `g`.
        """
        sizes = np.array(self.sizes, dtype=np.int64)
        ends = sizes.cumsum()
        pieces = {"group": 1, "parity": 2, "strips": STRIPS}[by]
        borders = -(-sizes[:, None] * np.arange(pieces + 1) // pieces)  # rounded up

        def piece(nodes: Integers) -> Integers:
            places = nodes if self.place is None else self.place[nodes]
            group = np.searchsorted(ends, places, side="right")
            inside = places - (ends - sizes)[group]
            part = inside % 2 if by == "parity" else inside * pieces // sizes[group]
            return np.asarray(group * pieces + part)

        return piece, np.diff(borders).astype(float)


@dataclass(frozen=True)
class HugeBlocks:
    """A block model whose matrix is too large to build.

    A cell in row group `r` and column group `s` has the probability `Q[r, s]`.
    """

    rows: Groups
    cols: Groups
    Q: Floats

    @property
    def shape(self) -> tuple[int, int]:
        return sum(self.rows.sizes), sum(self.cols.sizes)

    @cached_property
    def pools(self) -> list[Pools]:
        """The ways to pool the cells: all together, by block, and by strip or parity in a block."""
        ways = [("group", "group"), ("strips", "group"), ("group", "strips"), ("parity", "parity")]
        found = [self._pools(*way) for way in ways]
        return [single_pool(found[0].cells.sum(), found[0].mean.sum()), *found]

    def _pools(self, rows_by: str, cols_by: str) -> Pools:
        """Return the pools that result from splitting the rows and columns with `Groups.split`."""
        (row_piece, heights), (col_piece, widths) = (
            self.rows.split(rows_by),
            self.cols.split(cols_by),
        )
        cells = np.outer(heights, widths)
        chances = self.Q.repeat(heights.shape[1], axis=0).repeat(widths.shape[1], axis=1)

        def name(pool: int) -> str:
            r, row, s, col = np.unravel_index(pool, (*heights.shape, *widths.shape))
            block = "the matrix" if self.Q.size == 1 else f"the block where p = {self.Q[r, s]:.3g}"
            if rows_by == "parity":
                return f"the {PARITY[row]} rows and {PARITY[col]} columns of {block}"
            if "strips" in (rows_by, cols_by):
                side = "rows" if rows_by == "strips" else "columns"
                return f"strip {row + col + 1} of {STRIPS}, by {side}, of {block}"
            return block

        def label(rows: Integers, cols: Integers) -> Integers:
            return row_piece(rows) * widths.size + col_piece(cols)

        return Pools(label, cells.ravel(), (cells * chances).ravel(), name, rows_by == "parity")


@dataclass(frozen=True)
class HugeKronecker:
    """The `k`-th Kronecker power of the matrix `K`, when that power is too large to build."""

    K: Floats
    k: int

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.K) ** self.k, len(self.K) ** self.k

    @cached_property
    def pools(self) -> list[Pools]:
        """The ways to pool the cells.

        These are: all together, by the entry of K that a cell uses at one level, and by the number
        of levels at which a cell uses one entry.
        """
        size, total = float(self.K.size), self.K.sum()
        cells, mean = (
            np.full(self.K.size, size ** (self.k - 1)),
            self.K.ravel() * total ** (self.k - 1),
        )
        levels = [
            Pools(partial(self._entry, level), cells, mean, partial(self._name, level))
            for level in range(self.k)
        ]
        return [
            single_pool(size**self.k, total**self.k),
            *levels,
            *map(self._by_uses, range(self.K.size)),
        ]

    def _entry(self, level: int, rows: Integers, cols: Integers) -> Integers:
        """Return the flat index of the entry of K that each cell uses at `level` (0 is first)."""
        n, place_value = len(self.K), len(self.K) ** (self.k - 1 - level)
        return np.asarray(rows // place_value % n * n + cols // place_value % n)

    def _name(self, level: int, entry: int) -> str:
        return f"the cells that use K{list(divmod(entry, len(self.K)))} at level {level + 1}"

    def _by_uses(self, entry: int) -> Pools:
        """Pool the cells by how many times `K.flat[entry]` is a factor of their probability."""
        times, p = np.arange(self.k + 1), self.K.flat[entry]
        ways = np.array([comb(self.k, j) for j in range(self.k + 1)], dtype=float)
        return Pools(
            lambda rows, cols: np.sum(
                [self._entry(level, rows, cols) == entry for level in range(self.k)], axis=0
            ),
            ways * (self.K.size - 1.0) ** (self.k - times),
            ways * p**times * (self.K.sum() - p) ** (self.k - times),
            lambda pool: f"the cells that use K{list(divmod(entry, len(self.K)))} {pool} times",
        )
