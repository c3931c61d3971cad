"""The block two-level Erdős–Rényi model, of Kolda, Pinar, Plantenga and Seshadhri."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from lesson_lib.fast.cells import COLUMN, ROW, upright
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import Plan, Thinning, Triangles, nodes
from lesson_lib.models.base import Planned
from lesson_lib.models.classic import ChungLu, capped_row_sums
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import probability
from lesson_lib.validation.inputs import Floats


@dataclass(frozen=True, eq=False)
class BTER(Planned):
    """Dense communities of nodes with like degrees, and Chung-Lu edges for the degree left over.

    `clustering` is the chance that two neighbours of a node are joined: one number, or one a node.

    >>> BTER([2, 2, 2], clustering=1).matrix().tolist()
    [[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]]
    """

    degrees: Floats
    clustering: Floats

    def __init__(self, degrees: ArrayLike, clustering: ArrayLike) -> None:
        degrees = inputs.numbers("degrees", degrees, 1, 2**31, "a whole number from 0 to 2**31")
        if len(broken := np.flatnonzero(degrees % 1)):
            node = broken[0]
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
        return len(self.degrees)

    @cached_property
    def expected_edges(self) -> float:
        parts = self._parts
        weights, total = parts.excess.degrees[parts.order], parts.total
        sums, squares = (np.add.reduceat(w, parts.starts) for w in (weights, weights**2))
        twice = (sums**2 - squares) / total  # pairs of a community that Chung-Lu joins as well
        for c in np.flatnonzero(np.maximum.reduceat(weights, parts.starts) ** 2 > total):
            hubs = weights[parts.starts[c] :][: parts.sizes[c]]
            twice[c] = (capped_row_sums(hubs, total) - np.minimum(hubs**2 / total, 1)).sum()
        pairs = parts.sizes * (parts.sizes - 1)
        return parts.excess.expected_edges + float(parts.density @ (pairs - twice))

    def _matrix(self) -> Floats:
        every = np.arange(self.num_nodes)
        return self._parts.chance(every[:, None], every)

    def _codes(self, rng: Generator, directed: bool, loops: bool) -> Iterator[Integers]:
        inside = super()._codes(rng, directed, loops)
        yield from inside if directed else map(upright, inside)
        community = self._parts.community
        for codes in self._parts.excess._codes(rng, directed, loops):
            yield codes[community.take(codes % COLUMN) != community.take(codes // COLUMN)]

    @cached_property
    def _parts(self) -> "_Communities":
        return _Communities(self.degrees, self.clustering)

    def _prepare(self, directed: bool) -> list[Plan]:
        return [self._parts.plan(Plan if directed else Triangles)]


class _Communities:
    """In order of degree, each is a node of degree d and the d nodes after it."""

    def __init__(self, degrees: Floats, clustering: Floats) -> None:
        self.order = degrees.argsort(kind="stable")
        ascending = degrees[self.order].astype(int).tolist()
        starts, start = [], 0
        while start < len(ascending):
            starts.append(start)
            start += ascending[start] + 1 if ascending[start] > 1 else 1  # a leaf stays alone
        self.starts = np.array(starts, dtype=np.int64)
        self.sizes = np.diff(self.starts, append=len(degrees))
        self.community = np.empty_like(self.order)
        self.community[self.order] = np.arange(len(starts)).repeat(self.sizes)
        # A triangle needs three coins, so the density is the cube root of the clustering.
        kinds = np.unique(degrees, return_inverse=True)[1]
        means = np.bincount(kinds, clustering) / np.bincount(kinds)
        self.density = np.cbrt(means[kinds[self.order[self.starts]]]).clip(max=1) * (self.sizes > 1)
        self.excess = ChungLu(degrees - (self.density * (self.sizes - 1))[self.community], True)
        self.total = float(self.excess.degrees.sum() or 1)

    def chance(self, i: Integers, j: Integers) -> Floats:
        """An edge needs one of two coins: its community's, or Chung-Lu's."""
        together = (self.community[i] == self.community[j]) & (i != j)
        return self._either(
            self.density[self.community[i]] * together,
            self.excess.degrees[i] * self.excess.degrees[j],
        )

    def plan(self, shape: type[Plan]) -> Plan:
        """Hop through each community's square at its largest chance, and thin."""
        largest = np.maximum.reduceat(self.excess.degrees[self.order], self.starts)
        bounds = self._either(self.density, largest**2)
        live = np.flatnonzero(bounds)
        rows, cols = nodes(self.sizes, ROW, self.order), nodes(self.sizes, COLUMN, self.order)
        return shape(rows, cols, live, live, bounds[live], Thinning(self._chance_in_order))

    def _chance_in_order(self, i: Integers, j: Integers) -> Floats:
        return self.chance(self.order[i], self.order[j])

    def _either(self, density: Floats, product: Floats) -> Floats:
        return np.asarray(density + (1 - density) * np.minimum(product / self.total, 1))
