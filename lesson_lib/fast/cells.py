"""Convert positions in a block to rows and columns, and edge codes to an array of edges.

An edge's code is the 64-bit integer `row * ROW + col * COLUMN`. The row is in the low 32 bits, and
the column is in the high 32 bits. So an array of codes can be read as pairs without being copied.
"""

from collections.abc import Iterable, Iterator
from math import sqrt
from typing import Any

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.validation.limits import check_size

ROW, COLUMN = 1, 2**32


def in_rectangle(positions: Integers, width: Any) -> tuple[Integers, Integers]:
    """Return `(rows, cols)` for positions in a rectangle whose cells are numbered row by row.

    `width` is one number, or one for each position. To save memory, `positions` is overwritten.
    """
    rows = positions // width
    positions -= rows * width
    return rows, positions


def in_triangle(positions: Integers) -> tuple[Integers, Integers]:
    """Return `(rows, cols)` for positions among the cells that have `row <= col`.

    These cells are numbered column by column, so column c starts at position `c * (c + 1) / 2`.
    To save memory, `positions` is overwritten.
    """
    roots = positions * 2.0
    roots += 0.25
    np.sqrt(roots, out=roots)
    roots -= 0.5
    cols = roots.astype(np.int64)
    if cols.max(initial=0) > 2**23:  # rounding in the square root may make a column wrong by 1
        cols -= cols * (cols + 1) >> 1 > positions
        cols += (cols + 1) * (cols + 2) >> 1 <= positions
    starts = cols + 1
    starts *= cols
    starts >>= 1
    positions -= starts
    return positions, cols


def smaller_end_first(codes: Integers) -> Integers:
    """Return the edge codes, with row and column swapped wherever the row is the larger."""
    mirrored = codes << 32
    mirrored |= codes >> 32
    np.maximum(codes, mirrored, out=mirrored)
    return mirrored


def as_pairs(codes: Iterable[Integers], loops: bool) -> Iterator[Any]:
    """Yield each array of edge codes as an int32 array of `(row, col)` pairs.

    If `loops` is false, edges with `row == col` are dropped. Empty arrays are skipped.
    """
    for chunk in codes:
        halves = chunk.astype("<i8", copy=False).view("<i4")
        # A loop has two equal numbers side by side. Most chunks have none, which is quick to check.
        if not loops and (halves[1:] == halves[:-1]).any():
            halves = halves.view("<i8")[halves[::2] != halves[1::2]].view("<i4")
        if len(halves):
            yield halves.reshape(-1, 2)


def gather(chunks: Iterable[Any], expected: float) -> Integers:
    """Copy chunks of `(row, col)` pairs into one int64 array, and return it.

    The array is allocated for a little more than `expected` edges, so that the chunks need not all
    be kept. Raise ValueError if a large array would take more than 80% of the free memory.
    """
    capacity = int(expected + 6 * sqrt(expected)) + 16
    if capacity > 2**24:
        import psutil  # here, so that importing lesson_lib stays light

        what = "for the memory that is free (sample_chunks has no such limit), the edges"
        free_bytes = psutil.virtual_memory().available
        check_size(what, capacity, free_bytes // 20)  # an edge takes 16 bytes
    edges, count = np.empty((capacity, 2), dtype=np.int64), 0
    for chunk in chunks:
        if count + len(chunk) > len(edges):
            edges.resize((int(1.2 * count) + len(chunk), 2), refcheck=False)
        edges[count : count + len(chunk)] = chunk
        count += len(chunk)
    edges.resize((count, 2), refcheck=False)
    return edges
