"""Choose the one reading that accounts for a whole table: a matrix, a list or a table of edges."""

import re
from dataclasses import replace

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.cells import LIST_MARKS, is_number, is_total, is_zero, names_in
from lesson_lib.networks.reading.columns import find_nodes
from lesson_lib.networks.reading.headings import find_column, find_start, named_ends
from lesson_lib.networks.reading.matrices import read_matrix
from lesson_lib.networks.reading.nodes import make_network, with_isolated_nodes
from lesson_lib.networks.reading.question import Options, Unclear
from lesson_lib.networks.reading.rows import Rows, Table
from lesson_lib.networks.reading.ties import read_edge_rows, read_list

GRASSHOP_SAMPLE = re.compile(r"# \w+, (?:un)?directed, (\d+) nodes, seed \d+")  # its first line


def read_table(rows: Rows, options: Options) -> Network:
    """Return the network in a table. Raise Unclear unless exactly one reading accounts for it."""
    table, one_side = rows.fields, replace(options, bipartite=bool(options.bipartite))
    if made := GRASSHOP_SAMPLE.match(rows.opening):
        network = read_edge_rows(rows, [0, 1], one_side) if table else make_network([], "a sample")
        return with_isolated_nodes(int(made[1]), network, 0)
    if not (body := table[bool(options.header) :]):
        raise ValueError("it holds no edges")
    if options.form in (None, "adjacency") and not options.columns and (lists := _marked(body)):
        return read_list(rows._replace(fields=lists, heading=[]), [], options)
    name, *sums = table[-1]
    are_sums = is_total(name) and sums[1:] and all(map(is_number, filter(None, sums)))
    # A node may be called "Sum" too. Then its cell on the diagonal of the matrix is 0.
    if table[2:] and are_sums and not (name == table[0][-1] and is_zero(sums[-1])):
        rows = rows._replace(fields=table[:-1])
    if isinstance(matrix := read_matrix(rows, options), Network):
        return matrix
    try:
        rows, n = find_start(rows, options.header)
        given = [find_column("columns", column, rows) for column in options.columns or ()]
        form, columns = (options.form, given) if given else _find(rows, options, bool(matrix))
        if form == "adjacency":
            return read_list(rows, columns, options)
        network = read_edge_rows(rows, columns, one_side if n else options)
        return with_isolated_nodes(n, network) if n else network
    except Unclear as unclear:
        raise Unclear(unclear.args[0], matrix + unclear.args[1]) from None


def _find(rows: Rows, options: Options, may_be_matrix: bool) -> tuple[str, list[int]]:
    """Return the form of a table that is not a matrix, and its columns of nodes ([] for all)."""
    form, columns, is_bare = options.form, named_ends(rows.heading), len(rows.heading) < rows.width
    if not columns:
        is_list = is_bare and form != "edges" and (form == "adjacency" or _is_list(rows))
        if is_list:
            return "adjacency", []
        columns, is_sure, choices = find_nodes(rows._replace(heading=[]) if is_bare else rows)
        if form == "adjacency":
            lists = ([*choice["columns"]] for choice in choices if choice["form"] == form)
            return form, next(lists, columns)
        is_sure |= rows.width == 2 and bool(form or options.bipartite)
        if columns[2:]:  # without headings, a survey must use every column
            is_sure &= not form and (not is_bare or len(columns) == rows.width)
        if is_bare and rows.by_spaces and not is_number(rows.column(columns[0])[0]):
            # A further word may be the rest of a name such as "New York".
            is_sure &= all(is_number(x) for row in rows.fields for x in row[columns[1] + 1 :])
        if may_be_matrix or not is_sure or (is_list is None and not columns[2:]):
            choices[:0] = [{"form": "adjacency"}] if is_list is None else []
            raise Unclear("which cells hold the nodes, if it lists edges at all?", choices)
    return form or ("adjacency" if columns[2:] or _has_lists(rows, columns) else "edges"), columns


def _marked(table: Table) -> Table:
    """Return the rows of a list such as "1: 2, 3" or of a METIS file, and otherwise []."""
    (first, *body), widths = table, {*map(len, table[1:])}
    colon = r":($|\s)" + (r"|^\w+:\w+$" if len(widths) > 2 else "")  # or else "1:23" is a time
    if all(re.search(colon, fields[0]) or fields[1:2] in ([":"], ["->"]) for fields in table):
        lines = [re.split(r":|->", ",".join(fields), maxsplit=1) for fields in table]
        return [[node.strip(", "), *names_in(rest.strip(", "))] for node, rest in lines]
    if 2 <= len(first) <= 4 and all(map(str.isdecimal, first)) and body[2:] and widths != {2}:
        n, m, *flags = map(int, first)
        counts_agree = sum(map(len, body)) == 2 * m
        if counts_agree and len(body) == n and not any(flags):
            return [[str(i), *row] for i, row in enumerate(body, 1)]
        weighted = flags[:1] in ([1], [10], [11]) and len(body) == n <= m and len(widths) > 1
        if weighted or (counts_agree and len(body) < n):
            raise ValueError("it is METIS with weights or isolated nodes, which is not read")
    return []


def _is_list(rows: Rows) -> bool | None:
    """Return whether rows without headings are an adjacency list, or None if they only may be."""
    widths, heads = {*map(len, rows.fields)}, {*rows.column(0)}
    if max(widths) > 2 and len(heads) == len(rows.fields):
        arcs = {(node, other) for node, *others in rows.fields for other in others if other}
        is_closed = all(other in heads for _, other in arcs)
        if is_closed and (len(widths) > 1 or arcs == {(b, a) for a, b in arcs}):
            return True
    return None if len(widths - {1}) > 2 else False


def _has_lists(rows: Rows, columns: list[int]) -> bool:
    """Return whether the second of two columns lists several names in a cell, or raise Unclear."""
    people, cells = ({*rows.column(at)} for at in columns)
    is_unique = len(people) == len(rows.fields)  # only then may a space separate two names
    marks = rf"[,\[ /{LIST_MARKS}]" if is_unique else "[,;|]"
    marked = filter(re.compile(marks).search, cells - people)
    lists = [{*names} for cell in marked if (names := names_in(cell, people)) != [cell]]
    if is_unique and 2 * sum(bool(names & people) for names in lists) >= len(lists) > 0:
        # Nobody lists their own name. But "Art" may belong to the category "Art and Design".
        pairs = zip(*map(rows.column, columns), strict=True)
        if not any(node in names_in(cell, people) for node, cell in pairs if cell not in people):
            return True
    recurs = any(names & people or names & cells for names in lists)
    if recurs or (lists and is_unique and "," not in "".join(people)):
        choices = [{"form": form, "columns": (*columns,)} for form in ("adjacency", "edges")]
        raise Unclear("does a cell hold one name, or a list of names?", choices)
    return False
