"""Read a network from a file, whose format is recognised from its content.

A format that announces itself has its own reader. Any other file is a table, which is read only if
exactly one reading accounts for all of it. If not, the user is asked to choose.
"""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.markup import read_gml, read_json, read_xml
from lesson_lib.networks.reading.numbered import read_dimacs, read_matrix_market, read_pajek
from lesson_lib.networks.reading.question import AmbiguousFile, Column, Options, read_or_ask
from lesson_lib.networks.reading.rows import MOST_BYTES, as_text, split_rows
from lesson_lib.networks.reading.tables import read_table
from lesson_lib.validation.checks import brief

OPENING_COMMENTS = r"\A(?:\s*+(?:#|%(?!%?matrixmarket)|//|```).*+)*+\s*"
# Each pattern matches the start of a file, in lower case and without its opening comments. A
# format that has a name in place of a reader is recognised only for the error message.
FORMATS: dict[str, Callable[[str, Options], Network] | str] = {
    r"%%?matrixmarket": read_matrix_market,
    r"<(?!\w+:[^\s>]+>)[?!a-z]": read_xml,  # but not a node such as <http://example.org>
    r"\{|\[\s*[\[{]": read_json,
    r"(?:(?:creator|version|comment) .*+\s*+)*graph\s*\[": read_gml,
    r"\*(?:network|vertices)\b": read_pajek,
    r"(?:c.*+\s++)*p\s+(?:[a-z]+\s+\d+\s+\d+|\d+\s+\d+\s+[nea]\s)": read_dimacs,
    r"(?:strict\s+)?(?:di)?graph\b[^\n,=]*\s*\{": "Graphviz's DOT",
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
    """Read a network from a file, whose format is recognised from its content.

    If the file has several readings, the error lists them with the arguments that choose each.
    Print the result to see how the file was understood.

    Parameters
    ----------
    path : str or os.PathLike
        The file. It may be compressed with gzip, and may hold up to 100 MB when unpacked.
    header : bool, optional
        Whether the first row holds headings, or the counts of nodes and edges, and not an edge.
    columns : sequence of int or str, optional
        The two columns that hold the nodes, by heading or counted from 0. With `form="adjacency"`
        or `form="incidence"` there may be more, and the first is joined to the others.
    encoding : str, optional
        The encoding of a file that is neither Unicode nor Windows-1252.
    form : {"edges", "matrix", "incidence", "adjacency"}, optional
        Whether the file is a table of edges, an adjacency matrix, a two-mode table, or a list in
        which each row holds a node and its neighbours, as in a survey.
    weight : int, str or False, optional
        The column in which 0, "no", NA or a blank means that there is no edge, by heading or
        counted from 0. False keeps every edge.
    bipartite : bool, optional
        Whether the two columns hold different kinds of node, so that 7 in one is not 7 in the
        other. If the columns share a name, the labels become "left 7", "right 7" and so on.

    Returns
    -------
    Network
        The `edges`, with any repeats and loops, and the nodes' `labels`. These are sorted integers
        if the file numbers its nodes, and otherwise names in order of first appearance.

    Raises
    ------
    ValueError
        If the file is damaged, too large or ambiguous. For an ambiguous file, the error's
        `readings` hold the `arguments` and the `network` of each reading.

    Notes
    -----
    A table may be text or one `.xlsx` sheet. GML, GraphML, GEXF, node-link JSON, Pajek, DIMACS,
    METIS and Matrix Market are read too. An edge of weight 0 is left out, but its nodes are kept.
    "File formats" in docs/library.md gives the limits, and the mistakes that cannot be detected.
    """
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be a file's name, not {brief(path)}")
    options = Options(header, columns, encoding, form, weight, bipartite)
    with Path(path).expanduser().open("rb") as file:
        size = os.fstat(file.fileno()).st_size or MOST_BYTES  # a pipe reports the size 0
        return parse_edges(file.read(min(size, MOST_BYTES) + 1), os.fspath(path), options)


def parse_edges(data: bytes, name: str, options: Options) -> Network:
    """Return the network in a file's bytes. The summary and any error call the file `name`."""
    try:
        text = as_text(data, options.encoding)
        start = re.sub(OPENING_COMMENTS, "", text[:100_000].lower())
        read = next((FORMATS[mark] for mark in FORMATS if re.match(mark, start)), None)
        if not read or ((options.form or options.columns) and read is not read_matrix_market):
            network = read_or_ask(read_table, split_rows(text), options, name)
        elif isinstance(read, str):
            raise ValueError(f"it is {read}, which is not read: save it as CSV or GraphML")
        else:
            network = read(text, options)
    except AmbiguousFile:
        raise
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
    return replace(network, origin=f"Read {Path(name).name} as {network.origin}")
