"""Graphs as edge lists, as dense and sparse matrices, and in networkx."""

from collections.abc import Iterable, Sequence
from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.fast.engine import Integers
from lesson_lib.samplers.blocks import Edge
from lesson_lib.validation.checks import brief, sequence, whole, wholes
from lesson_lib.validation.inputs import numbers
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size


def to_adjacency(
    edges: Iterable[Sequence[int]], n: int, *, directed: bool = True
) -> NDArray[np.int64]:
    """The n-by-n matrix with a 1 at each edge; if not `directed`, at its mirror image too.

    >>> to_adjacency([(0, 1)], 2).tolist()
    [[0, 1], [0, 0]]
    """
    n = whole("n", n)
    check_size("the matrix's entries, n * n,", n * n, MAX_ENTRIES)
    A = np.zeros((n, n), dtype=np.int64)
    for edge in edge_list(edges, last_node=n - 1):
        A[edge] = 1
    return A if directed else A | A.T


def to_edges(A: ArrayLike) -> list[Edge]:
    """The (row, col) of each 1 in an adjacency matrix, row by row.

    >>> to_edges([[0, 1], [1, 1]])
    [(0, 1), (1, 0), (1, 1)]
    """
    A = numbers("A", A, 2, 1, "0 or 1")
    if A.shape[0] != A.shape[1]:
        raise ValueError(f"A must be square, not {A.shape[0]} by {A.shape[1]}")
    for i, j in np.argwhere(A % 1)[:1]:
        raise ValueError(f"A[{i}, {j}] must be 0 or 1, not {A[i, j]}")
    return [(row, col) for row, col in np.argwhere(A).tolist()]


def upper_triangle(edges: Iterable[Sequence[int]]) -> list[Edge]:
    """An undirected graph from a directed sample: keep the edges with row < col.

    >>> upper_triangle([(0, 1), (1, 1), (2, 0)])
    [(0, 1)]
    """
    return both_triangles(edges)[0]


def both_triangles(edges: Iterable[Sequence[int]]) -> tuple[list[Edge], list[Edge]]:
    """Two undirected graphs, from above and below the diagonal, each with row < col.

    If the probabilities are symmetric, they are independent samples of one model.

    >>> both_triangles([(0, 1), (1, 1), (2, 0)])
    ([(0, 1)], [(0, 2)])
    """
    pairs = edge_list(edges)
    return [(i, j) for i, j in pairs if i < j], [(j, i) for i, j in pairs if i > j]


def edge_list(edges: Iterable[Sequence[int]], last_node: float = inf) -> list[Edge]:
    """`edges`, checked, as pairs of Python integers."""
    pairs = []
    for place, edge in enumerate(sequence("edges", edges, "pairs")):
        ends = wholes(f"edges[{place}]", edge, most=last_node)
        if len(ends) != 2:
            raise ValueError(f"edges[{place}] must be a pair (row, col), not {brief(edge)}")
        pairs.append((ends[0], ends[1]))
    return pairs


def edge_array(edges: Any, n: int) -> Integers:
    """`edges`, checked, as an array of shape (m, 2)."""
    is_ready = (
        isinstance(edges, np.ndarray) and edges.dtype.kind in "iu" and edges.shape[1:] == (2,)
    )
    if not is_ready or (len(edges) and not 0 <= edges.min() <= edges.max() < n):
        edges = edge_list(edges, last_node=n - 1)
    return np.asarray(edges, dtype=np.int64).reshape(-1, 2)


def to_scipy(edges: Iterable[Sequence[int]], n: int, *, directed: bool = True) -> Any:
    """The adjacency matrix as an n-by-n `scipy.sparse.csr_array` of zeros and ones.

    >>> to_scipy([(0, 1)], 3, directed=False).toarray().tolist()
    [[0, 1, 0], [1, 0, 0], [0, 0, 0]]
    """
    from scipy.sparse import csr_array  # here, so that importing lesson_lib stays light

    n = whole("n", n, most=MAX_FAST_NODES)
    pairs = edge_array(edges, n).astype(np.int32 if n < 2**31 else np.int64)
    rows, cols = (pairs if directed else np.vstack([pairs, pairs[:, ::-1]])).T
    return csr_array((np.ones(len(rows), bool), (rows, cols)), shape=(n, n)).astype(np.int64)


def to_networkx(edges: Iterable[Sequence[int]], n: int, *, directed: bool = True) -> Any:
    """A networkx `DiGraph`, or `Graph`, with the nodes 0..n-1, isolated ones included.

    >>> print(to_networkx([(0, 1)], 3))
    DiGraph with 3 nodes and 1 edges
    """
    import networkx as nx

    graph = nx.empty_graph(whole("n", n, most=MAX_ENTRIES), nx.DiGraph if directed else nx.Graph)
    graph.add_edges_from(edge_array(edges, n).tolist())
    return graph
