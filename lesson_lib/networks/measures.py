"""Statistics of a network. All of them ignore directions, repeated edges and loops."""

from importlib.util import find_spec
from math import nan
from typing import Any

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.networks.convert import Edges, edge_array, to_scipy
from lesson_lib.validation.inputs import Floats, as_indices

MOST_DENSE = 150  # up to this many nodes, a dense matrix is faster than a sparse one


def simple_graph(edges: Edges, n: int | None) -> tuple[Integers, int]:
    """Return `(pairs, n)`: the graph's `simple_edges`, and its number of nodes."""
    pairs, n = edge_array(edges, n)
    rows, cols = pairs.T
    codes = np.sort((np.minimum(rows, cols) * n + np.maximum(rows, cols))[rows != cols])
    is_new = np.ones(len(codes), dtype=bool)  # this is many times faster than np.unique
    is_new[1:] = codes[1:] != codes[:-1]
    return np.column_stack(np.divmod(codes[is_new], max(n, 1))), n


def simple_edges(edges: Edges, n: int | None = None) -> Integers:
    """Return a graph's edges without directions, repeats or loops.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    numpy.ndarray
        A sorted integer array of shape `(m, 2)`, with each joined pair once and `row < col`.

    Examples
    --------
    >>> simple_edges([(1, 0), (0, 1), (2, 2)], 3).tolist()
    [[0, 1]]
    """
    return simple_graph(edges, n)[0]


def count_degrees(edges: Edges, n: int | None = None) -> Integers:
    """Return each node's number of neighbours, ignoring directions, repeats and loops.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    numpy.ndarray
        An integer array of length `n`.

    Examples
    --------
    >>> count_degrees([(0, 1), (1, 2)], 4).tolist()
    [1, 2, 1, 0]
    """
    pairs, n = simple_graph(edges, n)
    return _degrees(pairs, n)


def count_triangles(edges: Edges, n: int | None = None) -> int:
    """Return the number of triangles, ignoring directions, repeats and loops.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    int
        The number of sets of three nodes that are all joined to each other.

    Examples
    --------
    >>> count_triangles([(0, 1), (1, 2), (2, 0), (2, 3)], 4)
    1
    """
    pairs, n = simple_graph(edges, n)
    if _lacks_matrices(n):
        return int(_triangles_by_sets(pairs, n).sum()) // 3
    upper, _ = _upper_by_degree(pairs, n)
    return int(((upper @ upper) * upper).sum())


def mean_clustering(edges: Edges, n: int | None = None) -> float:
    """Return the average clustering coefficient, ignoring directions, repeats and loops.

    A node's clustering coefficient is the fraction of its pairs of neighbours that are joined. It
    is 0 for a node with fewer than two neighbours.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    float
        The average over all the nodes, or NaN if there are no nodes.

    Examples
    --------
    >>> mean_clustering([(0, 1), (1, 2), (2, 0)], 4)
    0.75
    """
    pairs, n = simple_graph(edges, n)
    return float(local_clustering(pairs, n).mean()) if n else nan


def local_clustering(pairs: Integers, n: int) -> Floats:
    """Return, for each node, the fraction of its pairs of neighbours that are joined.

    `pairs` must list each undirected edge once, without loops. A node with fewer than two
    neighbours gets 0.
    """
    if _lacks_matrices(n):
        triangles = _triangles_by_sets(pairs, n)
    else:
        upper, place = _upper_by_degree(pairs, n)
        # A triangle i < j < k is counted at [i, k] in long_sides, and at [j, k] in top_sides.
        long_sides, top_sides = (upper @ upper) * upper, (upper.T @ upper) * upper
        triangles = (long_sides.sum(axis=1) + top_sides.sum(axis=1) + top_sides.sum(axis=0))[place]
    degrees = _degrees(pairs, n)
    return np.asarray(2 * triangles / np.maximum(degrees * (degrees - 1), 1))


def degree_assortativity(edges: Edges, n: int | None = None) -> float:
    """Return the correlation between the degrees at the two ends of an edge.

    Directions, repeated edges and loops are ignored.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    float
        A number from -1 to 1. It is NaN if there are no edges, or all ends have the same degree.

    Examples
    --------
    >>> degree_assortativity([(0, 1), (0, 2), (0, 3)], 4)
    -1.0
    """
    pairs = simple_edges(edges, n)
    ends = _degrees(pairs, 0)[pairs]
    if not len(ends) or ends.min() == ends.max():
        return nan
    centred = ends - ends.mean()
    return float(centred.prod(axis=1).mean() / np.mean(centred**2))


def _degrees(pairs: Integers, n: int) -> Integers:
    return np.bincount(as_indices(pairs.ravel()), minlength=n).astype(np.int64)


def _lacks_matrices(n: int) -> bool:
    """Return True if n nodes need a sparse matrix, and scipy is missing, as it is in a browser."""
    return n > MOST_DENSE and not find_spec("scipy")


def _triangles_by_sets(pairs: Integers, n: int) -> Integers:
    """Return the number of triangles at each node. This is slower than by matrices."""
    neighbours: list[set[int]] = [set() for _ in range(n)]
    for a, b in pairs.tolist():
        neighbours[a].add(b)
        neighbours[b].add(a)
    counts = [sum(len(near & neighbours[b]) for b in near) // 2 for near in neighbours]
    return np.array(counts, dtype=np.int64)


def _upper_by_degree(pairs: Integers, n: int) -> tuple[Any, Integers]:
    """Renumber the nodes by increasing degree, and return `(upper, place)`.

    `upper` is the upper triangle of the new adjacency matrix, and `place[i]` is the new number of
    node i. In this order, `upper @ upper` has few entries, so triangles are quick to count.
    """
    place = _degrees(pairs, n).argsort().argsort()
    ordered = np.sort(place[pairs], axis=1)
    if n > MOST_DENSE:
        return to_scipy(ordered, n), place
    upper = np.zeros((n, n), dtype=np.float32)
    upper[ordered[:, 0], ordered[:, 1]] = 1
    return upper, place
