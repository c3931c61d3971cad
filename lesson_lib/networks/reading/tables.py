"""Read a table that has one row for each edge."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.columns import (
    Options,
    are_two_sides,
    find_column,
    weight_column,
)
from lesson_lib.networks.reading.guess_columns import node_columns
from lesson_lib.networks.reading.headings import (
    commented_heading,
    first_edge,
    is_numbers,
    opening_counts,
)
from lesson_lib.networks.reading.names import (
    MISSING,
    NUMBER,
    ZERO,
    numbered,
    two_sided,
    whole_number,
    without_zeros,
)
from lesson_lib.networks.reading.rows import Rows
from lesson_lib.validation.checks import brief
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size

# The first line of a file from `grasshop sample`, and of a bipartite network from KONECT.
GRASSHOP_SAMPLE = re.compile(r"# \w+, (?:un)?directed, (\d+) nodes, seed \d+")
KONECT_BIPARTITE = re.compile(r"%\s*bip\b")


def edge_table(rows: Rows, options: Options) -> Network:
    """Return the network in a table that has one row for each edge.

    Whatever `options` leaves open is guessed: where the edges start, which columns hold the nodes
    and the weight, and whether the graph is bipartite. An unclear case raises ValueError.
    """
    sample = GRASSHOP_SAMPLE.match(rows.opening)
    if not rows.fields:
        if sample:
            return _with_isolated_nodes(int(sample[1]), numbered([], "an edge list"), 0)
        raise ValueError("it holds no edges")
    start, n = (0, int(sample[1])) if sample else opening_counts(rows, options.header)
    origin = "an edge list below its counts" if start else "an edge list"
    heading = []
    if not start and (start := first_edge(rows, options.header)):
        heading = rows.fields[start - 1]
    elif not start and options.header is not False:
        heading = commented_heading(rows)
    body = rows.fields[start:]
    if not body:
        raise ValueError("it holds no edges")
    one_short = len(heading) > 1 and all(len(fields) == len(heading) + 1 for fields in body)
    if one_short and len({fields[0] for fields in body}) == len(body):
        heading = ["", *heading]  # R writes no heading above its column of row names
    columns = [find_column("columns", column, heading) for column in options.columns or ()]
    columns = columns or node_columns(heading, body)
    weight = None
    if options.weight is None:
        weight = weight_column(heading, body, columns)
    elif options.weight is not False:
        weight = find_column("weight", options.weight, heading)
        if weight in columns or all(len(fields) <= weight for fields in body):
            raise ValueError(f"weight must be a column besides the nodes', not {options.weight!r}")
    if rows.by_spaces and not options.columns:
        _refuse_split_names(rows, start, columns)
    ends, zero_ends = _ends(rows, start, columns, weight)
    names = [heading[at] for at in columns if heading[at:]]
    shown = [*map(repr, names)] if len(names) == 2 else columns
    origin = without_zeros(f"{origin}, from columns {shown[0]} and {shown[1]}", len(zero_ends) // 2)
    bipartite = options.bipartite
    if bipartite is None:
        is_marked = bool(KONECT_BIPARTITE.match(rows.opening))
        bipartite = is_marked or (not n and are_two_sides(names if len(names) == 2 else [], ends))
    if bipartite:
        return two_sided(ends, origin, (zero_ends[::2], zero_ends[1::2]))
    network = numbered(ends, origin, [*ends, *zero_ends] if zero_ends else ())
    _refuse_damaged_names(rows, start, network)
    return _with_isolated_nodes(n, network, 0 if sample else None) if n else network


def _ends(
    rows: Rows, start: int, columns: Sequence[int], weight: int | None
) -> tuple[list[str], list[str]]:
    """Return the node names in the rows from `start` onwards, as two flat lists.

    Each row adds its two names to one list: the second if its `weight` column holds 0, and
    otherwise the first. A row of weight 0 is not an edge, but its nodes belong to the network.
    """
    ends: list[str] = []
    zero_ends: list[str] = []
    (first, second), heading = columns, rows.fields[start - 1] if start else []
    for line, fields in zip(rows.lines[start:], rows.fields[start:], strict=True):
        if len(fields) <= max(first, second) or not (fields[first] and fields[second]):
            raise ValueError(
                f"line {line}: an edge needs two nodes, but this is {brief(fields)}. If a node may "
                'stand alone, pass form="adjacency"'
            )
        if fields != heading or is_numbers(fields):  # concatenated files repeat their headings
            is_zero = weight is not None and len(fields) > weight and ZERO.fullmatch(fields[weight])
            (zero_ends if is_zero else ends).extend((fields[first], fields[second]))
    return ends, zero_ends


def _with_isolated_nodes(n: int, network: Network, first: int | None) -> Network:
    """Return the network with isolated nodes added, up to the `n` nodes that its file declares.

    The labels run from `first`. If that is None, they run from 0 if there is a node 0, and
    otherwise from 1. A network whose labels are not all in that range is returned unchanged.
    """
    numbers = [label for label in network.labels if isinstance(label, int)]
    check_size("the number of nodes", n, MAX_ENTRIES if first is None else MAX_FAST_NODES)
    first = int(0 not in numbers) if first is None else first
    if len(numbers) < network.num_nodes or not all(first <= k < first + n for k in numbers):
        return network
    labels = range(first, first + n)
    edges = np.array(numbers, dtype=np.int64)[network.edges] - first
    return replace(network, edges=edges, labels=list(labels) if n <= MAX_ENTRIES else labels)


def _refuse_split_names(rows: Rows, start: int, columns: Sequence[int]) -> None:
    """Raise ValueError if a row that was split at spaces may hold a name with a space in it.

    For example, "New York Boston" does not show where the first name ends.
    """
    last, even = max(columns), not rows.ragged(start)
    for line, fields in zip(rows.lines[start:], rows.fields[start:], strict=True):
        if len(fields) > last + 1 and not all(map(NUMBER.fullmatch, fields[last + 1 :])):
            headed = start and even and len(rows.fields[start - 1]) >= len(fields) - 1
            if not (
                headed
                or is_numbers([fields[at] for at in columns])
                or (start and fields == rows.fields[start - 1])
            ):
                raise ValueError(
                    f"line {line}: which two of {brief(fields)} are the nodes? Put quotes round "
                    "names with spaces, or separate them with commas, or pass columns=(0, 1)"
                )


def _refuse_damaged_names(rows: Rows, start: int, network: Network) -> None:
    """Raise ValueError if a node's name looks like a missing or damaged value.

    Examples are "NA" or "1.2E+11" where other nodes are integers, and a spreadsheet's "#REF!".
    """
    names = [label for label in network.labels if isinstance(label, str)]
    others = [name for name in names if whole_number(name) is None]
    for name in others:
        damaged = name.lower() in MISSING or (
            NUMBER.fullmatch(name) and not name.isdigit() and name.count(".") < 2
        )
        if (len(others) < len(names) and damaged) or "#REF!" in name:
            line = next(
                n for n, f in zip(rows.lines[start:], rows.fields[start:], strict=True) if name in f
            )
            raise ValueError(f"line {line}: {name!r} is no node: the others are whole numbers")
