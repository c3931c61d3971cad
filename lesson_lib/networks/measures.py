"""Statistics of a network, taken as a simple undirected graph."""

from math import nan
from typing import Any

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.networks.convert import Edges, edge_array, to_scipy
from lesson_lib.validation.inputs import Floats


def simple_graph(edges: Edges, n: int | None) -> tuple[Integers, int]:
    pairs, n = edge_array(edges, n)
    rows, cols = pairs.T
    codes = np.unique((np.minimum(rows, cols) * n + np.maximum(rows, cols))[rows != cols])
    return np.column_stack(np.divmod(codes, max(n, 1))), n


def simple_edges(edges: Edges, n: int | None = None) -> Integers:
    """Each joined pair once, with row < col: directions, repeats and loops are dropped.

    >>> simple_edges([(1, 0), (0, 1), (2, 2)], 3).tolist()
    [[0, 1]]
    """
    return simple_graph(edges, n)[0]


def count_degrees(edges: Edges, n: int | None = None) -> Integers:
    """Each node's number of neighbours.

    >>> count_degrees([(0, 1), (1, 2)], 4).tolist()
    [1, 2, 1, 0]
    """
    pairs, n = simple_graph(edges, n)
    return np.bincount(pairs.ravel(), minlength=n)


def count_triangles(edges: Edges, n: int | None = None) -> int:
    """The number of sets of three nodes that are all joined.

    >>> count_triangles([(0, 1), (1, 2), (2, 0), (2, 3)], 4)
    1
    """
    upper, _ = _towards_hubs(*simple_graph(edges, n))
    return int(((upper @ upper) * upper).sum())


def mean_clustering(edges: Edges, n: int | None = None) -> float:
    """The share of a node's pairs of neighbours that are joined, averaged over all the nodes.

    A node with fewer than two neighbours counts as 0.

    >>> mean_clustering([(0, 1), (1, 2), (2, 0)], 4)
    0.75
    """
    pairs, n = simple_graph(edges, n)
    return float(local_clustering(pairs, n).mean()) if n else nan


def local_clustering(pairs: Integers, n: int) -> Floats:
    upper, place = _towards_hubs(pairs, n)
    long_sides, top_sides = (upper @ upper) * upper, (upper.T @ upper) * upper
    triangles = long_sides.sum(axis=1) + top_sides.sum(axis=1) + top_sides.sum(axis=0)
    degrees = np.bincount(pairs.ravel(), minlength=n)
    return np.asarray(2 * triangles[place] / np.maximum(degrees * (degrees - 1), 1))


def degree_assortativity(edges: Edges, n: int | None = None) -> float:
    """The correlation of the degrees at an edge's two ends; NaN if those never vary.

    >>> degree_assortativity([(0, 1), (0, 2), (0, 3)], 4)
    -1.0
    """
    pairs = simple_edges(edges, n)
    ends = np.bincount(pairs.ravel())[pairs]
    if not len(ends) or ends.min() == ends.max():
        return nan
    centred = ends - ends.mean()
    return float(centred.prod(axis=1).mean() / np.mean(centred**2))


def _towards_hubs(pairs: Integers, n: int) -> tuple[Any, Integers]:
    """Half the matrix, with the nodes in order of degree, so that there are few two-step paths."""
    place = np.bincount(pairs.ravel(), minlength=n).argsort().argsort()
    ordered = np.sort(place[pairs], axis=1)
    if n > 150:
        return to_scipy(ordered, n), place
    upper = np.zeros((n, n), dtype=np.float32)
    upper[ordered[:, 0], ordered[:, 1]] = 1
    return upper, place
