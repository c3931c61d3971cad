"""Simple graphs with given degrees, by a Markov chain of edge swaps."""

from itertools import combinations
from math import ceil, comb

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.engine import Integers
from lesson_lib.networks.convert import Edges
from lesson_lib.networks.measures import simple_graph
from lesson_lib.validation.checks import flag, whole
from lesson_lib.validation.inputs import Seed, generator

SWAPS_PER_EDGE = 5  # that succeed, on average; each moves two edges
LEAST_SUCCESS = 0.02  # a chain that succeeds more rarely is not made longer still


class FixedDegrees:
    """Each sample starts from the network, and tries `steps` swaps of a-b, c-d for a-d, c-b.

    A swap that would make a loop or a repeat is refused, but counts as a step. That makes every
    graph with these degrees equally likely in the long run; a finite run only comes close.
    """

    def __init__(self, pairs: Integers, n: int, steps: int | None = None) -> None:
        self.num_nodes, self.expected_edges = n, len(pairs)
        self._dense = 2 * len(pairs) > comb(n, 2)  # then it is quicker to move the non-edges
        self._start = [(a, b) for a, b in pairs.tolist()]
        if self._dense:
            self._start = self._complement(self._start)
        self.steps = self._enough_steps() if steps is None else whole("steps", steps)

    def __repr__(self) -> str:
        return f"<the same degrees on {self.num_nodes:,} nodes, by {self.steps:,} tries at a swap>"

    def sample(self, rng: Seed = None, *, directed: bool = False, loops: bool = False) -> Integers:
        """An array of edges with row < col. There are never any loops."""
        if flag("directed", directed):
            raise ValueError("directed must be False: this model keeps undirected degrees")
        edges = list(self._start)
        swap_edges(edges, self.num_nodes, self.steps, generator(rng))
        edges = self._complement(edges) if self._dense else edges
        return np.array(edges, dtype=np.int64).reshape(-1, 2)

    def _enough_steps(self) -> int:
        m, rng = len(self._start), np.random.default_rng(0)
        tries = max(1000, 2 * m)
        success = swap_edges(list(self._start), self.num_nodes, tries, rng) / tries
        return ceil(SWAPS_PER_EDGE * max(m, 10) / max(success, LEAST_SUCCESS))

    def _complement(self, edges: list[tuple[int, int]]) -> list[tuple[int, int]]:
        present = set(edges)
        return [pair for pair in combinations(range(self.num_nodes), 2) if pair not in present]


def swap_edges(edges: list[tuple[int, int]], n: int, steps: int, rng: Generator) -> int:
    """Try that many swaps, in place, and count those that succeed."""
    present, swaps = {a * n + b for a, b in edges}, 0
    for done in range(0, steps if edges else 0, 2**16):
        count = min(2**16, steps - done)
        firsts, seconds = rng.integers(len(edges), size=(2, count)).tolist()
        for i, j, turned in zip(firsts, seconds, (rng.random(count) < 0.5).tolist(), strict=True):
            a, b = edges[i]
            c, d = edges[j]
            x, y = (c, d) if turned else (d, c)
            one = a * n + x if a < x else x * n + a
            two = b * n + y if b < y else y * n + b
            if a == x or b == y or one in present or two in present:
                continue
            present.remove(a * n + b)
            present.remove(c * n + d)
            present.add(one)
            present.add(two)
            edges[i], edges[j] = divmod(one, n), divmod(two, n)
            swaps += 1
    return swaps


def fit_degrees(edges: Edges, n: int | None = None, *, steps: int | None = None) -> FixedDegrees:
    """The null model that keeps every degree exactly. It is a Markov chain, so nearly uniform.

    By default it runs for long enough to move each edge ten times, going by a short trial run.

    >>> sorted(fit_degrees([(0, 1), (1, 2)], 3).sample().tolist())
    [[0, 1], [1, 2]]
    """
    return FixedDegrees(*simple_graph(edges, n), steps)
