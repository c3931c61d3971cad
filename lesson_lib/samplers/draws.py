"""Draw random integers, including ones that are too large for numpy's 64 bits."""

from bisect import bisect
from collections.abc import Callable, Iterable
from itertools import accumulate
from math import expm1, floor, log1p

from numpy import float64
from numpy.random import Generator

from lesson_lib.validation.checks import probability
from lesson_lib.validation.inputs import Seed, generator

TINY = 1e-6  # for p at least this large, numpy's rounding errors are far too small to detect
STRIDE = 2**29  # a float can tell this many values apart, with seven digits to spare
STRIDE_AS_FLOAT = float(STRIDE)
TINY_FOR_TWO_FLOATS = 5e-19  # below this p, the number of strides is also too large for a float


def uniform_below(bound: int, rng: Generator) -> int:
    """Return a uniformly random integer from 0 to `bound - 1`, however large `bound` is."""
    if bound < 2**63:
        return int(rng.integers(bound))
    bits = bound.bit_length()
    while True:
        number = int.from_bytes(rng.bytes((bits + 7) // 8)) >> (-bits % 8)
        if number < bound:
            return number


def geometric(p: float, rng: Seed = None) -> int:
    """Return the number of coin flips up to and including the first head.

    Parameters
    ----------
    p : float
        The probability of heads: above 0, and at most 1.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    int
        The number of flips. Even its last digit has the right distribution, however small `p` is.
    """
    # This runs for every hop, so the usual arguments avoid the calls that check them.
    if type(p) is float64:
        p = float(p)
    if not (type(p) is float and 0.0 < p <= 1.0 and type(rng) is Generator):
        p, rng = probability("p", p), generator(rng)
        if p == 0:
            raise ValueError("p must be above 0, not 0: such a coin never shows heads")
    if p >= TINY:
        return rng.geometric(p)
    # One float cannot hold every digit of so large a number. So cut the flips into strides, and
    # draw two independent parts by inverse transform sampling: the place of the first head in its
    # stride, and the number of strides before that one.
    log_tails = log1p(-p)
    log_empty = log_tails * STRIDE_AS_FLOAT  # the log of P(a stride has no head)
    place = floor(log1p(expm1(log_empty) * rng.random()) / log_tails) + 1
    if p > TINY_FOR_TWO_FLOATS:
        return floor(rng.standard_exponential() / -log_empty) * STRIDE + place
    return (geometric(-expm1(log_empty), rng) - 1) * STRIDE + place


def binomial(flips: int, p: float, rng: Generator) -> int:
    """Return the number of heads in `flips` flips of a coin that shows heads with probability p."""
    if p == 0 or flips == 0:
        return 0
    if p >= TINY:
        return int(rng.binomial(flips, p))
    heads, used = 0, geometric(p, rng)  # numpy's binomial is inaccurate or overflows here
    while used <= flips:
        heads, used = heads + 1, used + geometric(p, rng)
    return heads


def weighted_picker(weights: Iterable[float], rng: Generator) -> Callable[[], int]:
    """Return a function that picks an index i with probability proportional to `weights[i]`."""
    ends = list(accumulate(weights))
    return lambda: bisect(ends, rng.random() * ends[-1])
