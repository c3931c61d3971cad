"""The four models past the paper, against plain coin-flipping of their definitions."""

import math
from collections import Counter
from itertools import product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lesson_lib as ll
from laws import ALPHA, binomial_fit, coin_law, fit, graphs, hits, kron_power, poisson_fit
from lesson_lib.fast import engine
from lesson_lib.models import kernel as kernel_module

K, EVEN = [[0.9, 0.6], [0.3, 0.0]], [[0.9, 0.5], [0.5, 0.3]]


def pairs(model, **options):
    return lambda rng: list(map(tuple, model.sample(rng, **options).tolist()))


def mixture_law(weighted_matrices):
    law = Counter()
    for weight, P in weighted_matrices:
        for graph, p in coin_law(P).items():
            law[graph] += weight * p
    return law


def mixed_matrices(K):
    for survivors, p in coin_law(np.array(K)).items():
        yield p, np.kron(ll.to_adjacency(survivors, 2), K)


def multifractal_matrices(n, K, k, lengths):
    Q, widths = kron_power(K, k), kron_power(lengths, k)
    for boxes in product(range(len(Q)), repeat=n):
        yield math.prod(widths[list(boxes)]), np.array([[Q[r, s] for s in boxes] for r in boxes])


def bter_matrix(degrees, clustering):
    n, waiting = len(degrees), sorted(range(len(degrees)), key=degrees.__getitem__)
    inside, excess = np.zeros((n, n)), list(degrees)
    waiting = [node for node in waiting if degrees[node] > 1]
    while waiting:
        d = degrees[waiting[0]]
        members, waiting = waiting[: d + 1], waiting[d + 1 :]
        density = np.mean([c for c, other in zip(clustering, degrees, strict=True) if other == d])
        for i, j in product(members, repeat=2):
            inside[i, j] = density ** (1 / 3) * (i != j)
            excess[i] -= inside[i, j]
    excess = np.round(excess, 12)
    return 1 - (1 - inside) * (1 - (np.outer(excess, excess) / (sum(excess) or 1)).clip(max=1))


def kernel_matrix(n, f):
    return np.array(
        [[min(f(i / n, j / n) / n, 1) for j in range(1, n + 1)] for i in range(1, n + 1)]
    )


def upper(weighted_matrices):
    return [(weight, np.triu(P, 1)) for weight, P in weighted_matrices]


def slope(x, y):
    return 2 * x / math.sqrt(y)  # takes no arrays


def bump(x, y):
    return 2.5 * np.exp(-3 * abs(x - y - 0.2))


SIMPLE = {"directed": False, "loops": False}
DEGREES, CLUSTERING = [3, 2, 2, 1, 2], [0.9, 0.1, 0.3, 0, 0.5]


@pytest.mark.parametrize(
    ("model", "options", "truth", "wrong"),
    [
        (ll.MixedKronecker(K, 2, 1), {}, mixed_matrices(K), [(1, kron_power(K, 2))]),
        (
            ll.MixedKronecker(EVEN, 2, 1),
            SIMPLE,
            upper(mixed_matrices(EVEN)),
            upper([(1, kron_power(EVEN, 2))]),
        ),
        (ll.MixedKronecker(K, 2, 2), {}, [(1, kron_power(K, 2))], mixed_matrices(K)),
        (ll.MixedKronecker(K, 2, 0), {}, [(1, kron_power(K, 2))], mixed_matrices(K)),
        (
            ll.Multifractal(3, K, 2, [0.7, 0.3]),
            {},
            multifractal_matrices(3, K, 2, [0.7, 0.3]),
            [(1, ll.Multifractal(3, K, 2, [0.7, 0.3]).matrix())],
        ),
        (
            ll.BTER(DEGREES, CLUSTERING),
            SIMPLE,
            upper([(1, bter_matrix(DEGREES, CLUSTERING))]),
            upper([(1, bter_matrix(DEGREES, [0.4] * 5))]),
        ),
        (
            ll.BTER([2, 3, 2], 0.1),
            {},
            [(1, bter_matrix([2, 3, 2], [0.1] * 3))],
            [(1, bter_matrix([2, 3, 2], [0.2] * 3))],
        ),
        (
            ll.KernelGraph(3, slope),
            {},
            [(1, kernel_matrix(3, slope))],
            [(1, kernel_matrix(3, slope).T)],
        ),
        (
            ll.KernelGraph(3, bump, bound=2.5),
            {},
            [(1, kernel_matrix(3, bump))],
            [(1, 0.9 * kernel_matrix(3, bump))],
        ),
    ],
)
def test_law_of_the_whole_graph(model, options, truth, wrong):
    samples = list(graphs(pairs(model, **options), 4000))
    assert fit(samples, mixture_law(truth)) > ALPHA
    assert fit(samples, mixture_law(wrong)) < ALPHA


