"""The judge for problem 15, "Counting operations".

tests/judge/test_statistics.py checks these formulas by counting the steps of real runs.
"""

from collections.abc import Callable
from math import comb

from numpy.random import Generator

from grasshop.exercises.random_inputs import pick
from grasshop.judge.session import Exercise, Part
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def listing_steps(n: int, k: int) -> int:
    """Return the number of symbols that `next_region` looks at, summed over all regions."""
    return comb(k + n * n, k) - 1


def unranking_steps(n: int, k: int) -> int:
    """Return the largest number of symbols that unranking tries for any one word."""
    return sum(min(left, n * n) for left in range(1, k + 1))


def decoding_steps(n: int, k: int) -> int:
    """Return the total number of base-n digits in all Morton codes below `n ** (2 * k)`."""
    return int(sum(n ** (2 * k) - n**j for j in range(2 * k)))


def small_powers(rng: Generator) -> list[Arguments]:
    return [(2, 1), (2, 2), (3, 1), (2, 3), (3, 2), (2, 4), (2, 5), (3, 3), (pick(rng, 4, 5), 2)]


def large_powers(rng: Generator) -> list[Arguments]:
    return [(n, pick(rng, k, k + 20)) for k in (40, 70) for n in (7, 3, 2, pick(rng, 8, 12))]


def parts(formula: Callable[[int, int], int], points: int) -> list[Part]:
    """Return two parts for one formula: small inputs for `points`, and large inputs for 1 point."""
    count = Value(formula.__name__, formula, valid=lambda n, k: n > 1 and k > 0)
    return [
        count.part(f"{count.function}: against counted runs", points, small_powers),
        count.part(f"{count.function}: too large to run", 1, large_powers, large=True),
    ]


EXERCISE = Exercise(
    "p15",
    "Counting operations",
    ["listing_steps(n, k)", "unranking_steps(n, k)", "decoding_steps(n, k)"],
    [*parts(listing_steps, 3), *parts(unranking_steps, 2), *parts(decoding_steps, 2)],
)
