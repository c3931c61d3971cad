"""Convert graphs between edge lists, dense matrices, sparse matrices and networkx."""

import sys
from collections.abc import Iterable, Sequence
from math import inf
from numbers import Integral
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.fast.engine import Integers
from lesson_lib.fast.sparse import sparse_matrix
from lesson_lib.networks.data_frames import table_network
from lesson_lib.networks.network import Network
from lesson_lib.samplers.blocks import Edge
from lesson_lib.validation.checks import brief, sequence, truth, whole, wholes
from lesson_lib.validation.inputs import numbers
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size

Edges: TypeAlias = Iterable[Sequence[int]] | Network  # or a graph or table of another library


def to_adjacency(edges: Edges, n: int | None = None, *, directed: bool = True) -> NDArray[np.int64]:
    """Return the adjacency matrix of a graph, as a dense array.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most 4,096. It is required if `edges` holds plain pairs.
    directed : bool, default True
        If False, an edge `(i, j)` also sets the entry `[j, i]`.

    Returns
    -------
    numpy.ndarray
        An `n` by `n` integer array, with 1 at each edge and 0 elsewhere.

    Examples
    --------
    >>> to_adjacency([(0, 1)], 2).tolist()
    [[0, 1], [0, 0]]
    """
    pairs, n = edge_array(edges, n, MAX_FAST_NODES)
    check_size("the matrix's entries, n * n,", n * n, MAX_ENTRIES)
    A = np.zeros((n, n), dtype=np.int64)
    A[tuple(pairs.T)] = 1
    return A if truth("directed", directed) else A | A.T


