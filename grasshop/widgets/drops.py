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


WORK = 5000  # about how many edges can be sampled for show="rates" without a noticeable wait


class BallDrops(ModelPlayer, PlayerWithStill, Turns):
    """A widget that shows ball-dropping, which samples a graph by choosing cells at random.

    It shows the balls as they land on the matrix, the graph so far, and the number of balls per
    edge. It can instead sample many graphs, and compare each cell's probability with its rate,
    which is the fraction of the graphs that have that edge.

    Parameters
    ----------
    model : {"er", "sbm", "chung-lu", "kronecker"}, default "er"
        The model: Erdős–Rényi, the stochastic block model, Chung–Lu or Kronecker. It may have 1 to
        40 nodes. The parameters of the other models are ignored.
    n : int, default 8
        For "er": the number of nodes, from 1 to 40.
    p : float, default 0.3
        For "er": the probability of each edge, from 0 to 1.
    sizes : list of int, default [3, 5]
        For "sbm": the number of nodes in each group.
    Q : array_like, default [[0.7, 0.1], [0.1, 0.7]]
        For "sbm": `Q[a][b]` is the probability of an edge from a node of group a to one of group b.
    degrees : list of float, default [4, 3, 2, 2, 2, 1, 1, 1]
        For "chung-lu": the expected degree of each node. The square of the largest must be at most
        their sum.
    K : array_like, default [[0.99, 0.5], [0.5, 0.2]]
        For "kronecker": the initiator, a 2 by 2 or 3 by 3 matrix of probabilities.
    k : int, default 3
        For "kronecker": the power of `K`, from 1 to 5, or to 3 if `K` is 3 by 3.
    show : {"balls", "rates"}, default "balls"
        Whether to show one graph, with a ball for each step of the slider, or the rates, with a
        graph for each step.
    method : {"classic", "exact"}, default "classic"
        Which sampler gives the rates for "chung-lu" and "kronecker". The classic one is biased.
        With `show="balls"`, these two models always use the classic one.
    seed : int, default 1
        The seed of the random numbers, from 0 to `2**53`.
    mode : {"watch", "turn"}, default "watch"
        With "turn", the widget opens in "Your turn" mode. There you place each ball and say whether
        it is a new edge, or you sketch the cost against p. Those problems ignore the parameters.
    sampler : callable, optional
        Your own function, whose rates are then shown, from up to 1,000 graphs. Depending on the
        model, it is called as `sampler(n, p, rng)`, `sampler(sizes, Q, rng)`,
        `sampler(degrees, rng)` or `sampler(K, k, rng)`, where `Q` and `K` are numpy arrays. It may
        leave out `rng`. It returns the edges, as pairs (row, col).

    Notes
    -----
    Your `sampler` runs in a separate process, as it does for `check`, with 2 seconds of processor
    time for each call and 512 MB of memory. If it fails, the widget shows the reason. The widget
    tries only one setting, so use `check` to learn whether the function is right.
    """

    _heading, _script = "Ball drops", "drops.js"
    _activities: ClassVar = {"Drop": drop_round, "Sketch": cost_round}
    _hidden_by_sampler = ("show", "method")
    show = controls.choice("balls", "show", {"balls": "one graph", "rates": "rates"})
    method = controls.choice(
        "classic",
        "method",
        {"classic": "classic", "exact": "exact"},
        when={"model": ["chung-lu", "kronecker"], "show": ["rates"]},
    )
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        """Return the matrix "P" and the name of the "model", with either many graphs or one.

        For many, "graphs" has a list for each graph, with `row * len(P) + col` for each edge. For
        one, "balls" has `[row, col, 1 if it is a new edge else 0]` for each ball, and "theory" has
        the points `[edges, expected balls per edge]`.
        """
        model, rng = chosen_model(given), np.random.default_rng(given.seed)
        P = model.matrix()
        trace = {"P": P.tolist(), "model": given.model}
        if self.sampler is not None:
            arguments, count = _arguments(given), min(1000, 200_000 // P.size)
            graphs = sampled_graphs(self.sampler, len(P), count, given.seed, *arguments)
            return trace | {"graphs": graphs}
        if given.show == "rates":
            sampler = _sampler(model, exact=getattr(given, "method", "exact") == "exact")
            # The cost of one graph, in edges: a block costs about half as much as an edge.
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
    """Return the chosen model's parameters, as the arguments for a learner's sampler.

    They have the same order and types as in the exercises, so `Q` and `K` are numpy arrays.
    """
    names = [name for name in ("n", "p", "sizes", "Q", "degrees", "K", "k") if name in vars(given)]
    return [np.array(vars(given)[n], float) if n in ("Q", "K") else vars(given)[n] for n in names]


def _drops(model: BlockUnion, rng: Generator) -> Iterator[Drop]:
    """Return an iterator over the balls that are dropped to sample one graph from the model.

    For Chung–Lu and Kronecker models, this uses the classic method, which is biased.
    """
    if isinstance(model, ChungLu):
        return chung_lu_drops(model.degrees, rng)
    if isinstance(model, Kronecker):
        return kron_drops(model.K, model.k, rng)
    return (drop for block in model.blocks() for drop in drops(block, rng))


def _sampler(model: BlockUnion, exact: bool) -> Callable[[Generator], list[Edge]]:
    """Return a function that takes a random generator and ball-drops one graph from the model.

    If `exact` is False, Chung–Lu and Kronecker models use the classic method, which is biased.
    """
    if isinstance(model, ChungLu):
        return partial(ball_drop_chung_lu_exact if exact else ball_drop_chung_lu, model.degrees)
    if isinstance(model, Kronecker) and not exact:
        return partial(ball_drop_kron, model.K, model.k)
    blocks = [replace(block, cell=cache(block.cell)) for block in model.blocks()]
    return partial(ball_drop_blocks, blocks)


def _weighted_theory(P: Floats, edges: int) -> list[list[float]]:
    """Estimate the balls per edge, when a ball lands on each cell in proportion to its entry in P.

    Return a point `[m, balls / m]` for each m from 1 to `edges`, where `balls` is the number of
    balls that hit m different cells on average. On average, t balls hit
    `sum(1 - (1 - P / P.sum())**t)` cells, and this formula is inverted by interpolation.
    """
    if not edges:
        return []
    balls = np.geomspace(1, 20 * edges, 120)
    hit = (1 - (1 - P.ravel() / P.sum()) ** balls[:, None]).sum(axis=1)
    return [[m, float(np.interp(m, hit, balls)) / m] for m in range(1, edges + 1)]
