"""Turn an array of edges into a scipy matrix in compressed sparse row (CSR) format.

That format lists the edges' columns row by row, so the main work is to put the edges in order.
Many samples are in order already, and then most of that work is saved.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from lesson_lib.fast.engine import CHUNK, Integers
from lesson_lib.fast.plans import strip_bounds


def sparse_matrix(pairs: Integers, n: int, directed: bool) -> Any:
    """Return the `csr_array` that has a 1 for each edge. If not `directed`, it is symmetric."""
    from scipy.sparse import csr_array  # here, so that importing lesson_lib stays light

    rows, cols = pairs.T
    kind = np.int32 if max(n, 2 * len(pairs)) < 2**31 else np.int64
    if not directed and _never_falls(_some(cols)):
        indices, indptr = _from_columns(pairs, n, kind)
        return csr_array((np.ones(len(indices), dtype=np.int64), indices, indptr), (n, n))
    parts = [(rows, cols)] if directed else [(rows, cols), (cols, rows)]
    # New memory is slow to get. So the array for the matrix's ones first serves as working space.
    space, arrays = np.empty(len(parts) * len(pairs), dtype=np.int64), None
    if not directed and _never_falls(strip_bounds(n).searchsorted(_some(cols), side="right")):
        arrays = _from_strips(pairs, n, kind, space)
    indices, indptr = arrays or _in_row_order(parts, n, kind, space)
    space.fill(1)
    return csr_array((space[: len(indices)], indices, indptr), (n, n))


def _some(numbers: Integers) -> Integers:
    """Return about 1,000 evenly spaced numbers, which are enough to choose the fastest method."""
    return numbers[:: 1 + len(numbers) // 1000]


def _never_falls(numbers: Any) -> bool:
    return bool((numbers[1:] >= numbers[:-1]).all())


def _by_counting(rows: Any, cols: Any, shape: tuple[int, int]) -> tuple[Any, Any]:
    """Return `(indices, indptr)` for these entries, from scipy's counting sort by row.

    This is fast if each row's entries come from left to right, because scipy need not sort them.
    For an upper triangle in order, that holds if the edges' mirror images come before the edges.
    """
    from scipy.sparse import coo_array

    entries = coo_array((np.ones(len(rows), dtype=bool), (rows, cols)), shape)
    entries.has_canonical_format = True  # This skips scipy's check, which is slower than ours.
    A, falls = entries.tocsr(), np.zeros(len(rows) + 1, dtype=bool)
    falls[1:-1] = A.indices[1:] <= A.indices[:-1]
    falls[A.indptr] = False  # a new row may start at any column
    if falls.any():
        A.has_canonical_format = A.has_sorted_indices = False
        A.sum_duplicates()
    return A.indices, A.indptr


def _from_columns(pairs: Integers, n: int, kind: Any) -> tuple[Any, Any]:
    """Return `(indices, indptr)` for undirected edges that are listed column by column."""
    m = len(pairs)
    ends = np.empty(3 * m, dtype=kind)
    ends[:m], ends[m : 2 * m] = pairs[:, 1], pairs[:, 0]
    ends[2 * m :] = ends[:m]
    return _by_counting(ends[: 2 * m], ends[m:], (n, n))


def _from_strips(pairs: Integers, n: int, kind: Any, space: Integers) -> tuple[Any, Any] | None:
    """Return `(indices, indptr)` for undirected edges in the order of `upper_strips`, or else None.

    The rows are cut at the same places as the columns, which cuts each strip into square tiles.
    One band of rows is built at a time, so that the work stays in the processor's cache. Its
    entries are the mirror image of one strip, and one tile from each strip.
    """
    rows, cols = ends = space.view(kind)[: len(space)].reshape(2, -1)
    for start in range(0, len(pairs), CHUNK):
        ends[:, start : start + CHUNK] = pairs[start : start + CHUNK].T
    bounds = strip_bounds(n).astype(kind)
    strips = _cut(cols, slice(0, len(cols)), bounds)
    tiles = [_cut(rows, strip, bounds) for strip in strips]
    indices, indptr = np.empty(2 * len(pairs), dtype=kind), np.zeros(n + 1, dtype=kind)
    for (top, bottom), strip, *band in zip(pairwise(bounds.tolist()), strips, *tiles, strict=True):
        band_rows = np.concatenate([cols[strip], *(rows[tile] for tile in band)])
        band_cols = np.concatenate([rows[strip], *(cols[tile] for tile in band)])
        band_rows -= top
        try:
            found, starts = _by_counting(band_rows, band_cols, (bottom - top, n))
        except ValueError:  # a row lies outside the band, so the edges are in another order
            return None
        indptr[top : bottom + 1] = indptr[top] + starts
        indices[indptr[top] : indptr[bottom]] = found
    return indices[: indptr[n]], indptr


def _cut(numbers: Any, part: slice, bounds: Any) -> list[slice]:
    """Cut a part of an array into consecutive slices, where its numbers pass each bound."""
    places = part.start + numbers[part].searchsorted(bounds)
    return [slice(*pair) for pair in pairwise(np.maximum.accumulate(places).tolist())]


def _in_row_order(
    parts: list[tuple[Integers, Integers]], n: int, kind: Any, space: Integers
) -> tuple[Any, Any]:
    """Return scipy's `(indices, indptr)` for the edges in `parts`, each of which is `(rows, cols)`.

    Each edge is packed into the key `row * 2**32 + col`, so that one sort orders rows and columns.
    The other steps take one chunk at a time, which stays in the processor's cache.
    """

    def packed() -> Iterator[Integers]:
        for rows, cols in parts:
            for some_rows, some_cols in zip(_chunks(rows), _chunks(cols), strict=True):
                chunk = some_rows << 32
                chunk |= some_cols
                yield chunk

    may_be_sorted = _never_falls(np.concatenate([_some(rows) for rows, _ in parts]))
    if may_be_sorted and (arrays := _compressed(packed(), len(space), n, kind)):
        return arrays
    keys, filled = space, 0
    for chunk in packed():
        keys[filled : filled + len(chunk)] = chunk
        filled += len(chunk)
    keys.sort()
    while not (arrays := _compressed(_chunks(keys), len(keys), n, kind)):
        keys = keys[np.append(True, keys[1:] != keys[:-1])]  # a repeated edge counts once
    return arrays


def _compressed(keys: Iterable[Integers], count: int, n: int, kind: Any) -> tuple[Any, Any] | None:
    """Return `(indices, indptr)` for `count` keys in chunks, or None unless the keys all rise."""
    indices, filled, last = np.empty(count, dtype=kind), 0, -1
    ends = np.zeros(n + 1, dtype=kind)  # `ends[r + 1]` is where row r ends, if it has an entry
    for chunk in keys:
        if chunk[0] <= last or (chunk[1:] <= chunk[:-1]).any():
            return None
        rows, last = chunk >> 32, chunk[-1]
        changes = np.append(np.flatnonzero(rows[1:] != rows[:-1]), len(rows) - 1)
        ends[1:][rows.take(changes)] = changes + (filled + 1)
        indices[filled : filled + len(chunk)] = chunk & (2**32 - 1)
        filled += len(chunk)
    return indices, np.maximum.accumulate(ends, out=ends)


def _chunks(numbers: Integers) -> list[Integers]:
    return [numbers[start : start + CHUNK] for start in range(0, len(numbers), CHUNK)]
