"""The block two-level Erdős–Rényi model, of Kolda, Pinar, Plantenga and Seshadhri."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from lesson_lib.fast.cells import COLUMN, ROW, smaller_end_first
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import Plan, Thinning, Triangles, nodes
from lesson_lib.models.base import Planned
from lesson_lib.models.classic import ChungLu, capped_row_sums
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import probability
from lesson_lib.validation.inputs import Floats, as_indices


@dataclass(frozen=True, eq=False)
class BTER(Planned):
    """The block two-level Erdős–Rényi model, which aims at given degrees and clustering.

    Nodes of similar degree form dense communities, and Chung-Lu edges supply the remaining degree:

    1. In order of degree, a node of degree `d >= 2` and the next `d` nodes form a community. The
       last community may be smaller.
    2. Two members are joined with the probability `density = c**(1/3)`, where `c` is the mean
       `clustering` of all nodes of degree `d`.
    3. The edges of `ChungLu(excess, clip=True)` are added. A node's `excess` is its degree, minus
       `density` times the number of other members of its community.

    Parameters
    ----------
    degrees : array_like
        The degree that each node should have: integers from 0 to `2**31`, in any order.
    clustering : float or array_like
        The probability that two neighbours of a node are joined. Give one number for all the
        nodes, or one for each.

    Notes
    -----
    This follows `bter.m` in FEASTPACK 1.1, by Kolda, Pinar and colleagues, with two differences. It
    flips independent coins where that code drops balls, and it does not inflate the number of nodes
    of degree 1. Samples are exact for the definition above.

    Degrees fall short of their targets for three reasons. A pair that both steps choose counts
    once, a sample with `loops=False` loses its loops, and probabilities are capped at 1.

    Examples
    --------
    >>> BTER([2, 2, 2], clustering=1).matrix().tolist()
    [[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]]
    """

    degrees: Floats
    clustering: Floats

    def __init__(self, degrees: ArrayLike, clustering: ArrayLike) -> None:
        degrees = inputs.numbers("degrees", degrees, 1, 2**31, "a whole number from 0 to 2**31")
        if len(fractional := np.flatnonzero(degrees % 1)):
            node = fractional[0]
            raise ValueError(f"degrees[{node}] must be a whole number, not {degrees[node]}")
        if not isinstance(clustering, list | tuple | np.ndarray):
            clustering = np.full(len(degrees), probability("clustering", clustering))
        clustering = inputs.numbers("clustering", clustering, 1, 1, "a probability from 0 to 1")
        if len(clustering) != len(degrees):
            raise ValueError(
                f"clustering must be one number, or one for each of the {len(degrees)} nodes, "
                f"not {len(clustering)} numbers"
            )
        self._store(degrees=degrees, clustering=clustering)

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `len(degrees)`."""
        return len(self.degrees)

    @cached_property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops."""
        parts = self._parts
        weights, total = parts.excess.degrees[parts.order], parts.total
        sums, squares = (np.add.reduceat(w, parts.starts) for w in (weights, weights**2))
        # For each community, the expected number of Chung-Lu edges between different members.
        # The loop corrects it for the communities in which a probability is capped at 1.
        overlap = (sums**2 - squares) / total
        for c in np.flatnonzero(np.maximum.reduceat(weights, parts.starts) ** 2 > total):
            hubs = weights[parts.starts[c] :][: parts.sizes[c]]
            overlap[c] = (capped_row_sums(hubs, total) - np.minimum(hubs**2 / total, 1)).sum()
        pairs = parts.sizes * (parts.sizes - 1)
        return parts.excess.expected_edges + float(parts.density @ (pairs - overlap))

    def _matrix(self) -> Floats:
        every = np.arange(self.num_nodes)
        return self._parts.probability(every[:, None], every)

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        inside = super()._codes(rng, directed, loops)
        yield from inside if directed else map(smaller_end_first, inside)
        # The cells inside communities are done, so keep only Chung-Lu edges that leave a community.
        community = self._parts.community
        for codes in self._parts.excess._codes(rng, directed, loops):
            yield codes[community.take(codes % COLUMN) != community.take(codes // COLUMN)]

    @cached_property
    def _parts(self) -> "_Communities":
        return _Communities(self.degrees, self.clustering)

    def _prepare(self, directed: bool) -> list[Plan]:
        return [self._parts.plan(Plan if directed else Triangles)]


class _Communities:
    """The communities of a BTER model, and the Chung-Lu model for the remaining degree.

    `order` lists the nodes by increasing degree, and each community is a slice of it: a node of
    degree d and the next d nodes. `starts`, `sizes` and `density` have an entry for each community,
    and `community` has one for each node. `excess` is the Chung-Lu model.
    """

    def __init__(self, degrees: Floats, clustering: Floats) -> None:
        self.order = degrees.argsort(kind="stable")
        ascending = degrees[self.order].astype(np.int64).tolist()
        starts, start = [], 0
        while start < len(ascending):
            starts.append(start)
            # A node of degree 0 or 1 is in no triangle, so it is a community by itself.
            start += ascending[start] + 1 if ascending[start] > 1 else 1
        self.starts = as_indices(starts)
        self.sizes = np.diff(self.starts, append=len(degrees)).astype(np.int64)
        self.community = np.empty_like(self.order)
        self.community[self.order] = np.arange(len(starts)).repeat(as_indices(self.sizes))
        # A triangle needs three edges, so the density is the cube root of the clustering.
        degree_class = np.unique(degrees, return_inverse=True)[1]
        means = np.bincount(degree_class, clustering) / np.bincount(degree_class)
        targets = means[degree_class[self.order[self.starts]]]
        self.density = np.cbrt(targets).clip(max=1) * (self.sizes > 1)
        self.excess = ChungLu(degrees - (self.density * (self.sizes - 1))[self.community], True)
        self.total = float(self.excess.degrees.sum() or 1)

    def probability(self, i: Integers, j: Integers) -> Floats:
        """Return the probability of an edge from each node in `i` to the matching node in `j`."""
        together = (self.community[i] == self.community[j]) & (i != j)
        return self._either(
            self.density[self.community[i]] * together,
            self.excess.degrees[i] * self.excess.degrees[j],
        )

    def plan(self, shape: type[Plan]) -> Plan:
        """Return a plan with one square block for each community.

        Hops use an upper bound for the block's probabilities, and thinning corrects for that.
        `shape` is `Plan` to sample whole squares, or `Triangles` to sample their upper triangles.
        """
        largest = np.maximum.reduceat(self.excess.degrees[self.order], self.starts)
        bounds = self._either(self.density, largest**2)
        live = np.flatnonzero(bounds)
        rows, cols = nodes(self.sizes, ROW, self.order), nodes(self.sizes, COLUMN, self.order)
        return shape(rows, cols, live, live, bounds[live], Thinning(self._probability_in_order))

    def _probability_in_order(self, i: Integers, j: Integers) -> Floats:
        """Return the edge probabilities for nodes that are given by their places in `order`."""
        return self.probability(self.order[i], self.order[j])

    def _either(self, density: Floats, product: Floats) -> Floats:
        """Return the probability that a pair is joined by its community or by the Chung-Lu model.

        `density` is the community's probability, and `product` multiplies the two excess degrees.
        """
        return np.asarray(density + (1 - density) * np.minimum(product / self.total, 1))
