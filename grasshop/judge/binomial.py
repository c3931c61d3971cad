"""The binomial distribution, accurate far into its tails and for up to 10**30 trials.

The judge's promise of one false failure in a million rests on these functions. They use only
numpy, because a browser has no scipy. The tests compare them with scipy and with exact fractions.
"""

from math import lgamma, log, pi

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.validation.inputs import Floats

# log(n!) minus Stirling's estimate of it, for the n at which the series below is not accurate.
SMALL_ERRORS = np.array(
    [0, *(lgamma(n + 1) - (n + 0.5) * log(n) + n - log(2 * pi) / 2 for n in range(1, 31))]
)
MOST_TERMS_AT_ONCE = 2**20


def probability_of(count: ArrayLike, trials: ArrayLike, p: ArrayLike) -> Floats:
    """Return the probability of exactly `count` successes. The arguments are broadcast.

    This is the saddle-point form of Catherine Loader, "Fast and Accurate Computation of Binomial
    Probabilities" (2000). A difference of log-factorials would lose every digit for many trials.
    """
    k, n, p = (np.asarray(value, dtype=float) for value in (count, trials, p))
    with np.errstate(all="ignore"):  # the cases that divide by zero are replaced at the end
        excess = np.where(p < 0.5, k - n * p, n * (1 - p) - (n - k))  # the count minus its mean
        exponent = _stirling_error(n) - _stirling_error(k) - _stirling_error(n - k)
        exponent -= _deviance(k, n * p, excess) + _deviance(n - k, n * (1 - p), -excess)
        between = np.exp(exponent) * np.sqrt(n / (2 * pi * k * (n - k)))
        none, every = np.exp(n * np.log1p(-p)), p**n
    return np.select([k > n, k == n, k == 0, (p == 0) | (p == 1)], [0.0, every, none, 0.0], between)


def tails(count: ArrayLike, trials: ArrayLike, p: ArrayLike) -> tuple[Floats, Floats]:
    """Return the probabilities of at most `count` successes, and of at least `count`.

    The tail that points away from the mean is added up term by term, so it is accurate however
    small it is. The other tail is large, and follows from it.
    """
    k, n, p = np.broadcast_arrays(*(np.asarray(one, dtype=float) for one in (count, trials, p)))
    first, is_high = probability_of(k, n, p), k >= n * p
    with np.errstate(all="ignore"):
        odds = np.where(is_high, p / (1 - p), (1 - p) / p)
    steps_left = np.where(is_high, n - k, k)
    outer = first * _series(steps_left, np.where(is_high, k, n - k) + 1, odds, first > 0)
    inner = np.minimum(1, 1 - outer + first)
    return np.where(is_high, inner, outer), np.where(is_high, outer, inner)


def _series(above: Floats, below: Floats, odds: Floats, is_wanted: NDArray[np.bool_]) -> Floats:
    """Return 1 + r(0) + r(0) r(1) + ..., where r(t) = odds * (above - t) / (below + t).

    Each r(t) is the ratio of one probability of a tail to the one before it.
    """
    total, term = np.ones(above.size), np.ones(above.size)
    columns = [array.reshape(-1, 1) for array in (above, below, odds)]
    active, done = np.flatnonzero((above > 0) & is_wanted), 0
    while len(active):
        width = max(4, min(done + 48, MOST_TERMS_AT_ONCE // len(active)))
        a, b, factor = (column[active] for column in columns)
        t = np.arange(done, done + width, dtype=float)
        terms = (np.maximum(a - t, 0) / (b + t) * factor).cumprod(axis=1)
        total[active] += term[active] * terms.sum(axis=1)
        term[active] *= terms[:, -1]
        active, done = active[term[active] > 1e-15], done + width
    return total.reshape(above.shape)


def _stirling_error(n: Floats) -> Floats:
    """Return log(n!) minus Stirling's estimate of it, for whole numbers `n`."""
    square = n * n
    series = (1 / 12 - (1 / 360 - (1 / 1260 - 1 / (1680 * square)) / square) / square) / n
    last = len(SMALL_ERRORS) - 1
    return np.where(n > last, series, SMALL_ERRORS[np.clip(n, 0, last).astype(np.intp)])


def _deviance(count: Floats, mean: Floats, excess: Floats) -> Floats:
    """Return `count * log(count / mean) - excess`, where `excess` is `count - mean`."""
    logarithm = np.where(abs(excess) < mean / 2, np.log1p(excess / mean), np.log(count / mean))
    return count * logarithm - excess
