"""The ends of the ranges, where other libraries' generators have been reported to fail."""

from math import comb

import numpy as np
import pytest
from scipy import stats

import lesson_lib as ll
from laws import ALPHA, binomial_fit, hits, kron_power, poisson_fit
from lesson_lib.samplers import draws

ER = [
    ll.grass_hop_er,
    ll.ball_drop_er,
    lambda n, p, rng: ll.grass_hop_rect(n, n, p, rng),
    lambda n, p, rng: ll.grass_hop_sbm([n], [[p]], rng),
    lambda n, p, rng: ll.ball_drop_sbm([n], [[p]], rng),
]
SMALL_ER = [*ER, lambda n, p, rng: ll.coin_flip(np.full((n, n), p), rng)]
KRON = [ll.grass_hop_kron, ll.ball_drop_kron_exact, ll.ball_drop_kron]
CHUNG_LU = [ll.grass_hop_chung_lu, ll.ball_drop_chung_lu_exact, ll.ball_drop_chung_lu]


@pytest.mark.parametrize("sampler", SMALL_ER)
def test_no_edges_and_all_edges(sampler):
    assert sorted(sampler(4, 1, 0)) == list(np.ndindex(4, 4))
    assert sampler(1, 1, 0) == [(0, 0)]
    assert sampler(0, 0.7, 0) == []
    for p in (0, 1e-17, 1e-20, 1e-300, 5e-324):
        assert sampler(8, p, 0) == []


@pytest.mark.parametrize("sampler", ER[:2])
@pytest.mark.parametrize(("n", "p"), [(4, 0.2), (3, 0.5)])
def test_first_last_and_near_diagonal_cells_have_their_rate(sampler, n, p):
    assert binomial_fit(hits(lambda rng: sampler(n, p, rng), n, 4000), 4000, p) > ALPHA
    undirected = hits(lambda rng: ll.upper_triangle(sampler(n, p, rng)), n, 4000)
    assert binomial_fit(undirected, 4000, np.triu(np.full((n, n), p), 1)) > ALPHA


@pytest.mark.parametrize("sampler", ER)
@pytest.mark.parametrize(
    ("n", "p"),
    [(10**6, 1e-10), (10**9, 1e-14), (10**10, 1e-17), (10**20, 1e-37), (10**150, 1e-298)],
)
def test_huge_sparse_graphs_reach_every_cell(sampler, n, p):
    edges = sampler(n, p, 2)
    assert len(set(edges)) == len(edges)
    assert all(0 <= i < n and 0 <= j < n for i, j in edges)
    assert poisson_fit(len(edges), n * n * p) > ALPHA
    assert binomial_fit(sum(j % 2 for _, j in edges), len(edges), 0.5) > ALPHA
    assert stats.kstest([i / n for i, _ in edges], "uniform").pvalue > ALPHA


def test_ball_dropping_has_no_drift_at_a_tiny_p():
    # numpy's binomial averages 99.2 here: at 300,000 edges in all that is over 4 sigma.
    rng = np.random.default_rng(0)
    total = sum(len(ll.ball_drop_er(10**9, 1e-16, rng)) for _ in range(3000))
    assert poisson_fit(total, 300_000) > 0.01 > poisson_fit(297_600, 300_000)


@pytest.mark.parametrize("p", [9e-7, 2e-9, 1e-12, 1e-17, 0.2**25, 4e-19, 1e-30, 1e-300])
def test_long_gaps_are_geometric_down_to_their_last_digits(p):
    rng = np.random.default_rng(3)
    gaps = [ll.geometric(p, rng) for _ in range(20_000)]
    assert stats.kstest([gap * p for gap in gaps], "expon").pvalue > ALPHA
    assert stats.chisquare(np.bincount([gap % 16 for gap in gaps])).pvalue > ALPHA