@pytest.mark.parametrize(
    ("model", "matrices"),
    [
        (ll.MixedKronecker(K, 2, 1), mixed_matrices(K)),
        (ll.Multifractal(3, EVEN, 2, [0.7, 0.3]), multifractal_matrices(3, EVEN, 2, [0.7, 0.3])),
        (ll.KernelGraph(300, slope), [(1, kernel_matrix(300, slope))]),
        (ll.KernelGraph(5, lambda x, y: np.max([x, y])), [(1, kernel_matrix(5, max))]),
    ],
)
def test_the_matrix_is_each_cells_chance(model, matrices):
    truth = sum(weight * P for weight, P in matrices)
    assert model.matrix() == pytest.approx(truth)
    assert (model.num_nodes, model.expected_edges) == pytest.approx((len(truth), truth.sum()))


@given(st.lists(st.tuples(st.integers(0, 9), st.sampled_from([0, 0.2, 0.7, 1])), min_size=1))
def test_bter_is_its_definition(nodes):
    model, truth = ll.BTER(*zip(*nodes, strict=True)), bter_matrix(*zip(*nodes, strict=True))
    assert model.matrix() == pytest.approx(truth, abs=1e-9)
    assert model.expected_edges == pytest.approx(truth.sum(), abs=1e-9)
    edges = set(pairs(model)(0))
    assert set(ll.to_edges(truth >= 1)) <= edges <= set(ll.to_edges(truth > 0))


def test_thinning_inside_coarse_blocks(monkeypatch):
    monkeypatch.setattr(kernel_module, "EVEN_CUTS", 2)
    monkeypatch.setattr(kernel_module, "CUTS_PER_OCTAVE", 0.3)

    def peak(x_low, x_high, y_low, y_high):
        return 2.5 * math.exp(-3 * max(0, x_low - y_high - 0.2, y_low + 0.2 - x_high))

    for f, bound in [(slope, None), (bump, peak)]:
        counts = hits(pairs(ll.KernelGraph(24, f, bound)), 24, 1500)
        assert binomial_fit(counts, 1500, kernel_matrix(24, f)) > ALPHA
        assert poisson_fit(counts.sum(), 1500 * kernel_matrix(24, f).sum()) > ALPHA
        assert poisson_fit(counts.sum(), 1425 * kernel_matrix(24, f).sum()) < ALPHA


@pytest.mark.parametrize(
    "model",
    [ll.MixedKronecker([[1, 0.9], [0.7, 0.5]], 8, 5), ll.Multifractal(256, K, 3, [0.7, 0.3])],
)
def test_a_drawn_matrix_is_the_one_behind_the_sample(model, monkeypatch):
    monkeypatch.setattr(engine, "CHUNK", 64)
    edges, P = model.sample(5), model.draw_matrix(5)
    assert P[tuple(edges.T)].all()
    values, kinds = np.unique(P.round(12), return_inverse=True)
    seen = np.bincount(kinds.reshape(model.num_nodes, -1)[tuple(edges.T)], minlength=len(values))
    assert binomial_fit(seen, np.bincount(kinds.ravel()), values) > ALPHA
    assert not model.draw_matrix(6)[tuple(edges.T)].all()


