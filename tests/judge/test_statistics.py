"""The judge's p-values are exact, its tests catch faults, and they rarely fail a right sampler."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

import lesson_lib as ll
from grasshop.exercises import p15
from grasshop.exercises.shared_domains import sbm_law
from grasshop.judge import p_values
from grasshop.judge.cell_pools import Groups, HugeBlocks, HugeKronecker
from grasshop.judge.dependence import judge_dependence
from grasshop.judge.distributions import by_rows, redrawing_laws
from grasshop.judge.known_mistakes import diagnose
from grasshop.judge.rates import judge_rates
from grasshop.judge.samples import Sample
from grasshop.running.failures import Failure
from grasshop.running.graphs import Graphs
from laws import chung_lu_matrix, redraw_law

LAW = sbm_law([3, 4], [[0.6, 0.3], [0.3, 0.001]])


def sample_of(graphs, law):
    edges = [set(map(tuple, np.argwhere(graph.reshape(law.shape)).tolist())) for graph in graphs]
    return Sample(Graphs.of(edges), law, "f()")


def verdict(graphs, law=LAW, alpha=1e-7):
    """Return the cause for which the judge rejects these graphs, or "right" if it accepts them."""
    sample = sample_of(graphs, law)
    try:
        judge_rates(sample, alpha / 2)
        judge_dependence(sample, alpha / 2)
    except Failure as failure:
        return failure.cause
    return "right"


def coins(seed, law=LAW, trials=1000):
    """Return `trials` graphs from an exact sampler, each as a row of booleans."""
    return np.random.default_rng(seed).random((trials, law.P.size)) < law.P.ravel()


@pytest.mark.parametrize("count", [0, 180, 242, 358, 390, 1000])
def test_tails_agree_with_scipy(count):
    law = stats.binom(1000, 0.3)
    exact = 2 * min(law.cdf(count), law.sf(count - 1))
    assert p_values.binomial_p(count, 1000, 0.3) == pytest.approx(exact, rel=1e-9)
    assert p_values.binomial_law(1000, 0.3)[:600] == pytest.approx(law.pmf(range(600)), rel=1e-9)


@pytest.mark.parametrize("trials", [1, 2, 5, 20, 100, 1500, 10**6])
def test_a_count_whose_tail_is_not_computed_is_far_from_being_rejected(trials):
    for chance in [1e-9, 1e-5, 0.001, 0.01, 0.06, 0.3, 0.5, 0.97, min(1, 12.2 / trials)]:
        counts, law = np.arange(trials + 1), stats.binom(trials, chance)
        skipped = counts[p_values.binomial_p(counts, trials, chance) == 1][[0, -1]]
        exact = 2 * np.minimum(law.cdf(skipped), law.sf(skipped - 1))
        assert exact.min() > 5 * p_values.FALSE_FAILURE


def test_the_binomial_tail_bounds_that_of_unequal_coins():
    law = by_rows(np.random.default_rng(1).random((6, 6)) ** 3)
    exact = 2 * np.minimum(law.count().cumsum(), law.count()[::-1].cumsum()[::-1])
    bound = p_values.binomial_p(np.arange(37), 36, law.P.mean())
    assert (exact <= bound)[exact < 0.1].all()


def test_tails_hold_among_a_hundred_million_million_cells():
    poisson = 2 * stats.poisson.sf(1299, 1000)
    assert p_values.binomial_p(1300, 1e14, 1e-11) == pytest.approx(poisson, rel=1e-6)


def test_false_failures_stay_within_a_budget_large_enough_to_observe():
    failures = sum(verdict(coins(seed, trials=200), alpha=0.3) != "right" for seed in range(150))
    assert 0 < failures <= 0.3 * 150


def test_an_exercise_cannot_overspend():
    budget = p_values.Budget()
    assert sum(budget.share() for _ in range(p_values.SHARES)) == pytest.approx(1e-6)
    with pytest.raises(RuntimeError, match="budget"):
        budget.share()


K = np.array([[0.9, 0.5], [0.3, 0.2]])
PLACES = np.random.default_rng(1).permutation(24)
GROUP = (PLACES >= 21).astype(int)


@pytest.mark.parametrize(
    ("law", "P"),
    [
        (HugeKronecker(K, 3), np.kron(np.kron(K, K), K)),
        (HugeBlocks(Groups([21, 3], PLACES), Groups([21, 3], PLACES), K), K[np.ix_(GROUP, GROUP)]),
        (HugeBlocks(Groups([0, 3]), Groups([11, 1]), K), np.tile([0.3] * 11 + [0.2], (3, 1))),
    ],
)
def test_the_pools_of_a_huge_model_are_those_of_its_matrix(law, P):
    rows, cols = np.indices(P.shape).reshape(2, -1)
    for pools in law.pools:
        labels, size = pools.label(rows, cols), len(pools.cells)
        assert np.bincount(labels, minlength=size) == pytest.approx(pools.cells)
        assert np.bincount(labels, P.ravel(), size) == pytest.approx(pools.mean)
        assert len({pools.name(pool) for pool in range(size)}) == size


def test_a_mistake_is_named_only_if_no_other_mistake_fits():
    def named(n, rate):
        law, faulty = (by_rows(np.full((n, n), p)) for p in (0.75, rate))
        return diagnose([sample_of(coins(1, faulty, 3000), law), *others])

    # On a large matrix, dropping duplicates gives nearly the same rates as 1 - exp(-p).
    others = [
        sample_of(
            coins(2, by_rows(np.full((8, 8), 1 - np.exp(-0.3)))), by_rows(np.full((8, 8), 0.3))
        )
    ]
    assert named(12, 1 - np.exp(-0.75)) == ""
    assert "1 - exp(-p)" in named(2, 1 - np.exp(-0.75))
    assert "duplicates" in named(2, 1 - (1 - 0.75 / 4) ** 4)
    assert named(2, 0.4) == ""


def test_blocks_that_share_a_count_are_caught():
    graphs = coins(1)
    upper, lower = (LAW.blocks.ravel() == block for block in np.unique(LAW.blocks)[1:3])
    graphs[:, lower] = np.random.default_rng(2).permuted(graphs[:, upper], axis=1)
    assert verdict(coins(1)) == "right"
    assert verdict(graphs).startswith(("Two blocks depend", "The edge count does not"))


def test_cells_that_are_independent_only_in_pairs_are_caught():
    law = sbm_law([2], [[0.5]])
    graphs = coins(1, law)
    graphs[:, 2] = graphs[:, 0] ^ graphs[:, 1]
    assert verdict(graphs, law) != "right"


def test_calls_that_mirror_each_other_are_caught():
    uniform = np.random.default_rng(1).random((500, 1, LAW.P.size))
    graphs = np.hstack([uniform, 1 - uniform]).reshape(1000, -1) < LAW.P.ravel()
    assert verdict(graphs).startswith("The graph from one call depends")


def test_the_distribution_of_ball_dropping_with_redrawn_duplicates():
    table, duplicates = redrawing_laws((1, 2, 1))
    truth = redraw_law(chung_lu_matrix([1, 2, 1]), 4)
    graphs = [frozenset(map(tuple, np.argwhere(g.reshape(3, 3)).tolist())) for g in table.graphs]
    assert table.chances == pytest.approx([truth[graph] for graph in graphs])
    assert duplicates.sum() == pytest.approx(1, abs=1e-12)
    assert redrawing_laws((2, 2))[1] @ np.arange(len(duplicates)) == pytest.approx(25 / 3 - 4)


@pytest.mark.parametrize(("n", "k"), [(2, 1), (2, 2), (2, 5), (3, 1), (3, 3), (4, 2)])
def test_the_operation_counts_are_those_of_counted_runs(n, k):
    looks = 0
    for region in ll.regions(n * n, k):
        after = ll.next_region(region, n * n)
        looks += k - next(i for i in range(k) if after[i] != region[i]) if after else k
    tries = max(
        sum(list(step.branches).index(step.symbol) + 1 for step in ll.unrank_steps(w, ll.rank(w)))
        for w in product(range(n * n), repeat=k)
    )
    digits = sum(len(np.base_repr(code, n)) for code in range(1, n ** (2 * k)))
    formulas = p15.listing_steps, p15.unranking_steps, p15.decoding_steps
    assert [formula(n, k) for formula in formulas] == [looks, tries, digits]
