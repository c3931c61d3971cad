"""Graphs with exactly m edges."""

from lesson_lib.combinatorics.graphs import count_graphs, unrank_graph
from lesson_lib.samplers.blocks import Edge
from lesson_lib.samplers.draws import uniform_below
from lesson_lib.validation.inputs import Seed, generator


def gnm(n: int, m: int, rng: Seed = None) -> list[Edge]:
    """A uniformly random undirected graph with n nodes and m edges (row < col).

    It draws one integer, the graph's rank, and unranks it.

    >>> gnm(3, 3)
    [(0, 1), (0, 2), (1, 2)]
    """
    rank = uniform_below(count_graphs(n, m), generator(rng))
    return list(unrank_graph(n, m, rank))