def test_large_samples():
    n = 10**6
    model = ll.KernelGraph(n, lambda x, y: 2 * y / np.sqrt(x))
    x = np.arange(1, n + 1) / n
    rows, cols = (np.add.reduceat(w, range(0, n, n // 10)) for w in (2 / np.sqrt(x), x / n))
    means = np.outer(rows, cols).ravel()
    seen = np.bincount(model.sample(1) // (n // 10) @ [10, 1])
    assert 100 * min(map(poisson_fit, seen, means)) > ALPHA
    assert model.expected_edges == pytest.approx(means.sum(), rel=0.001)

    degrees = np.random.default_rng(0).integers(0, 12, 50_000)
    model = ll.BTER(degrees, 0.4)
    edges = model.sample(1)
    assert len(np.unique(edges @ [n, 1])) == len(edges)
    assert poisson_fit(len(edges), model.expected_edges) > ALPHA
    out = np.bincount(degrees[edges[:, 0]]) / np.bincount(degrees)
    assert out == pytest.approx(range(12), rel=0.05)

    edges = ll.MixedKronecker([[1, 0], [0.4, 0.02]], 31, 20).sample(1)
    assert len(edges) > 100
    assert (edges[:, 1] & ~edges[:, 0] == 0).all()  # the letter c never occurs


def test_fitted_bter_keeps_much_of_the_clustering():
    real = nx.convert_node_labels_to_integers(nx.les_miserables_graph())
    model = ll.fit_bter(list(real.edges), 77)
    assert model.degrees.tolist() == [d for _, d in real.degree]
    assert model.clustering.tolist() == list(nx.clustering(real).values())
    bter, chung_lu = (
        ll.null_test(list(real.edges), null, trials=50, rng=1).null.mean()
        for null in (model, ll.fit_chung_lu(list(real.edges), 77))
    )
    assert abs(467 - bter) < abs(467 - chung_lu)


@pytest.mark.parametrize(
    "model",
    [
        *(ll.BTER([], 0.5), ll.BTER([0, 0], 1), ll.MixedKronecker(np.zeros((2, 2)), 3, 1)),
        *(ll.KernelGraph(0, slope), ll.KernelGraph(9, lambda x, y: 0), ll.Multifractal(0, EVEN, 2)),
    ],
)
def test_no_edges(model):
    assert model.sample(0).shape == (0, 2)
    assert model.expected_edges == model.matrix().sum() == 0


def spike(x, y):
    return np.where(abs(x - 0.3001) < 1e-4, 9, 1)  # too narrow for the probes


@pytest.mark.parametrize(
    ("attempt", "complaint"),
    [
        (lambda: ll.KernelGraph(10**4, bump), "not monotone, so give a bound"),
        (lambda: ll.KernelGraph(10, bump, bound=2), "exceeds bound: at x = 0.3, y = 0.1"),
        (lambda: ll.KernelGraph(10**6, bump, bound=1e6), "the hops would be"),
        (lambda: ll.KernelGraph(10, bump, bound=-1), "bound must be at least 0"),
        (lambda: ll.KernelGraph(4, lambda x, y: x - y), "kernel must be at least 0"),
        (lambda: ll.KernelGraph(4, slope).sample(directed=False), "kernel must be symmetric"),
        (lambda: ll.MixedKronecker(K, 2, 3), "realised must be a whole number from 0 to 2"),
        (lambda: ll.MixedKronecker(K, 2, 1).sample(directed=False), "K must be symmetric"),
        (lambda: ll.MixedKronecker(K, 20, 1).draw_matrix(), "the limit is"),
        (lambda: ll.Multifractal(9, K, 13), "the limit is 4,096"),
        (lambda: ll.Multifractal(9, K, 2, [0.5, 0.6]), "add up to 1"),
        (lambda: ll.BTER([2, 2.5], 0.5), r"degrees\[1\] must be a whole number"),
        (lambda: ll.BTER([2, 2], [0.5]), "one for each of the 2 nodes"),
        (lambda: ll.BTER([2, 2], 1.5), "clustering must be a probability"),
    ],
)
def test_refusals(attempt, complaint):
    with pytest.raises(ValueError, match=complaint):
        attempt()


@pytest.mark.parametrize("bound", [None, 1])
def test_a_violation_first_seen_while_sampling_is_an_error(bound):
    model = ll.KernelGraph(10**6, spike, bound)
    with pytest.raises(ValueError, match=r"at x = 0\.3"):
        model.sample(0)
