"""The table that says how each task is checked. Its hints and its answer are in tasks.toml."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from grasshop.judge.value_parts import Inputs
from lesson_lib.networks.pearson import chi_squared_tail


@dataclass(frozen=True)
class Number:
    """A task in which the learner changes a number until it has a certain effect."""

    name: str  # the keyword with which the lesson passes the number
    start: float  # the value that the lesson shows; if it is an int, the learner's must be too
    answer: float
    limits: tuple[float, float]  # the smallest and the largest value that may be tried
    effect: Callable[[Any], str]  # returns a sentence that says what a value leads to
    within: float = 0  # how far from `answer` a right value may be


@dataclass(frozen=True)
class Function:
    """A task in which the learner writes or completes a function, which must match our answer."""

    # This returns random arguments for one call. Its integer says roughly how large they are.
    make_input: Callable[[Generator, int], tuple[Any, ...]]
    returns_a_cell: bool = False

    @property
    def inputs(self) -> Inputs:
        """A function that generates the test inputs: six of each size from 2 to 8."""
        return lambda rng: [self.make_input(rng, size) for size in range(2, 9) for _ in range(6)]


@dataclass(frozen=True)
class FirstTry:
    """A task that is a first attempt at a warm-up exercise.

    The learner's function is judged only by the first `parts` parts of the exercise with that id.
    """

    exercise: str
    parts: int


def _integers(rng: Generator, size: int, low: int = 0, high: int = 4) -> list[int]:
    """Return a list of `size` random integers from `low` to `high - 1`."""
    return [int(value) for value in rng.integers(low, high, size)]


def _hundredths(rng: Generator, *shape: int) -> Any:
    """Return nested lists of this shape, filled with random multiples of 0.01 from 0.05 to 0.94."""
    return (rng.integers(5, 95, shape) / 100).tolist()


def _describe_die(sixes: int) -> str:
    """Return a sentence with Pearson's statistic and p-value for 60 rolls with this many sixes.

    The other five faces share the remaining rolls equally.
    """
    statistic = (sixes - 10) ** 2 / 10 + 5 * ((60 - sixes) / 5 - 10) ** 2 / 10
    return (
        f"The statistic is {statistic:.3g}, and the p-value {chi_squared_tail(5, statistic):.2g}."
    )


def _describe_saving(k: int) -> str:
    """Return a sentence that compares the draws of coin-flipping and grass-hopping at power `k`.

    It is about the Kronecker model whose 2 by 2 initiator has entries that add up to 2.2.
    """
    return (
        f"Coin-flipping needs {4**k / (2.2**k + ll.count_regions(2, k)):,.0f} times as many draws."
    )


TASKS: dict[str, Number | Function | FirstTry] = {
    "1.1": Function(lambda rng, n: (_integers(rng, n, 0, 30),)),
    "1.2": Number("sixes", 12, 20, (10, 60), _describe_die),
    "1.3": Function(lambda rng, n: (*_integers(rng, 1), _integers(rng, n))),
    "2.1": FirstTry("w1", 3),
    "2.2": Function(lambda rng, n: (_integers(rng, n + 7, 1, 4), *_integers(rng, 2, 0, n))),
    "2.3": Number(
        "k", 3, 18, (1, 60), lambda k: f"With {2**k:,} nodes, we expect {2.19**k:,.1f} edges."
    ),
    "3.1": FirstTry("w2", 3),
    "3.2": Function(lambda rng, n: (n * n, *_integers(rng, 1, 1, n * n))),
    "3.3": Number(
        "p",
        0.35,
        0.797,
        (0, 0.9999),
        lambda p: f"An edge needs {ll.ball_drop_overhead(p):.2f} balls.",
        within=0.01,
    ),
    "4.1": Number(
        "p", 0.2, 0.067, (0, 1), lambda p: f"{(1 - p) ** 10:.1%} of gaps exceed 10.", within=0.004
    ),
    "4.2": Function(
        lambda rng, n: (round(rng.uniform(0.01, 1), 4) + 0.00003, int(rng.integers(10, 60)) / 100)
    ),
    "4.3": FirstTry("w3", 3),
    "5.1": Function(
        lambda rng, n: ([*range(n)], [*range(n, 2 * n + 1)], *_integers(rng, 1, 0, n * n + n))
    ),
    "5.2": Number(
        "groups", 3, 71, (1, 10_000), lambda t: f"Leaving the blocks takes {t * t:,} draws."
    ),
    "5.3": Function(lambda rng, n: (_integers(rng, n + 2, 1, 6),)),
    "6.1": Function(lambda rng, n: ("".join("abcd"[s] for s in _integers(rng, n)),)),
    "6.2": Number(
        "k",
        3,
        17,
        (1, 60),
        lambda k: f"There are {ll.count_regions(2, k):,} regions and {2**k:,} nodes.",
    ),
    "6.3": FirstTry("w4", 1),
    "7.1": Function(lambda rng, n: (seq := sorted(_integers(rng, n)), seq[rng.integers(n)])),
    "7.2": FirstTry("w5", 1),
    "7.3": Number(
        "rank",
        0,
        16,
        (0, 29),
        lambda rank: f"That is the rank of {ll.unrank([0, 1, 1, 2, 2], rank)}.",
    ),
    "8.1": Number(
        "code", 9, 25, (0, 63), lambda code: f"That is the code of {ll.morton_decode(code)}."
    ),
    "8.2": FirstTry("w6", 2),
    "8.3": Function(
        lambda rng, n: (*_integers(rng, 2), *_integers(rng, 1, 0, n * n), n), returns_a_cell=True
    ),
    "9.1": Function(lambda rng, n: (sorted(_integers(rng, n)), _hundredths(rng, 4))),
    "9.2": FirstTry("w7", 3),
    "9.3": Number("k", 3, 12, (1, 60), _describe_saving),
    "10.1": Function(lambda rng, n: (n + 2, *_integers(rng, 1, 1, n + 2))),
    "10.2": Function(lambda rng, n: (ll.gnm(n + 2, n + 1, rng), n + 2)),
    "10.3": Number(
        "trials",
        999,
        4999,
        (1, 10**9),
        lambda trials: f"The smallest possible p is {1 / (trials + 1):.5g}.",
    ),
    "11.1": Function(lambda rng, n: tuple(_integers(rng, 4, 1, n + 4))),
    "11.2": Function(lambda rng, n: (P := _hundredths(rng, n, n), float(np.max(P)))),
    "11.3": Number(
        "rho", 0.5, 0.794, (0, 1), lambda rho: f"The clustering is {rho**3:.2f}.", within=0.0065
    ),
    "12.1": Function(lambda rng, n: (*_integers(rng, 1, 0, 20), [0, 9, *_integers(rng, n, 0, 9)])),
}
