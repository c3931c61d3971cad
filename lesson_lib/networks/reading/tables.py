"""A table with a row for each edge."""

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

OUR_SAMPLE = re.compile(r"# \w+, (?:un)?directed, (\d+) nodes, seed \d+")
KONECT_BIPARTITE = re.compile(r"%\s*bip\b")


def edge_table(rows: Rows, options: Options) -> Network:
    ours = OUR_SAMPLE.match(rows.opening)
    if not rows.fields:
        if ours:
            return _among(int(ours[1]), numbered([], "an edge list"), 0)
        raise ValueError("it holds no edges")
    start, n = (0, int(ours[1])) if ours else opening_counts(rows, options.header)
    origin, heading = "an edge list" + " below its counts" * bool(start), []
    if not start and (start := first_edge(rows, options.header)):
        heading = rows.fields[start - 1]
    elif not start and options.header is not False:
        heading = commented_heading(rows)
    body = rows.fields[start:]
    if not body:
        raise ValueError("it holds no edges")
    one_short = len(heading) > 1 and all(len(fields) == len(heading) + 1 for fields in body)
    if one_short and len({fields[0] for fields in body}) == len(body):
        heading = ["", *heading]  # R heads all but its row names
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
    ends, untied = _ends(rows, start, columns, weight)
    names = [heading[at] for at in columns if heading[at:]]
    shown = [*map(repr, names)] if len(names) == 2 else columns
    origin = without_zeros(f"{origin}, from columns {shown[0]} and {shown[1]}", len(untied) // 2)
    bipartite = options.bipartite
    if bipartite is None:
        is_marked = bool(KONECT_BIPARTITE.match(rows.opening))
        bipartite = is_marked or (not n and are_two_sides(names * (len(names) == 2), ends))
    if bipartite:
        return two_sided(ends, origin, (untied[::2], untied[1::2]))
    network = numbered(ends, origin, [*ends, *untied] if untied else ())
    _refuse_spoilt_names(rows, start, network)
    return _among(n, network, 0 if ours else None) if n else network


def _ends(
    rows: Rows, start: int, columns: Sequence[int], weight: int | None
) -> tuple[list[str], list[str]]:
    """Two names for each edge; and two for each tie of weight 0, whose nodes still exist."""
    ends: list[str] = []
    untied: list[str] = []
    (first, second), heading = columns, rows.fields[start - 1] if start else []
    for line, fields in zip(rows.lines[start:], rows.fields[start:], strict=True):
        if len(fields) <= max(first, second) or not (fields[first] and fields[second]):
            raise ValueError(
                f"line {line}: an edge needs two nodes, but this is {brief(fields)}. If a node may "
                'stand alone, pass form="adjacency"'
            )
        if fields != heading or is_numbers(fields):  # joined files repeat their headings
            is_zero = weight is not None and len(fields) > weight and ZERO.fullmatch(fields[weight])
            (untied if is_zero else ends).extend((fields[first], fields[second]))
    return ends, untied


def _among(n: int, network: Network, first: int | None) -> Network:
    """With the isolated nodes that the file's own count of them implies."""
    numbers = [label for label in network.labels if isinstance(label, int)]
    check_size("the number of nodes", n, MAX_ENTRIES if first is None else MAX_FAST_NODES)
    first = int(0 not in numbers) if first is None else first
    if len(numbers) < network.num_nodes or not all(first <= k < first + n for k in numbers):
        return network
    labels = range(first, first + n)
    edges = np.array(numbers, dtype=np.int64)[network.edges] - first
    return replace(network, edges=edges, labels=list(labels) if n <= MAX_ENTRIES else labels)


def _refuse_split_names(rows: Rows, start: int, columns: Sequence[int]) -> None:
    """In "New York Boston", the spaces do not tell where one name ends."""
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


def _refuse_spoilt_names(rows: Rows, start: int, network: Network) -> None:
    """Among numbered nodes, NA or 1.2E+11 is no name but a gap or a spreadsheet's rounding."""
    names = [label for label in network.labels if isinstance(label, str)]
    others = [name for name in names if whole_number(name) is None]
    for name in others:
        spoilt = name.lower() in MISSING or (
            NUMBER.fullmatch(name) and not name.isdigit() and name.count(".") < 2
        )
        if (len(others) < len(names) and spoilt) or "#REF!" in name:
            line = next(
                n for n, f in zip(rows.lines[start:], rows.fields[start:], strict=True) if name in f
            )
            raise ValueError(f"line {line}: {name!r} is no node: the others are whole numbers")
