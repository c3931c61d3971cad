"""Files that are not tables of edges."""

import gzip
import io
import zipfile

import networkx as nx
import numpy as np
import pytest

import lesson_lib as ll

NAMES = ["Ann", "Bo O'Neil", "Zoë", "Dee", "Eve"]
TIES = [(0, 1), (0, 2), (1, 2), (2, 3)]  # and Eve has none
A = ll.to_adjacency(TIES, 5, directed=False)


def read(tmp_path, content, **options):
    path = tmp_path / "network"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return ll.read_edges(path, **options)


def shape(network):
    return network.num_nodes, sorted(map(tuple, ll.simple_edges(network).tolist()))


def matrix(top="", side=None, between=",", cell=str, cells=A):
    rows = [[*([side[i]] if side else []), *map(cell, row)] for i, row in enumerate(cells)]
    return top + "".join(between.join(row) + "\n" for row in rows)


@pytest.mark.parametrize("write", [nx.write_gml, nx.write_graphml, nx.write_gexf, nx.write_pajek])
@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
def test_what_networkx_writes(write, kind, tmp_path):
    graph = nx.empty_graph(NAMES, kind)
    graph.add_edges_from((NAMES[i], NAMES[j]) for i, j in [*TIES, (0, 1)])
    graph.add_edge("Dee", "Eve", weight=0.0)
    write(graph, tmp_path / "a")
    for content in ((tmp_path / "a").read_bytes(), gzip.compress((tmp_path / "a").read_bytes())):
        network = read(tmp_path, content)
        assert (shape(network), network.labels) == ((5, TIES), NAMES)


GML = "".join(f'node [ id {i} label "twin\nname"\n value c\n]\n' for i in range(5))
GML += "".join(f"edge [ source {i} target {j} ]\n" for i, j in [*TIES, (0, 1)])
NODES = "".join(f'<node id="n{i}"><data key="lost">x</data></node>' for i in range(5))
EDGES = "".join(f'<edge id="e" source="n{i}" target="n{j}" directed="true"/>' for i, j in TIES)
V = [f"V{i}" for i in range(1, 6)]


@pytest.mark.parametrize(
    "content",
    [
        f'Creator "a program"\ngraph\n[\n{GML}]',
        f'<graphml><graph edgedefault="undirected">{NODES}{EDGES}</graph></graphml>',
        f'\n<?xml version="1.0"?><gexf xmlns="http://www.gephi.org/gexf"><graph mode="dynamic"><nodes>{NODES}</nodes><edges>{EDGES}</edges></graph></gexf>',
        '*Vertices 5\n*Arcs :1 "a"\n1 2\n*Edges :2 "b"\n1 3 1.0 c Red\n2 3\n3 4\n4 5 0\n',
        '% a note\n*Network x\n*vertices 5\n1 "A"\n2 "A"\n*Edgeslist\n1 2 3\n3 2 4\n*Partition p\n*Vertices 5\n1\n2\n',
        '*Network x\n\n*Description "two\nlines"\n*Vertices 5\n*Edges\n1 2\n1 3\n2 3\n3 4\n',
        "*Vertices 5\n*Matrix\n" + matrix(between=" "),
        "c a note\np edge 5 4\ne 1 2\ne 1 3\nc more\ne 2 3\ne 3 4\n",
        "p 5 4\nn 1\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
        "p sp 5 4\na 1 2 0\na 1 3 7\na 2 3 1\na 3 4 1\n",
        matrix(),
        matrix("5\n", between=" "),
        matrix(between=" ", cell="{:.18e}".format),
        matrix(cells=np.triu(A) * 7),
        matrix("," + ",".join(NAMES) + "\n", NAMES),
        matrix("name;" + ";".join(NAMES) + "\n", NAMES, ";", lambda tie: "0,5" * tie),
        matrix("," + ",".join(NAMES[::-1]) + "\n", NAMES, cells=A[:, ::-1]),
        matrix(",".join(NAMES) + "\n"),
        matrix("", NAMES),
        "node,friends\n1,2,3\n2,3\n3,4\n4\n5\n",
        matrix(" ".join(V) + "\n", "12345", " "),
        matrix(",0,1,2,3,4\n", "01234"),
        matrix("0,1,2,3,4\n"),
        "0 1 2\n1 2\n2 3\n3\n4\n",
        "1: 2, 3\n2: 1, 3\n3: 1, 2, 4\n4: 3\n5:\n",
    ],
    ids=lambda content: repr(content[:30]),
)
def test_one_graph_in_many_forms(content, tmp_path):
    assert shape(read(tmp_path, content)) == (5, TIES)


def test_letters_above_a_matrix_are_not_i_and_j(tmp_path):
    ring = nx.to_numpy_array(nx.cycle_graph(10), dtype=int)
    assert len(read(tmp_path, matrix("A,B,C,D,E,F,G,H,I,J\n", cells=ring)).edges) == 20


def test_regular_and_metis_adjacency_lists(tmp_path):
    ring = [(0, 1), (0, 4), (1, 2), (2, 3), (3, 4)]
    assert shape(read(tmp_path, "1 2 5\n2 1 3\n3 2 4\n4 3 5\n5 4 1\n")) == (5, ring)
    assert shape(read(tmp_path, "4 4\n2 3\n1 3\n1 2 4\n3\n")) == (4, TIES)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (",x,y,z\nAnn,1,0,0\nBo,1,1,0\n", {}),
        ("1 0 0\n1 1 0\n", {"form": "incidence"}),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 3\n1 1\n2 1\n2 2\n", {}),
        ("*Vertices 5 2\n*Matrix\n1 0 0\n1 1 0\n", {}),
    ],
)
def test_an_oblong_matrix_has_two_sides(content, options, tmp_path):
    assert shape(read(tmp_path, content, **options)) == (5, [(0, 2), (1, 2), (1, 3)])


LAUGHS = '<!DOCTYPE a [<!ENTITY x "xxxx">]><graphml><graph><node id="&x;"/></graph></graphml>'


def zipped(text):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("xl/workbook.xml", text)
    return data.getvalue()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"nodes": [], "links": []}', "JSON"),
        ("digraph G {\n a -> b\n}", "DOT"),
        ("DL N=3\nformat = edgelist1\ndata:\n1 2\n", "UCINET"),
        ("1 Ann\n2 Bo\n#\n1 2\n", "TGF"),
        ("version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 9\n", "LFS"),
        ("4 2\n2\n1 3\n2\n\n", "METIS"),
        (LAUGHS, "may expand past the limit"),
        (LAUGHS.encode("utf-16"), "may expand past the limit"),
        (zipped(LAUGHS), "may expand past the limit"),
        ("*Vertices 999999999999\n", "the limit is"),
        ("p edge 999999999999 0\n", "the limit is"),
        ("p edge 3 5\ne 1 2\n", "promises 5 edges"),
        ("*Network x\n*Edges\n1 2\n", "no line '.Vertices n'"),
        ("p cnf 3 1\n1 -2 0\n", "a DIMACS formula"),
        ("*Vertices 2\n*Edges\n1 3\n", "line 3"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "GML, but .* 2, which is no node"),
        ("<graphml><graph><node", "GraphML, but cannot be read"),
        ("<graphml><graph/><graph/></graphml>", "exactly one graph"),
    ],
    ids=range(18),
)
def test_what_is_not_read_is_refused_by_name(content, message, tmp_path):
    with pytest.raises(ValueError, match=message):
        read(tmp_path, content)
