"""The judge's tails are exact, and its budget holds."""

import numpy as np
import pytest
from scipy import stats

from laws import chung_lu_matrix, redraw_law
from lesson_lib.grading.exercises import p15 as operations
from lesson_lib.grading.exercises.cases import sbm_law
from lesson_lib.grading.judging import tails
from lesson_lib.grading.judging.dependence import judge_dependence
from lesson_lib.grading.judging.laws import redrawing_laws
from lesson_lib.grading.judging.rates import judge_rates
from lesson_lib.grading.verdicts import Failure

LAW = sbm_law([3, 4], [[0.6, 0.3], [0.3, 0.001]])


def verdict(graphs, law=LAW):
    budget = tails.Budget()
    try:
        judge_rates(graphs, law, budget, "f()")
        judge_dependence(graphs, law, budget, "f()")
    except Failure as failure:
        return failure.cause
    return "right"


def coins(seed, law=LAW, trials=1000):
    return np.random.default_rng(seed).random((trials, law.P.size)) < law.P.ravel()


@pytest.mark.parametrize("count", [0, 180, 300, 390, 1000])
def test_tails_agree_with_scipy(count):
    law = stats.binom(1000, 0.3)
    exact = 2 * min(law.cdf(count), law.sf(count - 1))
    assert tails.binomial_p(count, 1000, 0.3) == pytest.approx(exact, rel=1e-9)
    summed = tails.total_p(count, 200, stats.binom.pmf(range(6), 5, 0.3))
    assert exact <= summed <= exact + 1e-10
    assert count == 300 or tails.rare_events_p(count, 300) >= exact


def test_false_failures_stay_within_a_budget_large_enough_to_observe(monkeypatch):
    monkeypatch.setattr(tails, "FALSE_FAILURE", 0.01 * tails.FAMILIES)  # 1% for each of 8 families
    failures = sum(verdict(coins(seed, trials=300)) != "right" for seed in range(300))
    assert 0 < failures <= 0.08 * 300


def test_an_exercise_cannot_overspend():
    budget = tails.Budget()
    for _ in range(tails.FAMILIES):
        budget.rejects([1])
    with pytest.raises(RuntimeError, match="budget"):
        budget.rejects([1])


def test_blocks_that_share_a_count_are_caught():
    graphs = coins(1)
    upper, lower = (LAW.blocks.ravel() == block for block in np.unique(LAW.blocks)[1:3])
    graphs[:, lower] = np.random.default_rng(2).permuted(graphs[:, upper], axis=1)
    assert verdict(coins(1)) == "right"
    assert verdict(graphs).startswith(("Two blocks depend", "The edge count varies too much"))


def test_cells_that_are_independent_only_in_pairs_are_caught():
    law = sbm_law([2], [[0.5]])
    graphs = coins(1, law)
    graphs[:, 2] = graphs[:, 0] ^ graphs[:, 1]
    assert verdict(graphs, law) != "right"


def test_calls_that_mirror_each_other_are_caught():
    uniform = np.random.default_rng(1).random((500, 1, LAW.P.size))
    graphs = np.hstack([uniform, 1 - uniform]).reshape(1000, -1) < LAW.P.ravel()
    assert verdict(graphs).startswith("One call depends on another")


def test_the_law_of_redrawing():
    table, duplicates = redrawing_laws([1, 2, 1])
    truth = redraw_law(chung_lu_matrix([1, 2, 1]), 4)
    graphs = [frozenset(map(tuple, np.argwhere(g.reshape(3, 3)).tolist())) for g in table.graphs]
    assert table.chances == pytest.approx([truth[graph] for graph in graphs])
    assert duplicates.sum() == pytest.approx(1, abs=1e-12)
    assert redrawing_laws([2, 2])[1] @ np.arange(len(duplicates)) == pytest.approx(25 / 3 - 4)


def test_the_counted_runs_match_the_statements_example():
    counters = operations.counted_listing, operations.counted_unranking, operations.counted_decoding
    assert [count(2, 2) for count in counters] == [14, 3, 49]
