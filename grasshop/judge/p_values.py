"""Exact p-values, and the budget that limits how often a right answer fails by bad luck."""

from bisect import bisect_left
from functools import lru_cache, partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from grasshop.judge import binomial
from lesson_lib.validation.inputs import Floats, as_indices

FALSE_FAILURE = 1e-6  # the largest probability with which a right answer may fail an exercise
SHARES = 20  # the number of equal shares into which a Budget divides that probability
ORDINARY = 3.5  # within this many standard deviations, an exact p-value is above 5 * FALSE_FAILURE


class Budget:
    """Divides the allowed probability of failing a right answer among one session's tests.

    Each group of tests takes one of SHARES equal shares, and divides it further among its own
    tests. By the union bound (Bonferroni's correction), the total is at most FALSE_FAILURE.
    """

    def __init__(self) -> None:
        self.spent = 0

    def share(self, inputs: int = 1) -> float:
        """Take one share, divide it among `inputs` inputs, and return the `alpha` for each.

        Raises RuntimeError if no share is left.
        """
        self.spent += 1
        if self.spent > SHARES:
            raise RuntimeError("this exercise has more series of tests than its budget allows")
        return FALSE_FAILURE / SHARES / inputs


def rejects(p_values: ArrayLike, alpha: float) -> NDArray[np.bool_]:
    """Return a boolean for each p-value, which is true if that test fails.

    `alpha` is divided equally among the tests. So for a right answer, the probability that any of
    them fails is at most `alpha`.
    """
    values = np.asarray(p_values)
    return np.asarray(values * values.size < alpha)


def binomial_p(count: ArrayLike, trials: ArrayLike, chance: ArrayLike) -> Floats:
    """Return the two-sided p-value of `count` successes in `trials` trials of probability `chance`.

    This is twice the smaller tail, so it can exceed 1. The arguments may be arrays. The result is
    also valid for independent trials whose probabilities differ and have the mean `chance`, because
    their sum has lighter tails than the binomial distribution (Hoeffding, 1956).

    A count within ORDINARY standard deviations of its mean gets 1. No test of ours would reject
    such a count, and nearly all counts are of this kind, so this saves most of the judge's time.
    """
    k, n, p = np.broadcast_arrays(np.rint(count), np.asarray(trials, float), np.clip(chance, 0, 1))
    p_values = np.ones(k.shape)
    if (is_far := (k > n) | ((k - n * p) ** 2 > ORDINARY**2 * n * p * (1 - p))).any():
        p_values[is_far] = 2 * np.minimum(*binomial.tails(k[is_far], n[is_far], p[is_far]))
    return p_values


def smallest_detectable_error(trials: int, chance: float, alpha: float) -> float:
    """Return the smallest error in the probability `chance` that is detected nine times in ten.

    The test is `binomial_p` on `trials` trials, at the level `alpha`. The result is the larger of
    those for an error upwards and an error downwards.
    """
    errors = []
    for p in (chance, 1 - chance):  # an error upwards, and then an error downwards
        counts = range(int(trials * p) + 1, trials + 1)
        first = bisect_left(counts, True, key=partial(_is_rejected, trials, p, alpha))
        errors += [_reaching(c, trials) - p for c in counts[first : first + 1]]
    return float(max(errors))


def _reaching(count: int, trials: int) -> float:
    """Return the probability of success at which nine samples in ten have at least `count`."""
    low, high = 0.0, 1.0
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (
            (middle, high) if binomial.tails(count, trials, middle)[1] < 0.9 else (low, middle)
        )
    return high


def _is_rejected(trials: int, chance: float, alpha: float, count: int) -> bool:
    return bool(binomial_p(count, trials, chance) < alpha)


def binomial_law(trials: ArrayLike, p: ArrayLike) -> Floats:
    """Return the probabilities of 0, 1, 2, ... successes, leaving out any zeros at the end.

    The arguments may be two lists. Then there are `trials[i]` trials with the probability `p[i]`,
    for each `i`, and all their successes are added up.
    """
    return _binomial_law(*(tuple(np.ravel(one).tolist()) for one in (trials, p))).copy()


@lru_cache(maxsize=512)  # every student in a class is tested on the same inputs
def _binomial_law(trials: tuple[int, ...], p: tuple[float, ...]) -> Floats:
    sizes = as_indices(trials)
    # A group of `size` trials has the counts 0 to `size`. We list all groups' counts in one array,
    # because one call of `probability_of` is much faster than a call for each group.
    starts = np.cumsum(sizes + 1) - (sizes + 1)
    group = np.repeat(np.arange(len(sizes)), sizes + 1)
    counts = np.arange(len(group)) - starts[group]
    chances = binomial.probability_of(counts, sizes[group], np.array(p)[group])
    law = np.ones(1)
    for start, size in zip(starts, sizes, strict=True):
        part = chances[start : start + size + 1]
        law = np.convolve(law, part[: part.nonzero()[0][-1] + 1])
    return law


def distribution_p(values: NDArray[np.int64], law: Floats) -> Floats:
    """Return p-values for whether the integers in `values` follow the distribution `law`.

    `law[c]` is the probability of the value `c`. There are two families of binomial tests. One
    counts the values that are at most `c`, for each `c`, and so detects a shift. The other counts
    the values within each distance of the mean, and so detects a wrong variance.
    """
    outcomes = np.arange(len(law) + 1)
    law = np.append(law, 0)  # one more outcome stands for all larger values
    seen = np.bincount(as_indices(np.minimum(values, outcomes[-1])), minlength=len(law))
    tests = []
    for order in (outcomes, np.argsort(np.abs(outcomes - outcomes @ law), kind="stable")):
        within, beyond = law[order].cumsum(), np.append(law[order][:0:-1].cumsum()[::-1], 0)
        count = seen[order].cumsum()
        # Skip the cuts that lie far out in a tail. Test each other cut from its less likely side,
        # because a probability near 1 has lost its last digits to rounding.
        cuts = np.flatnonzero((within > 1e-12) & (np.append(1, beyond[:-1]) > 1e-12))
        tests.append(
            np.where(within < 0.5, [count, within], [len(values) - count, beyond])[:, cuts]
        )
    counts, chances = np.hstack(tests)
    return binomial_p(counts, len(values), chances)
