"""Read an adjacency matrix, or a two-mode table, whose rows and columns are two sides."""

import re
from itertools import chain, product

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.cells import (
    is_entry,
    is_mark,
    is_no_tie,
    is_time,
    is_total,
    is_yes_or_no,
)
from lesson_lib.networks.reading.headings import find_column, heading_key, meaning, named_ends
from lesson_lib.networks.reading.nodes import make_network
from lesson_lib.networks.reading.question import Arguments, Options
from lesson_lib.networks.reading.rows import MOST_BYTES, Rows, Table
from lesson_lib.validation.limits import check_size


def read_matrix(rows: Rows, options: Options) -> Network | list[Arguments]:
    """Return the network if the table is surely a matrix. Otherwise list the ways it may be one."""
    form, table, is_long = options.form, rows.fields, len(rows.fields) > 10**4 * rows.width
    if form in ("edges", "adjacency") or (not form and (options.columns or is_long)):
        return []
    if options.columns:
        at = [find_column("columns", x, rows._replace(heading=table[0])) for x in options.columns]
        table = [[*row] for row in zip(*map(rows.column, at), strict=True)]
    top, side, cells = _split(table, options)
    is_square = bool(cells) and len(cells) == len(cells[0])
    is_named = not all(is_entry(x) or is_time(x) for x in side)
    row_keys, column_keys = {*map(_key, side)}, {*map(_key, top)}
    # If some people did not answer a survey, its matrix lacks their rows.
    lacks_rows = is_named and top[len(side) :]
    is_nested = side[1:] and row_keys <= column_keys and (is_square or lacks_rows)
    is_adjacency = is_nested or (is_square and (form or _is_typical(top, side, cells)))
    if is_adjacency and form != "incidence":
        return _network(top, side, cells, bool(options.bipartite))
    if form == "matrix" or (form and not cells):
        raise ValueError('its numbers make no such matrix. An oblong one needs form="incidence"')
    names_nodes = (named_ends(top) and len(top) < 10) or "friend" in map(meaning, top)
    if not cells or (names_nodes and not form):
        return []
    # A two-mode table has other labels on each side, and holds ticks, or counts with many zeros.
    values = [*chain(*cells[:200])]
    zeros = sum(1 for cell in values if is_no_tie(cell)) / len(values)
    are_ticks = all(map(is_yes_or_no, {*values}))
    are_counts = is_named and zeros >= 0.25 and "".join(values).isdecimal()
    are_apart = side and (top[1:] or not table[0][0]) and not (is_named and row_keys & column_keys)
    has_sides = top and are_apart and not {"label", "weight"} & {*map(meaning, top)}
    if form or (has_sides and (are_ticks or are_counts)):
        return _network(top, side, cells, True)
    is_likely = zeros > min(0.5, 2 / len(cells[0])) or are_ticks or (is_square and cells[4:])
    may_be = (is_likely and cells[0][2:]) or (is_named and top and (top[1:] or are_ticks))
    ways = product(("matrix", "incidence"), (False, True) if may_be else ())
    return [{"form": form, "header": header} for form, header in ways]


