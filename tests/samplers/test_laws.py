"""Each sampler against the law of the whole graph, and wrong samplers against the same test."""

from itertools import combinations

import numpy as np
import pytest

import lesson_lib as ll
from laws import (
    ALPHA,
    binomial_fit,
    chung_lu_matrix,
    coin_law,
    fit,
    graphs,
    hits,
    kron_power,
    redraw_law,
    sbm_matrix,
)

TRIALS = 8000
K = [[0.9, 0.6], [0.3, 0.0]]
SIZES, Q = [1, 0, 2], [[0.8, 0.5, 0.3], [0.5, 0.5, 0.5], [0.6, 0.5, 0.15]]
DEGREES = [1, 2, 0, 1]
WEIGHTS = [0.6, 1.7, 1.1]
P = [[0.2, 0.9, 0.0], [0.5, 1.0, 0.3], [0.7, 0.1, 0.4]]
SYMMETRIC = [[0.5, 0.2, 0.7], [0.2, 1.0, 0.4], [0.7, 0.4, 0.1]]

EXACT = [
    (ll.coin_flip, (P,), P),
    (ll.coin_flip_undirected, (SYMMETRIC,), np.triu(SYMMETRIC, 1)),
    (ll.grass_hop_er, (3, 0.3), np.full((3, 3), 0.3)),
    (ll.ball_drop_er, (3, 0.3), np.full((3, 3), 0.3)),
    (ll.ball_drop_er, (3, 0.8), np.full((3, 3), 0.8)),
    (ll.grass_hop_rect, (2, 3, 0.4), np.full((2, 3), 0.4)),
    (ll.grass_hop_sbm, (SIZES, Q), sbm_matrix(SIZES, Q)),
    (ll.ball_drop_sbm, (SIZES, Q), sbm_matrix(SIZES, Q)),
    (ll.grass_hop_chung_lu, (DEGREES,), chung_lu_matrix(DEGREES)),
    (ll.grass_hop_chung_lu, (WEIGHTS,), chung_lu_matrix(WEIGHTS)),
    (ll.ball_drop_chung_lu_exact, (DEGREES,), chung_lu_matrix(DEGREES)),
    (ll.ball_drop_chung_lu_exact, (WEIGHTS,), chung_lu_matrix(WEIGHTS)),
    (ll.grass_hop_kron, (K, 2), kron_power(K, 2)),
    (ll.ball_drop_kron_exact, (K, 2), kron_power(K, 2)),
]


@pytest.mark.parametrize(("sampler", "args", "matrix"), EXACT)
def test_law_of_the_whole_graph(sampler, args, matrix):
    assert fit(graphs(lambda rng: sampler(*args, rng), TRIALS), coin_law(matrix)) > ALPHA


def one_coin_for_all(rng):
    return ll.to_edges(rng.random() < kron_power(K, 2))


WRONG = {
    "one coin for all": one_coin_for_all,
    "transposed": lambda rng: [(j, i) for i, j in ll.grass_hop_kron(K, 2, rng)],
    "R-MAT": lambda rng: ll.ball_drop_kron(K, 2, rng),
    "5% too sparse": lambda rng: ll.coin_flip(0.95 * kron_power(K, 2), rng),
}


@pytest.mark.parametrize("name", WRONG)
def test_the_law_test_rejects(name):
    assert fit(graphs(WRONG[name], TRIALS), coin_law(kron_power(K, 2))) < ALPHA


def test_cell_rates_alone_let_one_coin_for_all_through():
    assert binomial_fit(hits(one_coin_for_all, 4, TRIALS), TRIALS, kron_power(K, 2)) > ALPHA


@pytest.mark.parametrize(
    ("sampler", "args", "matrix", "m"),
    [
        (ll.ball_drop_chung_lu, (DEGREES,), chung_lu_matrix(DEGREES), 4),
        (ll.ball_drop_kron, (K, 2), kron_power(K, 2), 3),
    ],
)
def test_biased_classics_follow_their_own_law_and_say_so(sampler, args, matrix, m):
    samples = list(graphs(lambda rng: sampler(*args, rng), TRIALS))
    assert fit(samples, redraw_law(matrix, m)) > ALPHA
    assert fit(samples, coin_law(matrix)) < ALPHA
    assert "Biased" in sampler.__doc__
    assert f"{sampler.__name__}_exact" in sampler.__doc__


@pytest.mark.parametrize("sampler", [ll.grass_hop_kron, ll.ball_drop_kron_exact])
@pytest.mark.parametrize(
    ("initiator", "k"),
    [([[0.95, 0.7], [0.35, 0.2]], 3), ([[0.9, 0.1, 0.6], [0.4, 1, 0], [0.2, 0.8, 0.3]], 2)],
)
def test_kronecker_cell_rates(sampler, initiator, k):
    truth = kron_power(initiator, k)
    counts = hits(lambda rng: sampler(initiator, k, rng), len(truth), 1500)
    assert binomial_fit(counts, 1500, truth) > ALPHA
    assert binomial_fit(counts, 1500, truth.T) < ALPHA


def test_gnm_is_uniform():
    every = [frozenset(g) for g in combinations(combinations(range(4), 2), 3)]
    law = dict.fromkeys(every, 1 / len(every))
    assert fit(graphs(lambda rng: ll.gnm(4, 3, rng), 3000), law) > ALPHA


def test_the_two_triangles_are_independent_undirected_samples():
    def both(rng):
        upper, lower = ll.both_triangles(ll.coin_flip(SYMMETRIC, rng))
        return upper + [(j, i) for i, j in lower]

    without_loops = np.array(SYMMETRIC) * (1 - np.eye(3))
    assert fit(graphs(both, TRIALS), coin_law(without_loops)) > ALPHA


@pytest.mark.parametrize(("sampler", "args", "_"), EXACT)
def test_a_seed_fixes_plain_python_pairs_and_no_global_state_moves(sampler, args, _):
    before = np.random.get_state()[1].tobytes(), np.random.get_state()[2]
    edges = sampler(*args, 5)
    assert edges == sampler(*args, np.random.default_rng(5))
    assert type(edges) is list
    assert all(type(edge) is tuple and {*map(type, edge)} == {int} for edge in edges)
    assert before == (np.random.get_state()[1].tobytes(), np.random.get_state()[2])


def test_samplers_are_their_steps():
    (block,) = ll.ErdosRenyi(9, 0.3).blocks()
    *landings, last = ll.hops(block, 3)
    assert [hop.cell for hop in landings] == ll.grass_hop_er(9, 0.3, 3)
    assert last.cell is None
    assert last.position == sum(hop.gap for hop in [*landings, last]) - 1 >= 81
    assert [drop.cell for drop in ll.drops(block, 3) if drop.fresh] == ll.ball_drop_er(9, 0.3, 3)
    assert [flip.cell for flip in ll.flips(P, 3) if flip.heads] == ll.coin_flip(P, 3)
