"""From a position in a block to its cell, and from cells to an array of edges.

On the way an edge is one 64-bit code, with its row in the low half and its column in the high half.
"""

from collections.abc import Iterable, Iterator
from math import sqrt
from typing import Any

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.validation.limits import check_size

ROW, COLUMN = 1, 2**32


def in_rectangle(positions: Integers, width: Any) -> tuple[Integers, Integers]:
    """Rows and columns, counted row by row. `positions` is used up."""
    rows = positions // width
    positions -= rows * width
    return rows, positions


def in_triangle(positions: Integers) -> tuple[Integers, Integers]:
    """The same for the cells with row <= col: column c starts at position c (c + 1) / 2."""
    roots = positions * 2.0
    roots += 0.25
    np.sqrt(roots, out=roots)
    roots -= 0.5
    cols = roots.astype(np.int64)
    if cols.max(initial=0) > 2**23:  # a float's root may then be one out
        cols -= cols * (cols + 1) >> 1 > positions
        cols += (cols + 1) * (cols + 2) >> 1 <= positions
    starts = cols + 1
    starts *= cols
    starts >>= 1
    positions -= starts
    return positions, cols


def upright(codes: Integers) -> Integers:
    """Each edge with its smaller end as the row."""
    mirrored = codes << 32
    mirrored |= codes >> 32
    np.maximum(codes, mirrored, out=mirrored)
    return mirrored


def as_pairs(codes: Iterable[Integers], loops: bool) -> Iterator[Any]:
    """Chunks of (row, col), as views of the codes."""
    for chunk in codes:
        halves = chunk.astype("<i8", copy=False).view("<i4")
        if not loops and not (apart := halves[::2] != halves[1::2]).all():
            halves = halves.view("<i8")[apart].view("<i4")
        if len(halves):
            yield halves.reshape(-1, 2)


def gather(chunks: Iterable[Any], expected: float) -> Integers:
    """One array of all the chunks, which is never held twice."""
    room = int(expected + 6 * sqrt(expected)) + 16
    if room > 2**24:
        import psutil  # here, so that importing lesson_lib stays light

        what = "for the memory that is free (sample_chunks has no such limit), the edges"
        check_size(what, room, psutil.virtual_memory().available // 20)
    edges, count = np.empty((room, 2), dtype=np.int64), 0
    for chunk in chunks:
        if count + len(chunk) > len(edges):
            edges.resize((int(1.2 * count) + len(chunk), 2), refcheck=False)
        edges[count : count + len(chunk)] = chunk
        count += len(chunk)
    edges.resize((count, 2), refcheck=False)
    return edges
