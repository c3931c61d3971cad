"""The colours, fonts and layout that all the figures share. Nothing here uses pyplot."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from grasshop.figures.picture import Picture


# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, PINK, GLOW = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#ffb833"
COLOURS = [BLUE, ORANGE, GREEN, PINK, "#56b4e9", "#e69f00"]
INK, QUIET, RULE = "#1a1d21", "#59626c", "#d5dae0"  # for text, less important marks and grid lines
FONT = 15  # the font size, in points


def panels(
    description: str, widths: Sequence[float], height: float = 3.7, rows: int = 1
) -> tuple[Picture, list[Axes]]:
    """Return a new figure that holds a grid of empty axes, and a list of those axes, row by row.

    `widths` gives the width of each column and `height` the height of every row, in inches.
    `description` is the text for readers who cannot see the image.
    """
    from grasshop.figures.picture import Picture  # matplotlib is loaded only for a drawing

    picture = Picture(figsize=(sum(widths), height * rows), layout="constrained")
    picture.description = description
    axes = picture.subplots(rows, len(widths), squeeze=False, width_ratios=widths)
    return picture, list(axes.flat)


def draw_title(ax: Axes, title: str) -> None:
    """Give the axes a title in the course's style."""
    ax.set_title(title, fontsize=FONT, fontweight="bold", color=INK)


def finish_chart(ax: Axes, title: str, xlabel: str, ylabel: str = "", legend: Any = "best") -> None:
    """Give a chart its title, axis labels, grid lines and legend, in the course's style.

    `legend` is a matplotlib location such as "upper left", or None for no legend.
    """
    draw_title(ax, title)
    ax.set_xlabel(xlabel, fontsize=FONT)
    ax.set_ylabel(ylabel, fontsize=FONT)
    ax.tick_params(labelsize=FONT - 2, colors=QUIET)
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(axis="y", color=RULE)
    ax.set_axisbelow(True)
    if legend and ax.get_legend_handles_labels()[0]:
        ax.legend(loc=legend, fontsize=FONT - 2, framealpha=0.9, edgecolor="none")


def limit_ticks(axis: Any, most: int = 10, **options: Any) -> None:
    """Place ticks that divide the axis into at most `most` intervals.

    The `options` are passed to matplotlib's `MaxNLocator`.
    """
    from matplotlib.ticker import MaxNLocator

    axis.set_major_locator(MaxNLocator(most, **options))
