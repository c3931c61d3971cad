import gzip
import io

import networkx as nx
import numpy as np
import openpyxl
import pytest
import scipy.io

import lesson_lib as ll
from lesson_lib.cli import main

NUMBERED = [(10, 2), (2, 7), (7, 10), (7, 300)]
NAMED = [("Erdős", "Rényi Alfréd"), ("Rényi Alfréd", "Sós"), ("Sós", "Erdős"), ("Sós", "Turán")]


def lines(edges, form, top=""):
    return top + "".join(form.format(*edge) + "\n" for edge in edges)


def workbook(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


def read(tmp_path, content, **options):
    path = tmp_path / "edges"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    network = ll.read_edges(path, **options)
    return [(network.labels[i], network.labels[j]) for i, j in network.edges]


@pytest.mark.parametrize(
    "content",
    [
        lines(NUMBERED, "{}\t{}", "# Directed graph\n# FromNodeId\tToNodeId\n"),
        lines(NUMBERED, "  {}   {}  0.5", "% konect\n"),
        lines(NUMBERED, "{} {} {{'weight': 3, 'x': 1}}"),
        lines(NUMBERED, "{} {} # a remark"),
        lines(NUMBERED, "{},{}"),
        lines(NUMBERED, "{:.18e} {:.18e}"),
        lines(NUMBERED, "{}.0,{}.0", "a,b\n"),
        lines(NUMBERED, "{};{};0,5\n;;", "sep=;\nMy network;;\n\nvon;nach;Gewicht\n"),
        lines(NUMBERED, "{} {}", "The network of our club\nu v\n"),
        lines(NUMBERED, "1.5,{1},{0}", "Weight,Target,Source\n"),
        lines(NUMBERED, "0,{},{}", ",a,b\n"),
        lines(NUMBERED, ',"{}","{}",').replace("\n", "\r"),
        gzip.compress(lines(NUMBERED, "{} {}").encode()),
        workbook([["Our club"], [], ["from", "to"], *NUMBERED]),
    ],
    ids=lambda content: repr(content[:25]) if isinstance(content, str) else "binary",
)
def test_numbered_nodes(content, tmp_path):
    assert read(tmp_path, content) == NUMBERED


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1250"])
@pytest.mark.parametrize(
    ("form", "top"),
    [
        ("{},{}", ""),
        ("{}\t{}\r", "Source\tTarget\r\n"),
        ('"{}" "{}" 2', ""),
        ("{} ; {} ; 3", "Co-authors\nwer;wen;oft\n"),
        ("{}|{}", "person 1|person 2\n"),
    ],
)
def test_named_nodes(form, top, encoding, tmp_path):
    options = {"encoding": encoding} if encoding == "cp1250" else {}
    assert read(tmp_path, lines(NAMED, form, top).encode(encoding), **options) == NAMED


def test_matrix_market_keeps_isolated_nodes(tmp_path):
    scipy.io.mmwrite(tmp_path / "a.mtx", ll.to_scipy([(0, 2), (2, 1)], 5) * 0.5)
    network = ll.read_edges(tmp_path / "a.mtx")
    assert (network.edges.tolist(), network.labels) == ([[0, 2], [2, 1]], [1, 2, 3, 4, 5])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("# nothing\n", "no edges"),
        ("1 2\n2 3\n4\n3 1\n", "line 3: an edge needs two nodes"),
        ("1,2\n2,NA\n3,1\n3,4\n4,1\n", "line 2: 'NA' is no node"),
        ("1,2\n2,3\n3,1.2E+11\n", "line 3: '1.2E\\+11' is no node"),
        ("Boston Paris\nParis Rome\nNew York Boston\n", "line 3: which two"),
        (lines(NAMED, "{},{}", "wer,wen\n"), "line 1: is .* a heading or an edge"),
        ("id,a,b\n1,5,6\n2,6,7\n", "line 1: which of"),
        ("a,b\nb,c\n#tag,a\n", "line 3: .* a comment or an edge"),
        ("0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n", "a matrix"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", "promises 2 entries"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 1\n0 2\n", "line 3"),
        (gzip.compress(b"1 2\n" * 99)[:-9], "cut short"),
        ("Анна,Борис\n".encode("cp1251"), "line 1: .* is not UTF-8"),
        ("<graphml>", "no edge list"),
    ],
    ids=range(14),
)
def test_what_is_ambiguous_or_broken_is_named(content, message, tmp_path):
    with pytest.raises(ValueError, match=message):
        read(tmp_path, content)


