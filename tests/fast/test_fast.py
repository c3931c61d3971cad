"""`Model.sample`, against the matrix: whole laws when tiny, and counts when large."""

import pickle
from itertools import combinations
from math import comb

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import lesson_lib as ll
from laws import (
    ALPHA,
    binomial_fit,
    chung_lu_matrix,
    coin_law,
    fit,
    graphs,
    kron_power,
    poisson_fit,
    sbm_matrix,
)
from lesson_lib.fast import cells, choosing, engine, plans, pooling, powers

K, EVEN = [[0.9, 0.6], [0.3, 0.0]], [[0.9, 0.5], [0.5, 0.3]]
SIZES, Q = [1, 0, 2], [[0.8, 0.5, 0.3], [0.5, 0.5, 0.5], [0.6, 0.5, 0.15]]
K3 = [[0.95, 0.1, 0.6], [0.43, 1, 0], [0.27, 0.81, 0.35]]


def pairs(model, **options):
    return lambda rng: list(map(tuple, model.sample(rng, **options).tolist()))


def counts_of(model, trials, **options):
    rng, n = np.random.default_rng(1), model.num_nodes
    counts = np.zeros((n, n), dtype=int)
    for _ in range(trials):
        edges = model.sample(rng, **options)
        assert len(np.unique(edges @ [n, 1])) == len(edges)
        counts[tuple(edges.T)] += 1
    return counts


def allowed(P, directed=True, loops=True):
    return (P if directed else np.triu(P)) * (1 - np.eye(len(P)) * (not loops))


@pytest.mark.parametrize(
    ("model", "P", "options"),
    [
        (ll.ErdosRenyi(3, 0.3), np.full((3, 3), 0.3), {}),
        (ll.ErdosRenyi(3, 0.5), np.full((3, 3), 0.5), {"loops": False}),
        (ll.ErdosRenyi(4, 0.2), np.full((4, 4), 0.2), {"directed": False, "loops": False}),
        (ll.BlockModel(SIZES, Q), sbm_matrix(SIZES, Q), {}),
        (ll.ChungLu([0.6, 1.7, 1.1]), chung_lu_matrix([0.6, 1.7, 1.1]), {}),
        (
            ll.ChungLu([2, 3, 0, 1], True),
            chung_lu_matrix([2, 3, 0, 1]).clip(max=1),
            {"directed": False},
        ),
        (ll.BlockModel([2, 2], EVEN), sbm_matrix([2, 2], EVEN), {"directed": False}),
        (ll.Kronecker(K, 2), kron_power(K, 2), {}),
        (ll.Kronecker(EVEN, 2), kron_power(EVEN, 2), {"directed": False}),
    ],
)
def test_law_of_the_whole_graph(model, P, options):
    samples = list(graphs(pairs(model, **options), 6000))
    assert fit(samples, coin_law(allowed(P, **options))) > ALPHA
    assert fit(samples, coin_law(allowed(0.9 * P, **options))) < ALPHA


