from collections import Counter
from itertools import combinations, permutations, product

import networkx as nx
import numpy as np
import pytest
from scipy import stats

import lesson_lib as ll
from laws import ALPHA, fit, graphs
from lesson_lib.networks import rewiring, swap_rounds
from lesson_lib.networks.swap_rounds import BITS, LAST_NODE, swap_pairs


@pytest.fixture
def in_rounds(monkeypatch):
    monkeypatch.setattr(rewiring, "rounds_are_faster", lambda pairs: True)


def all_graphs(degrees):
    return [
        edges
        for edges in combinations(combinations(range(len(degrees)), 2), sum(degrees) // 2)
        if tuple(np.bincount(np.ravel(edges), minlength=len(degrees))) == degrees
    ]


def uniformity(degrees, steps):
    """Return the p-value of 800 samples against all the graphs with these degrees."""
    n, every = len(degrees), all_graphs(degrees)
    model = ll.fit_degrees(every[0], n, steps=steps)
    samples = graphs(lambda rng: [*map(tuple, model.sample(rng).tolist())], 800)
    return fit(samples, {frozenset(edges): 1 / len(every) for edges in every})


@pytest.mark.parametrize(
    ("degrees", "steps"),
    [((1, 1, 1, 1), 10), ((2, 2, 2, 1, 1), 30), ((3, 2, 2, 1, 1, 1), 40), ((4, 4, 3, 3, 2, 2), 50)],
)
def test_rounds_are_uniform_among_all_graphs(in_rounds, degrees, steps):
    assert uniformity(degrees, steps) > ALPHA


def never_turns(codes, turned):
    swap_pairs(codes, np.zeros_like(turned))


def repeats_until_something_moves(codes, turned):
    before, rng = set(codes), np.random.default_rng(codes)
    while set(codes) == before:
        rng.shuffle(codes)
        swap_pairs(codes, rng.random(1) < 0.5)


@pytest.mark.parametrize(("degrees", "steps"), [((1, 1, 1, 1), 10), ((2, 2, 2, 1, 1), 30)])
def test_the_samples_of_a_wrong_chain_are_rejected(in_rounds, monkeypatch, degrees, steps):
    monkeypatch.setattr(swap_rounds, "swap_pairs", never_turns)
    assert uniformity(degrees, steps) < ALPHA


@pytest.mark.parametrize("swap", [swap_pairs, never_turns, repeats_until_something_moves])
def test_only_the_right_round_is_as_likely_as_its_reverse(swap):
    moves = Counter()
    for edges in all_graphs((2, 2, 2, 1, 1)):
        for order, turned in product(permutations(edges), product([False, True], repeat=2)):
            codes = np.array(order) @ [2**BITS, 1]
            before = frozenset(codes)
            swap(codes, np.array(turned))
            moves[before, frozenset(codes)] += 1
    assert all(moves[a, b] == moves[b, a] for a, b in moves) == (swap is swap_pairs)


@pytest.mark.parametrize("first_node", [0, LAST_NODE - 76])
def test_a_round_is_exactly_its_swaps_in_order(first_node):
    rng = np.random.default_rng(0)
    pairs = ll.simple_edges(ll.example_network("miserables")) + first_node
    for tries in rng.integers(len(pairs) // 2 + 1, size=60):
        pairs, turned = rng.permutation(pairs), rng.random(tries) < 0.5
        edges = pairs.tolist()
        for i in range(tries):
            (a, b), (c, d) = edges[i], edges[tries + i]
            one, two = map(sorted, [(a, c), (b, d)] if turned[i] else [(a, d), (b, c)])
            if one[0] != one[1] and two[0] != two[1] and one not in edges and two not in edges:
                edges[i], edges[tries + i] = one, two
        codes = pairs @ [2**BITS, 1]
        swap_pairs(codes, turned)
        pairs = np.column_stack(np.divmod(codes, 2**BITS))
        assert pairs.tolist() == edges


def test_rounds_forget_the_network_at_least_as_fast_as_single_swaps():
    novel = ll.example_network("miserables")
    model, kept = ll.fit_degrees(novel, steps=300), []
    start = {*map(tuple, ll.simple_edges(novel).tolist())}
    for in_rounds in (True, False):
        model._in_rounds = in_rounds
        kept.append([len(start & {*map(tuple, model.sample(s).tolist())}) for s in range(100)])
    assert stats.ttest_ind(*kept, alternative="less").pvalue < ALPHA


@pytest.mark.parametrize(
    "graph", [nx.barabasi_albert_graph(400, 3, 0), nx.gnp_random_graph(90, 0.7, 0)]
)
def test_a_large_sample_is_simple_and_keeps_the_degrees(in_rounds, graph):
    model = ll.fit_degrees(graph)
    sample = model.sample(0)
    assert sorted(sample.tolist()) == ll.simple_edges(sample, len(graph)).tolist()
    assert np.array_equal(ll.count_degrees(sample, len(graph)), ll.count_degrees(graph))
    assert np.array_equal(sample, model.sample(0)), "each sample starts from the network"
