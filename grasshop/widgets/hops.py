"""The grass-hopping widget."""

from __future__ import annotations

from collections.abc import Sequence
from types import SimpleNamespace
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from grasshop.figures.stills import hops_still
from grasshop.widgets import controls
from grasshop.widgets.player import PlayerWithStill, Trace
from grasshop.widgets.student_code import sampled_graphs
from grasshop.widgets.turns.hops import hop_round
from grasshop.widgets.turns.rounds import Turns
from lesson_lib.samplers.blocks import rectangle
from lesson_lib.samplers.hopping import hops

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


HOPS = 3000  # graphs are sampled until there are this many gaps, which gives a smooth histogram
OWN_GRAPHS = 1000  # the most graphs to ask of a learner's sampler


class HopGaps(PlayerWithStill, Turns):
    """A widget that shows grass-hopping on Erdős–Rényi graphs, and the distribution of its gaps.

    The rows of the matrix are laid end to end, and the sampler hops along them from one edge to the
    next. Each step of the slider is one hop. When a hop passes the last cell, a new graph starts. A
    histogram compares all the gaps so far with the geometric distribution.

    Parameters
    ----------
    n : int, default 6
        The number of nodes, from 1 to 12.
    p : float, default 0.25
        The probability of each edge. It is 0, or from 0.001 to 1.
    seed : int, default 1
        The seed of the random numbers, from 0 to `2**53`.
    mode : {"watch", "turn"}, default "watch"
        With "turn", the widget opens in "Your turn" mode. There you click where each gap lands, and
        say when the graph is finished. Those problems ignore the parameters.
    sampler : callable, optional
        Your own function, which is called as `sampler(n, p, rng)` or `sampler(n, p)` and returns
        the edges, as pairs (row, col). The widget then shows its hops, its gaps and how often each
        edge appears, from up to 1,000 graphs.

    Notes
    -----
    Your `sampler` runs in a separate process, as it does for `check`, with 2 seconds of processor
    time for each call and 512 MB of memory. If it fails, the widget shows the reason. The widget
    tries only one setting, so use `check` to learn whether the function is right.
    """

    _heading, _script = "Grass-hop gaps", "hops.js"
    _activities: ClassVar = {"Hop": hop_round}
    n = controls.slider(6, "nodes n", 1, 12)
    p = controls.probability(0.25, "p")
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        """Return "n", "p", the histogram's bars, and many graphs' "hops" as `[gap, position]`.

        A bar covers "width" gap lengths, and "law" has each bar's geometric probability. With a
        learner's sampler, its "graphs" take the place of the hops.
        """
        n, p, rng = given.n, given.p, np.random.default_rng(given.seed)
        if 0 < p < 0.001:
            raise ValueError(f"p must be 0 or at least 0.001 for its gaps to be shown, not {p}")
        # Bars are `width` gaps wide, and the last one holds all the longer gaps.
        width = max(1, round(0.15 / p)) if p else 1
        bars = min(24, max(6, round(4 / (p * width)))) if p else 6
        longer = (1 - p) ** (width * np.arange(bars))
        geometric = [*(-np.diff(longer)).tolist(), float(longer[-1])]
        trace = {"n": n, "p": p, "width": width, "law": geometric}
        if self.sampler is not None:
            graphs = sampled_graphs(self.sampler, n, OWN_GRAPHS, given.seed, n, p)
            return trace | {"own": True, "graphs": graphs}
        steps: list[list[int]] = []
        while p and len(steps) < HOPS:
            steps += [[hop.gap, hop.position] for hop in hops(rectangle(n, n, p), rng)]
        return trace | {"hops": steps}

    def _draw(self, trace: Trace, step: int | None) -> Picture:
        return hops_still(trace, step)

    def _steps(self, trace: Trace) -> Sequence[int]:
        """Return the slider positions for a GIF: each hop of the first graph, then some later ones.

        The later positions are at the ends of graphs, and are further and further apart.
        """
        ends = [step for step, (_, at) in enumerate(trace["hops"], 1) if at >= trace["n"] ** 2]
        if not ends:
            return [0]
        later = sorted({ends[round(graph) - 1] for graph in np.geomspace(1, len(ends), 14)})
        return [*range(ends[0]), *later]
