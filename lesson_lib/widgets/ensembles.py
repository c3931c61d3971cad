"""Hundreds of small undirected graphs at once, for the widgets that show a statistic's spread."""

from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.models.base import Mixture, Model


def upper_halves(model: Model, count: int, rng: Generator) -> Any:
    """For each graph, its adjacency matrix above the diagonal."""
    n = model.num_nodes
    if not isinstance(model, Mixture):  # at this size, one array of coins beats many calls
        coins = rng.random((count, n, n), dtype=np.float32)
        return (coins < np.triu(model.matrix(), 1).astype(np.float32)).astype(np.float32)
    A = np.zeros((count, n, n), dtype=np.float32)
    for matrix in A:
        matrix[tuple(model.sample(rng).T)] = 1
    return np.triu(A, 1)


def triangle_counts(halves: Any) -> list[int]:
    return [int(np.vdot(A @ A, A)) for A in halves]
