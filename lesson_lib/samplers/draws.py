"""Random integers that stay exact where numpy's 64 bits run out."""

from bisect import bisect
from collections.abc import Callable, Iterable
from itertools import accumulate
from math import exp, frexp, ldexp, log1p

from numpy.random import Generator

from lesson_lib.validation.checks import probability
from lesson_lib.validation.inputs import Seed, generator

TINY = 1e-6  # from here up, rounding in numpy's own routines is far too small to detect


def uniform_below(bound: int, rng: Generator) -> int:
    """One of 0..bound-1, all equally likely, however large `bound` is."""
    if bound < 2**63:
        return int(rng.integers(bound))
    bits = bound.bit_length()
    while True:
        number = int.from_bytes(rng.bytes((bits + 7) // 8)) >> (-bits % 8)
        if number < bound:
            return number


def geometric(p: float, rng: Seed = None) -> int:
    """The number of flips up to and including the first head, for any 0 < p <= 1."""
    p, rng = probability("p", p), generator(rng)
    if p >= TINY:
        return int(rng.geometric(p))
    if p == 0:
        raise ValueError("p must be above 0, not 0: such a coin never shows heads")
    # One float cannot hold every digit of a long wait. So split it into whole strides of
    # about 1/p flips, and a rest. The two are independent, and the rest is an exact integer.
    bits = -frexp(p)[1]
    stride, decay = 1 << bits, ldexp(-log1p(-p), bits)
    strides = int(rng.standard_exponential() / decay)
    while True:
        rest = uniform_below(stride, rng)
        if rng.random() < exp(-decay * (rest / stride)):
            return strides * stride + rest + 1


def binomial(flips: int, p: float, rng: Generator) -> int:
    """The number of heads in that many flips."""
    if p == 0 or flips == 0:
        return 0
    if p >= TINY:
        return int(rng.binomial(flips, p))
    heads, used = 0, geometric(p, rng)  # numpy's binomial drifts, then overflows, out here
    while used <= flips:
        heads, used = heads + 1, used + geometric(p, rng)
    return heads


def weighted_picker(weights: Iterable[float], rng: Generator) -> Callable[[], int]:
    """A function that picks index i with probability proportional to weights[i]."""
    ends = list(accumulate(weights))
    return lambda: bisect(ends, rng.random() * ends[-1])
