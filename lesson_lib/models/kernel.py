"""Random kernel graphs, of Bollobás, Janson and Riordan, with evenly spaced nodes."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from numbers import Real
from typing import Any

import numpy as np

from lesson_lib.fast.cells import COLUMN, ROW
from lesson_lib.fast.engine import Integers
from lesson_lib.fast.plans import Plan, Thinning, grid, nodes
from lesson_lib.models.base import Planned
from lesson_lib.validation.checks import brief, whole
from lesson_lib.validation.inputs import Floats, as_indices
from lesson_lib.validation.limits import MAX_FAST_NODES, check_size

EVEN_CUTS = 64  # the nodes are first cut into this many groups of equal size
CUTS_PER_OCTAVE = 4  # further cuts, for each doubling of the distance from the first or last node
EVERY_NODE_PROBED = 1024  # up to this many nodes, a new model evaluates its kernel at every cell


@dataclass(frozen=True, eq=False)
class KernelGraph(Planned):
    """A model in which a function of two nodes' positions gives the probability of their edge.

    Node `i` is at `x = (i + 1) / n`, and node `j` is at `y = (j + 1) / n`. The edge from `i` to `j`
    has the probability `min(kernel(x, y) / n, 1)`.

    Parameters
    ----------
    n : int
        The number of nodes, at most `2**31`.
    kernel : callable
        `kernel(x, y)` returns a number of at least 0. A function that accepts numpy arrays is
        fastest, but others work too.
    bound : float or callable, optional
        An upper bound for the kernel. Give a number, or a function of
        `(x_low, x_high, y_low, y_high)` that returns a bound for that rectangle. Without a bound,
        the kernel must be monotone in each argument, either increasing or decreasing.

    Raises
    ------
    ValueError
        If the kernel is found to be negative or above its bound. Also if the bound is so loose that
        a sample would take more than `10**8 + 1000 * expected_edges` hops.

    Notes
    -----
    This is the model of Bollobás, Janson and Riordan, with evenly spaced nodes. The time to sample
    is proportional to the volume under the bound.

    The kernel is compared with its bound on a grid when the model is made, and at every cell where
    a hop lands. A peak above the bound that neither check finds gets too few edges. Symmetry, which
    an undirected sample needs, is checked only on the grid.

    Examples
    --------
    >>> KernelGraph(2, lambda x, y: 4 * x * y).matrix().tolist()
    [[0.5, 1.0], [1.0, 1.0]]
    """

    n: int
    kernel: Callable[..., Any]
    bound: float | Callable[..., Any] | None

    def __init__(
        self, n: int, kernel: Callable[..., Any], bound: float | Callable[..., Any] | None = None
    ) -> None:
        if not callable(kernel):
            raise TypeError(f"kernel must be a function of x and y, not {brief(kernel)}")
        self._store(n=whole("n", n, most=MAX_FAST_NODES), kernel=kernel, bound=bound)
        sizes = np.diff(self._cuts)
        hops, limit = sizes @ self._bounds @ sizes, int(10**8 + 1000 * self.expected_edges)
        check_size("with a bound so far above the kernel, the hops", float(hops), limit)

    @property
    def num_nodes(self) -> int:
        """The number of nodes, `n`."""
        return self.n

    @cached_property
    def expected_edges(self) -> float:
        """The expected number of edges of a directed sample with loops.

        It is exact for up to 1,024 nodes. Above that, it is estimated by the midpoint rule.
        """
        places, widths = self._probes
        return float(widths @ self._probability(places[:, None], places) @ widths)

    def _matrix(self) -> Floats:
        every = np.arange(self.n)
        return self._probability(every[:, None], every)

    def _require_symmetry(self) -> None:
        if self._asymmetric_point:
            x, y = self._asymmetric_point
            raise ValueError(
                f"for an undirected graph, kernel must be symmetric: it differs at ({x:g}, {y:g}) "
                f"and ({y:g}, {x:g})"
            )

    def _probability(self, i: Any, j: Any) -> Floats:
        """Return the probabilities of the cells `(i, j)`. Raise ValueError if one is too high.

        A probability is too high if it exceeds the upper bound for its block.
        """
        x, y = np.broadcast_arrays((i + 1) / self.n, (j + 1) / self.n)
        p = self._evaluate("kernel", self.kernel, x, y)
        r, s = (self._cuts.searchsorted(at, side="right") - 1 for at in (i, j))
        if (above := p > self._bounds[r, s] * (1 + 1e-9)).any():
            fault = "is not monotone, so give a bound" if self.bound is None else "exceeds bound"
            raise ValueError(
                f"kernel {fault}: at x = {x[above][0]:g}, y = {y[above][0]:g} it gives the "
                f"probability {p[above][0]:g}, above its block's {self._bounds[r, s][above][0]:g}"
            )
        return p

    def _evaluate(self, name: str, function: Callable[..., Any], *places: Any) -> Floats:
        """Return `min(function(*places) / n, 1)` for arrays of arguments.

        A function that does not accept arrays is called once for each element. A negative or NaN
        value raises ValueError, with a message that calls the function `name`.
        """
        places, values = np.broadcast_arrays(*places), None
        with np.errstate(all="ignore"):
            with suppress(TypeError, ValueError):
                values = np.asarray(function(*map(np.array, places)), dtype=float)
            if values is None or values.shape != places[0].shape:
                values = np.vectorize(function, otypes=[float])(*places)
        if (bad := ~(values >= 0)).any():
            where = ", ".join(f"{place[bad][0]:g}" for place in places)
            raise ValueError(f"{name} must be at least 0, not {values[bad][0]} at ({where})")
        return np.asarray(np.minimum(values / self.n, 1))

    @cached_property
    def _cuts(self) -> Integers:
        """The boundaries that cut the nodes into groups, from 0 to n.

        The groups are smaller near both ends, because a kernel often changes fastest there.
        """
        steps = 2 ** np.arange(0, np.log2(self.n or 1), 1 / CUTS_PER_OCTAVE)
        even = np.linspace(0, self.n, EVEN_CUTS + 1)
        return np.unique(np.concatenate([steps, even, self.n - steps]).astype(np.int64))

    @cached_property
    def _bounds(self) -> Floats:
        """The upper bound for the edge probabilities between each pair of node groups."""
        low, high = (self._cuts[:-1] + 1) / self.n, self._cuts[1:] / self.n
        if self.bound is None:  # a monotone kernel is largest at a corner
            corners = product((low[:, None], high[:, None]), (low, high))
            values = [self._evaluate("kernel", self.kernel, *corner) for corner in corners]
            return np.asarray(np.max(values, axis=0))
        if callable(self.bound):
            return self._evaluate("bound", self.bound, low[:, None], high[:, None], low, high)
        if not isinstance(self.bound, Real):
            raise TypeError(f"bound must be a number, a function or None, not {brief(self.bound)}")
        return self._evaluate("bound", lambda x, _: 0 * x + self.bound, low[:, None], low)

    @cached_property
    def _probes(self) -> tuple[Floats, Floats]:
        """The grid on which the kernel is checked and summed, as `(places, widths)`.

        Each place is a node number, perhaps fractional, at the middle of a run of `width` nodes.
        """
        sizes = np.diff(self._cuts)
        pieces = sizes if self.n <= EVERY_NODE_PROBED else np.minimum(sizes, 4)
        widths = (sizes / pieces).repeat(as_indices(pieces))
        return widths.cumsum() - widths / 2 - 0.5, widths

    @cached_property
    def _asymmetric_point(self) -> list[float]:
        """A grid point `[x, y]` where `kernel(x, y)` differs from `kernel(y, x)`, or else `[]`."""
        places = self._probes[0]
        P = self._probability(places[:, None], places)
        return list((places[np.argwhere(np.abs(P - P.T) > 1e-9 * P)[:1].ravel()] + 1) / self.n)

    def _prepare(self, directed: bool) -> list[Plan]:
        sizes = np.diff(self._cuts)
        sides = nodes(sizes, ROW), nodes(sizes, COLUMN)
        return grid(*sides, self._bounds, Thinning(self._probability), directed)
