"""Read adjacency lists and surveys, in which each row holds a node and then its neighbours."""

import re
from collections.abc import Sequence

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.headings import meaning
from lesson_lib.networks.reading.names import NUMBER, ZERO, is_missing, names_in, numbered
from lesson_lib.networks.reading.options import Options
from lesson_lib.networks.reading.rows import Rows


def read_marked(rows: Rows, options: Options) -> Network | None:
    """Return the network in a list such as "1: 2, 3" or in a METIS file, and otherwise None."""
    first, *body = table = rows.fields[bool(options.header) :]
    widths = {*map(len, body)}
    if options.form not in (None, "adjacency") or options.columns:
        return None
    colon = r":($|\s)" + (r"|^\w+:\w+$" if len(widths) > 2 else "")  # or else "1:23" is a time
    if all(re.search(colon, fields[0]) or fields[1:2] in ([":"], ["->"]) for fields in table):
        lines = [re.split(r":|->", ",".join(fields), maxsplit=1) for fields in table]
        table = [[node.strip(", "), *names_in(rest.strip(", "))] for node, rest in lines]
        return _network(table, "an adjacency list")
    if 2 <= len(first) <= 4 and all(map(str.isdecimal, first)) and body[2:] and widths != {2}:
        n, m, *flags = map(int, first)
        counts_agree = sum(map(len, body)) == 2 * m
        if counts_agree and len(body) == n and not any(flags):
            return _network([[str(i), *row] for i, row in enumerate(body, 1)], "a METIS list")
        weighted = flags[:1] in ([1], [10], [11]) and len(body) == n <= m and len(widths) > 1
        if weighted or (counts_agree and len(body) < n):
            raise ValueError("it is METIS with weights or isolated nodes, which is not read")
    return None


def is_list(rows: Rows) -> bool | None:
    """Return whether rows without headings are an adjacency list, or None if they only may be."""
    widths, heads = {*map(len, rows.fields)}, {*rows.column(0)}
    if max(widths) < 3:
        return False
    if len(heads) == len(rows.fields):
        arcs = {(node, other) for node, *others in rows.fields for other in others if other}
        is_closed = all(other in heads for _, other in arcs)
        if is_closed and (len(widths) > 1 or arcs == {(b, a) for a, b in arcs}):
            return True
    # With spaces between the cells, a longer row of words may hold a name with a space in it.
    has_words = not all(NUMBER.fullmatch(cell) for row in rows.fields[:9999] for cell in row[1:3])
    is_ragged = len(widths - {1}) > (1 if has_words and rows.by_spaces else 2)
    return None if is_ragged else False


def holds_lists(people: Sequence[str], cells: Sequence[str]) -> bool | None:
    """Return whether the cells hold lists of names, or None if they only may."""
    known = {*people}
    is_unique = len(known) == len(people)  # only then may a space separate two names
    unknown = [*filter(re.compile(r"[,;|\[ /]" if is_unique else "[,;|]").search, {*cells} - known)]
    lists = [names for cell in unknown if (names := names_in(cell, known)) != [cell]]
    hits = sum(not known.isdisjoint(names) for names in lists)
    if 2 * hits >= len(lists) and 10 * hits > len(unknown):
        return True
    parts = [name for names in lists for name in names]
    recur = len({*parts}) < len(parts) or not {*parts}.isdisjoint(cells)
    is_usual = 2 * len(lists) > len(cells) and "," not in "".join(known)
    return None if is_unique and (hits or recur or is_usual) else False


def read_list(rows: Rows, heading: list[str], columns: list[int], options: Options) -> Network:
    """Return the adjacency list in these columns, or in all columns if `columns` is empty."""
    if not columns:
        return _network(rows.fields, "an adjacency list")
    first, *others = (repr(heading[at] if heading[at:] else at) for at in columns)
    cells = [*map(rows.column, columns)]
    for place, at in enumerate(columns[1:], 1):  # a weight of 0 just after a name cancels the tie
        if options.weight is not False and meaning("".join(heading[at + 1 : at + 2])) == "weight":
            pairs = zip(cells[place], rows.column(at + 1), strict=True)
            cells[place] = ["" if ZERO.fullmatch(weight) else name for name, weight in pairs]
    table = [[*row] for row in zip(*cells, strict=True) if any(row)]
    origin = f"an adjacency list, joining column {first} to {', '.join(others)}"
    return _network(table, origin, is_survey=bool(heading))


def _network(table: list[list[str]], origin: str, is_survey: bool = False) -> Network:
    """Join the first cell of each row to the names in its other cells.

    A blank or a word like "none" is nobody. In a survey, so is 0 or -1, unless it has its own row.
    """
    people, ends = dict.fromkeys(fields[0] for fields in table), []
    if "" in people:
        raise ValueError("one of its rows has neighbours, but no node in front of them")
    for node, *cells in table:
        for cell in cells:
            names = names_in(cell, people)
            if cells[1:] and len(names) == 2 and people.keys().isdisjoint(names) and "," in cell:
                names = [cell]  # such as "Lee, Ann" in a column of its own
            for name in names:
                is_nobody = is_missing(name) or (is_survey and re.fullmatch(r"0|-\d+", name))
                ends += [node, name] if name in people or not is_nobody else []
    return numbered(ends, origin, people)
