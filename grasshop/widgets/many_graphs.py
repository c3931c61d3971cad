"""Sample hundreds of small undirected graphs quickly, and count their triangles."""

from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.models.base import Mixture, Model


def upper_halves(model: Model, count: int, rng: Generator) -> Any:
    """Sample `count` undirected graphs from the model, as an array of shape (count, n, n).

    Each graph is its adjacency matrix, with zeros on and below the diagonal.
    """
    n = model.num_nodes
    A = np.zeros((count, n, n), dtype=np.float32)
    # For graphs this small, flipping all the coins at once is faster than calling `model.sample`
    # for each. That would be wrong for a Mixture, which draws a new matrix for every graph.
    if not isinstance(model, Mixture):
        rows, cols = np.triu_indices(n, 1)
        A[:, rows, cols] = rng.random((count, len(rows)), np.float32) < model.matrix()[rows, cols]
        return A
    for matrix in A:
        matrix[tuple(model.sample(rng).T)] = 1
    return np.triu(A, 1)


def triangle_counts(halves: Any) -> list[int]:
    """Return the number of triangles in each graph of an array that `upper_halves` returned."""
    return [int(np.vdot(A @ A, A)) for A in halves]
