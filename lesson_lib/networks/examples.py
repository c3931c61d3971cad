"""The small real networks that networkx ships, and groups for a block model."""

import numpy as np

from lesson_lib.networks.convert import Edges, to_networkx
from lesson_lib.networks.measures import simple_graph
from lesson_lib.networks.network import Network
from lesson_lib.validation.checks import brief
from lesson_lib.validation.inputs import Seed, generator

EXAMPLES = {
    "karate": "karate_club_graph",  # Zachary, 1977
    "miserables": "les_miserables_graph",  # Knuth, 1993
    "florentine": "florentine_families_graph",  # Padgett's data, in Breiger and Pattison, 1986
}


def example_network(name: str) -> Network:
    """The network "karate", "miserables" or "florentine", with each edge listed once.

    >>> example_network("karate").edges.shape
    (78, 2)
    """
    import networkx as nx  # here, so that importing lesson_lib stays light

    if name not in list(EXAMPLES):
        raise ValueError(f"name must be one of {', '.join(EXAMPLES)}, not {brief(name)}")
    graph = getattr(nx, EXAMPLES[name])()
    edges = np.array(nx.convert_node_labels_to_integers(graph).edges)
    return Network(edges, list(graph), f"The example {name!r}")


def find_communities(edges: Edges, n: int | None = None, rng: Seed = None) -> list[int]:
    """A group for each node, by networkx's Louvain method. Isolated nodes share one group."""
    import networkx as nx

    graph = to_networkx(*simple_graph(edges, n), directed=False)
    found = nx.community.louvain_communities(graph, seed=int(generator(rng).integers(2**32)))
    group_of = {node: g for g, nodes in enumerate(found, 1) if len(nodes) > 1 for node in nodes}
    return [group_of.get(node, 0) for node in graph]
