"""Read a network from a file, whose format is recognised from its content.

A format that announces itself goes to its own reader, in `markup` or `numbered`. Any other file is
split into fields by `rows`, and then tried as a matrix (`matrices`), as an adjacency list
(`adjacency_lists`), and as a table of edges (`tables`).

If a file could mean two different graphs, the readers raise a ValueError that tells the user which
argument of `read_edges` settles the question.
"""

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

# Each pattern matches the start of a file, in lower case and without its opening comments.
READERS = {
    r"<[?!a-z]": read_xml,
    r"(?:(?:creator|version|comment) .*+\s*+)*graph\s*\[": read_gml,
    r"(?:\*network.*\s*)?(?:%.*+\s*+)*\*vertices": read_pajek,
    r"(?:c.*+\s++)*p\s+(?:[a-z]+\s+\d+\s+\d+|\d+\s+\d+\s+[nea]\s)": read_dimacs,
}
# These formats are recognised only so that the error message can name them.
UNSUPPORTED = {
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
    """Read a network from a file, whose format is recognised from its content.

    Print the result to see how the file was understood. The keyword arguments are needed only if
    that is wrong, or if an error message asks for one.

    Parameters
    ----------
    path : str or os.PathLike
        The file. It may be compressed with gzip, and may hold up to 100 MB when unpacked.
    header : bool, optional
        Whether the first row holds headings, or the counts of nodes and edges, and not an edge.
    columns : pair of int or str, optional
        The two columns that hold the nodes, by heading or counted from 0. By default they are found
        from headings such as `source` and `target`, or else from the values that they share.
    encoding : str, optional
        The encoding of a file that is neither Unicode nor Windows-1252.
    form : {"edges", "matrix", "incidence", "adjacency"}, optional
        Whether the file is a table of edges, an adjacency matrix, an incidence matrix or an
        adjacency list.
    weight : int, str or False, optional
        The column in which 0 means that there is no edge, by heading or counted from 0. False keeps
        the edges of weight 0.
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
        If the file is ambiguous. The message names the argument that settles the question. Also if
        the file is damaged, declares more than `2**24` nodes (`2**31` if `grasshop sample` wrote
        it), or is XML that declares entities, which could expand without limit.

    Notes
    -----
    These formats are read:

    - A table of edges, as text or as one `.xlsx` sheet. Fields are separated by spaces, tabs,
      commas, semicolons or vertical bars. Comments start with `#`, `%` or `//`, and the last one
      above the table may hold the headings. A first line `n m` counts the nodes and edges.
    - An adjacency matrix, with or without labels. A 0, a blank or NA means no edge, and any other
      number means an edge.
    - An incidence matrix, whose rows and columns are the two sides of a bipartite graph.
    - An adjacency list, with rows such as `1 2 3` or `1: 2, 3`. This includes METIS files that have
      no weights and no isolated nodes.
    - GML, GraphML and GEXF. The nodes' names become the labels, if they all differ.
    - Pajek, DIMACS, and the coordinate form of Matrix Market. Isolated nodes are kept, and a
      symmetric file gives each pair once.
    - The output of `grasshop sample`, with its isolated nodes.

    JSON, DOT, UCINET's DL, TGF, GDF, VNA, LEDA and graph6 are recognised, but not read.

    An edge of weight 0 is left out, but its nodes are kept. Other weights are ignored.

    Some mistakes cannot be detected, so read the result's `summary`. A bipartite list of plain
    numbers looks like any other list. A first column of small integer timestamps may be mistaken
    for nodes. An encoding close to Windows-1252, such as Windows-1250, gives the right graph but
    may give a wrong accent in a label.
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
        network = _parse(unpacked(data), options)
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
    return replace(network, origin=f"Read {Path(name).name} as {network.origin}")


def _parse(data: bytes, options: Options) -> Network:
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
    rows = split_rows(text)
    if rows.fields and options.form != "edges" and not options.columns:
        return matrix(rows, options) or adjacency_list(rows, options) or edge_table(rows, options)
    return edge_table(rows, options)
