"""Small generators from which the exercises' inputs are made."""

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.random import Generator

from lesson_lib.samplers.draws import uniform_below
from lesson_lib.validation.inputs import Floats

T = TypeVar("T")


def between(rng: Generator, low: float, high: float) -> float:
    """With two significant digits, so that a message can show it."""
    return float(f"{rng.uniform(low, high):.2g}")


def pick(rng: Generator, low: int, high: int) -> int:
    return low + uniform_below(high - low + 1, rng)


def shuffled(rng: Generator, items: Sequence[T]) -> list[T]:
    return [items[place] for place in rng.permutation(len(items))]


def word(rng: Generator, symbols: int, length: int) -> tuple[int, ...]:
    return tuple(rng.integers(symbols, size=length).tolist())


def multiset(rng: Generator, kinds: int, length: int) -> tuple[int, ...]:
    """Sorted, with gaps between its symbols, some of which have two digits."""
    alphabet = rng.choice(max(40, kinds), kinds, replace=False)
    return tuple(sorted(rng.choice(alphabet, length).tolist()))


def scattered(rng: Generator, side: int, low: float = 0.15, high: float = 0.9) -> Floats:
    """A matrix of well-separated probabilities, so that no transpose or relabelling can hide."""
    levels = np.linspace(low, high, side * side) + rng.uniform(-0.02, 0.02, side * side)
    while True:
        P = rng.permutation(levels).reshape(side, side).round(2)
        if side == 1 or np.abs(P - P.T).max() > (high - low) / 2:
            return P


def made_of(rng: Generator, side: int, levels: Sequence[Any]) -> Floats:
    """A matrix with ties. Its type is that of the levels, so whole numbers stay whole."""
    return np.asarray(rng.choice(levels, (side, side)))


def is_sorted(symbols: Sequence[int]) -> bool:
    return len(symbols) > 0 and list(symbols) == sorted(symbols)
