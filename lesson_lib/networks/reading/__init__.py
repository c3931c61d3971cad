"""Read a network from a file, whose format is recognised from its content.

A format that announces itself goes to its own reader, in `markup` or `numbered`. Any other file is
split into cells by `rows`, and read by `tables` if exactly one reading accounts for all of it. If
not, `question` tries each plausible reading and asks the user to choose.
"""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.markup import read_gml, read_json, read_xml
from lesson_lib.networks.reading.numbered import read_dimacs, read_matrix_market, read_pajek
from lesson_lib.networks.reading.options import Column, Options
from lesson_lib.networks.reading.question import AmbiguousFile, read_or_ask
from lesson_lib.networks.reading.rows import MOST_BYTES, as_text, split_rows, unpacked
from lesson_lib.networks.reading.tables import read_table
from lesson_lib.validation.checks import brief

# Each pattern matches the start of a file, in lower case and without its opening comments.
READERS = {
    r"<[?!a-z]": read_xml,
    r"\{|\[\s*[\[{]": read_json,
    r"(?:(?:creator|version|comment) .*+\s*+)*graph\s*\[": read_gml,
    r"(?:\*network.*\s*)?(?:%.*+\s*+)*\*vertices": read_pajek,
    r"(?:c.*+\s++)*p\s+(?:[a-z]+\s+\d+\s+\d+|\d+\s+\d+\s+[nea]\s)": read_dimacs,
}
# These formats are recognised only so that the error message can name them.
UNSUPPORTED = {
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
    """Read a network from a file, whose format is recognised from its content.

    A table is read if exactly one reading accounts for all of it. If not, the error lists the
    readings and their arguments. Print the result to see how the file was understood.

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
        The `edges`, including repeats and loops, and the nodes' `labels`. If all the nodes are
        integers, the labels are usually those integers in increasing order. Otherwise they are
        names, in order of first appearance.

    Raises
    ------
    ValueError
        If the file is ambiguous. Then the error's `readings` hold the `arguments` and the `network`
        of each reading. Also if the file is damaged, declares more than `2**24` nodes (`2**31` if
        `grasshop sample` wrote it), or is XML that declares entities.

    Notes
    -----
    A table may be text or one `.xlsx` sheet. GML, GraphML, GEXF, node-link JSON, Pajek, DIMACS,
    METIS and Matrix Market are read too. An edge of weight 0 is left out, but its nodes are kept.
    Other weights are ignored. The section "File formats" of docs/library.md has the details.

    Some mistakes cannot be detected, so read the result's `summary`. A bipartite list of plain
    numbers looks like any other list, and small integer times can look like nodes.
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
        network = _parse(unpacked(data), name, options)
    except AmbiguousFile:
        raise
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
    return replace(network, origin=f"Read {Path(name).name} as {network.origin}")


def _parse(data: bytes, name: str, options: Options) -> Network:
    """Recognise the format of a file's uncompressed bytes, and read them with the right reader."""
    text = as_text(data, options.encoding)
    if re.match(r"\s*%%?matrixmarket", text, re.IGNORECASE):
        return read_matrix_market(text, options)
    start = re.sub(r"\A(?:\s*+(?:#|%|//).*+)*+\s*", "", text[:100_000]).lower()
    if not (options.form or options.columns):
        for pattern, reader in READERS.items():
            if re.match(pattern, start) and not re.match(r"<\w+:[^\s>]+>", start):  # not a URI
                return reader(text, options)
        for pattern, form in UNSUPPORTED.items():
            if re.match(pattern, start):
                raise ValueError(f"it is {form}, which is not read: save it as CSV or GraphML")
    return read_or_ask(read_table, split_rows(text), options, name)
