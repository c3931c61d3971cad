"""The ball-dropping widget."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
from numpy.random import Generator

from grasshop.figures.stills import drops_still, rates_still
from grasshop.widgets import controls
from grasshop.widgets.model_controls import ModelPlayer, chosen_model
from grasshop.widgets.player import PlayerWithStill, Trace
from grasshop.widgets.student_code import sampled_graphs
from grasshop.widgets.turns.drops import cost_round, drop_round
from grasshop.widgets.turns.rounds import Turns
from lesson_lib.combinatorics.coupons import expected_drops
from lesson_lib.models.classic import BlockUnion, ChungLu, Kronecker
from lesson_lib.samplers.blocks import Edge
from lesson_lib.samplers.dropping import Drop, ball_drop_blocks, drops
from lesson_lib.samplers.weighted import (
    ball_drop_chung_lu,
    ball_drop_chung_lu_exact,
    ball_drop_kron,
    chung_lu_drops,
    kron_drops,
)
from lesson_lib.validation.inputs import Floats

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


WORK = 5000  # edges and blocks sampled for the rates, in the time that a redraw may take


class BallDrops(ModelPlayer, PlayerWithStill, Turns):
    """Balls land on the matrix; over many graphs, their rates are set beside the true ones.

    Takes `model` ("er", "sbm", "chung-lu", "kronecker") with its `n`, `p`, `sizes`, `Q`,
    `degrees`, `K` or `k`; `show` ("balls", "rates"); `method` ("classic", "exact"); `seed`;
    `mode`; and your own `sampler`, which gets the model's parameters and `rng`.
    """

    _heading, _script = "Ball drops", "drops.js"
    _activities: ClassVar = {"Drop": drop_round, "Sketch": cost_round}
    _not_for_own_code = ("show", "method")
    show = controls.choice("balls", "show", {"balls": "one graph", "rates": "rates"})
    method = controls.choice(
        "classic",
        "method",
        {"classic": "classic", "exact": "exact"},
        when={"model": ["chung-lu", "kronecker"], "show": ["rates"]},
    )
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        model, rng = chosen_model(given), np.random.default_rng(given.seed)
        P = model.matrix()
        trace = {"P": P.tolist(), "model": given.model}
        if self.sampler is not None:
            arguments, count = _arguments(given), min(1000, 200_000 // P.size)
            graphs = sampled_graphs(self.sampler, len(P), count, given.seed, *arguments)
            return trace | {"graphs": graphs}
        if given.show == "rates":
            sampler = _sampler(model, exact=getattr(given, "method", "exact") == "exact")
            work = 5 + model.expected_edges + sum(1 for _ in model.blocks()) / 2
            count = min(1000, max(10, int(WORK / work) // 10 * 10))
            graphs = [[i * len(P) + j for i, j in sampler(rng)] for _ in range(count)]
            return trace | {"graphs": graphs}
        balls = [[*drop.cell, int(drop.fresh)] for drop in _drops(model, rng)]
        edges = sum(fresh for *_, fresh in balls)
        if given.model == "er":
            theory = [[m, expected_drops(P.size, m) / m] for m in range(1, edges + 1)]
        else:
            theory = [] if given.model == "sbm" else _weighted_theory(P, edges)
        return trace | {"balls": balls, "theory": theory}

    def _draw(self, trace: Trace, step: int | None) -> Picture:
        return (rates_still if "graphs" in trace else drops_still)(trace, step)

    def _steps(self, trace: Trace) -> Sequence[int]:
        if "graphs" in trace:
            return sorted(set(map(round, np.geomspace(1, len(trace["graphs"]), 25))))
        return range(len(trace["balls"]) + 1)


def _arguments(given: SimpleNamespace) -> list[Any]:
    """As the exercises pass them."""
    names = [name for name in ("n", "p", "sizes", "Q", "degrees", "K", "k") if name in vars(given)]
    return [np.array(vars(given)[n], float) if n in ("Q", "K") else vars(given)[n] for n in names]


def _drops(model: BlockUnion, rng: Generator) -> Iterator[Drop]:
    if isinstance(model, ChungLu):
        return chung_lu_drops(model.degrees, rng)
    if isinstance(model, Kronecker):
        return kron_drops(model.K, model.k, rng)
    return (drop for block in model.blocks() for drop in drops(block, rng))


def _sampler(model: BlockUnion, exact: bool) -> Callable[[Generator], list[Edge]]:
    if isinstance(model, ChungLu):
        return partial(ball_drop_chung_lu_exact if exact else ball_drop_chung_lu, model.degrees)
    if isinstance(model, Kronecker) and not exact:
        return partial(ball_drop_kron, model.K, model.k)
    blocks = [replace(block, cell=cache(block.cell)) for block in model.blocks()]
    return partial(ball_drop_blocks, blocks)


def _weighted_theory(P: Floats, edges: int) -> list[list[float]]:
    """Points (cells hit, balls per cell): t balls hit sum(1 - (1 - share)**t) cells on average."""
    if not edges:
        return []
    balls = np.geomspace(1, 20 * edges, 120)
    hit = (1 - (1 - P.ravel() / P.sum()) ** balls[:, None]).sum(axis=1)
    return [[m, float(np.interp(m, hit, balls)) / m] for m in range(1, edges + 1)]
