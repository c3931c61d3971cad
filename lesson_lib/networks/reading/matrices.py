"""Read an adjacency matrix or an incidence matrix, with or without labels.

In an adjacency matrix, the rows and the columns are the same nodes. In an incidence matrix, they
are the two sides of a bipartite graph.
"""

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

NO_EDGE = MISSING | {"", ".", "0"}  # entries that mean that there is no edge


class Grid(NamedTuple):
    """One way to read a table as a matrix: its labels, and the entries that remain."""

    top: list[str]  # the labels of the columns, or [] if there are none
    side: list[str]  # the labels of the rows, or [] if there are none
    cells: list[list[str]]


def matrix(rows: Rows, options: Options) -> Network | None:
    """Return the network if the rows are an adjacency or incidence matrix, and otherwise None.

    Raise ValueError if that is unclear, or if `options.form` asks for a matrix and there is none.
    """
    table, asked = rows.fields, options.form in ("matrix", "incidence")
    width = max(map(len, table))
    if not asked and (options.form or width < 3 or (width < 5 and len(table) > width + 2)):
        return None
    if not asked and (named_columns(table[0]) and not _top_has_row_labels(table)):
        return None
    grids = [grid for grid in _grids(table, options.header) if _is_numeric(grid)]
    square = [grid for grid in grids if len(grid.cells) == len(grid.cells[0])]
    if grids and options.form == "incidence":
        return _incidence(grids[0])
    if found := next(filter(_is_adjacency, square), square[0] if asked and square else None):
        return _incidence(found) if options.bipartite else _adjacency(found)
    if asked:
        raise ValueError('its numbers make no such matrix. An oblong one needs form="incidence"')
    return _incidence_if_clear(grids[0], square) if grids else None


def _incidence_if_clear(grid: Grid, square: list[Grid]) -> Network | None:
    """Return the network if `grid` is clearly an incidence matrix, and otherwise None.

    Raise ValueError if it could be either a matrix or a list of edges. `square` holds the ways to
    read the same table as a square matrix, none of which is clearly an adjacency matrix.
    """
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


def _top_has_row_labels(table: list[list[str]]) -> bool:
    """Return whether every value in the first column, below the first row, is in the first row."""
    return {fields[0] for fields in table[1:]} <= {*table[0]}


def _grids(table: list[list[str]], header: bool | None) -> list[Grid]:
    """Return each possible way to read the table as a matrix.

    There may be labels on top, at the side, in both places or in neither. `header` says whether
    there are labels on top, or is None if that is not known.
    """
    while len(table) > 2 and len(table[0]) == 1 < len(table[1]) == len(table[2]):  # a title, or n
        table = table[1:]
    grids = []
    for has_top, has_side in product([True, False] if header is None else [header], [True, False]):
        top, body = (table[0], table[1:]) if has_top else ([], table)
        side = [fields[0] for fields in body] if has_side else []
        cells = [fields[has_side:] for fields in body]
        width = max(map(len, cells), default=0)
        if top and side and (len(top) > width or not top[0]):
            corner, *top = top
            if NUMBER.fullmatch(corner) and not header:
                continue
        same_labels = len({*top}) > max(1, len(top) / 2) and {*top} == {*side}
        if width and (same_labels or all(_are_labels(labels) for labels in (top, side) if labels)):
            check_size("the cells of its matrix", len(top) * len(cells), MOST_BYTES)
            # `split_rows` drops the blanks at the end of a row, so put them back.
            cells = [row + [""] * (len(top) - len(row)) for row in cells]
            if {*map(len, cells)} == {len(top) or width}:
                grids.append(Grid(top, side, cells))
    return grids


def _are_labels(fields: list[str]) -> bool:
    """Return whether the fields could be the labels of a matrix's rows or columns.

    Labels are distinct and not blank. If they are all numbers, they must count up from 0 or 1.
    """
    if len({*fields}) < len(fields) or not all(fields):
        return False
    return (is_counter(fields) and len(fields) > 2) or not all(map(NUMBER.fullmatch, fields))


def _is_numeric(grid: Grid) -> bool:
    """Return whether every entry is a number, a missing value, "true", "false" or "x"."""
    return all(
        cell.lower() in NO_EDGE or NUMBER.fullmatch(cell) or cell.lower() in ("true", "false", "x")
        for row in grid.cells
        for cell in {*row}
    )


def _is_zero(cell: str) -> bool:
    """Return whether a matrix entry means that there is no edge."""
    return cell.lower() in NO_EDGE or bool(ZERO.fullmatch(cell))


def _is_adjacency(grid: Grid) -> bool:
    """Return whether a square grid is clearly an adjacency matrix, and not a short edge list."""
    cells, n = grid.cells, len(grid.cells)
    if grid.top and grid.side and {*map(_label_key, grid.top)} == {*map(_label_key, grid.side)}:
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


def _label_key(label: str) -> str:
    """Return a simplified label, so that a row's label can be matched with its column's.

    R changes the labels of columns: it writes "Ann Lee" as "Ann.Lee", and "7" as "X7".
    """
    return re.sub(r"^x(?=\d)", "", heading_key(label))


def _edge_ends(grid: Grid, rows: list[str], cols: list[str]) -> list[str]:
    """Return a flat list with the row's name and the column's name for each edge in the grid."""
    zeros = {cell for cell in {cell for row in grid.cells for cell in row} if _is_zero(cell)}
    return [
        end
        for row, cells in zip(rows, grid.cells, strict=True)
        for col, cell in zip(cols, cells, strict=True)
        if cell not in zeros
        for end in (row, col)
    ]


def _adjacency(grid: Grid) -> Network:
    """Return the network of a square grid, whose rows and columns are the same nodes."""
    nodes = cols = grid.side or grid.top or [*map(str, range(len(grid.cells)))]
    if {*grid.top} == {*nodes}:  # the columns may stand in another order
        cols = grid.top
    elif len(by_key := {_label_key(n): n for n in nodes}) == len(nodes) and {
        *map(_label_key, grid.top)
    } == {*by_key}:
        cols = [by_key[_label_key(name)] for name in grid.top]
    if len({*nodes}) < len(nodes):
        raise ValueError("two rows of its matrix have the same label")
    origin = "an adjacency matrix " + ("with" if grid.top or grid.side else "without") + " labels"
    return numbered(_edge_ends(grid, nodes, cols), origin, nodes)


def _incidence(grid: Grid) -> Network:
    """Return the bipartite network whose two sides are the grid's rows and its columns."""
    rows = grid.side or [*map(str, range(len(grid.cells)))]
    cols = grid.top or [*map(str, range(len(grid.cells[0])))]
    return two_sided(_edge_ends(grid, rows, cols), "an incidence matrix", (rows, cols))
