"""Pictures of matrices."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from math import ceil
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from grasshop.figures.canvas import BLUE, GLOW, INK, ORANGE, QUIET, RULE, entitle, panels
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
    """Matrices of probabilities side by side, shaded on one scale."""
    picture, axes = _grid_panels("Shaded matrices", list(titled))
    for ax, (title, values) in zip(axes, titled.items(), strict=False):
        probability_matrix(title, values)
        draw_probabilities(ax, values, title)
    return picture


def tables(
    titled: Mapping[str, Sequence[Sequence[Any]]], highlight: Callable[[Any], bool] | None = None
) -> Picture:
    """Square tables of words or numbers side by side; `highlight` picks entries to light up."""
    picture, axes = _grid_panels("Tables", list(titled))
    for ax, (title, rows) in zip(axes, titled.items(), strict=False):
        draw_frame(ax, len(rows), title)
        if highlight:
            draw_lit(ax, [[highlight(entry) for entry in row] for row in rows])
        draw_entries(ax, rows)
    return picture


def four_orders(base: int = 2, k: int = 2) -> Picture:
    """The row-major, column-major, row Morton and column Morton paths through one matrix."""
    base, k = whole("base", base, least=2), whole("k", k, least=1)
    check_power("the matrix's side", base, k, 64)
    picture, axes = _grid_panels("Paths through a matrix", ORDERS)
    for ax, order in zip(axes, ORDERS, strict=True):
        draw_path(ax, order_path(order, base, k), order)
    return picture


def order_path(order: str, base: int, k: int) -> list[Edge]:
    """The cells of the base**k-by-base**k matrix in one of the ORDERS."""
    side = base**k
    if order.endswith("Morton"):
        path = [morton_decode(code, base) for code in range(side * side)]
    else:
        path = [(i % side, i // side) for i in range(side * side)]
    return [(col, row) for row, col in path] if order.startswith("row") else path


def _grid_panels(kind: str, titles: list[str]) -> tuple[Picture, list[Axes]]:
    rows = ceil(whole("the number of panels", len(titles), 1, 20) / 5)
    columns = ceil(len(titles) / rows)
    size = min(4.1, 11 / columns)
    picture, axes = panels(f"{kind}: {'; '.join(titles)}", [size] * columns, size + 0.6, rows)
    for spare in axes[len(titles) :]:
        spare.remove()
    return picture, axes


def draw_frame(ax: Axes, side: int, title: str, labels: Sequence[str] | None = None) -> None:
    entitle(ax, title)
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
    from matplotlib.colors import LinearSegmentedColormap

    shades = LinearSegmentedColormap.from_list("shades", ["white", "#5fa6cf"])
    ax.imshow(
        np.sqrt(np.asarray(P, dtype=float)), cmap=shades, vmin=0, vmax=1, interpolation="nearest"
    )


def draw_probabilities(ax: Axes, P: ArrayLike, title: str, labels: Any = None) -> None:
    values = np.asarray(P, dtype=float)
    draw_shades(ax, values)
    draw_frame(ax, len(values), title, labels)
    if np.asarray(P).dtype != bool:
        draw_entries(ax, [[_two_places(p, len(values)) for p in row] for row in values])


def _two_places(p: float, side: int) -> str:
    if p == 0 and side > 9:
        return ""  # a crowd of zeros would hide the pattern
    return f"{p + 1e-9:.2f}".removesuffix(".00").replace("0.", ".")


def draw_lit(ax: Axes, mask: ArrayLike) -> None:
    from matplotlib.colors import ListedColormap

    lit = ListedColormap(["none", GLOW if len(np.asarray(mask)) <= 16 else ORANGE])
    ax.imshow(np.asarray(mask, dtype=float), cmap=lit, vmin=0, vmax=1, interpolation="nearest")


def cell_points(ax: Axes, side: int) -> float:
    """Roughly the width of one cell, in points."""
    box = ax.get_position(original=True)
    width, height = np.divide(ax.figure.bbox.size, ax.figure.dpi)
    return float(72 * min(box.width * width * 1.15, box.height * height) / side)


def draw_entries(ax: Axes, rows: Sequence[Sequence[Any]], **style: Any) -> None:
    """Write each entry in its cell, unless that would be too small to read."""
    letters = max(2, *(len(str(entry)) for row in rows for entry in row))
    size = min(24, 1.3 * cell_points(ax, len(rows)) / letters)
    for i, row in enumerate(rows if size >= 7 else []):
        for j, entry in enumerate(row):
            words = ax.text(j, i, str(entry), ha="center", va="center", size=size, **style)
            words.set(color=INK, in_layout=False)


def draw_balls(ax: Axes, side: int, cells: Sequence[Edge], colour: str = BLUE) -> None:
    rows, cols = np.reshape(cells, (-1, 2)).T
    ax.scatter(cols, rows, s=(0.62 * cell_points(ax, side)) ** 2, color=colour, zorder=3)


def draw_path(ax: Axes, path: Sequence[Edge], title: str, last: int | None = None) -> None:
    side = round(len(path) ** 0.5)
    rows, cols = np.transpose(path)
    draw_frame(ax, side, title)
    walked = slice(None if last is None else last + 1)
    ax.plot(cols[walked], rows[walked], color=BLUE, linewidth=min(2, 20 / side))
    visit = np.empty((side, side), dtype=int)
    visit[rows, cols] = range(len(path))
    backing = {"boxstyle": "round,pad=0.1", "color": "white"}
    draw_entries(ax, visit.tolist(), bbox=backing)
