"""Small pictures, each for one step of an argument."""

from __future__ import annotations

from collections.abc import Sequence
from math import floor, log
from typing import TYPE_CHECKING

import numpy as np

from grasshop.figures.canvas import BLUE, FONT, INK, ORANGE, finish_chart, panels
from grasshop.figures.grids import draw_frame, draw_lit
from lesson_lib.validation.checks import probability, whole, wholes

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


QUARTERS = ["top left", "top right", "bottom left", "bottom right"]


def harmonic_area(cells: int = 16, m: int = 12) -> Picture:
    """The terms 1/j of the coupon collector's sum, as bars under the curve 1/x."""
    cells = whole("cells", cells, 2, 100)
    left = cells - whole("m", m, 1, cells - 1)
    picture, (ax,) = panels("Bars of height 1/j nearly fill the area under 1/x", [8], 3.2)
    free, x = np.arange(left + 1, cells + 1), np.linspace(left, cells, 200)
    ax.bar(free - 0.5, 1 / free, 1, color=BLUE, edgecolor="white", label="the terms 1/j")
    ax.plot(x, 1 / x, color=ORANGE, linewidth=3, label="the curve 1/x")
    ax.set_xticks([left, cells], [f"N − m = {left}", f"N = {cells}"])
    finish_chart(ax, "", "free cells, j")
    return picture


def gap_pieces(p: float = 0.2, u: float = 0.45) -> Picture:
    """The unit interval cut at q, q², q³, ..., and the piece in which `u` falls."""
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
    """A ball that narrows down its cell, by quarters numbered 0 to 3 along the rows."""
    chosen = wholes("quarters", quarters, most=3)
    k = whole("the number of quarters", len(chosen), 1, 4)
    picture, axes = panels("A quarter of a quarter, down to one cell", [3.2] * k, 3.6)
    row = col = 0
    for level, (ax, quarter) in enumerate(zip(axes, chosen, strict=True), 1):
        row, col = 2 * row + quarter // 2, 2 * col + quarter % 2
        owner = np.arange(2**k) >> (k - level)
        draw_lit(ax, np.outer(owner == row, owner == col))
        draw_frame(ax, 2**k, f"Step {level}: {QUARTERS[quarter]}")
    return picture