@pytest.mark.parametrize("table", [2**20, 8])
@pytest.mark.parametrize("chunk", [2**16, 64])
def test_every_cell_with_buckets_pools_sides_of_pairs_and_many_rounds(table, chunk, monkeypatch):
    monkeypatch.setattr(powers, "TABLE_LIMITS", (table, table))
    monkeypatch.setattr(pooling, "WORTHWHILE", chunk // 64)
    monkeypatch.setattr(plans, "MANY_BLOCKS", chunk // 64)
    monkeypatch.setattr(engine, "CHUNK", chunk)
    weights = np.random.default_rng(0).pareto(1, 30) + 0.3
    for model, P in [
        (ll.Kronecker(K3, 3), kron_power(K3, 3)),
        (ll.Kronecker([[0.99, 0.7], [0.45, 0.3]], 5), kron_power([[0.99, 0.7], [0.45, 0.3]], 5)),
        (ll.BlockModel([2, 2, 3], np.full((3, 3), 0.1)), np.full((7, 7), 0.1)),
        (ll.ChungLu(weights, clip=True), chung_lu_matrix(weights).clip(max=1)),
    ]:
        counts = counts_of(model, 400)
        assert binomial_fit(counts, 400, P) > ALPHA
        assert abs(counts.sum() - 400 * P.sum()) < 4 * np.sqrt(400 * (P * (1 - P)).sum())


@pytest.mark.parametrize("table", [2**20, 3])
def test_every_cell_of_the_triangle(table, monkeypatch):
    monkeypatch.setattr(powers, "TABLE_LIMITS", (table, table))
    monkeypatch.setattr(pooling, "WORTHWHILE", table)
    monkeypatch.setattr(plans, "MANY_BLOCKS", table)
    weights, even = np.random.default_rng(0).pareto(1, 30) + 0.3, np.minimum(K3, np.transpose(K3))
    for model, P in [
        (ll.Kronecker(even, 3), kron_power(even, 3)),
        (ll.Kronecker(EVEN, 5), kron_power(EVEN, 5)),
        (ll.BlockModel([4, 1, 6], even), sbm_matrix([4, 1, 6], even)),
        (ll.ChungLu(weights, clip=True), chung_lu_matrix(weights).clip(max=1)),
    ]:
        counts = counts_of(model, 400, directed=False)
        assert binomial_fit(counts, 400, np.triu(P)) > ALPHA > binomial_fit(counts, 400, np.tril(P))


class Counting(np.random.Generator):
    hops = 0

    def standard_exponential(self, count):
        self.hops += count
        return super().standard_exponential(count)


@pytest.mark.parametrize(
    "model",
    [
        ll.ErdosRenyi(1000, 0.1),
        ll.BlockModel([400, 600], EVEN),
        ll.ChungLu(np.linspace(1, 90, 5000)),
        ll.Kronecker(EVEN, 14),
        ll.MixedKronecker([[1, 0.9], [0.9, 0.7]], 10, 3),
        ll.BTER([20] * 5000, 0.3),
        ll.Multifractal(1000, EVEN, 3),
        ll.KernelGraph(10**4, lambda x, y: 20 * (x + y)),
    ],
    ids=lambda model: type(model).__name__,
)
def test_an_undirected_sample_takes_half_the_hops(model):
    whole, half = Counting(np.random.PCG64(0)), Counting(np.random.PCG64(0))
    model.sample(whole)
    rows, cols = model.sample(half, directed=False).T
    assert 0.4 < half.hops / whole.hops < 0.62
    assert (rows <= cols).all()


@given(st.integers(1, 2**31 - 1) | st.integers(2**22, 2**27))
def test_the_ends_of_each_column_of_the_triangle(col):
    rows, cols = cells.in_triangle(np.array([-1, 0, col]) + col * (col + 1) // 2)
    assert (rows.tolist(), cols.tolist()) == ([col - 1, 0, col], [col - 1, col, col])


@pytest.mark.parametrize("kept", [0, 99])
@pytest.mark.parametrize(
    ("n", "m", "directed", "loops"),
    [(2, 2, True, True), (3, 4, True, False), (3, 2, False, True), (5, 1, False, False)],
)
def test_fixed_edges_are_uniform(n, m, directed, loops, kept, monkeypatch):
    monkeypatch.setattr(choosing, "MOST_KEPT", kept)
    free = ll.to_edges(allowed(np.ones((n, n)), directed, loops))
    law = {frozenset(edges): 1 / comb(len(free), m) for edges in combinations(free, m)}
    sampler = pairs(ll.FixedEdges(n, m), directed=directed, loops=loops)
    assert fit(graphs(sampler, 1500), law) > ALPHA
    assert fit(graphs(lambda rng: min(sorted(sampler(rng)) for _ in "ab"), 300), law) < ALPHA


@pytest.mark.parametrize(
    ("n", "m"), [(10**6, 10**6), (2**31, 1000), (600, 179_700), (0, 0), (9, 0)]
)
def test_fixed_edges_at_any_size(n, m):
    rows, cols = ll.FixedEdges(n, m).sample(1, directed=False, loops=False).T
    assert len(np.unique(rows * n + cols)) == len(rows) == m
    assert ((rows >= 0) & (rows < cols) & (cols < n)).all()
    if n >= 10**6:
        assert stats.kstest((cols / n) ** 2, "uniform").pvalue > ALPHA
    with pytest.raises(ValueError, match=r"m must be at most 3, .* loops=False"):
        ll.FixedEdges(3, 4).sample_chunks(directed=False, loops=False)


@given(st.integers(1, 3), st.integers(0, 4), st.data())
def test_zeros_and_ones_give_exactly_their_cells(n, k, data):
    bits = np.reshape(
        data.draw(st.lists(st.integers(0, 1), min_size=n * n, max_size=n * n)), (n, n)
    )
    sizes = data.draw(st.lists(st.integers(0, 4), min_size=n, max_size=n))
    for model in (ll.Kronecker(bits, k), ll.BlockModel(sizes, bits)):
        assert sorted(pairs(model)(0)) == ll.to_edges(model.matrix())


@pytest.mark.parametrize("ones", [0, 0.1, 0.5, 0.9, 1])
def test_joined_blocks_give_exactly_their_cells(ones):
    rng = np.random.default_rng(0)
    sizes, bits = rng.integers(0, 4, 50), 1.0 * (rng.random((50, 50)) < ones)
    assert bits.size > plans.MANY_BLOCKS
    edges = ll.BlockModel(sizes, bits).sample(0)
    assert sorted(edges.tolist()) == np.argwhere(sbm_matrix(sizes, bits)).tolist()


@pytest.mark.parametrize(
    "model",
    [
        *(ll.ErdosRenyi(8, p) for p in (0, 1e-20, 1e-300, 5e-324)),
        *(ll.ErdosRenyi(0, 1), ll.ErdosRenyi(2**31, 1e-30), ll.BlockModel([], [])),
        *(ll.ChungLu([]), ll.ChungLu([0, 0]), ll.Kronecker(np.full((2, 2), 1e-200), 30)),
    ],
)
def test_no_edges(model):
    edges = model.sample(0)
    assert (edges.shape, edges.dtype) == ((0, 2), np.int64)


def test_all_edges():
    full = ll.ErdosRenyi(4, 1)
    sizes = [
        len(full.sample(directed=d, loops=loops)) for d in (True, False) for loops in (True, False)
    ]
    assert sizes == [16, 12, 10, 6]
    assert np.array_equal(ll.ErdosRenyi(500, 1).sample() @ [500, 1], np.arange(250_000))


@pytest.mark.parametrize(
    ("n", "p", "trials"),
    [(10**6, 1e-10, 200), (10**9, 1e-14, 3), (2**31, 1e-17, 100), (2**31, 2e-19, 3000)],
)
def test_huge_sparse_graphs_reach_every_cell(n, p, trials):
    model, rng = ll.ErdosRenyi(n, p), np.random.default_rng(0)
    edges = np.vstack([model.sample(rng) for _ in range(trials)])
    assert poisson_fit(len(edges), trials * n * n * p) > ALPHA
    assert 0 <= edges.min() <= edges.max() < n
    assert stats.chisquare(np.bincount(edges[:, 1] % 16)).pvalue > ALPHA
    assert stats.kstest(edges[:, 0] / n, "uniform").pvalue > ALPHA


@pytest.mark.parametrize("run", [1, 25])  # of equal probabilities down a column
def test_counts_of_many_blocks(run):
    rng = np.random.default_rng(0)
    sizes = rng.integers(0, 300, 200)
    probabilities = 10 ** rng.uniform(-6, -0.5, (200 // run, 200)).repeat(run, axis=0)
    edges = ll.BlockModel(sizes, probabilities).sample(1)
    groups = np.repeat(range(200), sizes)[edges]
    counts = np.bincount(groups @ [200, 1], minlength=200**2).reshape(200, 200)
    assert binomial_fit(counts, np.outer(sizes, sizes), probabilities) > ALPHA
    assert binomial_fit(counts, np.outer(sizes, sizes), probabilities.T) < ALPHA


@pytest.mark.parametrize(
    ("initiator", "k"),
    [([[0.95, 0.6], [0.35, 0.15]], 18), ([[0.6, 0.45], [0.3, 0.1]], 31)],
)
def test_counts_of_kronecker_regions(initiator, k):
    rows, cols = ll.Kronecker(initiator, k).sample(1).T
    assert len(np.unique(rows << 31 | cols)) == len(rows)
    letters = [
        sum(bits >> place & 1 for place in range(k))
        for bits in (rows & ~cols, cols & ~rows, rows & cols)
    ]
    seen = np.bincount(np.ravel_multi_index(letters, (k + 1,) * 3), minlength=(k + 1) ** 3)
    (pa, pc), (pb, pd) = initiator
    sizes, chances = np.zeros((2, (k + 1) ** 3))
    for at, (b, c, d) in enumerate(np.ndindex((k + 1,) * 3)):
        if b + c + d <= k:
            sizes[at] = comb(k, b) * comb(k - b, c) * comb(k - b - c, d)
            chances[at] = pa ** (k - b - c - d) * pb**b * pc**c * pd**d
    assert binomial_fit(seen, sizes, chances) > ALPHA
    assert poisson_fit(len(rows), np.sum(initiator) ** k) > ALPHA
    assert binomial_fit((rows & 1).sum(), len(rows), (pb + pd) / np.sum(initiator)) > ALPHA


def test_ten_million_regions_are_not_walked():
    initiator = np.random.default_rng(0).uniform(0.01, 0.4, (5, 5))
    edges = ll.Kronecker(initiator, 8).sample(1)
    assert poisson_fit(len(edges), initiator.sum() ** 8) > ALPHA
    for level in (0, 3, 7):
        seen = np.bincount(edges // 5**level % 5 @ [5, 1])
        assert binomial_fit(seen, len(edges), initiator.ravel() / initiator.sum()) > ALPHA


def test_a_million_distinct_weights_keep_their_labels():
    weights = np.random.default_rng(0).pareto(2.5, 10**6) + 0.2
    edges = ll.ChungLu(weights).sample(1)
    classes = np.digitize(weights, [0.25, 0.5, 1, 2, 5, 20, 100])
    totals = np.bincount(classes, weights)
    seen = np.bincount(classes[edges] @ [8, 1], minlength=64)
    means = np.outer(totals, totals).ravel() / weights.sum()
    assert 64 * min(map(poisson_fit, seen, means)) > ALPHA
    assert poisson_fit(len(ll.ChungLu([0.9] * 1000).sample(1)), 900) > ALPHA


def test_chunks_are_the_sample_and_need_no_memory():
    model = ll.Kronecker(EVEN, 15)
    chunks = list(model.sample_chunks(3, directed=False))
    assert len(chunks) > 1
    assert np.array_equal(
        np.vstack(chunks), pickle.loads(pickle.dumps(model)).sample(3, directed=False)
    )
    vast = ll.ErdosRenyi(10**9, 0.5)
    assert 0 < len(next(vast.sample_chunks(0))) <= engine.CHUNK
    with pytest.raises(ValueError, match=r"sample_chunks.*the limit is"):
        vast.sample(0)


def test_refusals():
    with pytest.raises(ValueError, match="the limit is 2,147,483,648"):
        ll.Kronecker(K, 32).sample_chunks()
    with pytest.raises(ValueError, match=r"K must be symmetric: K\[0, 1\]"):
        ll.Kronecker(K, 2).sample(directed=False)
    with pytest.raises(ValueError, match=r"Q\[0, 2\]"):
        ll.BlockModel(SIZES, Q).sample(directed=False)
    with pytest.raises(TypeError, match="loops must be"):
        ll.ErdosRenyi(2, 1).sample(loops="no")


def test_blocks_that_share_a_pool_keep_their_own_probabilities():
    p, rng = np.tile([0.0622, 0.0575], 50_000), np.random.default_rng(1)
    hopper = pooling.make_hopper(np.full(len(p), 16), p)
    assert len(hopper.pools.p) == 1
    blocks = np.concatenate([blocks for blocks, _ in hopper.landings(rng)])
    counts = np.bincount(blocks % 2)
    assert binomial_fit(counts, 800_000, p[:2]) > ALPHA > binomial_fit(counts, 800_000, p[[0, 0]])
