"""Figures of square matrices, and the functions that draw their parts.

The `draw_` functions draw on existing axes, where cell (row, col) is centred at x = col, y = row.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from math import ceil
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from grasshop.figures.canvas import BLUE, GLOW, INK, ORANGE, QUIET, RULE, draw_title, panels
from lesson_lib.combinatorics.morton import morton_decode
from lesson_lib.samplers.blocks import Edge
from lesson_lib.validation.checks import whole
from lesson_lib.validation.inputs import probability_matrix
from lesson_lib.validation.limits import check_power

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from grasshop.figures.picture import Picture


ORDERS = ["row major", "column major", "row Morton", "column Morton"]


def matrices(titled: Mapping[str, ArrayLike]) -> Picture:
    """Draw matrices of probabilities side by side, with darker cells for larger probabilities.

    Parameters
    ----------
    titled : mapping of str to array_like
        From 1 to 20 square matrices, by title. Every entry must be from 0 to 1.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.

    Notes
    -----
    All the matrices use the same scale of shades. The entries are also written in the cells, to
    two decimal places, unless the cells are too small or the matrix is Boolean.
    """
    picture, axes = _grid_panels("Shaded matrices", list(titled))
    for ax, (title, values) in zip(axes, titled.items(), strict=False):
        probability_matrix(title, values)
        draw_probabilities(ax, values, title)
    return picture


def tables(
    titled: Mapping[str, Sequence[Sequence[Any]]], highlight: Callable[[Any], bool] | None = None
) -> Picture:
    """Draw square tables of words or numbers side by side.

    Parameters
    ----------
    titled : mapping of str to sequence of sequence
        From 1 to 20 tables, by title. Each table is a list of its rows.
    highlight : callable, optional
        It is called with each entry. The cells for which it returns True are coloured.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    picture, axes = _grid_panels("Tables", list(titled))
    for ax, (title, rows) in zip(axes, titled.items(), strict=False):
        draw_frame(ax, len(rows), title)
        if highlight:
            draw_highlight(ax, [[highlight(entry) for entry in row] for row in rows])
        draw_entries(ax, rows)
    return picture


