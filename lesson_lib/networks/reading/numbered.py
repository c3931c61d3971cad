"""Read Matrix Market, DIMACS and Pajek files.

Each of these formats states the number of nodes, and numbers the nodes from 1.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import filterfalse

import numpy as np

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.names import ZERO, renamed, whole_number, without_zeros
from lesson_lib.networks.reading.options import Options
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
        entries = [[*f[:2], *filterfalse(ZERO.fullmatch, f[2:]), "0"] for f in entries]
    lines = zip(rows.lines[1:], entries, strict=True)
    if height == width and not options.bipartite:
        return _network("Matrix Market", height, lines, options)
    check_size("the number of nodes", height + width, MAX_ENTRIES)
    origin = f"Matrix Market, with two sides of {height} and {width}"
    network = _network(origin, max(height, width), lines, options)
    if (network.edges >= [height, width]).any():
        raise ValueError(f"it has an entry outside its {height} by {width} matrix")
    sides = {"left": height, "right": width}
    labels = [f"{side} {i + 1}" for side, size in sides.items() for i in range(size)]
    return Network(np.add(network.edges, [0, height]), labels, network.origin)


def read_dimacs(text: str, options: Options) -> Network:
    """Return the network in a DIMACS file, which has a line "p" of counts and a line per edge."""
    entries: list[Entry] = []
    problem: list[str] = []
    for line, (kind, *fields) in _lines(text):
        if kind.lower() == "p":
            problem = problem or (fields if fields[2:] else ["edge", *fields])
        elif kind.lower() in ("e", "a"):
            entries.append((line, fields[:2]))  # what follows is a length or a cost, and may be 0
        elif kind.isdecimal():  # the PACE challenges leave out the letter
            entries.append((line, [kind, *fields[:1]]))
    if len(problem) < 3 or not "".join(problem[1:3]).isdecimal():
        raise ValueError(f"its line 'p' must give the nodes and the edges, not {brief(problem)}")
    if problem[0].lower() in ("cnf", "wcnf", "sat"):
        raise ValueError("it is a DIMACS formula, not a graph")
    if int(problem[2]) not in (len(entries), 2 * len(entries), len(entries) / 2):
        raise ValueError(f"it promises {problem[2]} edges, but has {len(entries)}")
    return _network("DIMACS", int(problem[1]), entries, options)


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
            ties = [col for col, cell in enumerate(fields, left + 1) if not ZERO.fullmatch(cell)]
            entries += [(line, [str(row), str(col)]) for col in ties]
    network = _network("Pajek", n or 0, entries, options, first=int("0" not in names))
    return renamed(network, [names.get(str(label)) for label in network.labels])


def _lines(text: str) -> Iterator[Entry]:
    """Yield `(line number, fields)` for each line that is not blank or a comment.

    Fields are separated by whitespace, except inside double quotes.
    """
    for line, content in enumerate(text.split("\n"), 1):
        fields = re.findall(r'"[^"]*"|\S+', content) if '"' in content else content.split()
        if fields and not fields[0].startswith(("%", "#")):
            yield line, fields


def _network(
    form: str, n: int, entries: Iterable[Entry], options: Options, first: int = 1
) -> Network:
    """Return a network with these edges, on `n` nodes that the file numbers from `first`.

    Edges of weight 0 are left out, unless `options.weight` is False. A node outside the range
    raises ValueError. `form` describes the file for the network's summary.
    """
    check_size("the number of nodes", n, MAX_ENTRIES)
    ends, zeros = [], 0
    for line, fields in entries:
        pair = [int(field) - first for field in fields[:2] if field.isdecimal()]
        if len(pair) < 2 or not 0 <= min(pair) <= max(pair) < n:
            raise ValueError(f"line {line}: {brief(fields)} is no edge among the {n} nodes")
        if fields[2:] and ZERO.fullmatch(fields[2]) and options.weight is not False:
            zeros += 1
        else:
            ends += pair
    edges = np.array(ends, dtype=np.int64).reshape(-1, 2)
    return Network(edges, list(range(first, first + n)), without_zeros(form, zeros))
