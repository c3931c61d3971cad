from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy import stats

import lesson_lib as ll
from laws import ALPHA, fit, graphs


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
    assert ll.mean_clustering(edges, n) == pytest.approx(nx.average_clustering(graph))
    assert ll.degree_assortativity(graph) == pytest.approx(
        nx.degree_assortativity_coefficient(graph)
    )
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


def test_each_tail_is_exact():
    def size(edges, n):
        return len(edges)

    path, model = [(0, 1), (1, 2)], ll.ErdosRenyi(4, 0.6)
    lower, upper = stats.binom.cdf(2, 6, 0.6), stats.binom.sf(1, 6, 0.6)
    for tail, truth in {"lower": lower, "upper": upper, "both": 2 * lower}.items():
        observed, null, p_value = result = ll.null_test(path, model, size, 2000, 0, tail=tail)
        assert (observed, len(null), p_value) == (2, 2000, pytest.approx(truth, abs=0.04))
        assert result._repr_png_()[0].startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("edges", "graph"), [([(0, 1)], "the network"), ([(0, 1), (1, 2)], "random graph")]
)
def test_a_statistic_that_gives_nan_is_refused(edges, graph):
    with pytest.raises(ValueError, match=f"NaN for {graph}"):
        ll.null_test(edges, ll.ErdosRenyi(3, 0.5), ll.degree_assortativity, rng=0)


def test_rounding_breaks_no_ties():
    club = ll.example_network("karate")

    def of_degrees(edges, n):  # the same for every graph, but summed in another order
        return sum(1 / ll.count_degrees(edges, n)[edges.ravel()] ** 0.3)

    for tail in ("upper", "lower"):
        assert ll.null_test(club, ll.fit_degrees(club), of_degrees, 30, 0, tail=tail).p_value == 1


def test_a_graph_or_a_network_stands_for_its_edges():
    graph, network = nx.florentine_families_graph(), ll.example_network("florentine")
    for function in (ll.simple_edges, ll.count_degrees, ll.count_triangles, ll.mean_clustering):
        truth = function(network.edges, 15)
        for given in (graph, network, nx.MultiDiGraph(graph)):
            assert np.array_equal(function(given), truth)
            assert np.array_equal(function(given, 15), truth)
    assert np.array_equal(ll.to_adjacency(graph), nx.to_numpy_array(graph))
    assert ll.count_degrees(nx.Graph([(2, 1), (1, 0), (1, 3)])).tolist() == [1, 3, 1, 1]
    with pytest.raises(ValueError, match="model has 16 nodes"):
        ll.null_test(network, ll.ErdosRenyi(16, 0.1))


def test_groups_in_every_form_give_one_model():
    club = nx.karate_club_graph()
    sides = dict(club.nodes(data="club"))
    named = nx.relabel_nodes(club, lambda node: f"m{node}")
    truth = ll.fit_block_model(club.edges, list(sides.values())).Q
    for edges, groups in [
        (club.edges, dict(reversed(sides.items()))),
        (club, club.nodes(data="club")),
        (club, [{n for n in club if sides[n] == side} for side in ("Officer", "Mr. Hi")]),
        (named, {f"m{node}": side for node, side in reversed(sides.items())}),
    ]:
        assert np.array_equal(ll.fit_block_model(edges, groups).Q, truth)
    with pytest.raises(ValueError, match="no group for node 'm1'"):
        ll.fit_block_model(named, {"m0": 1})
    with pytest.raises(TypeError, match="each node to its one group"):
        ll.fit_block_model([(0, 1)], {0: [0], 1: [1]})


def test_a_block_null_gives_nodes_their_own_numbers():
    edges, groups = [(0, 2), (1, 3)], "abab"

    def inside(edges, n):
        return sum(groups[i] == groups[j] for i, j in edges)

    assert set(ll.null_test(edges, ll.fit_block_model(edges, groups), inside, 9).null) == {2}


@pytest.mark.parametrize(
    "degrees", [(1, 1, 1, 1), (2, 2, 2, 1, 1), (3, 2, 2, 2, 1, 0), (2,) * 6, (4, 4, 3, 3, 2, 2)]
)
def test_fixed_degrees_are_uniform_among_all_their_graphs(degrees):
    n = len(degrees)
    every = [
        edges
        for edges in combinations(combinations(range(n), 2), sum(degrees) // 2)
        if tuple(np.bincount(np.ravel(edges), minlength=n)) == degrees
    ]
    law = {frozenset(edges): 1 / len(every) for edges in every}

    def p_value(model):
        return fit(graphs(lambda rng: [*map(tuple, model.sample(rng).tolist())], 3000), law)

    assert p_value(ll.fit_degrees(every[0], n)) > ALPHA
    assert p_value(ll.fit_degrees(every[0], n, steps=2)) < ALPHA


def test_a_longer_chain_changes_nothing_and_a_shorter_one_does():
    novel = ll.example_network("miserables")
    steps = ll.fit_degrees(novel).steps
    usual, longer, shorter = (
        ll.null_test(novel, ll.fit_degrees(novel, steps=int(steps * times)), trials=150, rng=0).null
        for times in (1, 4, 0.06)
    )
    assert stats.ttest_ind(usual, longer).pvalue > ALPHA > stats.ttest_ind(usual, shorter).pvalue


@pytest.mark.parametrize("graph", [nx.empty_graph(3), nx.star_graph(5), nx.complete_graph(5)])
def test_degrees_that_allow_one_graph(graph):
    assert sorted(map(tuple, ll.fit_degrees(graph).sample(0).tolist())) == sorted(graph.edges)
