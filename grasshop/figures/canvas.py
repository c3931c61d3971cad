"""The figure class and the look that all stills share. Nothing here touches pyplot's state."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from grasshop.figures.picture import Picture


# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, PINK, GLOW = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#ffb833"
COLOURS = [BLUE, ORANGE, GREEN, PINK, "#56b4e9", "#e69f00"]
INK, QUIET, RULE = "#1a1d21", "#59626c", "#d5dae0"
FONT = 15


def panels(
    description: str, widths: Sequence[float], height: float = 3.7, rows: int = 1
) -> tuple[Picture, list[Axes]]:
    """A picture with rows of panels, whose sizes are in inches."""
    from grasshop.figures.picture import Picture  # matplotlib is loaded only for a drawing

    picture = Picture(figsize=(sum(widths), height * rows), layout="constrained")
    picture.description = description
    axes = picture.subplots(rows, len(widths), squeeze=False, width_ratios=widths)
    return picture, list(axes.flat)


def entitle(ax: Axes, title: str) -> None:
    ax.set_title(title, fontsize=FONT, fontweight="bold", color=INK)


def finish_chart(ax: Axes, title: str, xlabel: str, ylabel: str = "", legend: Any = "best") -> None:
    entitle(ax, title)
    ax.set_xlabel(xlabel, fontsize=FONT)
    ax.set_ylabel(ylabel, fontsize=FONT)
    ax.tick_params(labelsize=FONT - 2, colors=QUIET)
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(axis="y", color=RULE)
    ax.set_axisbelow(True)
    if legend and ax.get_legend_handles_labels()[0]:
        ax.legend(loc=legend, fontsize=FONT - 2, framealpha=0.9, edgecolor="none")


def limit_ticks(axis: Any, most: int = 10, **options: Any) -> None:
    """Divide the axis into at most `most` intervals. The options go to `MaxNLocator`."""
    from matplotlib.ticker import MaxNLocator

    axis.set_major_locator(MaxNLocator(most, **options))
