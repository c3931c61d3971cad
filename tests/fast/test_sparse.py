"""`to_scipy` takes short cuts for edges that are in order. Each way must give the same matrix."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse import coo_array

import lesson_lib as ll
from laws import ALPHA, coin_law, fit
from lesson_lib.fast import plans, sparse

ORDERS = {
    "as given": lambda edges: edges,
    "by rows": sorted,
    "by rows, once each": lambda edges: sorted(set(edges)),
    "by columns": lambda edges: sorted(edges, key=lambda edge: edge[::-1]),
    "upper triangle": lambda edges: sorted(
        {*map(tuple, map(sorted, edges))}, key=lambda e: e[::-1]
    ),
    "by strips": lambda edges: sorted(edges, key=lambda e: (e[1] // 2, e[0])),
    "by strips, rows falling": lambda edges: sorted(edges, key=lambda e: (e[1] // 2, -e[0])),
}


def assert_is_matrix_of(A, edges, n, directed):
    rows, cols = np.array(edges, dtype=np.int64).reshape(-1, 2).T
    truth = coo_array((np.ones(len(rows)), (rows, cols)), (n, n)).tocsr()
    truth = truth if directed else truth + truth.T
    truth.sum_duplicates()
    assert (A.format, A.shape, A.dtype) == ("csr", (n, n), np.int64)
    assert np.array_equal(A.indptr, truth.indptr)
    assert np.array_equal(A.indices, truth.indices)
    assert A.data.tolist() == [1] * truth.nnz


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("order", ORDERS)
@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5))), st.sampled_from([6, 7, 16]))
def test_any_edges_in_any_order(order, directed, edges, n):
    edges = ORDERS[order](edges)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sparse, "CHUNK", 3)
        patch.setattr(sparse, "ENTRIES_PER_BAND", 8)
        assert_is_matrix_of(ll.to_scipy(edges, n, directed=directed), edges, n, directed)


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("n", [2**16 - 1, 2**16, 2**16 + 1, 2**18 - 1])
def test_shuffled_edges_in_several_bands_of_rows(n, directed, monkeypatch):
    monkeypatch.setattr(sparse, "ENTRIES_PER_BAND", 1)
    monkeypatch.setattr(sparse, "CHUNK", 50)
    rng = np.random.default_rng(1)
    borders = [0, *(2**k + step for k in range(12, 16) for step in (-1, 0)), n - 1]
    edges = np.vstack([rng.choice(borders, (500, 2)), rng.integers(n // 2, size=(500, 2))])
    assert_is_matrix_of(ll.to_scipy(edges, n, directed=directed), edges, n, directed)


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize(
    "model", [ll.ErdosRenyi(70_000, 4e-5), ll.ChungLu(np.linspace(1, 5, 70_000))], ids=["ER", "CL"]
)
def test_large_samples(model, directed):
    edges = model.sample(1, directed=directed)
    before = edges.copy()
    assert_is_matrix_of(ll.to_scipy(edges, 70_000, directed=directed), edges, 70_000, directed)
    assert np.array_equal(edges, before)


@pytest.mark.parametrize("loops", [True, False])
@pytest.mark.parametrize(("n", "p"), [(50, 0.5), (200_003, 2e-7)])
def test_a_sample_in_strips_needs_no_sort(n, p, loops, monkeypatch):
    monkeypatch.setattr(plans, "EDGES_PER_STRIP", 0)
    monkeypatch.delattr(sparse, "_in_row_order")
    monkeypatch.delattr(sparse, "_from_columns")
    edges = ll.ErdosRenyi(n, p).sample(1, directed=False, loops=loops)
    assert_is_matrix_of(ll.to_scipy(edges, n, directed=False), edges, n, False)


def test_one_edge_out_of_place_among_strips(monkeypatch):
    monkeypatch.setattr(plans, "EDGES_PER_STRIP", 0)
    rng = np.random.default_rng(1)
    for _ in range(50):
        edges = ll.ErdosRenyi(200, 0.3).sample(rng, directed=False)
        edges[rng.integers(len(edges))] = rng.integers(200, size=2)
        assert_is_matrix_of(ll.to_scipy(edges, 200, directed=False), edges, 200, False)


@pytest.mark.parametrize("loops", [True, False])
@pytest.mark.parametrize("n", [3, 8, 21])
def test_strips_cover_the_upper_triangle_once(n, loops, monkeypatch):
    monkeypatch.setattr(plans, "EDGES_PER_STRIP", 0)
    edges = ll.ErdosRenyi(n, 1.0).sample(directed=False, loops=loops).tolist()
    assert sorted(edges) == np.argwhere(np.triu(np.ones((n, n)), 0 if loops else 1)).tolist()


def test_strips_give_whole_graphs_their_probabilities(monkeypatch):
    monkeypatch.setattr(plans, "EDGES_PER_STRIP", 0)
    model, rng = ll.ErdosRenyi(3, 0.4), np.random.default_rng(1)
    edges = (model.sample(rng, directed=False).tolist() for _ in range(3000))
    graphs = [frozenset(map(tuple, graph)) for graph in edges]
    right, wrong = (coin_law(np.triu(np.full((3, 3), p))) for p in (0.4, 0.44))
    assert fit(graphs, right) > ALPHA > fit(graphs, wrong)


@pytest.mark.parametrize("node", [-1, 5, -(2**63)])
def test_a_node_outside_the_graph_is_refused(node):
    with pytest.raises(ValueError, match=r"edges\[1\]"):
        ll.to_scipy(np.array([[0, 1], [2, node]]), 5)


@pytest.mark.parametrize("directed", [True, False])
def test_a_graph_with_no_nodes(directed):
    assert ll.to_scipy([], 0, directed=directed).shape == (0, 0)
