"""`audit` passes exact samplers, and explains what is wrong with the others."""

import re

import igraph
import networkx as nx
import numpy as np
import pytest
import rustworkx as rx
from scipy.sparse import dok_array

import lesson_lib as ll
from grasshop import audit

UPPER = np.triu(np.full((8, 8), 0.25), 1)
K = [[0.99, 0.5], [0.5, 0.2]]


@pytest.mark.parametrize(
    ("sampler", "P"),
    [
        (lambda rng: nx.gnp_random_graph(8, 0.25, rng), UPPER),
        (lambda rng: nx.fast_gnp_random_graph(8, 0.25, rng, True).edges, UPPER + UPPER.T),
        (lambda rng: ll.grass_hop_kron(K, 2, rng), ll.Kronecker(K, 2)),
        (ll.ErdosRenyi(100, 0.002).sample, ll.ErdosRenyi(100, 0.002)),
        (lambda rng: [(0, 2)], [[0, 0, 1]]),
    ],
)
def test_exact_samplers_pass_with_a_picture(sampler, P):
    report = audit(sampler, P, seed=1)
    assert (report.status, report.score, report.seed) == ("right", 10, 1), report
    assert report._repr_html_().count('class="gv-grid"') == 2


@pytest.mark.parametrize(
    ("sampler", "P", "reasons"),
    [
        (lambda rng: nx.gnm_random_graph(8, 7, rng), UPPER, ["✓ each cell", "count never varies"]),
        (
            lambda rng: ll.ball_drop_kron(K, 3, rng),
            ll.Kronecker(K, 3),
            ["cell (0, 0) was", "never varies"],
        ),
        (
            lambda rng: nx.gnp_random_graph(8, 0.25, rng),
            UPPER + UPPER.T,
            ["Only the upper triangle"],
        ),
        (lambda rng: nx.gnp_random_graph(8, 0.25, 1), UPPER, ["the same graph"]),
        (
            lambda rng: np.argwhere(rng.random((40, 1)) < np.full(40, 0.01)),
            np.full((40, 40), 0.01),
            ["✓ each cell", "edge count"],
        ),
        (lambda rng: 1 / 0, UPPER, ["ZeroDivisionError"]),
    ],
)
def test_inexact_samplers_fail_with_the_true_reason(sampler, P, reasons):
    report = audit(sampler, P, seed=1)
    assert report.score < 10
    assert all(reason in repr(report) for reason in reasons), report


def test_an_error_of_the_size_that_the_report_gives_is_detected():
    P = np.full((3, 3), 0.3)
    said = repr(audit(lambda rng: np.argwhere(rng.random((3, 3)) < P), P, seed=1))
    in_a_cell, percent = map(float, re.findall(r"of (\d[\d.]*)", said.split("graphs,")[1]))
    one_cell = np.diag([0, 0, in_a_cell])
    for error in (one_cell, P * percent / 100):
        for scale, status in [(1.2, "wrong"), (0.2, "right")]:
            Q = P + scale * error
            assert (
                audit(lambda rng, Q=Q: np.argwhere(rng.random((3, 3)) < Q), P, seed=1).status
                == status
            )


@pytest.mark.parametrize(
    ("P", "message"),
    [
        (ll.ErdosRenyi(10**9, 1e-14), "the limit is 100,000"),
        (np.full((200, 200), 0.5), "the limit is 5,000"),
        ([[0.5, 1.5]], "matrix of probabilities"),
        ([[0.5], [0.5, np.nan]], "matrix of probabilities"),
        (0.5, "matrix of probabilities"),
    ],
)
def test_a_matrix_that_is_too_large_or_invalid_is_refused(P, message):
    with pytest.raises(ValueError, match=message):
        audit(print, P)


def seed_from(rng):
    return int(rng.integers(2**63))


@pytest.mark.parametrize(
    ("sampler", "P"),
    [
        (lambda rng: igraph.Graph.Erdos_Renyi(8, 0.25), UPPER),
        (lambda rng: igraph.Graph.Erdos_Renyi(8, 0.25, directed=True), UPPER + UPPER.T),
        (lambda rng: rx.undirected_gnp_random_graph(8, 0.25, seed_from(rng)), UPPER),
        (lambda rng: rx.directed_gnp_random_graph(8, 0.25, seed_from(rng)), UPPER + UPPER.T),
    ],
)
def test_graphs_from_igraph_and_rustworkx_pass(sampler, P):
    assert (report := audit(sampler, P, seed=1)).score == 10, report


def test_a_wrong_graph_from_rustworkx_fails():
    report = audit(lambda rng: rx.undirected_gnm_random_graph(8, 7, seed_from(rng)), UPPER, seed=1)
    assert "count never varies" in repr(report)


def test_a_sparse_matrix_that_is_a_dictionary_is_still_a_matrix():
    assert audit(lambda rng: [(0, 1)], dok_array(np.array([[0, 1.0]])), seed=1).score == 10
