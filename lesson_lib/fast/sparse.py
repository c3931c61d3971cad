"""Turn an array of edges into a scipy matrix in compressed sparse row (CSR) format.

That format lists the edges' columns row by row, so the main work is to put the edges in order.
Many samples are in order already, and then most of that work is saved.
"""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from lesson_lib.fast.engine import CHUNK, Integers
from lesson_lib.fast.plans import STRIPS


def sparse_matrix(pairs: Integers, n: int, directed: bool) -> Any:
    """Return the `csr_array` that has a 1 for each edge. If not `directed`, it is symmetric."""
    from scipy.sparse import csr_array  # here, so that importing lesson_lib stays light

    rows, cols = pairs.T
    kind = np.int32 if max(n, 2 * len(pairs)) < 2**31 else np.int64
    if directed or not _goes_left_to_right(cols):
        parts = [(rows, cols)] if directed else [(rows, cols), (cols, rows)]
        indices, indptr = _in_row_order(parts, n, kind)
        return csr_array((np.ones(len(indices), dtype=np.int64), indices, indptr), (n, n))
    # If scipy gets the mirror images of an ordered upper triangle first and its edges second, it
    # fills each row from left to right. It then has nothing to sort, and nothing to add.
    m = len(pairs)
    ends = np.empty(3 * m, dtype=kind)
    ends[:m], ends[m : 2 * m] = cols, rows
    ends[2 * m :] = ends[:m]
    A = csr_array((np.ones(2 * m, dtype=bool), (ends[: 2 * m], ends[m:])), (n, n))
    del ends  # so that its memory is free for the next array
    A.data = np.ones(A.nnz, dtype=np.int64)
    return A


def _goes_left_to_right(cols: Integers) -> bool:
    """Return whether 1,000 evenly spaced columns never go back by much more than one strip."""
    some = cols[:: 1 + len(cols) // 1000]
    back = np.maximum.accumulate(some) - some
    return bool(back.max(initial=0) * (STRIPS - 1) <= some.max(initial=0))


def _in_row_order(parts: list[tuple[Integers, Integers]], n: int, kind: Any) -> tuple[Any, Any]:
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

    count = len(parts) * len(parts[0][0])
    if arrays := _compressed(packed(), count, n, kind):
        return arrays
    keys, filled = np.empty(count, dtype=np.int64), 0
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