def to_edges(A: ArrayLike) -> list[Edge]:
    """Return the edges of an adjacency matrix.

    Parameters
    ----------
    A : array_like
        A square matrix of zeros and ones, at most 4,096 by 4,096.

    Returns
    -------
    list of (int, int)
        The `(row, col)` of each 1, row by row.

    Examples
    --------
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
    """Make an undirected graph from a directed sample, by keeping the edges with `row < col`.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.

    Returns
    -------
    list of (int, int)
        The edges above the diagonal, in their original order.

    Examples
    --------
    >>> upper_triangle([(0, 1), (1, 1), (2, 0)])
    [(0, 1)]
    """
    return both_triangles(edges)[0]


def both_triangles(edges: Edges) -> tuple[list[Edge], list[Edge]]:
    """Make two undirected graphs from the edges above and below a directed sample's diagonal.

    If the sample's edges are independent and its matrix of probabilities is symmetric, the two
    graphs are independent samples of the same undirected model.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.

    Returns
    -------
    upper : list of (int, int)
        The edges with `row < col`.
    lower : list of (int, int)
        The edges with `row > col`, each reversed so that its smaller node comes first.

    Examples
    --------
    >>> both_triangles([(0, 1), (1, 1), (2, 0)])
    ([(0, 1)], [(0, 2)])
    """
    pairs = edge_list(edges)
    return [(i, j) for i, j in pairs if i < j], [(j, i) for i, j in pairs if i > j]


def edge_list(edges: Edges, last_node: float = inf) -> list[Edge]:
    """Check that `edges` holds pairs of nodes from 0 to `last_node`, and return a list of them."""
    if is_network(edges):
        edges = as_network(edges, MAX_FAST_NODES if _is_a(edges, "pandas.DataFrame") else 0).edges
    pairs = []
    for place, edge in enumerate(sequence("edges", edges, "pairs, a graph or a table of edges")):
        ends = wholes(f"edges[{place}]", edge, most=last_node)
        if len(ends) != 2:
            raise ValueError(f"edges[{place}] must be a pair (row, col), not {brief(edge)}")
        pairs.append((ends[0], ends[1]))
    return pairs


def is_network(edges: Any) -> bool:
    """Return whether `edges` is a `Network`, a graph or a table, and not just pairs of nodes."""
    kinds = ("networkx.Graph", "igraph.Graph", "pandas.DataFrame")
    return not isinstance(edges, np.ndarray) and (
        isinstance(edges, Network) or any(_is_a(edges, kind) for kind in kinds)
    )


def _is_a(value: Any, kind: str) -> bool:
    """Return whether `value` is of a class such as "igraph.Graph", without importing anything."""
    package, name = kind.split(".")
    return isinstance(value, getattr(sys.modules.get(package), name, ()))


def as_network(graph: Any, n: int = 0) -> Network:
    """Convert anything that `is_network` accepts to a `Network`.

    If a networkx graph's nodes are all integers from 0 to `max(n, len(graph)) - 1`, they keep their
    numbers. Otherwise they are numbered in its order. An undirected edge is listed both ways.
    """
    if isinstance(graph, Network):
        return graph
    if _is_a(graph, "pandas.DataFrame"):
        return table_network(graph, n)
    if _is_a(graph, "igraph.Graph"):
        names = graph.vs["name"] if "name" in graph.vs.attributes() else []
        pairs = np.array(graph.as_directed().get_edgelist(), dtype=np.int64).reshape(-1, 2)
        return Network(pairs, names if len({*names}) == graph.vcount() else range(graph.vcount()))
    n = max(n, len(graph))
    keep_numbers = all(isinstance(node, Integral) and 0 <= int(node) < n for node in graph)
    labels = list(range(n) if keep_numbers else graph)
    index = {label: i for i, label in enumerate(labels)}
    arcs = [(index[u], index[v]) for u, neighbours in graph.adjacency() for v in neighbours]
    return Network(np.array(arcs, dtype=np.int64).reshape(-1, 2), labels)


def edge_array(edges: Any, n: int | None, most: int = MAX_ENTRIES) -> tuple[Integers, int]:
    """Check a graph, and return `(pairs, n)`, where `pairs` is an int64 array of shape (m, 2).

    `n` is the number of nodes, at most `most`. It may be None unless `edges` holds plain pairs.
    """
    if n is None and not is_network(edges):
        edge_list(edges)  # If the edges are wrong too, then say that first.
        raise TypeError("n must be the number of nodes when edges holds plain pairs, not None")
    n = n if n is None else whole("n", n, most=most)
    if is_network(edges):
        network = as_network(edges, n or 0)
        if n is not None and n < network.num_nodes:
            raise ValueError(f"n must be at least the network's {network.num_nodes} nodes, not {n}")
        edges, n = network.edges, n or network.num_nodes
    n = whole("n", n, most=most)
    is_ready = (
        isinstance(edges, np.ndarray) and edges.dtype.kind in "iu" and edges.shape[1:] == (2,)
    )
    # Read as unsigned, a negative node is huge. So one pass finds nodes too small and too large.
    if not is_ready or (len(edges) and edges.astype(np.int64, copy=False).view("u8").max() >= n):
        edges = edge_list(edges, last_node=n - 1)
    return np.asarray(edges, dtype=np.int64).reshape(-1, 2), n


def to_scipy(edges: Edges, n: int | None = None, *, directed: bool = True) -> Any:
    """Return the adjacency matrix of a graph, as a scipy sparse array.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**31`. It is required if `edges` holds plain pairs.
    directed : bool, default True
        If False, an edge `(i, j)` also sets the entry `[j, i]`.

    Returns
    -------
    scipy.sparse.csr_array
        An `n` by `n` matrix, with 1 at each edge and 0 elsewhere.

    Examples
    --------
    >>> to_scipy([(0, 1)], 3, directed=False).toarray().tolist()
    [[0, 1, 0], [1, 0, 0], [0, 0, 0]]
    """
    return sparse_matrix(*edge_array(edges, n, MAX_FAST_NODES), truth("directed", directed))


def to_networkx(edges: Edges, n: int | None = None, *, directed: bool = True) -> Any:
    """Return a graph as a networkx object.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.
    directed : bool, default True
        Whether to return a `DiGraph` or a `Graph`.

    Returns
    -------
    networkx.DiGraph or networkx.Graph
        A graph with the nodes 0 to `n - 1`, including any isolated ones.

    Examples
    --------
    >>> print(to_networkx([(0, 1)], 3))
    DiGraph with 3 nodes and 1 edges
    """
    import networkx as nx

    pairs, n = edge_array(edges, n)
    graph = nx.empty_graph(n, nx.DiGraph if truth("directed", directed) else nx.Graph)
    graph.add_edges_from(pairs.tolist())
    return graph
