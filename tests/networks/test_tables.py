import gzip
import io

import networkx as nx
import openpyxl
import pytest
import scipy.io

import lesson_lib as ll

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
        ("1 2\n2 3\n2\n3 1\n", "line 3 .* an edge needs two nodes"),
        ("1,2\n2,NA\n2,1\n3,4\n4,1\n", "line 2 .*'NA'.* an edge needs two nodes"),
        ("1,2\n2,3\n3,1.2E+11\n", "line 3: '1.2E\\+11' is no node"),
        ("Boston Paris\nParis Rome\nNew York Boston\n", "which cells hold the nodes"),
        (lines(NAMED, "{},{}", "wer,wen\n"), "line 1 .* a heading or an edge"),
        ("id,p,q,r\n1,5,6,9\n2,8,7,3\n", "which cells"),
        ("a,b\nb,c\n#tag,a\n", "line 3: .* a comment or an edge"),
        ("0 1 0 0\n1 0 1 0\n0 1 0 1\n", "two sides of 3 and 4"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", "promises 2 entries"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 1\n0 2\n", "line 3"),
        (gzip.compress(b"1 2\n" * 99)[:-9], "cut short"),
        ("Анна,Борис\n".encode("cp1251"), "line 1: .* is not UTF-8"),
        ("4 9\n1 2\n1 3\n1 4\n2 3\n2 4\n", "count the nodes and the edges"),
        ("boss,staff\nA,x\nA,y\nB,z\nC,w\n", "a heading or an edge"),
        (lines([(i % 6 + 1, i + 1) for i in range(20)], "{} {}"), "numbered apart"),
        ("<!DOCTYPE html><html>", "a web page"),
    ],
    ids=range(17),
)
def test_what_is_ambiguous_or_broken_is_named(content, message, tmp_path):
    with pytest.raises(ValueError, match=message):
        read(tmp_path, content)


def test_options_settle_it(tmp_path):
    assert read(tmp_path, lines(NAMED, "{},{}", "wer,wen\n"), header=True) == NAMED
    assert read(tmp_path, "id,a,b\n1,5,6\n", columns=(1, 2)) == [(5, 6)]


def with_lead(leads, form, top=""):
    return top + "".join(form.format(*e, t) + "\n" for e, t in zip(CLUB, leads, strict=False))


CLUB = list(nx.karate_club_graph().edges)
ROWS = range(1, 99)


@pytest.mark.parametrize(
    "content",
    [
        with_lead(range(20, 9999, 20), "{2}\t{0}\t{1}\tNUR\tPAT"),
        with_lead(range(1385982020, 1385989999, 7), "{2} {0} {1}"),
        with_lead([1990, 2003, 1997] * 30, "{2},{0},{1}"),
        with_lead(["2020-01-05"] * 99, "{2},{0},{1}"),
        with_lead(ROWS, "{2},{0},{1}"),
        with_lead(range(3, 81), "{2} {0} {1}"),
        with_lead(ROWS, "{2},{0},{1}", "t,i,j\n"),
        with_lead(ROWS, "{2},{0},{1}", "Unnamed: 0,0,1\n").replace("0,0,1", "0,left,right", 1),
        with_lead(ROWS, "{2},{0},{1}", ",0,1\n"),
        with_lead(ROWS, '"{2}" {0} {1}', '"V1" "V2"\n'),
        with_lead(ROWS, '"{2}" {0} {1} 2', '"from" "to" "weight"\n'),
        with_lead(ROWS, '"{2}",{0},{1}', '"","wer","wen"\n'),
        with_lead([3, 1, 2] * 30, "{2},{0},{1},4,5", "season,team1,team2,score1,score2\n"),
        with_lead(ROWS, "{0},{1},{2},{2}", "i,j,start,end\n"),
        with_lead([3, 1, 2, 7] * 30, "{0} {1} {2}"),
        with_lead([0.5, 1.25] * 50, "{2} {0} {1}"),
        with_lead(ROWS, "{0}\tpp\t{1}"),
        with_lead(ROWS, "{0} {1}", "34 78\n"),
        with_lead(ROWS, "{0} {1} 0.5", "34\n78\n"),
        with_lead(range(99), "{0},{1},{2}", "source,target,time\n"),
        with_lead([3, 1, 2] * 30, "{2} {0} {1}", "# The club\n\n# time src dst\n"),
        with_lead(ROWS, "{0},{1},{2},{2}", "# source, target, label, film\n"),
        with_lead([3, 1, 2, 7] * 30, "{0} {1} {2}", "# Columns: source target\n"),
        with_lead(ROWS, "{0} {1} 0.5", "undirected\n34 78\n"),
        with_lead(ROWS, "{0} {1} 0.5", "nodes edges\n34 78\n"),
        with_lead(ROWS, "{0} {1}", "The karate club\n34\n78\n"),
    ],
    ids=lambda content: repr(content[:30]),
)
def test_the_nodes_are_found_behind_times_and_row_numbers(content, tmp_path):
    assert read(tmp_path, content) == CLUB