def _split(table: Table, options: Options) -> tuple[list[str], list[str], Table]:
    """Return the labels of the columns, those of the rows, and the cells. Any may be empty."""
    while len(table) > 2 and len(table[0]) == 1:  # a title, or the number of nodes
        table = table[1:]
    if is_total(table[0][-1]) and table[0][-1] != table[-1][0]:  # a row of sums is gone already
        table = [row[: len(table[0]) - 1] or row for row in table]
    # Numbers count as labels only if the table would not be square with them as its entries.
    (corner, *labels), has_top = table[0], options.header
    if has_top is None:
        is_oblong = len(table) != len(labels) + bool(is_entry(corner))
        may_count = is_oblong and (not is_entry(corner) or _counts_up(table[0]))
        has_words = not all(map(is_entry, labels))
        has_top = _are_distinct(labels) and (has_words or not corner or may_count)
        has_top |= table[0] == [row[0] for row in table[1:]]  # R leaves out the corner
    top, body = (table[0], table[1:]) if has_top else ([], table)
    side, width = [row[0] for row in body], max([len(top), *map(len, body)])
    is_oblong = len(body) != width or options.form == "incidence" or not corner or side[:1] == ["1"]
    may_count = is_oblong and (has_top or options.form == "matrix" or _counts_up(side))
    has_side = (may_count and _are_distinct(side)) or not all(map(is_entry, side))
    top, side = top[has_side and len(top) == width :], side if has_side else []
    is_even = len(top) == width - has_side if top else {*map(len, body)} == {width}
    fits = is_even and _are_distinct(top) and _are_distinct(side)
    entries = {cell for row in body for cell in row[has_side:]} if fits else set()
    may_have_words = has_side and "" in entries and (meaning(corner) or not corner)
    if top[1:] and (is_mark("".join(entries)) or (may_have_words and _has_word_ticks(top, body))):
        body = [row[:has_side] + [cell and "1" for cell in row[has_side:]] for row in body]
    elif not (entries and all(map(is_entry, entries))):
        return [], [], []
    check_size("the cells of its matrix", width * len(body), MOST_BYTES)
    return top, side, [row[has_side:] + [""] * (width - len(row)) for row in body]


def _has_word_ticks(top: list[str], body: Table) -> bool:
    """Return whether the filled cells are ticks: one word such as "member", or their headings."""
    filled = {pair for row in body for pair in zip(row[1:], top, strict=False) if pair[0]}
    words, names = {cell for cell, label in filled if cell != label}, {row[0] for row in body}
    return len(words) < 2 and not words & names and not any(is_entry(cell) for cell, _ in filled)


def _is_typical(top: list[str], side: list[str], cells: Table) -> bool:
    """Return whether a square table looks like an adjacency matrix, although its labels differ."""
    is_symmetric = cells == [*map(list, zip(*cells, strict=True))]
    signs = is_symmetric + all(is_no_tie(row[i]) for i, row in enumerate(cells)) + (len(cells) > 3)
    if len(cells) < 3 or (top and side and not _counts_up([name.lstrip("VX") for name in top])):
        return signs == 3
    return signs >= 2 or (not side and all(map(is_yes_or_no, chain(*cells))))


def _network(top: list[str], side: list[str], cells: Table, has_two_sides: bool) -> Network:
    """Return the network that has an edge for each cell that is not blank or 0."""
    rows = side or (not has_two_sides and top) or [*map(str, range(len(cells)))]
    cols = top or [*map(str, range(len(cells[0])))]
    if not has_two_sides and not {*cols} >= {*rows}:
        by_key = {_key(name): name for name in rows}
        is_renamed = len(by_key) == len(rows) and {*map(_key, top)} >= {*by_key}
        cols = (
            [by_key.get(_key(name), name) for name in top]
            if is_renamed or top[len(rows) :]
            else rows
        )
    zeros = {*filter(is_no_tie, {*chain(*cells)})}
    pairs = zip(product(rows, cols), chain(*cells), strict=True)
    ends = [end for pair, cell in pairs if cell not in zeros for end in pair]
    if has_two_sides:
        return make_network(ends, "an incidence matrix", rows, cols)
    return make_network(ends, "an adjacency matrix", rows + cols)


def _key(label: str) -> str:
    """Simplify a label, so that "Ann.Lee" and "Who? [Ann Lee]" match "Ann Lee", and "X7" is "7"."""
    return re.sub(r"^x(?=\d)", "", heading_key(label.rpartition(" [")[2]))


def _are_distinct(labels: list[str]) -> bool:
    return len({*labels} - {""}) == len(labels)


def _counts_up(labels: list[str]) -> bool:
    return any(labels == [*map(str, range(k, k + max(len(labels), 3)))] for k in (0, 1))
