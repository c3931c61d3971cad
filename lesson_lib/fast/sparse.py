"""Turn an array of edges into a scipy matrix in compressed sparse row (CSR) format.

That format lists the edges' columns row by row, so the main work is to put the edges in order.
Many samples are in order already, and then most of that work is saved.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np

from lesson_lib.fast.engine import CHUNK, Integers
from lesson_lib.fast.plans import strip_bounds

Parts: TypeAlias = list[tuple[Integers, Integers]]  # the entries of a matrix, as `(rows, cols)`
ENTRIES_PER_BAND = 15_000  # with fewer entries than this, sorting band by band saves no time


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


def _grouped_by_row(rows: Any, cols: Any, shape: tuple[int, int]) -> Any:
    """Return a `csr_array` from scipy's counting sort, which keeps the order within each row."""
    from scipy.sparse import coo_array

    entries = coo_array((np.ones(len(rows), dtype=bool), (rows, cols)), shape)
    entries.has_canonical_format = True  # This stops scipy from sorting and checking each row.
    return entries.tocsr()


def _by_counting(rows: Any, cols: Any, shape: tuple[int, int]) -> tuple[Any, Any]:
    """Return `(indices, indptr)` for these entries, from scipy's counting sort by row.

    This is fast if each row's entries come from left to right, because scipy need not sort them.
    For an upper triangle in order, that holds if the edges' mirror images come before the edges.
    """
    A, falls = _grouped_by_row(rows, cols, shape), np.zeros(len(rows) + 1, dtype=bool)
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


def _in_row_order(parts: Parts, n: int, kind: Any, space: Integers) -> Any:
    """Return `(indices, indptr)` for the entries in `parts`, which may be in any order.

    Each entry is packed into the key `row * 2**bits + col`, so that one sort orders rows and
    columns. Keys of 32 bits sort twice as fast as longer ones. So if there are enough entries, they
    are first grouped into bands of rows. Within a band, a key needs only its lowest 31 bits.
    """
    # No column has all of these bits set. So a key stays below `2**31 - 1`, as scipy's int32 needs.
    bits = n.bit_length()
    if _never_falls(np.concatenate([_some(rows) for rows, _ in parts])):
        as_given = ((0, keys) for _, keys in _packed(parts, bits))
        if arrays := _compressed(as_given, bits, n, np.empty(len(space), dtype=kind)):
            return arrays
    count = (n << bits >> 31) + 1  # the number of bands
    if kind is np.int32 and len(space) >= ENTRIES_PER_BAND * count:
        high, low = space.view(kind).reshape(2, -1)
        for place, keys in _packed(parts, bits):
            high[place], low[place] = keys >> 31, keys & (2**31 - 1)
        A = _grouped_by_row(high, low, (count, 2**31 - 1))
        indices, bands = A.indices, np.split(A.indices, A.indptr[1:-1])
    else:
        for place, keys in _packed(parts, bits):
            space[place] = keys
        indices, bands = np.empty(len(space), dtype=kind), [space]
    in_order = (
        (number << 31 >> bits, keys)
        for number, band in enumerate(bands)
        for keys in _chunks(_sorted_without_repeats(band))
    )
    return _compressed(in_order, bits, n, indices)


def _packed(parts: Parts, bits: int) -> Iterator[tuple[slice, Integers]]:
    """Yield the entries' keys in chunks, each with its place in an array of all the keys."""
    filled = 0
    for rows, cols in parts:
        for some_rows, some_cols in zip(_chunks(rows), _chunks(cols), strict=True):
            keys = some_rows << bits
            keys |= some_cols
            yield slice(filled, filled + len(keys)), keys
            filled += len(keys)


def _sorted_without_repeats(keys: Any) -> Any:
    """Sort an array in place, and return it without repeats. `numpy.unique` is much slower."""
    keys.sort()
    is_new = keys[1:] != keys[:-1]
    return keys if is_new.all() else keys[np.append(True, is_new)]


def _compressed(chunks: Iterable[tuple[int, Any]], bits: int, n: int, indices: Any) -> Any:
    """Fill `indices` and return `(indices, indptr)`, or return None unless the keys all rise.

    Each chunk is `(top, keys)`. Row 0 in its keys stands for row `top` of the matrix.
    """
    filled, last = 0, -1
    ends = np.zeros(n + 1, dtype=indices.dtype)  # a row r with entries ends at `ends[r + 1]`
    for top, keys in chunks:
        if (top << bits) + int(keys[0]) <= last or (keys[1:] <= keys[:-1]).any():
            return None
        rows, last = keys >> bits, (top << bits) + int(keys[-1])
        changes = np.append(np.flatnonzero(rows[1:] != rows[:-1]), len(rows) - 1)
        ends[top + 1 :][rows.take(changes)] = changes + (filled + 1)
        indices[filled : filled + len(keys)] = keys & (2**bits - 1)
        filled += len(keys)
    return indices[:filled], np.maximum.accumulate(ends, out=ends)


def _chunks(numbers: Any) -> list[Any]:
    return [numbers[start : start + CHUNK] for start in range(0, len(numbers), CHUNK)]
