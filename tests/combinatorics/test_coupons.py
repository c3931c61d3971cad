from math import fsum

import numpy as np
import pytest
from scipy import stats

import lesson_lib as ll
from laws import ALPHA


@pytest.mark.parametrize(
    ("cells", "m"), [(0, 0), (9, 0), (9, 9), (5000, 5000), (10**5, 70_000), (10**30, 3000)]
)
def test_expected_drops_is_the_sum_of_the_waits(cells, m):
    waits = fsum(cells / (cells - found) for found in range(m))
    assert ll.expected_drops(cells, m) == pytest.approx(waits, rel=1e-13)


def test_the_approximation_closes_in():
    assert ll.approximate_drops(10**12, 10**11) == pytest.approx(ll.expected_drops(10**12, 10**11))
    assert ll.approximate_drops(10**6, 500_000) / 500_000 == ll.ball_drop_overhead(0.5)
    assert (ll.approximate_drops(0, 0), ll.approximate_drops(4, 4)) == (0, np.inf)


def test_the_sampler_drops_as_many_balls_as_theory_says():
    (block,), rng = ll.ErdosRenyi(5, 0.7).blocks(), np.random.default_rng(0)
    runs = [[drop.fresh for drop in ll.drops(block, rng)] for _ in range(1500)]
    exact = [len(run) - ll.expected_drops(25, sum(run)) for run in runs]
    rough = [len(run) - ll.approximate_drops(25, min(sum(run), 24)) for run in runs]
    assert stats.ttest_1samp(exact, 0).pvalue > ALPHA > stats.ttest_1samp(rough, 0).pvalue
