"""Sample a graph with exactly m edges, by unranking a random integer."""

from lesson_lib.combinatorics.graphs import count_graphs, unrank_graph
from lesson_lib.samplers.blocks import Edge
from lesson_lib.samplers.draws import uniform_below
from lesson_lib.validation.inputs import Seed, generator


def gnm(n: int, m: int, rng: Seed = None) -> list[Edge]:
    """Return a uniformly random undirected graph with n nodes and m edges.

    It draws one integer, and returns the graph that has that rank. For large graphs, use
    `FixedEdges`.

    Parameters
    ----------
    n : int
        The number of nodes, at most `10**150`.
    m : int
        The number of edges, from 0 to `n * (n - 1) / 2`.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, with `row < col`.

    Raises
    ------
    ValueError
        If the number of such graphs has more than 20,000 digits, which happens at about 9,000
        edges on 1,000 nodes, or if `m` is above 5,000,000.

    Examples
    --------
    >>> gnm(3, 3)
    [(0, 1), (0, 2), (1, 2)]
    """
    rank = uniform_below(count_graphs(n, m), generator(rng))
    return list(unrank_graph(n, m, rank))
