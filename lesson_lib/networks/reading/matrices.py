"""Adjacency and incidence matrices, with labels or without."""

import re
from itertools import product
from typing import NamedTuple

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.columns import (
    WHICH_FORM,
    Options,
    heading_key,
    named_columns,
)
from lesson_lib.networks.reading.names import MISSING, NUMBER, ZERO, is_counter, numbered, two_sided
from lesson_lib.networks.reading.rows import MOST_BYTES, Rows
from lesson_lib.validation.limits import check_size

NOTHING = MISSING | {"", ".", "0"}


class Grid(NamedTuple):
    top: list[str]  # the labels of its columns and of its rows, where it has them
    side: list[str]
    cells: list[list[str]]


def matrix(rows: Rows, options: Options) -> Network | None:
    """None, if the rows are no matrix."""
    table, asked = rows.fields, options.form in ("matrix", "incidence")
    width = max(map(len, table))
    if not asked and (options.form or width < 3 or (width < 5 and len(table) > width + 2)):
        return None
    if not asked and (named_columns(table[0]) and not _repeats_its_side(table)):
        return None
    grids = [grid for grid in _grids(table, options.header) if _is_numeric(grid)]
    square = [grid for grid in grids if len(grid.cells) == len(grid.cells[0])]
    if grids and options.form == "incidence":
        return _incidence(grids[0])
    if found := next(filter(_is_adjacency, square), square[0] if asked and square else None):
        return _incidence(found) if options.bipartite else _adjacency(found)
    if asked:
        raise ValueError('its numbers make no such matrix. An oblong one needs form="incidence"')
    return _unless_in_doubt(grids[0], square) if grids else None


def _unless_in_doubt(grid: Grid, square: list[Grid]) -> Network | None:
    """Numbers that are no sure adjacency matrix: an incidence matrix, a question, or None."""
    values = [cell for row in grid.cells[:200] for cell in row]
    binary = all(_is_zero(cell) or cell in ("1", "1.0") for cell in values)
    sparse = len(grid.cells[0]) > 3 and 2 * sum(map(_is_zero, values)) > len(values)
    named = grid.top and grid.side and not all(map(NUMBER.fullmatch, grid.side))
    apart = {*grid.top}.isdisjoint(grid.side)
    if named and apart and binary and len(grid.top) > 2 and grid not in square:
        return _incidence(grid)
    if (binary and len(grid.cells[0]) > 2) or sparse or (square and len(grid.cells) > 4):
        size = f"{len(grid.cells)} by {len(grid.cells[0])}"
        raise ValueError(f"is it a {size} matrix, or a list of edges? {WHICH_FORM}")
    return None


def _repeats_its_side(table: list[list[str]]) -> bool:
    return {fields[0] for fields in table[1:]} <= {*table[0]}


def _grids(table: list[list[str]], header: bool | None) -> list[Grid]:
    """Each way to take it as a matrix: with labels on top, at the side, both or neither."""
    while len(table) > 2 and len(table[0]) == 1 < len(table[1]) == len(table[2]):  # a title, or n
        table = table[1:]
    grids = []
    for has_top, has_side in product([True, False] if header is None else [header], [True, False]):
        top, body = table[0] * has_top, table[has_top:]
        side = [fields[0] for fields in body] * has_side
        cells = [fields[has_side:] for fields in body]
        width = max(map(len, cells), default=0)
        if top and side and (len(top) > width or not top[0]):
            corner, *top = top
            if NUMBER.fullmatch(corner) and not header:
                continue
        twins = len({*top}) > max(1, len(top) / 2) and {*top} == {*side}
        if width and (twins or all(_are_labels(labels) for labels in (top, side) if labels)):
            check_size("the cells of its matrix", len(top) * len(cells), MOST_BYTES)
            # Below labels, a row may end in blanks.
            cells = [row + [""] * (len(top) - len(row)) for row in cells]
            grids += [Grid(top, side, cells)] * ({*map(len, cells)} == {len(top) or width})
    return grids


def _are_labels(fields: list[str]) -> bool:
    if len({*fields}) < len(fields) or not all(fields):
        return False
    return (is_counter(fields) and len(fields) > 2) or not all(map(NUMBER.fullmatch, fields))


def _is_numeric(grid: Grid) -> bool:
    return all(
        cell.lower() in NOTHING or NUMBER.fullmatch(cell) or cell.lower() in ("true", "false", "x")
        for row in grid.cells
        for cell in {*row}
    )


def _is_zero(cell: str) -> bool:
    return cell.lower() in NOTHING or bool(ZERO.fullmatch(cell))


def _is_adjacency(grid: Grid) -> bool:
    """Whether a square of numbers is surely a graph's matrix, and no short list of edges."""
    cells, n = grid.cells, len(grid.cells)
    if grid.top and grid.side and {*map(_plain, grid.top)} == {*map(_plain, grid.side)}:
        return True
    if n < 3:
        return False
    symmetric = all(
        row == list(col) for row, col in zip(cells, zip(*cells, strict=True), strict=True)
    )
    no_loops = all(_is_zero(row[i]) for i, row in enumerate(cells))
    if grid.top and grid.side and not is_counter([re.sub(r"^[VX]", "", name) for name in grid.top]):
        return symmetric and no_loops
    values = {cell for row in cells for cell in row if not _is_zero(cell)}
    return (
        (symmetric and (no_loops or n > 3))
        or (no_loops and n > 3)
        or (len(values) == 1 and not grid.side)
    )


def _plain(label: str) -> str:
    """R writes "Ann Lee" as Ann.Lee, and 7 as X7, above its columns."""
    return re.sub(r"^x(?=\d)", "", heading_key(label))


def _ties(grid: Grid, rows: list[str], cols: list[str]) -> list[str]:
    zeros = {cell for cell in {cell for row in grid.cells for cell in row} if _is_zero(cell)}
    return [
        end
        for row, cells in zip(rows, grid.cells, strict=True)
        for col, cell in zip(cols, cells, strict=True)
        if cell not in zeros
        for end in (row, col)
    ]


def _adjacency(grid: Grid) -> Network:
    nodes = cols = grid.side or grid.top or [*map(str, range(len(grid.cells)))]
    if {*grid.top} == {*nodes}:  # the columns may stand in another order
        cols = grid.top
    elif len(by_key := {_plain(n): n for n in nodes}) == len(nodes) and {
        *map(_plain, grid.top)
    } == {*by_key}:
        cols = [by_key[_plain(name)] for name in grid.top]
    if len({*nodes}) < len(nodes):
        raise ValueError("two rows of its matrix have the same label")
    origin = "an adjacency matrix " + ("with" if grid.top or grid.side else "without") + " labels"
    return numbered(_ties(grid, nodes, cols), origin, nodes)


def _incidence(grid: Grid) -> Network:
    rows = grid.side or [*map(str, range(len(grid.cells)))]
    cols = grid.top or [*map(str, range(len(grid.cells[0])))]
    return two_sided(_ties(grid, rows, cols), "an incidence matrix", (rows, cols))