@pytest.mark.parametrize("p", [0.3, 0.05, 0.01])
def test_the_parts_of_a_long_gap_add_up_to_exactly_the_geometric_distribution(p, monkeypatch):
    # With strides of 4 flips, an error of one flip shows.
    short = {"TINY": 1, "STRIDE": 4, "STRIDE_AS_FLOAT": 4.0, "TINY_FOR_TWO_FLOATS": 0.1}
    for name, value in short.items():
        monkeypatch.setattr(draws, name, value)
    rng = np.random.default_rng(3)
    seen = np.bincount([min(ll.geometric(p, rng), 18) for _ in range(40_000)])
    due = 40_000 * np.append(stats.geom.pmf(range(1, 18), p), stats.geom.sf(17, p))
    assert seen[0] == 0
    assert stats.chisquare(seen[1:], due).pvalue > ALPHA


def test_gaps_made_from_one_float_fail_the_last_digits_test():
    gaps = [int(x / 1e-17) for x in np.random.default_rng(3).standard_exponential(20_000)]
    assert stats.chisquare(np.bincount([gap % 16 for gap in gaps])).pvalue < ALPHA


@pytest.mark.parametrize("sampler", KRON)
def test_initiators_of_zeros_and_ones(sampler):
    K = [[1, 1], [1, 0]]
    assert sorted(sampler(K, 3, 0)) == ll.to_edges(kron_power(K, 3))
    assert len(sampler(K, 3, 0)) == 27
    assert sampler([[0, 0], [0, 0]], 3, 0) == []
    assert sampler([[1]], 5, 0) == sampler(K, 0, 0) == [(0, 0)]


@pytest.mark.parametrize("sampler", KRON[:2])
def test_kronecker_past_64_bit_cells(sampler):
    edges = sampler([[0.4, 0.45], [0.15, 0.2]], 40, 0)
    assert poisson_fit(len(edges), 1.2**40) > ALPHA
    for bit in (0, 20, 39):
        assert binomial_fit(sum(i >> bit & 1 for i, _ in edges), len(edges), 0.35 / 1.2) > ALPHA
        assert binomial_fit(sum(j >> bit & 1 for _, j in edges), len(edges), 0.65 / 1.2) > ALPHA


@pytest.mark.parametrize("sampler", CHUNG_LU[:2])
@pytest.mark.parametrize("degrees", [[1, 3, 2, 1, 2, 1], [2, 3, 1, 3]])
def test_chung_lu_keeps_labels(sampler, degrees):
    counts = hits(lambda rng: sampler(degrees, rng), len(degrees), 3000)
    assert counts.sum(axis=1) / 3000 == pytest.approx(degrees, abs=0.08)


@pytest.mark.parametrize("sampler", CHUNG_LU)
def test_chung_lu_weights_are_not_truncated(sampler):
    assert poisson_fit(len(sampler([0.9] * 1000, 0)), 900) > ALPHA
    assert sampler([0, 0], 0) == sampler([], 0) == []
    assert len(sampler([3, 3, 3], 0)) == 9


def test_poisson_dropping_takes_all_distinct_weights():
    degrees = np.linspace(0.5, 2, 20_000)
    assert poisson_fit(len(ll.ball_drop_chung_lu_exact(degrees, 0)), degrees.sum()) > ALPHA


def test_a_thin_block_costs_only_its_edges():
    edges = ll.grass_hop_sbm([10**6, 1], [[0, 1e-3], [0, 0]], 0)
    assert {j for _, j in edges} == {10**6}
    assert poisson_fit(len(edges), 1000) > ALPHA


@pytest.mark.parametrize(("n", "m"), [(0, 0), (1, 0), (9, 0), (9, 36), (60, 900), (10**12, 200)])
def test_gnm_has_exactly_m_edges(n, m):
    edges = ll.gnm(n, m, 0)
    assert len(set(edges)) == len(edges) == m <= comb(n, 2)
    assert all(0 <= i < j < n for i, j in edges)
