"""Graphs as edge lists, as dense and sparse matrices, and in networkx."""

from collections.abc import Iterable, Sequence
from math import inf
from numbers import Integral
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.fast.engine import Integers
from lesson_lib.networks.network import Network
from lesson_lib.samplers.blocks import Edge
from lesson_lib.validation.checks import brief, sequence, whole, wholes
from lesson_lib.validation.inputs import numbers
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size

Edges: TypeAlias = Iterable[Sequence[int]] | Network  # or a networkx graph


def to_adjacency(edges: Edges, n: int | None = None, *, directed: bool = True) -> NDArray[np.int64]:
    """The n-by-n matrix with a 1 at each edge; if not `directed`, at its mirror image too.

    >>> to_adjacency([(0, 1)], 2).tolist()
    [[0, 1], [0, 0]]
    """
    pairs, n = edge_array(edges, n, MAX_FAST_NODES)
    check_size("the matrix's entries, n * n,", n * n, MAX_ENTRIES)
    A = np.zeros((n, n), dtype=np.int64)
    A[tuple(pairs.T)] = 1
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


def upper_triangle(edges: Edges) -> list[Edge]:
    """An undirected graph from a directed sample: keep the edges with row < col.

    >>> upper_triangle([(0, 1), (1, 1), (2, 0)])
    [(0, 1)]
    """
    return both_triangles(edges)[0]


def both_triangles(edges: Edges) -> tuple[list[Edge], list[Edge]]:
    """Two undirected graphs, from above and below the diagonal, each with row < col.

    If the probabilities are symmetric, they are independent samples of one model.

    >>> both_triangles([(0, 1), (1, 1), (2, 0)])
    ([(0, 1)], [(0, 2)])
    """
    pairs = edge_list(edges)
    return [(i, j) for i, j in pairs if i < j], [(j, i) for i, j in pairs if i > j]


def edge_list(edges: Edges, last_node: float = inf) -> list[Edge]:
    """`edges`, checked, as pairs of Python integers."""
    if is_network(edges):
        edges = as_network(edges).edges
    pairs = []
    for place, edge in enumerate(sequence("edges", edges, "pairs")):
        ends = wholes(f"edges[{place}]", edge, most=last_node)
        if len(ends) != 2:
            raise ValueError(f"edges[{place}] must be a pair (row, col), not {brief(edge)}")
        pairs.append((ends[0], ends[1]))
    return pairs


def is_network(edges: Any) -> bool:
    return isinstance(edges, Network) or hasattr(edges, "is_directed")


def as_network(graph: Any, n: int = 0) -> Network:
    """A networkx graph's nodes keep their numbers if those count from 0, and else their order."""
    if isinstance(graph, Network):
        return graph
    n = max(n, len(graph))
    keep_numbers = all(isinstance(node, Integral) and 0 <= int(node) < n for node in graph)
    labels = list(range(n) if keep_numbers else graph)
    index = {label: i for i, label in enumerate(labels)}
    arcs = [(index[u], index[v]) for u, neighbours in graph.adjacency() for v in neighbours]
    return Network(np.array(arcs, dtype=np.int64).reshape(-1, 2), labels)


def edge_array(edges: Any, n: int | None, most: int = MAX_ENTRIES) -> tuple[Integers, int]:
    """`edges`, checked, as an array of shape (m, 2); and n, which a network knows by itself."""
    if n is not None or not is_network(edges):
        n = whole("n", n, most=most)
    if is_network(edges):
        network = as_network(edges, n or 0)
        if n is not None and n < network.num_nodes:
            raise ValueError(f"n must be at least the network's {network.num_nodes} nodes, not {n}")
        edges, n = network.edges, n or network.num_nodes
    n = whole("n", n, most=most)
    is_ready = (
        isinstance(edges, np.ndarray) and edges.dtype.kind in "iu" and edges.shape[1:] == (2,)
    )
    if not is_ready or (len(edges) and not 0 <= edges.min() <= edges.max() < n):
        edges = edge_list(edges, last_node=n - 1)
    return np.asarray(edges, dtype=np.int64).reshape(-1, 2), n


def to_scipy(edges: Edges, n: int | None = None, *, directed: bool = True) -> Any:
    """The adjacency matrix as an n-by-n `scipy.sparse.csr_array` of zeros and ones.

    >>> to_scipy([(0, 1)], 3, directed=False).toarray().tolist()
    [[0, 1, 0], [1, 0, 0], [0, 0, 0]]
    """
    from scipy.sparse import csr_array  # here, so that importing lesson_lib stays light

    pairs, n = edge_array(edges, n, MAX_FAST_NODES)
    rows, cols = (end.astype(np.int32 if n < 2**31 else np.int64) for end in pairs.T)
    # An undirected sample comes column by column, and scipy is quickest row by row.
    A = csr_array((np.ones(len(rows), bool), (rows, cols) if directed else (cols, rows)), (n, n))
    A = A if directed else A + A.T
    A.data = np.ones(A.nnz, dtype=np.int64)
    return A


def to_networkx(edges: Edges, n: int | None = None, *, directed: bool = True) -> Any:
    """A networkx `DiGraph`, or `Graph`, with the nodes 0..n-1, isolated ones included.

    >>> print(to_networkx([(0, 1)], 3))
    DiGraph with 3 nodes and 1 edges
    """
    import networkx as nx

    pairs, n = edge_array(edges, n)
    graph = nx.empty_graph(n, nx.DiGraph if directed else nx.Graph)
    graph.add_edges_from(pairs.tolist())
    return graph
