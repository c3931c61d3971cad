"""Turn an array of edges into a scipy matrix in compressed sparse row (CSR) format.

That format lists the edges' columns row by row, so the main work is to put the edges in order.
Many samples are in order already, and then most of that work is saved.
"""

from typing import Any

import numpy as np

from lesson_lib.fast.engine import CHUNK, Integers


def sparse_matrix(pairs: Integers, n: int, directed: bool) -> Any:
    """Return the `csr_array` that has a 1 for each edge. If not `directed`, it is symmetric."""
    from scipy.sparse import csr_array  # here, so that importing lesson_lib stays light

    rows, cols = pairs.T
    kind = np.int32 if max(n, 2 * len(pairs)) < 2**31 else np.int64
    if directed:
        return csr_array(_sorted_entries([(rows, cols)], n, kind), (n, n))
    if (np.diff(cols[:: 1 + len(cols) // 1000]) < 0).any():
        return csr_array(_sorted_entries([(rows, cols), (cols, rows)], n, kind), (n, n))
    # The sample seems to list the upper triangle column by column. If scipy gets the mirror images
    # first and the edges second, it fills each row from left to right, and has nothing to sort.
    m = len(pairs)
    ends = np.empty(3 * m, dtype=kind)
    ends[:m], ends[m : 2 * m] = cols, rows
    ends[2 * m :] = ends[:m]
    A = csr_array((np.ones(2 * m, dtype=bool), (ends[: 2 * m], ends[m:])), (n, n))
    del ends  # so that its memory is free for the next array
    A.data = np.ones(A.nnz, dtype=np.int64)
    return A


def _sorted_entries(parts: list[tuple[Integers, Integers]], n: int, kind: Any) -> tuple[Any, ...]:
    """Return scipy's `(data, indices, indptr)` for the edges in `parts`, each `(rows, cols)`.

    Each edge is packed into the key `row * 2**32 + col`, so that one sort orders rows and columns.
    The other steps take one chunk at a time, which stays in the processor's cache.
    """
    keys = np.empty((len(parts), len(parts[0][0])), dtype=np.int64)
    for own, (rows, cols) in zip(keys, parts, strict=True):
        for chunk in _chunks(len(own)):
            np.left_shift(rows[chunk], 32, out=own[chunk])
            own[chunk] |= cols[chunk]
    entries = keys.ravel()
    if not _rises(entries):
        entries.sort()
        if not _rises(entries):  # an edge that is listed twice counts once
            entries = entries[np.append(True, entries[1:] != entries[:-1])]
    ends = np.zeros(n + 1, dtype=kind)  # `ends[r + 1]` is where row r ends, if it has an entry
    for chunk in _chunks(len(entries)):
        row = entries[chunk] >> 32
        lasts = np.append(np.flatnonzero(row[1:] != row[:-1]), len(row) - 1)
        ends[row.take(lasts) + 1] = lasts + (chunk.start + 1)
    indices = entries.astype(np.int32).astype(kind, copy=False)  # the low 32 bits are the column
    entries.fill(1)  # new memory is slow to get, so this array becomes the matrix's data
    return entries, indices, np.maximum.accumulate(ends, out=ends)


def _chunks(length: int) -> list[slice]:
    return [slice(start, start + CHUNK) for start in range(0, length, CHUNK)]


def _rises(keys: Integers) -> bool:
    """Return whether each key is larger than the one before it."""
    return all((keys[1:][chunk] > keys[:-1][chunk]).all() for chunk in _chunks(len(keys)))
