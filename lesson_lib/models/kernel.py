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
from lesson_lib.validation.inputs import Floats
from lesson_lib.validation.limits import MAX_FAST_NODES, check_size

EVEN_CUTS, CUTS_PER_OCTAVE = 64, 4
EVERY_NODE_PROBED = 1024


@dataclass(frozen=True, eq=False)
class KernelGraph(Planned):
    """Node i stands at x = (i + 1) / n, and P[i, j] = min(kernel(x, y) / n, 1).

    The kernel must be monotone in each argument, or else come with a `bound`: a number, or a
    function (x_low, x_high, y_low, y_high) that is at least the kernel on that rectangle.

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
        return self.n

    @cached_property
    def expected_edges(self) -> float:
        """Exact up to 1,024 nodes; above that, an estimate by the midpoint rule."""
        places, widths = self._probes
        return float(widths @ self._chance(places[:, None], places) @ widths)

    def _matrix(self) -> Floats:
        every = np.arange(self.n)
        return self._chance(every[:, None], every)

    def _require_symmetry(self) -> None:
        if self._uneven:
            x, y = self._uneven
            raise ValueError(
                f"for an undirected graph, kernel must be symmetric: it differs at ({x:g}, {y:g}) "
                f"and ({y:g}, {x:g})"
            )

    def _chance(self, i: Any, j: Any) -> Floats:
        """The cells' probabilities. Each one that is ever computed is held to its bound."""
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
        """min(function / n, 1) at many places, whether or not the function takes arrays."""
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
        """Where groups of nodes start: evenly, and more finely at the ends, where hubs stand."""
        steps = 2 ** np.arange(0, np.log2(self.n or 1), 1 / CUTS_PER_OCTAVE)
        even = np.linspace(0, self.n, EVEN_CUTS + 1)
        return np.unique(np.concatenate([steps, even, self.n - steps]).astype(np.int64))

    @cached_property
    def _bounds(self) -> Floats:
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
        """A few places in each group, and how many nodes each stands for."""
        sizes = np.diff(self._cuts)
        pieces = sizes if self.n <= EVERY_NODE_PROBED else np.minimum(sizes, 4)
        widths = (sizes / pieces).repeat(pieces)
        return widths.cumsum() - widths / 2 - 0.5, widths

    @cached_property
    def _uneven(self) -> list[float]:
        """A place where the kernel was seen to differ from its mirror image, if there is one."""
        places = self._probes[0]
        P = self._chance(places[:, None], places)
        return list((places[np.argwhere(np.abs(P - P.T) > 1e-9 * P)[:1].ravel()] + 1) / self.n)

    def _prepare(self, directed: bool) -> list[Plan]:
        sizes = np.diff(self._cuts)
        sides = nodes(sizes, ROW), nodes(sizes, COLUMN)
        return grid(*sides, self._bounds, Thinning(self._chance), directed)
