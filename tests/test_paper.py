"""The paper's values, recomputed; and the faults of docs/errata.md that no other test holds."""

from itertools import count
from math import comb, factorial

import numpy as np
import pytest
from scipy import stats

import lesson_lib as ll
from laws import ALPHA, binomial_fit, chung_lu_matrix, graphs, hits, redraw_law, sbm_matrix

K = [[0.99, 0.5], [0.5, 0.2]]


def distinct(P):
    return len(np.unique(P.round(12)))


def test_dice():
    rolls = [30, 32, 33, 31, 29, 25]
    assert ll.pearson_test(rolls) == pytest.approx((4 / 3, 0.9315), abs=5e-5)
    assert ll.simulate_pearson(rolls, trials=50_000, rng=0).p_value == pytest.approx(0.93, abs=0.01)


def test_a_p_value_is_no_chance_of_fairness():
    fair = np.random.default_rng(0).multinomial(6000, [1 / 6] * 6, size=1000)
    assert stats.kstest([ll.pearson_test(rolls).p_value for rolls in fair], "uniform")[1] > ALPHA


def test_seven_node_graph():
    names = ["AB", "AC", "BA", "BD", "BE", "CB", "CD", "DC", "DE", "DG", "EC", "FD"]
    edges = [["ABCDEFG".index(end) for end in name] for name in names]
    assert ll.to_adjacency(edges, 7).sum(axis=1).tolist() == [2, 3, 2, 3, 1, 1, 0]


def test_kronecker_example():
    model = ll.Kronecker(K, 3)
    first_row = [0.9703, 0.49, 0.49, 0.2475, 0.49, 0.2475, 0.2475, 0.125]
    assert model.matrix()[0] == pytest.approx(first_row, abs=1e-4)
    assert model.expected_edges == pytest.approx(10.503459)
    assert ll.count_regions(2, 3) == len(list(model.blocks())) == 20
    assert distinct(model.matrix()) == ll.count_regions(2, 3, symmetric=True) == 10


def test_overhead():
    overheads = [ll.ball_drop_overhead(p) for p in (0.1, 0.5, 0.9, 0.99)]
    assert overheads == pytest.approx([1.05361, 1.38629, 2.55843, 4.65169], abs=5e-6)
    for p in (0, 1e-300, 1e-17, 1e-15):
        assert ll.ball_drop_overhead(p) == pytest.approx(1, abs=1e-14)


def test_regions_fall_below_nodes_only_for_large_k():
    first = [next(k for k in count(2) if ll.count_regions(n, k) <= n**k) for n in (2, 3, 4, 5)]
    assert first == [7, 10, 13, 15]
    assert (ll.count_regions(2, 7), ll.count_regions(3, 10)) == (120, 43_758)
    assert ll.count_regions(5, 8) == 10_518_300 > 5**8


@pytest.mark.parametrize("n", [2, 3])
def test_growth_of_the_region_count(n):
    k, degree = 10**7, n * n - 1
    assert ll.count_regions(n, k) == pytest.approx(k**degree / factorial(degree), rel=1e-4)


def test_next_region():
    assert ll.next_region((0, 1, 1, 2), 4) == (0, 1, 1, 3)
    assert ll.next_region((1, 3, 3, 3), 4) == (2, 2, 2, 2)
    assert ll.next_region((3, 3, 3, 3), 4) is None


def test_unranking():
    assert ll.num_multiset_permutations((0, 1, 2, 2)) == 12
    assert ll.unrank((0, 1, 2, 2), 4) == (1, 2, 0, 2)
    assert next(ll.unrank_steps((0, 1, 2, 2), 4)).branches == {0: 3, 1: 3, 2: 6}
    first_three = [ll.unrank((0, 1, 1, 3), rank) for rank in range(3)]
    assert first_three == [(0, 1, 1, 3), (0, 1, 3, 1), (0, 3, 1, 1)]


