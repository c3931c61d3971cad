"""Our own tail probabilities, against scipy and against exact fractions."""

from fractions import Fraction
from math import comb

import numpy as np
import pytest
from scipy import special, stats

from grasshop.judge import binomial
from grasshop.judge.p_values import binomial_law, binomial_p, smallest_detectable_error
from lesson_lib.networks.pearson import chi_squared_tail

DEVIATIONS = np.array([-30, -12, -7, -5, -2, -0.4, 0, 0.4, 2, 5, 7, 12, 30])


@pytest.mark.parametrize("trials", [1, 2, 7, 30, 31, 200])
@pytest.mark.parametrize("p", [0, 2**-40, 2**-7, 0.375, 0.5, 1 - 2**-20, 1])
def test_every_tail_of_a_small_distribution_is_exact(trials, p):
    exact = Fraction(p)
    law = [comb(trials, k) * exact**k * (1 - exact) ** (trials - k) for k in range(trials + 1)]
    counts = np.arange(trials + 1)
    lower, upper = binomial.tails(counts, trials, p)
    close = {"rel": 1e-11, "abs": 1e-300}
    assert lower == pytest.approx([float(one) for one in np.cumsum(law)], **close)
    assert upper == pytest.approx([float(one) for one in np.cumsum(law[::-1])[::-1]], **close)
    assert binomial_law(trials, p).sum() == pytest.approx(1)


@pytest.mark.parametrize("trials", [10**3, 10**5, 10**8, 10**12, 10**15])
@pytest.mark.parametrize("mean", [1e-3, 0.7, 12, 400, 90_000, 3e6])
def test_far_tails_agree_with_scipy(trials, mean):
    p = min(mean / trials, 0.93)
    counts = np.rint(trials * p + DEVIATIONS * np.sqrt(trials * p * (1 - p) + 1))
    counts = counts.clip(1, trials - 1)
    lower, upper = binomial.tails(counts, trials, p)
    close = {"rel": 1e-7, "abs": 1e-280}
    assert lower == pytest.approx(special.betaincc(counts + 1, trials - counts, p), **close)
    assert upper == pytest.approx(special.betainc(counts, trials - counts + 1, p), **close)
    assert min(lower.min(), upper.min()) < 1e-20  # so the far tails really were compared


def test_with_a_huge_number_of_trials_the_tails_are_poissons():
    counts = np.array([1, 100, 380, 500, 640, 1200])
    lower, upper = binomial.tails(counts, 1e30, 500 / 1e30)
    assert lower == pytest.approx(stats.poisson.cdf(counts, 500), rel=1e-9, abs=0)
    assert upper == pytest.approx(stats.poisson.sf(counts - 1, 500), rel=1e-9, abs=0)


def test_more_successes_than_trials_are_impossible():
    assert binomial_p(11, 10, 0.5) == 0


def test_the_smallest_detectable_error_is_found_nine_times_in_ten():
    error = smallest_detectable_error(20_000, 0.3, 1e-7)
    counts = np.arange(20_001)
    rejected = counts[binomial_p(counts, 20_000, 0.3) < 1e-7]
    powers = [stats.binom.pmf(rejected, 20_000, 0.3 + way * error).sum() for way in (-1, 1)]
    assert min(powers) == pytest.approx(0.9, abs=1e-4)


@pytest.mark.parametrize("freedom", [1, 2, 5, 6, 99, 5000])
def test_the_chi_squared_tail_agrees_with_scipy(freedom):
    tails = [1, 1 - 1e-9, 0.5, 1e-3, 1e-12, 1e-100, 1e-250, 0]
    for value in stats.chi2.isf(tails, freedom):
        expected = special.chdtrc(freedom, value)
        assert chi_squared_tail(freedom, value) == pytest.approx(expected, rel=1e-9, abs=0)


def test_the_successes_of_several_groups_add_up_as_those_of_single_coins_do():
    trials, chances = [3, 1, 4, 2, 0, 5], [0.3, 0.9, 0.0, 1.0, 0.5, 0.01]
    expected = [1.0]
    for p in np.repeat(chances, trials):
        expected = np.convolve(expected, [1 - p, p])
    assert binomial_law(trials, chances) == pytest.approx(np.trim_zeros(expected, "b"), rel=1e-9)
    assert binomial_law([], []).tolist() == [1]
