"""The judge for challenge 7, "Repair: weights out and in": a directed Chung–Lu sampler."""

from itertools import product
from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.counterexample_part import counterexample_part
from grasshop.exercises.random_inputs import between, shuffled
from grasshop.judge.domains import Domain
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments
from lesson_lib.validation.inputs import Floats


def matrix(outs: list[float], ins: Any) -> Floats:
    return np.asarray(np.minimum(1, np.outer(outs, ins) / sum(outs)))


def are_weights(outs: list[float], ins: list[float]) -> bool:
    return len(outs) == len(ins) and sum(outs) > 0 and all(0 <= w < 1e18 for w in [*outs, *ins])


def largest_error(outs: list[float], ins: list[float]) -> float:
    """Return the largest error in any cell's probability that the exercise's faulty sampler makes.

    That sampler stores `ins` with the number type of `outs`, so it cuts off their fractions if
    `outs` are integers. Raises ValueError for an input that the statement does not allow.
    """
    if not are_weights(outs, ins) or len(outs) > 10:
        raise ValueError
    stored = np.array(ins).astype(np.array(outs).dtype)
    return float(np.abs(matrix(outs, ins) - matrix(outs, stored)).max())


def inputs(rng: Generator) -> list[Arguments]:
    def weights(n: int, whole: bool) -> list[Any]:
        levels: list[Any] = [1, 2, 3, 0] if whole else [between(rng, 0.4, 0.9), 1.5, 2.7, 0.0]
        return shuffled(rng, [levels[i % 4] for i in range(n)])

    certain = [
        ([1], [1]),
        ([1], [0]),
        ([2, 0], [0, 1]),
        ([1, 1], [0, 7.5]),
        ([0.5, 0, 0.5], [2, 9, 0]),
    ]
    mixed = [
        (weights(n, a), weights(n, b))
        for n in (3, 5)
        for a, b in product((True, False), (False, True))
    ]
    close = [0.004, 0.04, 1.0], [150.0, 0.004, 12.4]  # these weights must not be rounded
    return [*certain, *mixed, ([1, 5], [4, 0.5]), close, (weights(30, True), weights(30, False))]


MISTAKES = {
    "The rates suggest that it cuts the fractions off `ins` when `outs` are integers.": (
        lambda outs, ins: matrix(outs, np.array(ins).astype(np.array(outs).dtype))
    ),
    "The rates suggest that it cuts the fractions off `outs` when `ins` are integers.": (
        lambda outs, ins: np.outer(np.array(outs).astype(np.array(ins).dtype), ins) / sum(outs)
    ),
    "The rates suggest that it divides by the sum of `ins`, and not by the sum of `outs`.": (
        lambda outs, ins: matrix(ins, outs).T
    ),
    "The rates suggest that it uses `outs` for the columns too.": lambda outs, _: matrix(
        outs, outs
    ),
}

EXERCISE = Exercise(
    "c7",
    "Repair: weights out and in",
    ["exposing_input()", "hop_directed(outs, ins, rng)"],
    [
        counterexample_part(5, largest_error, "(outs, ins)"),
        *Sampler("hop_directed", Domain.of(matrix, inputs, are_weights), suspects=MISTAKES).parts(
            1, 3, 1
        ),
    ],
    allowed=["grass_hop_rect"],
)
