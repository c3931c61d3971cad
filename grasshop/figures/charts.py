"""Charts for the lessons: curves, histograms, and hops drawn as arcs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import cycle, pairwise
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from grasshop.figures.canvas import (
    BLUE,
    COLOURS,
    FONT,
    GREEN,
    INK,
    ORANGE,
    QUIET,
    draw_title,
    finish_chart,
    limit_ticks,
    panels,
)
from lesson_lib.combinatorics.coupons import ball_drop_overhead
from lesson_lib.samplers.blocks import rectangle
from lesson_lib.samplers.dropping import drops
from lesson_lib.samplers.hopping import hops
from lesson_lib.validation.checks import brief, sequence, whole, wholes
from lesson_lib.validation.inputs import Floats, Seed, generator
from lesson_lib.validation.limits import MAX_EDGES, check_size

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from grasshop.figures.picture import Picture


def curves(
    x: ArrayLike, series: Mapping[str, ArrayLike], xlabel: str, ylabel: str = "", log: bool = False
) -> Picture:
    """Draw several curves over the same x values, with a legend that names them.

    Parameters
    ----------
    x : array_like
        The x values.
    series : mapping of str to array_like
        The y values of each curve, by its name. A curve has one y value for each x value.
    xlabel : str
        The label of the horizontal axis.
    ylabel : str, default ""
        The label of the vertical axis.
    log : bool, default False
        Whether the vertical axis is logarithmic.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    picture, (ax,) = panels(f"{', '.join(series)}, against {xlabel}", [9.5])
    styles = zip(cycle(COLOURS), cycle(["-", "--", "-.", ":"]), strict=False)
    for (name, y), (colour, dashes) in zip(series.items(), styles, strict=False):
        ax.plot(
            np.asarray(x), np.asarray(y, float), dashes, color=colour, linewidth=2.5, label=name
        )
    ax.set_yscale("log" if log else "linear")
    limit_ticks(ax.xaxis, integer=np.asarray(x).dtype.kind == "i")
    finish_chart(ax, "", xlabel, ylabel, legend=None)
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=FONT - 1, frameon=False)
    return picture


def histograms(
    samples: Mapping[str, Sequence[float]],
    xlabel: str,
    law: Mapping[int, float] | None = None,
    observed: float | None = None,
) -> Picture:
    """Draw a histogram of each sample, side by side, with the same bins and horizontal axis.

    The height of a bar is the fraction of the sample that falls in its bin.

    Parameters
    ----------
    samples : mapping of str to sequence of float
        From 1 to 4 samples of finite numbers, by title.
    xlabel : str
        The label of the horizontal axis.
    law : mapping of int to float, optional
        An exact distribution, as the probability of each integer. It is drawn over every histogram.
    observed : float, optional
        A value to mark with a vertical line in every histogram.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    bins, all_shares = histogram_bars(samples, one_each=bool(law))
    count = len(samples)
    description = f"Histograms of {xlabel}: {', '.join(samples)}"
    picture, axes = panels(description, [min(8, 10.5 / count)] * count, 4)
    for ax, (title, shares) in zip(axes, all_shares.items(), strict=True):
        width = (bins[1] - bins[0]) * (0.85 if len(bins) * count < 70 else 1)
        ax.bar((bins[:-1] + bins[1:]) / 2, shares, width, color=BLUE)
        if law:
            ax.plot(list(law), list(law.values()), "o-", color=ORANGE, ms=4, label="exact")
        if observed is not None:
            ax.axvline(observed, color=ORANGE, linewidth=3, label="observed")
        limit_ticks(
            ax.xaxis, 7 if count < 3 else 4, integer=bins[1] - bins[0] >= 1, steps=[1, 2, 5, 10]
        )
        limit_ticks(ax.yaxis, 4, steps=[1, 2, 5, 10])
        finish_chart(ax, title, "", "share" if ax is axes[0] else "", legend=None)
    limits = [limit for ax in axes for limit in ax.get_xlim()]
    for ax in axes:
        ax.set_xlim(min(limits), max(limits))
    if law or observed is not None:
        picture.legend(
            *axes[0].get_legend_handles_labels(),
            loc="lower right",
            frameon=False,
            fontsize=FONT - 2,
            borderpad=0,
        )
    picture.supxlabel(xlabel, fontsize=FONT)
    return picture


def histogram_bars(
    samples: Mapping[str, Sequence[float]], one_each: bool
) -> tuple[Floats, dict[str, Floats]]:
    """Return the edges of the bars, and the share of each sample that falls into each bar.

    With `one_each`, integers get a bar each, as long as there are at most 1,000 bars.
    """
    whole("the number of samples", len(samples), 1, 4)
    arrays = {title: _finite(title, sample) for title, sample in samples.items()}
    bins = _bins(np.concatenate([*arrays.values()]), one_each)
    return bins, {t: np.histogram(a, bins)[0] / max(1, len(a)) for t, a in arrays.items()}


def _finite(title: str, sample: Sequence[float]) -> Floats:
    """Return the sample as an array of floats. Raise ValueError if it holds NaN or infinity."""
    values = np.array(list(sequence(title, sample, "numbers")), dtype=float)
    if not np.isfinite(values).all():
        raise ValueError(f"{title} must hold only finite numbers, not {brief(sample)}")
    return values


def _bins(values: Floats, one_each: bool) -> Floats:
    """Return the edges of histogram bins that have equal widths and cover all the values.

    If the values are all integers, every bin covers the same number of integers. There are then at
    most 60 bins, or 1,000 with `one_each`, which usually gives each integer a bin of its own.
    Other values get 40 bins.
    """
    low, high = (values.min(), values.max()) if len(values) else (0, 0)
    if (values % 1).any():
        return np.linspace(low - 1e-6, high + 1e-6 + (high - low < 1e-6) / 10, 41)
    step = np.ceil((high - low + 1) / (1000 if one_each else 60))
    return np.asarray(np.arange(low, high + step + 1, step) - 0.5)


def hop_paths(*paths: Sequence[int]) -> Picture:
    """Draw lists of gaps as hops along a row of cells, with an arc for each hop.

    Each path starts at position -1, just before the first cell.

    Parameters
    ----------
    *paths : sequence of int
        From 1 to 16 paths, which are drawn one above another. A path is a list of gaps, each at
        least 1, whose sum is at most 100.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    count = whole("the number of paths", len(paths), 1, 16)
    checked = [wholes("path", path, least=1) for path in paths]
    cells = whole("the longest path's sum", max(map(sum, checked)), 1, 100)
    picture, axes = panels(f"Hop paths with gaps {checked}", [min(10, cells + 3)], 1.5, count)
    for ax, gaps in zip(axes, checked, strict=True):
        draw_hops(ax, gaps, cells)
    return picture


