"""Exact tail probabilities, and the one budget that all of an exercise's tests share."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.validation.inputs import Floats

FALSE_FAILURE = 1e-6
FAMILIES = 50


class Budget:
    """Bonferroni, twice over: equal shares to families of tests, and to the tests in each."""

    def __init__(self) -> None:
        self.spent = 0

    def rejects(self, p_values: ArrayLike) -> NDArray[np.bool_]:
        """Spend one family's share. Which of its tests fail?"""
        self.spent += 1
        if self.spent > FAMILIES:
            raise RuntimeError("this exercise has more families of tests than its budget allows")
        values = np.asarray(p_values)
        return np.asarray(values * values.size < FALSE_FAILURE / FAMILIES)


def binomial_p(count: ArrayLike, trials: int, chance: ArrayLike) -> Floats:
    """Twice the smaller tail of the binomial law at `count`."""
    from scipy.special import bdtr  # here, because the child imports this module but never tests

    hits: Any = np.rint(count).astype(int)
    p = np.clip(chance, 0, 1)
    return np.asarray(2 * np.minimum(bdtr(hits, trials, p), bdtr(trials - hits, trials, 1 - p)))


def total_p(total: int, trials: int, law: Floats) -> float:
    """The same for a sum of `trials` draws from `law`, a list of probabilities of 0, 1, 2, ..."""
    size = 2 ** (trials * len(law)).bit_length()
    of_sum = np.fft.irfft(np.fft.rfft(law, size) ** trials, size)
    rounding = 1e-11  # far above the transform's error, and far below any threshold
    return float(2 * min(of_sum[: total + 1].sum(), of_sum[total:].sum()) + rounding)


def rare_events_p(count: int, mean: float) -> float:
    """The same for a sum of independent coins, whose far tails the Poisson law's exceed."""
    from scipy.special import pdtr, pdtrc

    return float(2 * min(pdtr(count, mean), pdtrc(count - 1, mean) if count else 1))


def shape_p(values: NDArray[np.int64], law: Floats) -> Floats:
    """Tests that `values` follow `law`: how many are at most c, and how many lie near the mean."""
    outcomes = np.arange(len(law))
    distance = np.abs(outcomes - outcomes @ law)
    events = np.vstack([outcomes <= outcomes[:, None], distance <= distance[:, None]])
    seen = np.bincount(np.minimum(values, len(law) - 1), minlength=len(law))
    # An event that is certain must stay so, whatever the rounding of its sum.
    chance = np.where(~events @ law == 0, 1, events @ law)
    return binomial_p(events @ seen, len(values), chance)
