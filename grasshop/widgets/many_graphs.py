"""Hundreds of small undirected graphs at once, for the widgets that show a statistic's spread."""

from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.models.base import Mixture, Model


def upper_halves(model: Model, count: int, rng: Generator) -> Any:
    """For each graph, its adjacency matrix above the diagonal."""
    n = model.num_nodes
    A = np.zeros((count, n, n), dtype=np.float32)
    if not isinstance(model, Mixture):  # at this size, one array of coins beats many calls
        rows, cols = np.triu_indices(n, 1)
        A[:, rows, cols] = rng.random((count, len(rows)), np.float32) < model.matrix()[rows, cols]
        return A
    for matrix in A:
        matrix[tuple(model.sample(rng).T)] = 1
    return np.triu(A, 1)


def triangle_counts(halves: Any) -> list[int]:
    return [int(np.vdot(A @ A, A)) for A in halves]
