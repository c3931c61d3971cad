"""Read an adjacency list, in which each row holds a node and then its neighbours."""

import re

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.columns import WHICH_FORM, Options, named_columns
from lesson_lib.networks.reading.names import numbered
from lesson_lib.networks.reading.rows import Rows


def adjacency_list(rows: Rows, options: Options) -> Network | None:
    """Return the network if the rows are an adjacency list, or None if they are not.

    Raise ValueError if that is unclear, and `options.form` does not settle it.
    """
    table = rows.fields[bool(options.header) :]
    if options.header is None and len(table) > 2 and not any(map(str.isdigit, table[0])):
        table = table[
            all(fields[0].isdigit() for fields in table[1:]) and not named_columns(table[0]) :
        ]
    colon = r":($|\s)"
    if len({*map(len, table)}) > 2:  # in rows of similar length, "1:23" is more likely a time
        colon += r"|^\w+:\w+$"
    if table and all(re.search(colon, f[0]) or f[1:2] in ([":"], ["->"]) for f in table):
        lines = [re.split(r":|->", " ".join(fields), maxsplit=1) for fields in table]
        table = [[node.strip(), *re.findall(r"[^\s,;\[\]{}']+", rest)] for node, rest in lines]
    elif options.form != "adjacency":
        if _is_metis(rows.fields):
            table = [[str(node), *fields] for node, fields in enumerate(rows.fields[1:], 1)]
            return _network(table, "a METIS adjacency list")
        table = table[table[:1] == [[str(len(table) - 1)]] :]  # skip a line that counts the nodes
        if not table or named_columns(table[0]) or not _is_adjacency_list(table):
            return None
    return _network(table, "an adjacency list")


def _network(table: list[list[str]], origin: str) -> Network:
    """Return the network in which the first field of each row is joined to each of the others."""
    ends = [end for node, *others in table for other in others if other for end in (node, other)]
    return numbered(ends, origin, [fields[0] for fields in table])


def _is_adjacency_list(table: list[list[str]]) -> bool:
    """Return whether the rows are an adjacency list. Raise ValueError if that is unclear.

    They clearly are if each node has exactly one row, and either the rows differ in length or every
    edge is listed in both directions.
    """
    widths, heads = {*map(len, table[1:])}, {fields[0] for fields in table}
    if max(map(len, table)) < 3:
        return False
    doubtful = len(widths) > 3 and all(all(map(str.isdigit, fields)) for fields in table)
    if len(heads) == len(table):
        arcs = {(node, other) for node, *others in table for other in others if other}
        closed = heads.issuperset(other for _, other in arcs)
        if closed and (len(widths) > 1 or arcs == {(b, a) for a, b in arcs}):
            return True
        beyond = [other in heads for fields in table for other in fields[2:]]
        wide = max(map(len, table)) > 3 and 2 * sum(beyond) > len(beyond) > 10
        doubtful = wide or len(widths) > 2
    if doubtful:
        raise ValueError(f"is it an adjacency list, a node and then its neighbours? {WHICH_FORM}")
    return False


def _is_metis(table: list[list[str]]) -> bool:
    """Return whether the rows are a METIS file: a line "n m", then each node's neighbours.

    Raise ValueError for a METIS file that has weights or isolated nodes, which is not supported.
    """
    first, body = table[0], table[1:]
    if not 2 <= len(first) <= 4 or not all(map(str.isdecimal, first)) or len(body) < 3:
        return False
    n, m, *flags = map(int, first)
    counts_agree = sum(map(len, body)) == 2 * m and len({*map(len, body)} - {2}) > 0
    if counts_agree and len(body) == n and not any(flags):
        return True
    weighted = flags[:1] in ([1], [10], [11]) and len(body) == n <= m and len({*map(len, body)}) > 1
    if weighted or (counts_agree and len(body) < n):
        raise ValueError("it is METIS with weights or isolated nodes, which is not read")
    return False
