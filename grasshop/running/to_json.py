"""Turn whatever an answer returns into plain data that JSON can carry."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice
from operator import index
from typing import Any

import numpy as np

MOST_ITEMS = 10**6
MOST_BITS = 14_000  # JSON refuses longer integers


def plain(value: Any) -> Any:
    """Return `value` as JSON data.

    A number of any type becomes an int or a float. A mapping becomes `{"dict": pairs}`, and any
    other iterable becomes a list. Anything else becomes the name of its type.
    """
    kind = type(value)
    if kind is int:
        return value if value.bit_length() < MOST_BITS else "<an enormous integer>"
    if kind is tuple and len(value) == 2:  # a short cut, as nearly every value is an edge
        i, j = value
        if type(i) is type(j) is int and 0 <= i | j < 2**62:
            return [i, j]
    if kind is tuple or kind is list or kind is set:
        return [*map(plain, value)]
    if isinstance(value, np.integer):
        return int(value)
    if value is None or kind in (float, bool, str):
        return value
    if isinstance(value, np.ndarray) or (isinstance(value, np.generic) and value.itemsize <= 8):
        return value.tolist() if value.dtype.kind in "iub" else plain(value.tolist())
    if (edges := edges_of(value)) is not None:
        return plain(edges)
    if isinstance(value, Mapping) and not any(isinstance(key, tuple) for key in value):
        return {"dict": [[plain(key), plain(item)] for key, item in value.items()]}
    if isinstance(value, Iterable):  # this also gives the keys of a mapping from edges
        return [*map(plain, islice(value, MOST_ITEMS))]
    with suppress(TypeError):
        return plain(index(value))
    with suppress(TypeError, ValueError, OverflowError):  # a Fraction or a Decimal, for example
        return plain(int(value)) if value == int(value) else float(value)
    return f"<{kind.__name__}>"


def edges_of(graph: Any) -> list[Any] | None:
    """Return the edges of a graph from networkx, igraph or rustworkx, or None for any other value.

    An undirected edge has its smaller node first.
    """
    if isinstance(graph, type):
        return None
    if hasattr(graph, "is_directed") and hasattr(graph, "edges"):  # networkx
        edges, is_directed = graph.edges(), graph.is_directed()
    elif hasattr(graph, "is_directed") and hasattr(graph, "get_edgelist"):  # igraph
        edges, is_directed = graph.get_edgelist(), graph.is_directed()
    elif hasattr(graph, "edge_list") and hasattr(graph, "node_indices"):  # rustworkx
        edges, is_directed = graph.edge_list(), hasattr(graph, "in_degree")
    else:
        return None
    return [edge if is_directed else sorted(edge) for edge in edges]
