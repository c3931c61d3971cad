"""Load the small real networks that come with networkx, and find communities in a network."""

import numpy as np

from lesson_lib.networks.convert import Edges, to_networkx
from lesson_lib.networks.measures import simple_graph
from lesson_lib.networks.network import Network
from lesson_lib.validation.checks import one_of
from lesson_lib.validation.inputs import Seed, generator

EXAMPLES = {
    "karate": "karate_club_graph",  # Zachary, 1977
    "miserables": "les_miserables_graph",  # Knuth, 1993
    "florentine": "florentine_families_graph",  # Padgett's data, in Breiger and Pattison, 1986
}


def example_network(name: str) -> Network:
    """Return one of three small real networks that come with networkx.

    Parameters
    ----------
    name : {"karate", "miserables", "florentine"}
        The karate club (Zachary, 1977), the characters of Les Misérables (Knuth, 1993), or the
        Florentine families (Padgett's data, in Breiger and Pattison, 1986).

    Returns
    -------
    Network
        The network, with each undirected edge listed once.

    Examples
    --------
    >>> example_network("karate").edges.shape
    (78, 2)
    """
    import networkx as nx  # here, so that importing lesson_lib stays light

    one_of("name", name, EXAMPLES)
    graph = getattr(nx, EXAMPLES[name])()
    edges = np.array(nx.convert_node_labels_to_integers(graph).edges, dtype=np.int64)
    return Network(edges, list(graph), f"The example {name!r}")


def find_communities(edges: Edges, n: int | None = None, rng: Seed = None) -> list[int]:
    """Split a network into densely connected groups, by networkx's Louvain method.

    Directions, repeated edges and loops are ignored.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of int
        Each node's group, ready for `fit_block_model`. Isolated nodes share the group 0.
    """
    import networkx as nx

    graph = to_networkx(*simple_graph(edges, n), directed=False)
    found = nx.community.louvain_communities(graph, seed=int(generator(rng).integers(2**32)))
    group_of = {node: g for g, nodes in enumerate(found, 1) if len(nodes) > 1 for node in nodes}
    return [group_of.get(node, 0) for node in graph]
