"""Read what a learner's sampler returned as a set of edges."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from grasshop.running.failures import Failure
from grasshop.running.formatting import show
from lesson_lib.samplers.blocks import Edge

CHECK_THE_ENDS = "Work out which cells the first and the last position give, and where it stops."
FIND_BOTH = "Print what led to each edge, and find two draws or positions that give the same cell."


def as_edges(value: Any, shape: Sequence[int], call: str) -> set[Edge]:
    """Return the edges in `value`, which is the result of `call`.

    Raises a Failure unless they are distinct pairs of integers inside a matrix of this `shape`.
    """
    if value is None:
        raise Failure("It returned None.", f"{call} must return its edges, even if there are none.")
    if value == {"dict": []}:
        return set()
    if not isinstance(value, list):
        raise Failure("It must return pairs (row, col).", f"{call} returned `{show(value)}`.")
    rows, cols = shape
    with suppress(TypeError, ValueError):  # the quick way, for a result with nothing wrong
        edges = {
            (i, j)
            for i, j in value
            if type(i) is type(j) is int and 0 <= i < rows and 0 <= j < cols
        }
        if len(edges) == len(value):
            return edges
    edges = set()
    for edge in value:
        if type(edge) is not list or len(edge) != 2:
            detail = f"{call} returned `{show(edge)}` as one of its edges."
            raise Failure("It must return pairs (row, col).", detail)
        i, j = edge
        if type(i) is not int or type(j) is not int:
            if not all(type(x) is int or (type(x) is float and x.is_integer()) for x in edge):
                detail = f"{call} returned the edge `{show(edge)}`."
                raise Failure("Rows and columns must be whole numbers.", detail)
            i, j = int(i), int(j)
        if not (0 <= i < rows and 0 <= j < cols):
            detail = f"{call} returned `{show(edge)}`, but the matrix is {rows} by {cols}."
            raise Failure("An edge lies outside the matrix.", detail, next_step=CHECK_THE_ENDS)
        if (i, j) in edges:
            detail = f"{call} returned `{show(edge)}` twice."
            raise Failure("An edge is listed twice.", detail, next_step=FIND_BOTH)
        edges.add((i, j))
    return edges
