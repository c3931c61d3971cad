"""Choose the one reading that accounts for a whole table: a matrix, a list or a table of edges."""

import re
from dataclasses import replace

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading import lists, matrices
from lesson_lib.networks.reading.columns import Columns
from lesson_lib.networks.reading.edge_rows import read_edge_rows
from lesson_lib.networks.reading.headings import NO_NODES, find_column, find_start, named_ends
from lesson_lib.networks.reading.names import numbered, with_isolated_nodes
from lesson_lib.networks.reading.options import Options
from lesson_lib.networks.reading.question import Arguments, Unclear
from lesson_lib.networks.reading.rows import Rows

GRASSHOP_SAMPLE = re.compile(r"# \w+, (?:un)?directed, (\d+) nodes, seed \d+")  # its first line


def read_table(rows: Rows, options: Options) -> Network:
    """Return the network in a table. Raise Unclear unless exactly one reading accounts for it."""
    if made := GRASSHOP_SAMPLE.match(rows.opening):
        plain = replace(options, bipartite=bool(options.bipartite))
        empty = numbered([], "an edge list")
        sample = read_edge_rows(rows, [], [0, 1], plain) if rows.fields else empty
        return with_isolated_nodes(int(made[1]), sample, 0)
    if not rows.fields[bool(options.header) :]:
        raise ValueError("it holds no edges")
    if network := lists.read_marked(rows, options):
        return network
    network, rivals = matrices.read_matrix(rows, options)
    try:
        return network or _read_rows(rows, options, rivals)
    except Unclear as unclear:
        unclear.choices[:0] = rivals
        raise


def _read_rows(rows: Rows, options: Options, rivals: list[Arguments]) -> Network:
    """Read a table whose rows each hold an edge, or a node and its neighbours."""
    rows, heading, n = find_start(rows, options.header)
    *body, last = rows.fields
    if last[0].lower() in ("total", "sum") and last[1:2] == [""] and body:  # a spreadsheet's sums
        rows = rows._replace(lines=rows.lines[:-1], fields=body)
    columns = [find_column("columns", column, heading) for column in options.columns or ()]
    if columns and max(columns) >= (width := max(len(heading), *map(len, rows.fields))):
        raise ValueError(f"columns names column {max(columns)}, but the last is {width - 1}")
    form = options.form
    if not columns:
        form, columns = _find_nodes(rows, heading, form, bool(rivals))
    if form is None and not options.columns:
        has_lists = lists.holds_lists(*map(rows.column, columns))
        if has_lists is None:
            choices = [{"form": form, "columns": (*columns,)} for form in ("adjacency", "edges")]
            raise Unclear("does a cell hold one name, or a list of names?", choices)
        form = "adjacency" if has_lists else None
    if form == "adjacency":
        return lists.read_list(rows, heading, columns, options)
    if n and not options.bipartite:
        network = read_edge_rows(rows, heading, columns, replace(options, bipartite=False))
        return with_isolated_nodes(n, network, None)
    return read_edge_rows(rows, heading, columns, options)


def _find_nodes(
    rows: Rows, heading: list[str], form: str | None, may_be_matrix: bool
) -> tuple[str | None, list[int]]:
    """Return the form and the columns of nodes. For a list, [] stands for all the columns."""
    table = Columns(heading, rows.fields)
    survey, is_sure = table.survey() if form != "edges" else ([], False)
    if named_ends(heading) not in ([], survey[:2]):
        survey = []
    is_list = bool(survey) and (is_sure or None)
    is_headed = len(heading) >= len(table.cells)
    if not is_headed and form != "edges" and not named_ends(heading):
        by_rows = lists.is_list(rows)
        is_whole = is_list and not rows.by_spaces and survey == [*range(len(table.cells))]
        if by_rows is not False or is_whole:
            survey, is_list = [], by_rows or is_whole or None
        is_list = None if survey else is_list  # no heading says what the other columns hold
    if form == "adjacency" and is_headed and not is_sure:
        survey = [at for at, kind in enumerate(table.kinds) if not at or kind not in NO_NODES]
    if is_list and is_headed and not form and (relations := table.relations(survey[1:]))[1:]:
        groups = [*relations, survey[1:]]
        ways = [{"form": "adjacency", "columns": (survey[0], *group)} for group in groups]
        raise Unclear("its columns may ask about different kinds of tie. Which are edges?", ways)
    if form == "adjacency" or is_list:
        return "adjacency", survey if is_headed else []
    pair, is_sure = table.pair()
    as_list: Arguments = {"form": "adjacency"} | ({"columns": (*survey,)} if survey else {})
    choices = [as_list] if is_list is None else []
    if heading and not form and (ticks := table.two_mode()):
        choices.append({"form": "incidence", "columns": (*ticks,)})
    if is_sure and not choices and not may_be_matrix:
        return form, pair
    pairs = dict.fromkeys([(*pair,), *([] if is_sure else table.likely_pairs())])
    choices += [{"form": "edges", "columns": ends} for ends in pairs]
    raise Unclear("which cells hold the nodes, if it lists edges at all?", choices)
