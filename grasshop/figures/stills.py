"""Draw the four main widgets as matplotlib figures, which we call stills.

Each function takes a widget's trace, which is the dictionary of data that the widget sends to the
browser. The widget's `_trace` method describes its keys.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sized
from math import ceil
from typing import TYPE_CHECKING, Any

import numpy as np

from grasshop.figures import grids
from grasshop.figures.canvas import BLUE, ORANGE, QUIET, finish_chart, limit_ticks, panels
from grasshop.figures.charts import draw_hops
from grasshop.figures.graphs import draw_graph

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


def drops_still(trace: dict[str, Any], step: int | None) -> Picture:
    """Draw the matrix, graph and cost curve of a `BallDrops` widget after `step` balls.

    `trace` is the data that the widget computed. If `step` is None, all the balls are drawn.
    """
    n, balls = len(trace["P"]), trace["balls"][:step]
    hits = Counter((row, col) for row, col, _ in balls)
    summary = f"{_count(balls, 'ball')}, {_count(hits, 'edge')}"
    picture, (matrix, graph, cost) = panels(f"Ball-dropping: {summary}", [3.6] * 3)
    if trace["model"] != "er":
        grids.draw_shades(matrix, np.multiply(trace["P"], 0.4))
    grids.draw_frame(matrix, n, summary)
    grids.draw_balls(matrix, n, list(hits))
    repeated = [cell for cell, count in hits.items() if count > 1]
    grids.draw_balls(matrix, n, repeated, ORANGE)
    if n <= 12:  # in a larger matrix, a ball is too small to hold a number
        for row, col in repeated:
            matrix.text(col, row, str(hits[row, col]), ha="center", va="center", color="white")
    angles = 2 * np.pi * np.arange(n) / n
    draw_graph(graph, list(hits), np.column_stack([np.sin(angles), np.cos(angles)]))
    costs = np.flatnonzero([fresh for *_, fresh in trace["balls"]]) + 1
    found = np.arange(len(costs)) + 1
    run = np.column_stack([found, costs / found])
    cost.update_datalim(run)  # so that every frame has the same axes
    cost.plot(*run[: len(hits)].T, color=BLUE, linewidth=2.5, label="this run")
    if trace["theory"]:
        cost.plot(*np.transpose(trace["theory"]), "--", color=ORANGE, linewidth=2.5, label="theory")
    limit_ticks(cost.xaxis, 5, integer=True)
    finish_chart(cost, "Balls per edge", "edges found", "balls per edge", legend="upper left")
    return picture


def rates_still(trace: dict[str, Any], step: int | None) -> Picture:
    """Draw each cell's true probability beside the fraction of graphs in which it is an edge.

    `trace` is the data that a `BallDrops(show="rates")` widget computed. Only its first `step`
    graphs are counted, or all of them if `step` is None.
    """
    P, graphs = np.array(trace["P"]), trace["graphs"][:step]
    hits = np.bincount([index for graph in graphs for index in graph], minlength=P.size)
    rates = hits.reshape(P.shape) / max(1, len(graphs))
    description = f"True probabilities beside the rates in {len(graphs)} ball-dropped graphs"
    picture, (left, middle, right) = panels(description, [3.6] * 3)
    grids.draw_probabilities(left, P, "True probabilities")
    grids.draw_probabilities(middle, rates, f"Rates in {_count(graphs, 'graph')}")
    right.plot([0, 1], [0, 1], color=QUIET)
    right.scatter(P, rates, color=BLUE, zorder=3)
    finish_chart(right, "Observed against true", "true probability", "observed rate")
    return picture


def hops_still(trace: dict[str, Any], step: int | None) -> Picture:
    """Draw the hops of one graph and a histogram of the gaps, as a `HopGaps` widget shows them.

    `trace` is the data that the widget computed, with the hops of many graphs in turn. The
    histogram counts the first `step` hops, and the graph is the one that the last of those belongs
    to. If `step` is None, the histogram counts all the hops, and the graph is the first one.
    """
    n, geometric, width = trace["n"], trace["law"], trace["width"]
    gaps, positions = np.array(trace["hops"][:step], dtype=int).reshape(-1, 2).T
    walks = np.split(positions, np.flatnonzero(positions[:-1] >= n * n) + 1)
    walk = walks[0 if step is None else -1]
    edges = [divmod(position, n) for position in walk if position < n * n]
    description = (
        f"Grass-hopping finds {len(edges)} edges; its gaps follow the geometric distribution"
    )
    picture, (_, _, matrix, histogram) = panels(description, [3.6, 7], 2.6, rows=2)
    layout = matrix.get_gridspec()
    assert layout is not None
    layout.set_height_ratios([1, 2.6])
    for unused in picture.axes[:2]:
        unused.remove()
    field = picture.add_subplot(layout[0, :])
    draw_hops(field, np.diff(walk, prepend=-1).tolist(), n * n, "The matrix, unrolled")
    field.set_xlim(right=n * n + 1.6)
    grids.draw_frame(matrix, n, "The same cells")
    grids.draw_balls(matrix, n, edges)
    bars = np.arange(len(geometric))
    counts = np.bincount(np.minimum((gaps - 1) // width, bars[-1]), minlength=len(bars))
    histogram.bar(bars, counts / max(1, len(gaps)), color=BLUE, label="share of the gaps")
    histogram.plot(bars, geometric, "o", color=ORANGE, label="geometric")
    ticks = bars[:: -ceil(len(bars) / 12)]  # counted backwards, so that the last bar has a label
    labels = [f"{bar * width + 1}{'+' if bar == bars[-1] else ''}" for bar in ticks]
    histogram.set_xticks(ticks, labels)
    histogram.set_ylim(0, min(1.05, 1.7 * max(geometric)))
    finish_chart(histogram, f"Gaps drawn: {len(gaps):,}", "gap", "share", legend="upper right")
    return picture


def regions_still(trace: dict[str, Any], step: int | None) -> Picture:
    """Draw a Kronecker matrix of probabilities, beside a copy with one region highlighted.

    `trace` is the data that a `KroneckerRegions` widget computed. `step` is the index of the region
    to highlight. If it is None, the largest region is highlighted.
    """
    side, regions = trace["side"], trace["regions"]
    P, lit = np.zeros(side * side), np.zeros(side * side)
    for region in regions:
        P[region["cells"]] = region["p"]
    shown = regions[trace["opening"] if step is None else step]
    lit[shown["cells"]] = 1
    summary = f"Region {shown['letters']}: {_count(shown['cells'], 'cell')}, p = {shown['p']:.3g}"
    picture, (left, right) = panels(f"A Kronecker matrix. {summary}", [4.6] * 2, 5.2)
    grids.draw_probabilities(left, P.reshape(side, side), f"{len(regions)} regions")
    grids.draw_highlight(right, lit.reshape(side, side))
    grids.draw_frame(right, side, summary)
    grids.draw_entries(right, np.reshape(trace["words"], (side, side)).tolist())
    return picture


def zorder_still(trace: dict[str, Any], step: int | None) -> Picture:
    """Draw a path through a matrix, beside the Kronecker matrix and its multiplication table.

    `trace` is the data that a `ZOrder` widget computed. The path stops at the cell with index
    `step`, which is highlighted in all three. If `step` is None, the whole path is drawn, and the
    highlighted cell is the one that the widget shows first.
    """
    cell = trace["path"][trace["opening"] if step is None else step]
    side, code = trace["base"] ** trace["k"], trace["morton"].index(cell)
    description = f"The {trace['order']} order, a Kronecker matrix and its multiplication table"
    picture, (order, *linked) = panels(description, [3.6] * 3, 4.1)
    is_current = np.zeros((side, side), dtype=bool)
    is_current[cell] = True
    grids.draw_highlight(order, is_current)
    grids.draw_path(order, trace["path"], f"The {trace['order']} order", step)
    layouts = {"Kronecker matrix": trace["morton"], "Multiplication table": trace["table"]}
    for ax, (title, places) in zip(linked, layouts.items(), strict=True):
        words = np.empty((side, side), dtype=object)
        words[tuple(np.transpose(places))] = trace["words"]
        grids.draw_highlight(ax, words == trace["words"][code])
        grids.draw_frame(ax, side, title)
        grids.draw_entries(ax, words.tolist())
    return picture


def _count(things: Sized, noun: str) -> str:
    """Return the number of things with their noun, such as "1 ball" or "3 balls"."""
    return f"{len(things)} {noun}{'' if len(things) == 1 else 's'}"
