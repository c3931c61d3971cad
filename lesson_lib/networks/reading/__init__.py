"""Network files as people have them: tell the form, and hand over to its reader."""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.adjacency_lists import adjacency_list
from lesson_lib.networks.reading.columns import Column, Options
from lesson_lib.networks.reading.markup import read_gml, read_xml
from lesson_lib.networks.reading.matrices import matrix
from lesson_lib.networks.reading.numbered import read_dimacs, read_matrix_market, read_pajek
from lesson_lib.networks.reading.rows import MOST_BYTES, as_text, split_rows, unpacked
from lesson_lib.networks.reading.tables import edge_table
from lesson_lib.validation.checks import brief

# Each form is told by how it starts, once any comments are passed.
READERS = {
    r"<[?!a-z]": read_xml,
    r"(?:(?:creator|version|comment) .*+\s*+)*graph\s*\[": read_gml,
    r"(?:\*network.*\s*)?(?:%.*+\s*+)*\*vertices": read_pajek,
    r"(?:c.*+\s++)*p\s+(?:[a-z]+\s+\d+\s+\d+|\d+\s+\d+\s+[nea]\s)": read_dimacs,
}
UNREAD = {
    r"\{|\[\s*[\[{]": "JSON",
    r"(?:strict\s+)?(?:di)?graph\b[^\n,]*\s*\{": "Graphviz's DOT",
    r"dl\b[\s,]+(?:n[rcm]?\s*=?\s*\d|format)": "UCINET's DL",
    r"nodedef>": "GDF",
    r"\*(?:node|tie) data": "VNA",
    r"leda\.graph": "LEDA",
    r">>(?:graph|sparse)6": "graph6",
    r"version https://git-lfs": "a Git LFS pointer to the data",
    r"(?:\d+\b.*\n)+#[ \t]*\n\d+ \d+": "TGF",
}


def read_edges(
    path: str | os.PathLike[str],
    *,
    header: bool | None = None,
    columns: Sequence[Column] | None = None,
    encoding: str | None = None,
    form: str | None = None,
    weight: Column | None = None,
    bipartite: bool | None = None,
) -> Network:
    """Read a table of edges, a matrix, an adjacency list, GML, GraphML, GEXF, Pajek or DIMACS.

    Show the result to see how the file was understood. Whatever is ambiguous raises a ValueError
    that names the argument to settle it: `header`, whether the first row holds headings;
    `columns`, the two that hold the nodes, by heading or counted from 0; `weight`, the column in
    which 0 means no edge, or False; `bipartite`, whether the two columns are numbered apart; and
    `form`, one of "edges", "matrix", "incidence" and "adjacency".
    """
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be a file's name, not {brief(path)}")
    options = Options(header, columns, encoding, form, weight, bipartite)
    with Path(path).expanduser().open("rb") as file:
        size = os.fstat(file.fileno()).st_size or MOST_BYTES  # a pipe has none
        return parse_edges(file.read(min(size, MOST_BYTES) + 1), os.fspath(path), options)


def parse_edges(data: bytes, name: str, options: Options) -> Network:
    try:
        network = _parse(unpacked(data), options)
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
    return replace(network, origin=f"Read {Path(name).name} as {network.origin}")


def _parse(data: bytes, options: Options) -> Network:
    text = as_text(data, options.encoding)
    if re.match(r"\s*%%?matrixmarket", text, re.IGNORECASE):
        return read_matrix_market(text, options)
    start = re.sub(r"\A(?:\s*+(?:#|%|//).*+)*+\s*", "", text[:100_000]).lower()
    if not (options.form or options.columns):
        for pattern, reader in READERS.items():
            if re.match(pattern, start) and not re.match(r"<\w+:[^\s>]+>", start):  # not a URI
                return reader(text, options)
        for pattern, form in UNREAD.items():
            if re.match(pattern, start):
                raise ValueError(f"it is {form}, which is not read: save it as CSV or GraphML")
    rows = split_rows(text)
    if rows.fields and options.form != "edges" and not options.columns:
        return matrix(rows, options) or adjacency_list(rows, options) or edge_table(rows, options)
    return edge_table(rows, options)