@pytest.mark.parametrize(
    ("content", "argument", "edges"),
    [
        ("1 1 2\n1 2 3\n1 3 4\n2 1 4\n", {"columns": (1, 2)}, [(1, 2), (2, 3), (3, 4), (1, 4)]),
        ("1 1 2\n1 1 3\n2 1 4\n2 1 5\n", {"columns": (1, 2)}, [(1, 2), (1, 3), (1, 4), (1, 5)]),
        ("from,to,x\n1,2,0\n2,3,1\n", {"weight": "x"}, [(2, 3)]),
        ("1 2 0\n2 3 5\n", {"weight": False}, [(1, 2), (2, 3)]),
        ("3 2\n1 2\n1 3\n", {"header": True}, [(1, 2), (1, 3)]),
        ("3 2\n1 2\n1 3\n", {"header": False}, [(3, 2), (1, 2), (1, 3)]),
        ("gene_id,cell_id\n1,2\n2,3\n", {"bipartite": False}, [(1, 2), (2, 3)]),
        (
            "1 2 3\n2 4\n3 5 6 7\n4\n",
            {"form": "adjacency"},
            [(1, 2), (1, 3), (2, 4), (3, 5), (3, 6), (3, 7)],
        ),
    ],
)
def test_the_argument_that_a_refusal_names_settles_it(content, argument, edges, tmp_path):
    with pytest.raises(ValueError, match=f"{next(iter(argument))}="):
        read(tmp_path, content)
    assert read(tmp_path, content, **argument) == edges


@pytest.mark.parametrize("top", ["% asym\n", "ego,alter,tie\n", "Source,Target,Weight\n"])
def test_a_tie_of_weight_0_is_no_edge_but_its_nodes_stay(top, tmp_path):
    (tmp_path / "a").write_text(top + "1,2,1\n1,3,0\n2,1,1\n2,2,1\n4,1,0\n")
    network = ll.read_edges(tmp_path / "a")
    assert (network.edges.tolist(), network.labels) == ([[0, 1], [1, 0], [1, 1]], [1, 2, 3, 4])
    assert repr(network).endswith(
        "leaving out 2 ties of weight 0: 4 nodes (2 isolated) and 1 undirected edge, besides "
        "1 loop and 1 repeat (in either direction).\nFirst edges: 1 – 2; 2 – 1; 2 – 2"
    )


@pytest.mark.parametrize("top", ["% bip unweighted\n% 3 2 2\n", "userId movieId\n"])
def test_two_sides_are_numbered_apart(top, tmp_path):
    edges = read(tmp_path, top + "1 2\n2 1\n1 1\n")
    assert edges == [("left 1", "right 2"), ("left 2", "right 1"), ("left 1", "right 1")]


def test_a_table_of_nodes_is_not_taken_for_edges(tmp_path):
    with pytest.raises(ValueError, match="if it lists edges at all"):
        read(tmp_path, "name,town,age\nAnn,Rome,31\nBo,Oslo,25\nCy,Rome,40\nDi,Bern,33\n")


def test_names_that_differ_only_in_case_are_pointed_out(tmp_path):
    (tmp_path / "a").write_text("from,to\nAnn,Bo\nBo,ANN\n")
    assert "'Ann' and 'ANN' are different nodes" in repr(ll.read_edges(tmp_path / "a"))


def test_years_after_the_nodes_raise_no_question(tmp_path):
    edges = sorted(nx.gnm_random_graph(300, 1500, seed=0, directed=True).edges)
    assert read(tmp_path, lines([(i, j, 1990 + j % 9) for i, j in edges], "{} {} {}")) == edges


def test_names_stay_text_in_a_notebook(tmp_path):
    (tmp_path / "a").write_text("actor_name,movie_title\nAnn,<b>Up</b>\n")
    assert "Ann – &lt;b&gt;Up&lt;/b&gt;</p>" in ll.read_edges(tmp_path / "a")._repr_html_()


def test_names_that_start_like_dimacs_comments(tmp_path):
    edges = [(f"c{i}", f"c{i + 1}") for i in range(200)]
    assert read(tmp_path, lines(edges, "{} {}")) == edges
