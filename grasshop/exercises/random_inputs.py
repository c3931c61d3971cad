"""Small random generators from which the exercises build their inputs."""

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.random import Generator

from lesson_lib.samplers.draws import uniform_below
from lesson_lib.validation.inputs import Floats

T = TypeVar("T")


def between(rng: Generator, low: float, high: float) -> float:
    """Return a random number from `low` to `high`, rounded to two significant digits.

    The rounding keeps the number short when a message shows it.
    """
    return float(f"{rng.uniform(low, high):.2g}")


def pick(rng: Generator, low: int, high: int) -> int:
    """Return a random integer from `low` to `high`, both included. They may be of any size."""
    return low + uniform_below(high - low + 1, rng)


def shuffled(rng: Generator, items: Sequence[T]) -> list[T]:
    """Return the items as a new list in random order."""
    return [items[place] for place in rng.permutation(len(items))]


def word(rng: Generator, symbols: int, length: int) -> tuple[int, ...]:
    """Return a tuple of `length` random integers from 0 to `symbols - 1`."""
    return tuple(rng.integers(symbols, size=length).tolist())


def multiset(rng: Generator, kinds: int, length: int) -> tuple[int, ...]:
    """Return a sorted tuple of `length` random integers, with at most `kinds` different values.

    The values are usually not consecutive, and some have two digits. That catches answers that use
    them as indices or sort them as text.
    """
    alphabet = rng.choice(max(40, kinds), kinds, replace=False)
    return tuple(sorted(rng.choice(alphabet, length).tolist()))


def scattered(rng: Generator, side: int, low: float = 0.15, high: float = 0.9) -> Floats:
    """Return a square matrix of probabilities spread evenly from about `low` to `high`, shuffled.

    Unless `side` is 1, the matrix is far from symmetric. So a sampler that transposes it, or mixes
    up its nodes, gets clearly wrong rates.
    """
    levels = np.linspace(low, high, side * side) + rng.uniform(-0.02, 0.02, side * side)
    while True:
        P = rng.permutation(levels).reshape(side, side).round(2)
        if side == 1 or np.abs(P - P.T).max() > (high - low) / 2:
            return P


def made_of(rng: Generator, side: int, levels: Sequence[Any]) -> Floats:
    """Return a `side` × `side` matrix whose entries are drawn at random from `levels`.

    If all of the levels are integers, the matrix has an integer type.
    """
    return np.asarray(rng.choice(levels, (side, side)))


def is_sorted(symbols: Sequence[int]) -> bool:
    """Return whether the sequence is sorted and not empty."""
    return len(symbols) > 0 and list(symbols) == sorted(symbols)
