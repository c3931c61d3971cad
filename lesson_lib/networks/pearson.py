"""Pearson's test of observed counts against a law, by formula and by simulation."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.validation.checks import brief, whole, wholes
from lesson_lib.validation.inputs import Floats, Seed, generator, numbers
from lesson_lib.validation.limits import MAX_ENTRIES, check_size


class PearsonResult(NamedTuple):
    """A statistic, and the chance that the law gives one at least as large."""

    statistic: float
    p_value: float


class Simulation(NamedTuple):
    """Experiments run under the law; the arrays have one row for each."""

    statistic: float
    p_value: float
    counts: NDArray[np.int64]
    statistics: Floats
    as_extreme: NDArray[np.bool_]


def pearson_test(observed: Sequence[int], law: ArrayLike | None = None) -> PearsonResult:
    """Test counts against `law` (by default uniform), with the chi-squared approximation.

    Trust it when every expected count is at least about 5; otherwise simulate.

    >>> statistic, p_value = pearson_test([30, 32, 33, 31, 29, 25])
    >>> round(statistic, 4), round(p_value, 4)
    (1.3333, 0.9315)
    """
    from scipy.special import chdtrc  # here, because importing lesson_lib must stay light

    counts, chances = _counts_and_law(observed, law)
    statistic = float(_statistic(counts, chances))
    return PearsonResult(statistic, float(chdtrc(len(counts) - 1, statistic)))


def simulate_pearson(
    observed: Sequence[int],
    law: ArrayLike | None = None,
    trials: int = 10_000,
    rng: Seed = None,
) -> Simulation:
    """Pearson's test with no formula: repeat the experiment under the law.

    The p-value counts the observation as one more trial, so it is never 0.

    >>> simulate_pearson([60, 0], trials=99, rng=0).p_value
    0.01
    """
    counts, chances = _counts_and_law(observed, law)
    trials = whole("trials", trials, least=1)
    check_size("trials * len(observed)", trials * len(counts), MAX_ENTRIES)
    simulated = generator(rng).multinomial(counts.sum(), chances, size=trials)
    statistic = float(_statistic(counts, chances))
    statistics = _statistic(simulated, chances)
    as_extreme = statistics >= statistic * (1 - 1e-9)  # ties count, despite rounding
    p_value = (int(as_extreme.sum()) + 1) / (trials + 1)
    return Simulation(statistic, p_value, simulated, statistics, as_extreme)


def _statistic(counts: NDArray[np.int64], chances: Floats) -> Floats:
    expected = counts.sum(axis=-1, keepdims=True) * chances
    return np.asarray(((counts - expected) ** 2 / expected).sum(axis=-1))


def _counts_and_law(
    observed: Sequence[int], law: ArrayLike | None
) -> tuple[NDArray[np.int64], Floats]:
    counts = wholes("observed", observed)
    if len(counts) < 2 or not 0 < sum(counts) <= 10**12:
        raise ValueError(
            f"observed must be two or more counts with a sum from 1 to 10**12, not {brief(counts)}"
        )
    if law is None:
        return np.array(counts), np.full(len(counts), 1 / len(counts))
    chances = numbers("law", law, 1, 1, "a probability from 0 to 1")
    if len(chances) != len(counts) or not chances.all() or abs(chances.sum() - 1) > 1e-6:
        raise ValueError(
            f"law must be {len(counts)} probabilities above 0 that sum to 1, not {brief(law)}"
        )
    return np.array(counts), chances / chances.sum()
