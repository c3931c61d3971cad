"""The forms in which a network and its groups may be given."""

import inspect

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import lesson_lib as ll

CLUB = nx.karate_club_graph()
TABLE = nx.to_pandas_edgelist(CLUB)  # with a column of weights
FORMS = {
    "table": TABLE,
    "two columns": pd.DataFrame(list(CLUB.edges)),
    "floats": TABLE.astype(float),
    "from 1": TABLE + 1,
    "columns in another order": TABLE.assign(time=range(78))[
        ["time", "target", "weight", "source"]
    ],
    "other headings": TABLE.rename(columns={"source": "From", "target": "To"}).iloc[:, ::-1],
    "igraph": igraph.Graph(list(CLUB.edges), directed=True),
}
TAKE_EDGES = [
    name for name in ll.__all__ if "edges" in inspect.signature(getattr(ll, name)).parameters
]


def outcome(name, edges):
    more = {
        "fit_block_model": {"groups": [0, 1] * 17},
        "null_test": {"model": ll.ErdosRenyi(34, 0.2), "trials": 2, "rng": 0},
        "find_communities": {"rng": 0},
    }
    result = getattr(ll, name)(edges, **more.get(name, {}))
    if hasattr(result, "sample"):
        return result.sample(0, directed=False).tolist()
    return str(getattr(result, "edges", result.tolist() if hasattr(result, "tolist") else result))


@pytest.mark.parametrize("name", TAKE_EDGES)
def test_a_table_or_an_igraph_graph_stands_for_its_edges(name):
    truth = outcome(name, nx.DiGraph(ll.to_networkx(CLUB.edges, 34)))
    for form, edges in FORMS.items():
        keeps_numbers = name in ("upper_triangle", "both_triangles") and form == "from 1"
        assert (outcome(name, edges) == truth) != keeps_numbers, form


def test_names_isolated_nodes_and_directions_are_kept():
    table = pd.DataFrame({"target": ["Bo", "Cy"], "source": ["Al", "Bo"]})
    graph = igraph.Graph.TupleList([("Al", "Bo"), ("Bo", "Cy")])
    assert ll.to_edges(ll.to_adjacency(table)) == [(0, 1), (1, 2)]
    assert ll.to_edges(ll.to_adjacency(graph)) == [(0, 1), (1, 0), (1, 2), (2, 1)]
    groups = pd.Series({"Cy": "b", "Al": "a", "Bo": "a"})
    for edges in (table, graph):
        assert ll.fit_block_model(edges, groups).Q.tolist() == [[1, 0.5], [0.5, 0]]
    assert ll.count_degrees(pd.DataFrame([(0, 3)]), 5).tolist() == [1, 0, 0, 1, 0]
    assert ll.count_degrees(igraph.Graph(3, [(0, 1)])).tolist() == [1, 1, 0]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (TABLE.set_axis(["a", "b", "c"], axis=1), "not clear which two"),
        (TABLE[["source", "weight"]], "not clear which two"),
        (TABLE.assign(src=0, dst=1), "not clear which two"),
        (nx.to_pandas_adjacency(CLUB), "not clear which two"),
        (pd.crosstab(TABLE.source, TABLE.target % 2), "not clear which two"),
        (TABLE.assign(weight=range(78)), "0 in the column 'weight'"),
        (TABLE.assign(friends=TABLE.weight > 2), "0 in the column 'friends'"),
        (pd.DataFrame([("a", "b"), ("b", None)]), "row 1 has"),
        (pd.DataFrame([(0, 0.5)]), "row 0 has 0.5"),
        (pd.DataFrame([(0, "1"), (1, "2")]), "as a number and as text"),
    ],
)
def test_a_doubtful_table_is_refused(table, message):
    with pytest.raises(ValueError, match=message):
        ll.count_triangles(table)


@pytest.mark.parametrize("edges", [CLUB, TABLE, TABLE.astype(str), FORMS["igraph"]])
@pytest.mark.parametrize("n", [20, 100])
def test_a_model_for_another_number_of_nodes_is_refused(edges, n):
    with pytest.raises(ValueError, match=f"model has {n} nodes, but the network has 34"):
        ll.null_test(edges, ll.ErdosRenyi(n, 0.1))


@pytest.mark.parametrize("edges", [[(0, 1), (1, 2), (2, 3)], nx.path_graph(4)])
def test_a_node_with_no_group_is_named(edges):
    cases = [
        np.array([0, 0, np.nan, np.nan]),
        np.ma.masked_equal([0, 0, 9, 1], 9),
        pd.Series([0, 0, None, 1], dtype="Int64"),
        pd.Series(["a", "a", None, "b"], dtype="category"),
        *(form({0: "a", 1: "a", 3: "b"}) for form in (dict, pd.Series)),
        *(form({0: "a", 1: "a"}) for form in (dict, pd.Series)),
        [{0, 1}, {3}],
        ["a", "a"],
    ]
    for gap in (None, np.nan, pd.NA, pd.NaT, "", " "):
        groups = ["a", "a", gap, "b"]
        cases += [groups, np.array(groups, object), pd.Series(groups), dict(enumerate(groups))]
    for groups in cases:
        with pytest.raises(ValueError, match=r"no group for node 2|Node 2 has no group"):
            ll.fit_block_model(edges, groups)


def test_a_statistic_that_wants_a_networkx_graph_is_told_what_it_gets():
    with pytest.raises(TypeError, match=r"^statistic must be a function of \(edges, n\)"):
        ll.null_test(CLUB, ll.fit_erdos_renyi(CLUB), nx.average_clustering)
