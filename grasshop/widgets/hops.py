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


HOPS = 3000  # enough for the histogram to settle
OWN_GRAPHS = 1000


class HopGaps(PlayerWithStill, Turns):
    """Hops along the unrolled matrix, graph after graph, and the distribution of their gaps.

    Takes `n`, `p`, `seed`, `mode`, and your own `sampler(n, p, rng)`.
    """

    _heading, _script = "Grass-hop gaps", "hops.js"
    _activities: ClassVar = {"Hop": hop_round}
    n = controls.slider(6, "nodes n", 1, 12)
    p = controls.probability(0.25, "p")
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        n, p, rng = given.n, given.p, np.random.default_rng(given.seed)
        if 0 < p < 0.001:
            raise ValueError(f"p must be 0 or at least 0.001 for its gaps to be drawn, not {p}")
        # Bars are `width` gaps wide, and the last one holds all the longer gaps.
        width = max(1, round(0.15 / p)) if p else 1
        bars = min(24, max(6, round(4 / (p * width)))) if p else 6
        longer = (1 - p) ** (width * np.arange(bars))
        law = [*(-np.diff(longer)).tolist(), float(longer[-1])]
        trace = {"n": n, "p": p, "width": width, "law": law}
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
        """The first graph hop by hop, and then whole graphs, ever further apart."""
        ends = [step for step, (_, at) in enumerate(trace["hops"], 1) if at >= trace["n"] ** 2]
        if not ends:
            return [0]
        later = sorted({ends[round(graph) - 1] for graph in np.geomspace(1, len(ends), 14)})
        return [*range(ends[0]), *later]
