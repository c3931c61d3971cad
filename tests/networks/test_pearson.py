from itertools import product

import numpy as np
import pytest
from scipy import stats

import lesson_lib as ll
from laws import ALPHA, binomial_fit


def test_pearson_agrees_with_scipy():
    assert ll.pearson_test([12, 30, 8], [0.2, 0.5, 0.3]) == pytest.approx(
        tuple(stats.chisquare([12, 30, 8], [10, 25, 15]))
    )


def test_simulation_finds_the_exact_tail_with_its_ties():
    squares = [sum(np.bincount(rolls) ** 2) for rolls in product(range(3), repeat=7)]
    tail = np.mean(np.array(squares) >= 4**2 + 2**2 + 1**2)
    result = ll.simulate_pearson([4, 2, 1], trials=20_000, rng=0)
    assert binomial_fit(result.as_extreme.sum(), 20_000, tail) > ALPHA
    assert result.p_value == pytest.approx(tail, abs=0.015)