def four_orders(base: int = 2, k: int = 2) -> Picture:
    """Draw four orders in which to visit the cells of a matrix, each as a path.

    The orders are row-major, column-major, row Morton and column Morton.

    Parameters
    ----------
    base : int, default 2
        The base in which the Morton codes are written, at least 2.
    k : int, default 2
        The number of digits in a row or column number, at least 1. The matrix has `base**k` rows,
        which must be at most 64.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    base, k = whole("base", base, least=2), whole("k", k, least=1)
    check_power("the matrix's side", base, k, 64)
    picture, axes = _grid_panels("Paths through a matrix", ORDERS)
    for ax, order in zip(axes, ORDERS, strict=True):
        draw_path(ax, order_path(order, base, k), order)
    return picture


def order_path(order: str, base: int, k: int) -> list[Edge]:
    """Return every cell (row, col) of a square matrix with `base**k` rows, in the given order.

    `order` is "row major", "column major", "row Morton" or "column Morton".
    """
    side = base**k
    if order.endswith("Morton"):
        path = [morton_decode(code, base) for code in range(side * side)]
    else:
        path = [(i % side, i // side) for i in range(side * side)]
    return [(col, row) for row, col in path] if order.startswith("row") else path


def _grid_panels(kind: str, titles: list[str]) -> tuple[Picture, list[Axes]]:
    """Return a new figure and a list of axes, whose first entries are one for each title.

    The axes are in rows of at most five. `kind` starts the figure's description.
    """
    rows = ceil(whole("the number of panels", len(titles), 1, 20) / 5)
    columns = ceil(len(titles) / rows)
    size = min(4.1, 11 / columns)
    picture, axes = panels(f"{kind}: {'; '.join(titles)}", [size] * columns, size + 0.6, rows)
    for spare in axes[len(titles) :]:
        spare.remove()
    return picture, axes


def draw_frame(ax: Axes, side: int, title: str, labels: Sequence[str] | None = None) -> None:
    """Draw the title, border and grid lines of an empty matrix with `side` rows and columns.

    The rows and columns are numbered, unless `labels` gives their names.
    """
    draw_title(ax, title)
    ax.set(xlim=(-0.5, side - 0.5), ylim=(side - 0.5, -0.5), aspect="equal")
    ticks = range(0, side, 1 if labels else ceil(side / 9) or 1)
    ax.set_xticks(ticks, labels)
    ax.set_yticks(ticks, labels)
    ax.tick_params(length=0, colors=QUIET, labelsize=13, labeltop=True, labelbottom=False)
    ax.spines[:].set_color(QUIET)
    if side <= 32:
        for rule in (ax.hlines, ax.vlines):
            rule(np.arange(side - 1) + 0.5, -0.5, side - 0.5, color=RULE, linewidth=0.7)


def draw_shades(ax: Axes, P: ArrayLike) -> None:
    """Shade each cell of the matrix `P`, from white for probability 0 to blue for 1.

    The shade follows the square root of the probability, so that small ones are visible.
    """
    from matplotlib.colors import LinearSegmentedColormap

    shades = LinearSegmentedColormap.from_list("shades", ["white", "#5fa6cf"])
    ax.imshow(
        np.sqrt(np.asarray(P, dtype=float)), cmap=shades, vmin=0, vmax=1, interpolation="nearest"
    )


def draw_probabilities(ax: Axes, P: ArrayLike, title: str, labels: Any = None) -> None:
    """Draw the matrix `P` with a title, shaded cells and, unless it is Boolean, its entries.

    `labels` gives names to show in place of the row and column numbers.
    """
    values = np.asarray(P, dtype=float)
    draw_shades(ax, values)
    draw_frame(ax, len(values), title, labels)
    if np.asarray(P).dtype != bool:
        draw_entries(ax, [[_probability_text(p, len(values)) for p in row] for row in values])


def _probability_text(p: float, side: int) -> str:
    """Return `p` to two decimal places, as ".25" or "1", for a matrix with `side` rows.

    In a matrix with more than 9 rows, an exact 0 gives the empty string.
    """
    if p == 0 and side > 9:
        return ""  # many zeros would hide the pattern of the other entries
    return f"{p + 1e-9:.2f}".removesuffix(".00").replace("0.", ".")


def draw_highlight(ax: Axes, mask: ArrayLike) -> None:
    """Colour the cells of a matrix in which `mask` is true, and leave the others transparent."""
    from matplotlib.colors import ListedColormap

    # Small cells need the stronger colour to be seen.
    colours = ListedColormap(["none", GLOW if len(np.asarray(mask)) <= 16 else ORANGE])
    ax.imshow(np.asarray(mask, dtype=float), cmap=colours, vmin=0, vmax=1, interpolation="nearest")


def _cell_width(ax: Axes, side: int) -> float:
    """Estimate the width of one cell, in points, when a matrix with `side` rows fills the axes."""
    box = ax.get_position(original=True)
    width, height = np.divide(ax.figure.bbox.size, ax.figure.dpi)
    return float(72 * min(box.width * width * 1.15, box.height * height) / side)


def draw_entries(ax: Axes, rows: Sequence[Sequence[Any]], **style: Any) -> None:
    """Write each entry of a table in its cell, or write nothing if the text would be too small.

    The keywords in `style` are passed to matplotlib's `Axes.text`.
    """
    letters = max(2, *(len(str(entry)) for row in rows for entry in row))
    size = min(24, 1.3 * _cell_width(ax, len(rows)) / letters)
    if size < 7:
        return
    for i, row in enumerate(rows):
        for j, entry in enumerate(row):
            words = ax.text(j, i, str(entry), ha="center", va="center", size=size, **style)
            words.set(color=INK, in_layout=False)


def draw_balls(ax: Axes, side: int, cells: Sequence[Edge], colour: str = BLUE) -> None:
    """Draw a dot in each of these cells of a matrix with `side` rows."""
    rows, cols = np.reshape(cells, (-1, 2)).T
    ax.scatter(cols, rows, s=(0.62 * _cell_width(ax, side)) ** 2, color=colour, zorder=3)


def draw_path(ax: Axes, path: Sequence[Edge], title: str, last: int | None = None) -> None:
    """Draw a square matrix with a line through its cells, numbered in the order of `path`.

    `path` must list every cell once. The line stops at `path[last]`, if `last` is given.
    """
    side = round(len(path) ** 0.5)
    rows, cols = np.transpose(path)
    draw_frame(ax, side, title)
    walked = slice(None if last is None else last + 1)
    ax.plot(cols[walked], rows[walked], color=BLUE, linewidth=min(2, 20 / side))
    visit = np.empty((side, side), dtype=int)
    visit[rows, cols] = range(len(path))
    backing = {"boxstyle": "round,pad=0.1", "color": "white"}
    draw_entries(ax, visit.tolist(), bbox=backing)
