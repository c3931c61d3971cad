"""Read an adjacency matrix, or a two-mode table, whose rows and columns are two sides."""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading import names
from lesson_lib.networks.reading.headings import find_column, heading_key, meaning, named_ends
from lesson_lib.networks.reading.names import NUMBER, is_counter, is_no_tie, is_yes_or_no
from lesson_lib.networks.reading.options import Options
from lesson_lib.networks.reading.question import Arguments
from lesson_lib.networks.reading.rows import MOST_BYTES, Rows
from lesson_lib.validation.limits import check_size


class Grid(NamedTuple):
    """One way to read a table as a matrix."""

    top: list[str]  # the labels of the columns, or [] if there are none
    side: list[str]  # the labels of the rows, or [] if there are none
    cells: list[list[str]]


def read_matrix(rows: Rows, options: Options) -> tuple[Network | None, list[Arguments]]:
    """Return the network if the table is surely a matrix. Otherwise list the ways it may be one."""
    form, is_asked = options.form, options.form in ("matrix", "incidence")
    table, is_long = rows.fields, len(rows.fields) > 10**4 * max(map(len, rows.fields))
    if not is_asked and (form or options.columns or is_long):
        return None, []
    if options.columns:
        columns = [find_column("columns", column, table[0]) for column in options.columns]
        table = [[*row] for row in zip(*map(rows.column, columns), strict=True)]
    grids = [*_grids(table, options.header)]
    square = [grid for grid in grids if len(grid.cells) == len(grid.cells[0])]
    sure = [*filter(_is_adjacency, square)] or (square if is_asked else [])
    if sure and form != "incidence":
        return _network(sure[0], bool(options.bipartite)), []
    is_two_mode = bool(grids) and (form == "incidence" or (not form and _is_two_mode(grids[0])))
    if is_two_mode:
        return _network(grids[0], True), []
    if is_asked:
        raise ValueError('its numbers make no such matrix. An oblong one needs form="incidence"')
    ways = product(("matrix", "incidence"), grids if is_two_mode is None else [])
    return None, [{"form": form, "header": bool(grid.top)} for form, grid in ways]


def _grids(table: list[list[str]], header: bool | None) -> Iterator[Grid]:
    """Yield each way to read the table as a matrix of numbers or ticks, with or without labels."""
    while len(table) > 2 and len(table[0]) == 1:  # a title, or the number of nodes
        table = table[1:]
    totals = ("all", "sum", "total")
    table = table[:-1] if table[1:] and table[-1][0].lower() in totals else table
    table = [fields[:-1] or fields for fields in table] if table[0][-1].lower() in totals else table
    for has_top, has_side in product([True, False] if header is None else [header], [True, False]):
        top, body = (table[0], table[1:]) if has_top else ([], table)
        side = [fields[0] for fields in body] if has_side else []
        width = max(map(len, body), default=has_side) - has_side
        has_corner = bool(top and side) and (len(top) > width or not top[0])
        is_headed = has_corner and (header or not NUMBER.fullmatch(top[0]))
        top = top[has_corner:]
        if (
            not width
            or has_corner != is_headed
            or not all(_are_labels(x, is_headed) for x in (top, side))
        ):
            continue
        values = {cell for fields in body for cell in fields[has_side:]}
        if all(is_yes_or_no(value) or NUMBER.fullmatch(value) for value in values):
            check_size("the cells of its matrix", len(top) * len(body), MOST_BYTES)
            cells = [row[has_side:] + [""] * (len(top) + has_side - len(row)) for row in body]
            if {*map(len, cells)} == {len(top) or width}:
                yield Grid(top, side, cells)


def _are_labels(fields: list[str], is_headed: bool) -> bool:
    """Return whether fields may be labels. Unless the table is headed, numbers must count up."""
    are_distinct = all(fields) and len({*fields}) == len(fields)
    are_numbers = bool(fields) and all(map(NUMBER.fullmatch, fields))
    return are_distinct and (
        is_headed or not are_numbers or (is_counter(fields) and len(fields) > 2)
    )


def _is_adjacency(grid: Grid) -> bool:
    """Return whether the rows and the columns of a square grid are clearly the same nodes."""
    (top, side, cells), n = grid, len(grid.cells)
    if top and {*map(_label_key, top)} == {*map(_label_key, side)}:
        return True
    symmetric = cells == [*map(list, zip(*cells, strict=True))]
    no_loops = all(is_no_tie(row[i]) for i, row in enumerate(cells))
    if n < 3 or (top and side and not is_counter([name.lstrip("VX") for name in top])):
        return n > 3 and symmetric and no_loops
    ties = {cell for cell in {cell for row in cells for cell in row} if not is_no_tie(cell)}
    return symmetric + no_loops + (n > 3) >= 2 or (len(ties) == 1 and not side)


def _is_two_mode(grid: Grid) -> bool | None:
    """Return whether a grid has two sides, such as people and clubs, or None if it only may."""
    top, side, cells = grid
    values = [cell for row in cells[:200] for cell in row]
    zeros = sum(map(is_no_tie, values)) / len(values)
    ticks = all(map(is_yes_or_no, {*values}))
    named = top[1:] and not all(map(NUMBER.fullmatch, side))
    if named_ends(top) and len(top) < 10:
        return False
    are_apart = not named or {*map(_label_key, top)}.isdisjoint(map(_label_key, side))
    are_kinds = not all(map(NUMBER.fullmatch, top)) and not {"label", "weight"} & {
        *map(meaning, top)
    }
    are_small = max(map(len, values)) < (4 if zeros >= 0.25 else 2)
    are_words = zeros >= 0.25 or all(re.fullmatch(r"\D{3,}", name) for name in top)
    is_counted = named and are_kinds and are_small and are_words
    if side and top[1:] and are_apart and (is_counted or (ticks and not {*top} <= {"0", "1"})):
        return True
    if cells[0][2:] or named:
        return None if ticks or named or zeros > 0.5 or 4 < len(cells) == len(cells[0]) else False
    return None if ticks and zeros and side else False


def _network(grid: Grid, has_two_sides: bool) -> Network:
    """Return the network that has an edge for each cell that is not blank or 0."""
    top, side, cells = grid
    rows = side or (not has_two_sides and top) or [*map(str, range(len(cells)))]
    cols = top or [*map(str, range(len(cells[0])))]
    if not has_two_sides and {*cols} != {*rows}:
        by_key = {_label_key(name): name for name in rows}
        is_renamed = len(by_key) == len(rows) and {*map(_label_key, top)} == {*by_key}
        cols = [by_key[_label_key(name)] for name in top] if is_renamed else rows
    zeros = {*filter(is_no_tie, {cell for row in cells for cell in row})}
    pairs = zip(product(rows, cols), (cell for row in cells for cell in row), strict=True)
    ends = [end for pair, cell in pairs if cell not in zeros for end in pair]
    if has_two_sides:
        return names.two_sided(ends, "an incidence matrix", (rows, cols))
    return names.numbered(
        ends, f"an adjacency matrix with{'' if top or side else 'out'} labels", rows
    )


def _label_key(label: str) -> str:
    """Simplify a label, because above a column R writes "Ann Lee" as "Ann.Lee", and "7" as "X7"."""
    return re.sub(r"^x(?=\d)", "", heading_key(label))