def draw_hops(ax: Axes, gaps: Sequence[int], cells: int, title: str = "") -> None:
    """Draw a row of `cells` cells, and an arc for each gap, starting from position -1.

    A hop that goes past the last cell is dashed.
    """
    stops = np.minimum(np.cumsum([-1, *gaps]), cells + 1)
    along = np.linspace(0, 1, 30)
    for gap, (start, stop) in zip(gaps, pairwise(stops), strict=True):
        colour, dashes = (BLUE, "-") if stop < cells else (ORANGE, "--")
        ax.plot(start + along * (stop - start), 4 * along * (1 - along), dashes, color=colour)
        if stop - start > cells / 60:
            ax.text((start + stop) / 2, 1.1, str(gap), ha="center", color=colour, size=14)
    size = min(90, (450 / cells) ** 2)
    ax.scatter(range(cells), [0] * cells, size, marker="s", color=GREEN, alpha=0.25, linewidths=0)
    landed = stops[(stops >= 0) & (stops < cells)]
    ax.scatter(landed, 0 * landed, size, color=BLUE, zorder=3)
    ax.set(ylim=(-0.3, 1.7), xlim=(-1.6, max(cells, stops[-1] + 1)), yticks=[])
    ax.set_xticks(range(-1, cells) if cells <= 20 else range(0, cells, round(cells**0.5)))
    ax.tick_params(length=0, colors=QUIET, labelsize=13)
    ax.spines[:].set_visible(False)
    draw_title(ax, title)


def draws_per_edge(n: int = 30, runs: int = 100, rng: Seed = None) -> Picture:
    """Plot how many random draws ball-dropping and grass-hopping need for an edge, against p.

    Both samplers are run on Erdős–Rényi graphs. A marker shows the mean number of draws divided by
    the expected number of edges, and a band shows the 1st to the 99th percentile. A curve shows the
    formula for ball-dropping. A second panel shows p up to 0.1, with five times as many nodes.

    Parameters
    ----------
    n : int, default 30
        The number of nodes in the first panel, at least 2.
    runs : int, default 100
        The number of graphs for each method and each p, at least 2.
    rng : int or numpy.random.Generator, optional
        The seed or the source of random numbers.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.

    Notes
    -----
    It makes about `20 * runs * n * n` draws, and raises ValueError if that is over 20 million.
    """
    n, runs, rng = whole("n", n, least=2), whole("runs", runs, least=2), generator(rng)
    check_size("the number of draws, about 20 * runs * n * n,", 20 * runs * n * n, 4 * MAX_EDGES)
    description = "Ball-dropping needs more draws per edge as p grows; grass-hopping needs one"
    picture, axes = panels(description, [5.4, 5.4], 4)
    settings = [(n, [0.05, 0.2, 0.4, 0.6, 0.75, 0.87, 0.95]), (5 * n, [0.02, 0.04, 0.07, 0.1])]
    for ax, (side, ps) in zip(axes, settings, strict=True):
        for name, steps, colour in [("ball-dropping", drops, BLUE), ("grass-hopping", hops, GREEN)]:
            blocks = [rectangle(side, side, p) for p in ps]
            draws = [[sum(1 for _ in steps(block, rng)) for block in blocks] for _ in range(runs)]
            ratios = np.divide(draws, [block.size * block.p for block in blocks])
            low, high = np.percentile(ratios, [1, 99], axis=0)
            ax.fill_between(ps, low, high, color=colour, alpha=0.2, linewidth=0)
            marker = "o" if steps is drops else "s"
            ax.plot(ps, ratios.mean(axis=0), marker, color=colour, label=name)
        smooth = np.linspace(0, ps[-1], 100)
        overhead = list(map(ball_drop_overhead, smooth))
        ax.plot(smooth, overhead, color=INK, label="log(1 / (1 − p)) / p")
        title = f"n = {side}: mean and 1%–99% band"
        legend = "best" if ax is axes[0] else None  # a second legend would cover the bands
        finish_chart(ax, title, "p", "draws per expected edge", legend)
    return picture
