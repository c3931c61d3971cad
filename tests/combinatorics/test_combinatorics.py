from itertools import combinations, combinations_with_replacement, permutations
from math import comb

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lesson_lib as ll
from laws import kron_power


@pytest.mark.parametrize("m", [1, 2, 4, 9])
@pytest.mark.parametrize("k", [0, 1, 3, 4])
def test_regions_are_the_sorted_multisets(m, k):
    assert list(ll.regions(m, k)) == list(combinations_with_replacement(range(m), k))


def test_regions_are_lazy_and_leave_their_input_alone():
    assert next(ll.regions(100, 100)) == (0,) * 100
    region = [0, 3, 3]
    assert ll.next_region(region, 4) == (1, 1, 1)
    assert region == [0, 3, 3]


@pytest.mark.parametrize(("n", "k"), [(1, 3), (2, 1), (2, 4), (3, 3)])
def test_region_counts_are_the_distinct_products_of_primes(n, k):
    K = np.reshape([2, 3, 5, 7, 11, 13, 17, 19, 23][: n * n], (n, n))
    assert ll.count_regions(n, k) == len(np.unique(kron_power(K, k)))
    symmetric = np.maximum(K, K.T)
    assert ll.count_regions(n, k, symmetric=True) == len(np.unique(kron_power(symmetric, k)))


@given(st.lists(st.integers(-1, 4), max_size=6))
def test_ranks_follow_dictionary_order(seq):
    every = sorted(set(permutations(seq)))
    assert ll.num_multiset_permutations(seq) == len(every)
    assert [ll.unrank(seq, rank) for rank in range(len(every))] == every
    assert [ll.rank(word) for word in every] == list(range(len(every)))


@given(st.lists(st.integers(0, 8), min_size=60, max_size=120))
def test_long_words_survive_ranking(word):
    assert ll.unrank(sorted(word), ll.rank(word)) == tuple(word)


def test_unranking_does_not_recurse():
    assert ll.unrank([0] * 3000 + [1], 3000) == (1,) + (0,) * 3000


@pytest.mark.parametrize(("n", "m"), [(2, 1), (4, 0), (4, 3), (4, 6), (5, 4), (6, 12), (9, 2)])
def test_graphs_are_ranked_as_bit_strings(n, m):
    pairs = list(combinations(range(n), 2))
    every = sorted(combinations(pairs, m), key=lambda graph: [pair in graph for pair in pairs])
    assert ll.count_graphs(n, m) == len(every)
    assert [ll.unrank_graph(n, m, rank) for rank in range(len(every))] == every


@given(st.sampled_from([30, 2000, 10**9, 10**40]), st.data())
def test_large_graphs_match_the_combinatorial_number_system(n, data):
    pair = st.lists(st.integers(0, n - 1), min_size=2, max_size=2, unique=True).map(sorted)
    edges = sorted(data.draw(st.sets(pair.map(tuple), max_size=40)))
    pairs_after = [comb(n - 1 - i, 2) + n - 1 - j for i, j in edges]
    rank = sum(comb(after, len(edges) - place) for place, after in enumerate(pairs_after))
    assert list(ll.unrank_graph(n, len(edges), rank)) == edges


@given(st.integers(0, 10**40), st.integers(0, 10**40), st.integers(2, 10))
def test_morton_codes_interleave_written_digits(row, col, base):
    written = (np.base_repr(number, base).zfill(140) for number in (col, row))
    code = int("".join(a + b for a, b in zip(*written, strict=True)), base)
    assert ll.morton_encode(row, col, base) == code
    assert ll.morton_decode(code, base) == (row, col)


@pytest.mark.parametrize(("n", "k"), [(1, 2), (2, 1), (2, 3), (2, 4), (3, 3)])
def test_theorem_one_against_numpy(n, k):
    K = np.random.default_rng(0).random((n, n))
    v, P = K.flatten(order="F"), kron_power(K, k)
    table = ll.multiplication_table(v, k)
    assert table.ravel() == pytest.approx(kron_power(v, k))
    assert P.flatten(order="F")[list(ll.morton_permutation(n, k))] == pytest.approx(table.ravel())
    for index in np.ndindex(table.shape):
        assert ll.map_mult_to_kron(index, n) == ll.backward_map(index, n)
        assert P[ll.backward_map(index, n)] == pytest.approx(table[index])


@given(st.integers(1, 4), st.permutations(range(4)))
def test_a_digit_permutation_transposes_axes(base, order):
    before = np.arange(base**4)
    after = before.reshape((base,) * 4).transpose(order).ravel()
    assert after[list(ll.digit_permutation(base, order))].tolist() == before.tolist()


def test_the_stride_permutation_transposes():
    A = np.arange(15).reshape(3, 5)
    assert A.T.ravel()[list(ll.stride_permutation(3, 5))].tolist() == A.ravel().tolist()
    assert ll.stride_permutation(4) == ll.digit_permutation(4, (1, 0))
