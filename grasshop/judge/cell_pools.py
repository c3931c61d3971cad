"""Ways to pool the cells of a model, so that even a huge one can be tested: by counting edges."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lesson_lib.validation.inputs import Floats

Integers: TypeAlias = NDArray[np.int64]
STRIPS = 8
PARITY = ["even", "odd"]


@dataclass(frozen=True)
class Pools:
    """A partition of the cells. A pool's edges are a sum of coins, one for each of its cells."""

    label: Callable[[Integers, Integers], Integers]  # from rows and columns to their pools
    cells: Floats  # in each pool
    mean: Floats  # edges in each pool
    name: Callable[[int], str]


def pools_of(P: Floats, labels: Any, name: Callable[[int], str]) -> Pools:
    """From a matrix, and the pool of each of its cells."""
    labels = np.broadcast_to(labels, P.shape).astype(np.int64)
    cells, mean = np.bincount(labels.ravel()), np.bincount(labels.ravel(), P.ravel())
    return Pools(
        lambda rows, cols: labels[rows, cols], cells.astype(float), mean.astype(float), name
    )


def whole(cells: float, mean: float) -> Pools:
    return Pools(lambda rows, _: 0 * rows, np.array([cells]), np.array([mean]), lambda _: "a graph")


@dataclass(frozen=True)
class Pooled:
    """Any law that is too large to write out. Its first pool is the whole matrix."""

    shape: tuple[int, int]
    pools: list[Pools]


def numbered(
    n: int, size: int, p: float, position: Callable[[Integers, Integers], Integers]
) -> Pooled:
    """`size` cells with one probability. `position` numbers them, and gives -1 for all others."""

    def pools(piece: Callable[[Integers, Integers], Integers], names: list[str]) -> Pools:
        """Equal shares of the cells; at this size, what is left over does not matter."""
        cells = np.append(np.full(len(names), size / len(names)), float(n * n - size))
        return Pools(
            lambda rows, cols: np.where(position(rows, cols) < 0, len(names), piece(rows, cols)),
            cells,
            np.append(cells[:-1] * p, 0),
            [*names, "the cells that are not allowed"].__getitem__,
        )

    strips = [f"eighth {strip + 1} of the allowed cells" for strip in range(STRIPS)]
    parities = [f"the {row} rows and {col} columns" for row in PARITY for col in PARITY]
    by_strip = pools(lambda rows, cols: position(rows, cols) // -(-size // STRIPS), strips)
    by_parity = pools(lambda rows, cols: rows % 2 * 2 + cols % 2, parities)
    return Pooled((n, n), [whole(size, size * p), by_strip, by_parity])


@dataclass(frozen=True)
class Groups:
    """Nodes in consecutive groups; or, with `place`, in groups once each is moved to its place."""

    sizes: Sequence[int]
    place: Integers | None = None

    def split(self, by: str) -> tuple[Callable[[Integers], Integers], Floats]:
        """Each node's piece, and the size of each piece of each group: `by` strips or parity."""
        sizes = np.array(self.sizes, dtype=np.int64)
        ends = sizes.cumsum()
        pieces = {"group": 1, "parity": 2, "strips": STRIPS}[by]
        below = -(-sizes[:, None] * np.arange(pieces + 1) // pieces)  # rounded up

        def piece(nodes: Integers) -> Integers:
            places = nodes if self.place is None else self.place[nodes]
            group = np.searchsorted(ends, places, side="right")
            inside = places - (ends - sizes)[group]
            part = inside % 2 if by == "parity" else inside * pieces // sizes[group]
            return np.asarray(group * pieces + part)

        return piece, np.diff(below).astype(float)


@dataclass(frozen=True)
class HugeBlocks:
    """A block model that is too large to write out."""

    rows: Groups
    cols: Groups
    Q: Floats

    @property
    def shape(self) -> tuple[int, int]:
        return sum(self.rows.sizes), sum(self.cols.sizes)

    @cached_property
    def pools(self) -> list[Pools]:
        ways = [("group", "group"), ("strips", "group"), ("group", "strips"), ("parity", "parity")]
        found = [self._pools(*way) for way in ways]
        return [whole(found[0].cells.sum(), found[0].mean.sum()), *found]

    def _pools(self, rows_by: str, cols_by: str) -> Pools:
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

        return Pools(label, cells.ravel(), (cells * chances).ravel(), name)


@dataclass(frozen=True)
class HugeKronecker:
    """A Kronecker power that is too large to write out."""

    K: Floats
    k: int

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.K) ** self.k, len(self.K) ** self.k

    @cached_property
    def pools(self) -> list[Pools]:
        size, total = float(self.K.size), self.K.sum()
        cells, mean = (
            np.full(self.K.size, size ** (self.k - 1)),
            self.K.ravel() * total ** (self.k - 1),
        )
        levels = [
            Pools(partial(self._entry, level), cells, mean, partial(self._name, level))
            for level in range(self.k)
        ]
        return [whole(size**self.k, total**self.k), *levels, *map(self._uses, range(self.K.size))]

    def _entry(self, level: int, rows: Integers, cols: Integers) -> Integers:
        n, worth = len(self.K), len(self.K) ** (self.k - 1 - level)
        return np.asarray(rows // worth % n * n + cols // worth % n)

    def _name(self, level: int, entry: int) -> str:
        return f"the cells that take K{list(divmod(entry, len(self.K)))} at level {level + 1}"

    def _uses(self, entry: int) -> Pools:
        """Pools of whole regions: by how often one entry is a factor."""
        from scipy.special import comb

        times, p = np.arange(self.k + 1), self.K.flat[entry]
        ways = comb(self.k, times)
        return Pools(
            lambda rows, cols: np.sum(
                [self._entry(level, rows, cols) == entry for level in range(self.k)], axis=0
            ),
            ways * (self.K.size - 1.0) ** (self.k - times),
            ways * p**times * (self.K.sum() - p) ** (self.k - times),
            lambda pool: f"the cells that take K{list(divmod(entry, len(self.K)))} {pool} times",
        )