def test_options_settle_it(tmp_path):
    assert read(tmp_path, lines(NAMED, "{},{}", "wer,wen\n"), header=True) == NAMED
    assert read(tmp_path, "id,a,b\n1,5,6\n", columns=(1, 2)) == [(5, 6)]


@pytest.mark.parametrize("directed", [True, False])
def test_conversions_keep_isolated_nodes(directed):
    edges = np.array([(0, 1), (1, 0), (2, 2), (3, 1), (3, 1)])
    dense = ll.to_adjacency(edges, 6, directed=directed)
    assert np.array_equal(ll.to_scipy(edges, 6, directed=directed).toarray(), dense)
    assert np.array_equal(nx.to_numpy_array(ll.to_networkx(edges, 6, directed=directed)), dense)
    with pytest.raises(ValueError, match=r"edges\[3\]\[0\]"):
        ll.to_scipy(edges, 3)


@pytest.mark.parametrize("n", [40, 400])
def test_triangles_and_degrees_agree_with_networkx(n):
    edges = ll.ErdosRenyi(n, 8 / n).sample(0)
    graph = ll.to_networkx([(i, j) for i, j in edges if i != j], n, directed=False)
    assert ll.count_triangles(edges, n) == sum(nx.triangles(graph).values()) // 3 > 0
    assert ll.count_degrees(edges, n).tolist() == [degree for _, degree in graph.degree]


def test_fitted_models_expect_what_they_were_fitted_to():
    club = nx.karate_club_graph()
    sides = [side for _, side in club.nodes(data="club")]
    for model in (ll.fit_erdos_renyi(club.edges, 34), ll.fit_block_model(club.edges, sides)):
        assert np.triu(model.matrix(), 1).sum() == pytest.approx(78)
    P = ll.fit_chung_lu(club.edges, 34).matrix()
    assert P.sum(axis=1) - P.diagonal() == pytest.approx(ll.count_degrees(club.edges, 34), rel=1e-3)


def test_the_p_value_is_the_exact_tail_and_never_zero():
    triangle = [(0, 1), (1, 2), (0, 2)]
    result = ll.null_test(triangle, ll.ErdosRenyi(3, 0.5), trials=3000, rng=0)
    assert (result.observed, result.p_value) == (1, pytest.approx(1 / 8, abs=0.02))
    assert ll.null_test(triangle, ll.ErdosRenyi(3, 0), trials=9).p_value == 0.1


@pytest.mark.parametrize(
    ("words", "model", "name"),
    [
        ("er --n 1e3 --p .05", ll.ErdosRenyi(1000, 0.05), "a.txt"),
        (
            "sbm --sizes 30,50 --Q .7,.1;.1,.4",
            ll.BlockModel([30, 50], [[0.7, 0.1], [0.1, 0.4]]),
            "a.csv",
        ),
        ("chung-lu --degrees @d.txt --clip", ll.ChungLu([5, 1, 2.5], True), "a.csv.gz"),
        (
            "kronecker --K [[.9,.5],[.5,.2]] --k 8",
            ll.Kronecker([[0.9, 0.5], [0.5, 0.2]], 8),
            "a.gz",
        ),
        (
            "mixed --K 1,.8;.8,.5 --k 6 --realised 2",
            ll.MixedKronecker([[1, 0.8], [0.8, 0.5]], 6, 2),
            "a.txt",
        ),
        ("bter --degrees 2,3,2,2 --clustering .5", ll.BTER([2, 3, 2, 2], 0.5), "a.txt"),
        (
            "multifractal --n 50 --K 1,.8;.8,.5 --k 3 --lengths .3,.7",
            ll.Multifractal(50, [[1, 0.8], [0.8, 0.5]], 3, [0.3, 0.7]),
            "a.txt",
        ),
    ],
)
def test_the_sample_command(words, model, name, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "d.txt").write_text("5\n1\n2.5\n", encoding="utf-16")
    command = ["sample", *words.split(), "--seed", "4", "--undirected", "--out", name]
    assert main(command) == 0
    network = ll.read_edges(name)
    assert np.array_equal(np.take(network.labels, network.edges), model.sample(4, directed=False))
    assert main(command) == 2
    assert "exists" in capsys.readouterr().err
