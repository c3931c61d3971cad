"""Sample simple graphs with the same degrees as a network, by a Markov chain of edge swaps."""

from math import ceil, comb

import numpy as np
from numpy.random import Generator

from lesson_lib.fast.engine import Integers
from lesson_lib.networks.convert import Edges
from lesson_lib.networks.measures import simple_graph
from lesson_lib.networks.swap_rounds import rounds_are_faster, swap_in_rounds
from lesson_lib.validation.checks import flag, truth, whole
from lesson_lib.validation.inputs import Seed, generator

SWAPS_PER_EDGE = 5  # the successful swaps to aim for, per edge. Each swap moves two edges.
LEAST_SUCCESS = 0.02  # a lower success rate is treated as this one, to limit the chain's length


class FixedDegrees:
    """A model of the simple undirected graphs that have the same degrees as a given network.

    Use `fit_degrees` to make one. Each sample starts from the network, and tries `steps` times to
    replace two random edges a-b and c-d with a-d and c-b. A swap that would make a loop or a
    repeated edge is skipped, but counts as a step. In the long run, this makes all graphs with
    these degrees equally likely. A finite run only comes close to that. A large network tries its
    swaps in rounds, which use each edge at most once, and then `steps` is their average number.

    Parameters
    ----------
    pairs : numpy.ndarray
        The network's edges, each once and with `row < col`.
    n : int
        The number of nodes.
    steps : int, optional
        The number of swaps to try for each sample. By default, a short trial run chooses it.

    Attributes
    ----------
    num_nodes : int
        The number of nodes.
    expected_edges : int
        The number of undirected edges, which is the same in every sample.
    steps : int
        The number of swaps that each sample tries.
    """

    def __init__(self, pairs: Integers, n: int, steps: int | None = None) -> None:
        self.num_nodes, self.expected_edges = n, len(pairs)
        self._dense = 2 * len(pairs) > comb(n, 2)  # then it is quicker to move the non-edges
        self._start = self._complement(pairs) if self._dense else pairs
        self._listed = [(a, b) for a, b in self._start.tolist()]
        self._in_rounds = rounds_are_faster(self._start)
        self.steps = self._enough_steps() if steps is None else whole("steps", steps)

    def __repr__(self) -> str:
        return f"<the same degrees on {self.num_nodes:,} nodes, by {self.steps:,} tries at a swap>"

    def sample(self, rng: Seed = None, *, directed: bool = False, loops: bool = False) -> Integers:
        """Return the edges of a random graph with the network's degrees.

        Parameters
        ----------
        rng : int or numpy.random.Generator, optional
            The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.
        directed : bool, default False
            It must be False. It is accepted so that every model can be sampled by the same call.
        loops : bool, default False
            It is ignored, because a sample never has loops.

        Returns
        -------
        numpy.ndarray
            An int64 array of shape `(m, 2)`, with each edge once and `row < col`.
        """
        if flag("directed", directed):
            raise ValueError("directed must be False: this model keeps undirected degrees")
        truth("loops", loops)
        if self._in_rounds:
            pairs = swap_in_rounds(self._start, self.steps, generator(rng))
        else:
            edges = list(self._listed)
            swap_edges(edges, self.num_nodes, self.steps, generator(rng))
            pairs = np.array(edges, dtype=np.int64).reshape(-1, 2)
        return self._complement(pairs) if self._dense else pairs

    def _enough_steps(self) -> int:
        """Return how many tries give about `SWAPS_PER_EDGE` successful swaps for each edge.

        The success rate is measured in a trial run with a fixed seed.
        """
        m, rng = len(self._start), np.random.default_rng(0)
        tries = max(1000, 2 * m)
        success = swap_edges(list(self._listed), self.num_nodes, tries, rng) / tries
        return ceil(SWAPS_PER_EDGE * max(m, 10) / max(success, LEAST_SUCCESS))

    def _complement(self, pairs: Integers) -> Integers:
        """Return the pairs of nodes, with `row < col`, that are not in `pairs`."""
        absent = ~np.tri(self.num_nodes, dtype=bool)
        absent[pairs[:, 0], pairs[:, 1]] = False
        return np.argwhere(absent).astype(np.int64, order="C")


def swap_edges(edges: list[tuple[int, int]], n: int, steps: int, rng: Generator) -> int:
    """Try `steps` times to swap the ends of two random edges. Return the number of successes.

    `edges` holds pairs with `row < col` on `n` nodes, and is changed in place. A swap that would
    make a loop or a repeated edge is skipped.
    """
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
    """Return a null model whose graphs have exactly the same degrees as the network.

    The network's directions, repeated edges and loops are ignored.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.
    steps : int, optional
        How many times each sample tries to swap the ends of two random edges. By default, a short
        trial run chooses it so that each edge moves ten times on average.

    Returns
    -------
    FixedDegrees
        A model to pass to `null_test`, or to call `sample` on.

    Notes
    -----
    The samples come from a Markov chain that starts at the network, so they are only nearly
    uniform. If fewer than 1 swap in 50 succeeds, the default `steps` is not raised any further.
    Samples may then stay close to the network, which tends to make p-values too large. To check,
    pass five times `model.steps` and compare the results.

    Examples
    --------
    >>> sorted(fit_degrees([(0, 1), (1, 2)], 3).sample().tolist())
    [[0, 1], [1, 2]]
    """
    return FixedDegrees(*simple_graph(edges, n), steps)