def test_morton_values():
    assert ll.morton_encode(1, 2) == 9
    assert ll.morton_decode(7) == (3, 1)
    assert ll.morton_decode(329, 3) == (11, 10)
    assert ll.morton_permutation(2, 2) == (0, 1, 4, 5, 2, 3, 6, 7, 8, 9, 12, 13, 10, 11, 14, 15)


@pytest.mark.parametrize("to_cell", [ll.map_mult_to_kron, ll.backward_map])
def test_table_index_to_cell(to_cell):
    assert to_cell((1, 3), 2) == (3, 1)
    assert to_cell((4, 0, 7), 3) == (10, 11)
    assert to_cell((4, 0, 5), 3) == (11, 10)
    assert to_cell((3,) * 54, 2) == (2**54 - 1,) * 2  # floats would round these two
    assert to_cell((8,) * 35, 3) == (3**35 - 1,) * 2


def test_the_morton_permutation_is_its_own_inverse_only_up_to_two_levels():
    def is_own_inverse(perm):
        return all(perm[image] == i for i, image in enumerate(perm))

    assert [is_own_inverse(ll.morton_permutation(2, k)) for k in (2, 3)] == [True, False]


def test_chung_lu_example_has_16_blocks_and_9_probabilities():
    model = ll.ChungLu([4, 3, 2, 2, 2, 1, 1, 1])
    corners = [block.cell(0) for block in model.blocks()]
    assert (len(corners), distinct(model.matrix())) == (16, 9)
    assert sum(i <= j for i, j in corners) == comb(4 + 1, 2)


@pytest.mark.parametrize(
    "make", [ll.ChungLu, ll.grass_hop_chung_lu, ll.ball_drop_chung_lu, ll.ball_drop_chung_lu_exact]
)
def test_degrees_that_give_no_probability_are_refused(make):
    with pytest.raises(ValueError, match=r"pair \(0, 0\) .* 2.08333"):
        make([5, 1, 1, 2, 2, 1])
    with pytest.raises(ValueError, match="above 1"):
        make([3, 3])
    with pytest.raises(ValueError, match=r"pair \(1, 1\)"):
        make([2, 3, 1])


def test_clipped_blocks_keep_their_labels():
    model = ll.ChungLu([2, 3, 1], clip=True)
    counts = hits(lambda rng: ll.grass_hop_blocks(model.blocks(), rng), 3, 2000)
    assert binomial_fit(counts, 2000, chung_lu_matrix([2, 3, 1]).clip(max=1)) > ALPHA


def test_bias_of_chung_lu_ball_dropping():
    law = redraw_law(chung_lu_matrix([2, 1, 1]), 4)
    rates = [sum(p for graph, p in law.items() if c in graph) for c in [(0, 0), (0, 1), (1, 1)]]
    assert rates == pytest.approx([0.7641, 0.5146, 0.2944], abs=5e-5)


def test_bias_of_choosing_a_block_for_each_ball():
    sizes, Q = [3, 5], [[0.7, 0.1], [0.1, 0.7]]
    P = sbm_matrix(sizes, Q)

    def weighted_by_size(rng):
        m = (rng.random(P.shape) < P).sum()
        first_hit = np.argsort(rng.exponential(1 / P), axis=None)[:m]
        return [divmod(position, 8) for position in first_hit.tolist()]

    biased = hits(weighted_by_size, 8, 10_000) / 10_000
    rates = biased[P == 0.7].mean(), biased[P == 0.1].mean()
    assert rates == pytest.approx((0.661, 0.144), abs=0.004)
    assert binomial_fit(hits(lambda rng: ll.ball_drop_sbm(sizes, Q, rng), 8, 2000), 2000, P) > ALPHA


def test_bias_of_rmat():
    samples = list(graphs(lambda rng: ll.ball_drop_kron(K, 3, rng), 6000))
    assert {len(graph) for graph in samples} == {10}
    assert np.mean([(0, 0) in graph for graph in samples]) == pytest.approx(0.67, abs=0.02)


def test_the_symmetric_count_assumes_generic_entries():
    assert distinct(ll.Kronecker([[0.8, 0.4], [0.4, 0.2]], 3).matrix()) == 7
