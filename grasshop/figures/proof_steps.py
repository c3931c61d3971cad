"""Small figures, each of which illustrates one step of a proof or an algorithm in the lessons."""

from __future__ import annotations

from collections.abc import Sequence
from math import floor, log
from typing import TYPE_CHECKING

import numpy as np

from grasshop.figures.canvas import BLUE, FONT, INK, ORANGE, finish_chart, panels
from grasshop.figures.grids import draw_frame, draw_highlight
from lesson_lib.validation.checks import probability, whole, wholes

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


QUARTERS = ["top left", "top right", "bottom left", "bottom right"]


def harmonic_area(cells: int = 16, m: int = 12) -> Picture:
    """Draw the terms 1/j of the coupon collector's sum as bars under the curve 1/x.

    The expected number of balls that it takes to hit `m` different cells is `cells` times the sum
    of 1/j, for j from `cells - m + 1` to `cells`. The figure shows why that sum is close to a
    logarithm.

    Parameters
    ----------
    cells : int, default 16
        The number of cells, from 2 to 100.
    m : int, default 12
        The number of different cells to hit, from 1 to `cells - 1`.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    cells = whole("cells", cells, 2, 100)
    left = cells - whole("m", m, 1, cells - 1)
    picture, (ax,) = panels("Bars of height 1/j nearly fill the area under 1/x", [8], 3.2)
    free, x = np.arange(left + 1, cells + 1), np.linspace(left, cells, 200)
    ax.bar(free - 0.5, 1 / free, 1, color=BLUE, edgecolor="white", label="the terms 1/j")
    ax.plot(x, 1 / x, color=ORANGE, linewidth=3, label="the curve 1/x")
    ax.set_xticks([left, cells], [f"N − m = {left}", f"N = {cells}"])
    finish_chart(ax, "", "free cells, j", "1/j")
    return picture


def gap_pieces(p: float = 0.2, u: float = 0.45) -> Picture:
    """Draw how a uniform random number `u` is turned into a gap with the geometric distribution.

    The interval from 0 to 1 is cut at q, q², q³ and so on, where q = 1 - p. The pieces are
    numbered from the right, starting at 1. The gap is the number of the piece that holds `u`.

    Parameters
    ----------
    p : float, default 0.2
        The probability of an edge, above 0 and below 1.
    u : float, default 0.45
        The uniform number, above 0 and at most 1.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    q, u = 1 - probability("p", p), probability("u", u)
    if not (0 < q < 1 and u):
        raise ValueError(f"p must be between 0 and 1, and u above 0, not {p} and {u}")
    gap = 1 + floor(log(u) / log(q))
    picture, (ax,) = panels(f"u = {u} falls in the piece for a gap of {gap}", [8], 2)
    for g in range(1, 40):
        low, high = q**g, q ** (g - 1)
        ax.barh(0, high - low, 1, low, color=ORANGE if g == gap else BLUE, edgecolor="white")
        if high - low > 0.03:
            ax.text((low + high) / 2, 0, str(g), ha="center", va="center", c="w", size=FONT + 2)
    arrow = {"arrowstyle": "-|>", "color": INK}
    words = f"u = {u}, so the gap is {gap}"
    ax.annotate(words, (u, 0.5), (u, 1.2), ha="center", size=FONT + 1, arrowprops=arrow)
    ax.set_xticks([0, q**4, q**3, q**2, q, 1], ["0", "q⁴", "q³", "q²", "q", "1"], size=FONT + 1)
    ax.set(xlim=(0, 1), ylim=(-0.5, 1.6), yticks=[])
    ax.spines[:].set_visible(False)
    return picture


def descent(quarters: Sequence[int]) -> Picture:
    """Draw how R-MAT chooses a cell of a matrix, by choosing one quarter of it again and again.

    There is one panel for each choice. It highlights the cells that are still possible.

    Parameters
    ----------
    quarters : sequence of int
        From 1 to 4 choices. Each is 0 (top left), 1 (top right), 2 (bottom left) or 3 (bottom
        right). With k choices, the matrix has `2**k` rows.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    chosen = wholes("quarters", quarters, most=3)
    k = whole("the number of quarters", len(chosen), 1, 4)
    picture, axes = panels("A quarter of a quarter, down to one cell", [3.2] * k, 3.6)
    row = col = 0
    for level, (ax, quarter) in enumerate(zip(axes, chosen, strict=True), 1):
        row, col = 2 * row + quarter // 2, 2 * col + quarter % 2
        prefix = np.arange(2**k) >> (k - level)  # the first `level` bits of each row number
        draw_highlight(ax, np.outer(prefix == row, prefix == col))
        draw_frame(ax, 2**k, f"Step {level}: {QUARTERS[quarter]}")
    return picture
