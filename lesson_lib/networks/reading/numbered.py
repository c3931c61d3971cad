"""Read Matrix Market, DIMACS and Pajek files, which count their nodes and number them from 1."""

import re
from collections.abc import Iterator
from itertools import filterfalse

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.cells import is_zero, whole_number
from lesson_lib.networks.reading.nodes import make_network, renamed, with_isolated_nodes
from lesson_lib.networks.reading.question import Options
from lesson_lib.networks.reading.rows import split_rows
from lesson_lib.validation.checks import brief
from lesson_lib.validation.limits import MAX_ENTRIES, check_size

Entry = tuple[int, list[str]]  # a line number and fields: for an edge, two nodes and maybe a weight


def read_matrix_market(text: str, options: Options) -> Network:
    """Return the network in a Matrix Market file. A matrix that is not square is bipartite."""
    if "coordinate" not in text.lstrip().partition("\n")[0].lower():
        raise ValueError("line 1: only the coordinate form of Matrix Market is an edge list")
    rows = split_rows(text)
    size, *entries = rows.fields or [[]]
    if len(size) != 3 or not all(map(str.isdecimal, size)):
        raise ValueError(f"its size must be 'rows columns entries', not {brief(size)}")
    height, width, promised = map(int, size)
    if len(entries) != promised:
        raise ValueError(f"it promises {promised} entries, but has {len(entries)}")
    if "complex" in text[:100].lower():  # the weight is whichever part is not 0
        entries = [[*f[:2], *filterfalse(is_zero, f[2:]), "0"] for f in entries]
    sizes = [height] if height == width and not options.bipartite else [height, width]
    return _network("Matrix Market", sizes, [*zip(rows.lines[1:], entries, strict=True)], options)


def read_dimacs(text: str, options: Options) -> Network:
    """Return the network in a DIMACS file, which has a line "p" of counts and a line per edge."""
    problem = re.search(r"(?im)^[ \t]*p\s+(?:(?!w?cnf|sat)[a-z]+\s+)?(\d+)\s+(\d+)", text)
    if not problem:
        raise ValueError("it is a DIMACS formula, not a graph")
    # The PACE challenges leave out the letter. A third number is a length or a cost, and may be 0.
    lines = _lines(re.sub(r"(?im)^[ \t]*[ea][ \t]", "", text))
    entries = [(line, fields[:2]) for line, fields in lines if fields[0].isdecimal()]
    if int(problem[2]) not in (len(entries), 2 * len(entries), len(entries) / 2):
        raise ValueError(f"it promises {problem[2]} edges, but has {len(entries)}")
    return _network("DIMACS", [int(problem[1])], entries, options)


def read_pajek(text: str, options: Options) -> Network:
    """Return the network in a Pajek file. (networkx would merge nodes that have the same name.)"""
    n, left, row, section = None, 0, 0, ""
    names: dict[str, str] = {}
    entries: list[Entry] = []
    for line, fields in _lines(text):
        if fields[0].startswith("*"):
            was, section, row = section, fields[0].lower(), 0
            if section == "*vertices" and was in ("*partition", "*vector", "*permutation"):
                section = "*values"
            elif section == "*vertices":
                if n is not None or not "".join(fields[1:2]).isdecimal():
                    raise ValueError(f"line {line}: it must have exactly one line '*Vertices n'")
                n, left = int(fields[1]), whole_number("".join(fields[2:3])) or 0
        elif section == "*vertices":
            names[fields[0]] = "".join(fields[1:2]).strip('"')
        elif section in ("*edges", "*arcs"):
            entries.append((line, fields[1:] if fields[0].endswith(":") else fields))
        elif section in ("*edgeslist", "*arcslist"):
            entries += [(line, [fields[0], other.lstrip("-")]) for other in fields[1:]]
        elif section == "*matrix":
            row += 1
            ties = [col for col, cell in enumerate(fields, left + 1) if not is_zero(cell)]
            entries += [(line, [str(row), str(col)]) for col in ties]
    if n is None:
        raise ValueError("it is Pajek, but it has no line '*Vertices n'")
    network = _network("Pajek", [n], entries, options, first=int("0" not in names))
    return renamed(network, [names.get(str(label)) for label in network.labels])


def _lines(text: str) -> Iterator[Entry]:
    """Yield the number and the fields of each line that is not blank or a comment."""
    for line, content in enumerate(text.split("\n"), 1):
        fields = re.findall(r'"[^"]*"|\S+', content) if '"' in content else content.split()
        if fields and not fields[0].startswith(("%", "#")):
            yield line, fields


def _network(
    form: str, sizes: list[int], ties: list[Entry], options: Options, first: int = 1
) -> Network:
    """Return a network with one or two sides of these `sizes`, each numbered from `first`."""
    n = sum(sizes)
    check_size("the number of nodes", n, MAX_ENTRIES)
    sides, ends = [range(first, first + size) for size in sizes], list[str]()
    for line, fields in ties:
        pair = [int(field) for field in fields[:2] if field.isdecimal()]
        if len(pair) < 2 or pair[0] not in sides[0] or pair[1] not in sides[-1]:
            raise ValueError(f"line {line}: {brief(fields)} is no edge among the {n} nodes")
        ends += map(str, pair)
    kept = [options.weight is False or not is_zero("".join(fields[2:3])) for _, fields in ties]
    if len(sides) == 2:
        return make_network(ends, form, *(map(str, side) for side in sides), kept=kept)
    return with_isolated_nodes(n, make_network(ends, form, kept=kept), first)
