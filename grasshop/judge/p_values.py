"""Exact tail probabilities, and the one budget that all of an exercise's tests share."""

from bisect import bisect_left
from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.validation.inputs import Floats

FALSE_FAILURE = 1e-6
SHARES = 20


class Budget:
    """Each series of tests takes one share, and divides it among its tests (Bonferroni)."""

    def __init__(self) -> None:
        self.spent = 0

    def share(self, inputs: int = 1) -> float:
        """The chance of a false failure that each of so many inputs may have."""
        self.spent += 1
        if self.spent > SHARES:
            raise RuntimeError("this exercise has more series of tests than its budget allows")
        return FALSE_FAILURE / SHARES / inputs


def rejects(p_values: ArrayLike, alpha: float) -> NDArray[np.bool_]:
    """Which tests fail. For a right answer, any does with a chance of at most `alpha`."""
    values = np.asarray(p_values)
    return np.asarray(values * values.size < alpha)


def binomial_p(count: ArrayLike, trials: ArrayLike, chance: ArrayLike) -> Floats:
    """Twice the smaller tail of the binomial law at `count`.

    It also holds for independent coins whose chances differ and average `chance`: their sum has
    the lighter tails (Hoeffding, 1956).
    """
    from scipy.special import betainc, betaincc  # here, as the child imports this but never tests

    hits, n, p = np.rint(count), np.asarray(trials, dtype=float), np.clip(chance, 0, 1)
    upper = np.where(hits > 0, betainc(np.maximum(hits, 1), np.maximum(n - hits + 1, 1), p), 1)
    lower = np.where(hits < n, betaincc(hits + 1, np.maximum(n - hits, 1), p), 1)
    return np.asarray(2 * np.minimum(upper, lower))


def smallest_visible(trials: int, chance: float, alpha: float) -> float:
    """The least error in `chance`, up or down, that `binomial_p` rejects nine times in ten."""
    from scipy.special import betaincinv

    errors = []
    for p in (chance, 1 - chance):  # too many hits, and too many misses
        counts = range(int(trials * p) + 1, trials + 1)
        first = bisect_left(counts, True, key=partial(_is_rejected, trials, p, alpha))
        errors += [betaincinv(c, trials - c + 1, 0.9) - p for c in counts[first : first + 1]]
    return float(max(errors))


def _is_rejected(trials: int, chance: float, alpha: float, count: int) -> bool:
    return bool(binomial_p(count, trials, chance) < alpha)


def binomial_law(trials: int, p: float) -> Floats:
    from scipy.special import gammaln, xlog1py, xlogy

    k = np.arange(trials + 1)
    ways = gammaln(trials + 1) - gammaln(k + 1) - gammaln(trials - k + 1)
    return np.asarray(np.trim_zeros(np.exp(ways + xlogy(k, p) + xlog1py(trials - k, -p)), "b"))


def shape_p(values: NDArray[np.int64], law: Floats) -> Floats:
    """Tests that `values` follow `law`: how many are at most c, and how many lie near the mean."""
    outcomes = np.arange(len(law) + 1)
    law = np.append(law, 0)  # for all that lies beyond
    seen = np.bincount(np.minimum(values, outcomes[-1]), minlength=len(law))
    tests = []
    for order in (outcomes, np.argsort(np.abs(outcomes - outcomes @ law), kind="stable")):
        within, beyond = law[order].cumsum(), np.append(law[order][:0:-1].cumsum()[::-1], 0)
        count = seen[order].cumsum()
        # Only cuts that can tell something; and each from its smaller side, where sums are exact.
        cuts = np.flatnonzero((within > 1e-12) & (np.append(1, beyond[:-1]) > 1e-12))
        low = binomial_p(count[cuts], len(values), within[cuts])
        high = binomial_p(len(values) - count[cuts], len(values), beyond[cuts])
        tests.append(np.where(within[cuts] < 0.5, low, high))
    return np.concatenate(tests)
