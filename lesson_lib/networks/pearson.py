"""Pearson's chi-squared test of observed counts against a distribution."""

from collections.abc import Sequence
from math import erfc, exp, fsum, inf, lgamma, log, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.validation.checks import brief, whole, wholes
from lesson_lib.validation.inputs import Floats, Seed, generator, numbers
from lesson_lib.validation.limits import MAX_ENTRIES, check_size


class PearsonResult(NamedTuple):
    """The result of `pearson_test`.

    Parameters
    ----------
    statistic : float
        The sum of `(observed - expected)**2 / expected` over all outcomes.
    p_value : float
        The approximate probability that the distribution gives a statistic at least as large.
    """

    statistic: float
    p_value: float


class Simulation(NamedTuple):
    """The result of `simulate_pearson`, with the details of every simulated experiment.

    Parameters
    ----------
    statistic : float
        Pearson's statistic for the observed counts.
    p_value : float
        The estimated probability that the distribution gives a statistic at least as large.
    counts : numpy.ndarray
        The simulated counts, with a row for each trial and a column for each outcome.
    statistics : numpy.ndarray
        Pearson's statistic for each trial.
    as_extreme : numpy.ndarray
        For each trial, whether its statistic is at least as large as the observed one.
    """

    statistic: float
    p_value: float
    counts: NDArray[np.int64]
    statistics: Floats
    as_extreme: NDArray[np.bool_]


def pearson_test(observed: Sequence[int], law: ArrayLike | None = None) -> PearsonResult:
    """Test whether counts fit a distribution, by Pearson's chi-squared approximation.

    The approximation is good if every expected count is at least about 5. Otherwise use
    `simulate_pearson`.

    Parameters
    ----------
    observed : sequence of int
        The counts of two or more outcomes. Their sum must be from 1 to `10**12`.
    law : array_like, optional
        Each outcome's probability. All must be above 0 and sum to 1. By default they are equal.

    Returns
    -------
    PearsonResult
        The `statistic` and its `p_value`.

    Examples
    --------
    >>> statistic, p_value = pearson_test([30, 32, 33, 31, 29, 25])
    >>> round(statistic, 4), round(p_value, 4)
    (1.3333, 0.9315)
    """
    counts, probabilities = _checked_arguments(observed, law)
    statistic = float(_statistic(counts, probabilities))
    return PearsonResult(statistic, chi_squared_tail(len(counts) - 1, statistic))


def simulate_pearson(
    observed: Sequence[int],
    law: ArrayLike | None = None,
    trials: int = 10_000,
    rng: Seed = None,
) -> Simulation:
    """Test whether counts fit a distribution, by simulating the experiment many times.

    The observed counts are treated as one more trial, so the p-value is never 0.

    Parameters
    ----------
    observed : sequence of int
        The counts of two or more outcomes. Their sum must be from 1 to `10**12`.
    law : array_like, optional
        Each outcome's probability. All must be above 0 and sum to 1. By default they are equal.
    trials : int, default 10000
        The number of simulated experiments. `trials * len(observed)` may be at most `2**24`.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    Simulation
        The `statistic` and its `p_value`, and each trial's `counts`, `statistics` and `as_extreme`.

    Examples
    --------
    >>> simulate_pearson([60, 0], trials=99, rng=0).p_value
    0.01
    """
    counts, probabilities = _checked_arguments(observed, law)
    trials = whole("trials", trials, least=1)
    check_size("trials * len(observed)", trials * len(counts), MAX_ENTRIES)
    simulated = generator(rng).multinomial(counts.sum(), probabilities, size=trials)
    statistic = float(_statistic(counts, probabilities))
    statistics = _statistic(simulated, probabilities)
    as_extreme = statistics >= statistic * (1 - 1e-9)  # ties count, despite rounding
    p_value = (int(as_extreme.sum()) + 1) / (trials + 1)
    return Simulation(statistic, p_value, simulated, statistics, as_extreme)


def chi_squared_tail(freedom: int, value: float) -> float:
    """Return the probability that a chi-squared variable is at least `value`.

    For a whole number of degrees of `freedom`, this is a finite sum of positive terms. So it is
    accurate far into the tail, and it needs no scipy, which a browser does not have.
    """
    half = value / 2
    if not 0 < half < inf:
        return 0.0 if half > 0 else 1.0
    powers = (freedom / 2 - step for step in range(1, freedom // 2 + 1))
    terms = fsum(exp(power * log(half) - half - lgamma(power + 1)) for power in powers)
    return min(1.0, terms + (erfc(sqrt(half)) if freedom % 2 else 0))


def _statistic(counts: NDArray[np.int64], probabilities: Floats) -> Floats:
    """Return Pearson's statistic for a list of counts, or for each row of a matrix of counts."""
    expected = counts.sum(axis=-1, keepdims=True) * probabilities
    return np.asarray(((counts - expected) ** 2 / expected).sum(axis=-1))


def _checked_arguments(
    observed: Sequence[int], law: ArrayLike | None
) -> tuple[NDArray[np.int64], Floats]:
    """Check the arguments of a Pearson test, and return `(counts, probabilities)` as arrays."""
    counts = wholes("observed", observed)
    if len(counts) < 2 or not 0 < sum(counts) <= 10**12:
        raise ValueError(
            f"observed must be two or more counts with a sum from 1 to 10**12, not {brief(counts)}"
        )
    if law is None:
        return np.array(counts, dtype=np.int64), np.full(len(counts), 1 / len(counts))
    probabilities = numbers("law", law, 1, 1, "a probability from 0 to 1")
    if (
        len(probabilities) != len(counts)
        or not probabilities.all()
        or abs(probabilities.sum() - 1) > 1e-6
    ):
        raise ValueError(
            f"law must be {len(counts)} probabilities above 0 that sum to 1, not {brief(law)}"
        )
    return np.array(counts, dtype=np.int64), probabilities / probabilities.sum()
