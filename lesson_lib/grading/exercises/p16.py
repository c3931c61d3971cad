"""Digit permutations."""

from collections.abc import Sequence
from itertools import permutations
from math import log

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import pick
from lesson_lib.grading.judging.samplers import Arguments
from lesson_lib.grading.judging.session import Exercise, Part, Session, show
from lesson_lib.grading.judging.values import values
from lesson_lib.grading.verdicts import Failure


def orders(rng: Generator) -> list[Arguments]:
    short = [(2, order) for length in (1, 2, 3) for order in permutations(range(length))]
    return [*short, *[(b, tuple(rng.permutation(k).tolist())) for b, k in [(5, 2), (3, 4), (2, 6)]]]


def digit_order(perm: Sequence[int], base: int) -> tuple[int, ...] | None:
    length = round(log(len(perm), base))
    for order in permutations(range(length)) if base**length == len(perm) else []:
        if ll.digit_permutation(base, order) == tuple(perm):
            return order
    return None


def shuffles_and_others(rng: Generator) -> list[Arguments]:
    cases: list[Arguments] = []
    for base, order in orders(rng):
        perm = list(ll.digit_permutation(base, order))
        cases.append((tuple(perm), base))
        # Spoil it away from the powers of the base, which alone would suggest an order.
        spoilable = [i for i in range(len(perm)) if sum(map(int, np.base_repr(i, base))) > 1]
        if len(spoilable) > 1:
            a, b = rng.choice(spoilable, 2, replace=False)
            perm[a], perm[b] = perm[b], perm[a]
            cases.append((tuple(perm), base))
    return cases


def judge_counterexample(session: Session) -> None:
    sizes = [8, 9, 16, 27, 64, pick(session.rng, 10, 15) ** 2]
    for turn, perm in enumerate(session.calls("non_digit_permutation", [(s,) for s in sizes])):
        size = sizes[turn]
        detail = f"`non_digit_permutation({size})` returned `{show(perm)}`"
        whole = isinstance(perm, list) and all(type(entry) is int for entry in perm)
        if not whole or sorted(perm) != list(range(size)) or (perm[0], perm[-1]) != (0, size - 1):
            raise Failure("It must be a permutation that keeps both ends fixed.", f"{detail}.")
        for base in range(2, size + 1):
            if order := digit_order(perm, base):
                raise Failure(
                    "That is a digit permutation.", f"{detail}: base {base}, order {order}."
                )


EXERCISE = Exercise(
    "p16",
    "Digit permutations",
    [
        "digit_permutation(base, order)",
        "digit_order(perm, base)",
        "non_digit_permutation(size)",
    ],
    [
        values(
            "build one",
            4,
            "digit_permutation",
            ll.digit_permutation,
            orders,
            {
                "That is the inverse: new digit j is old digit order[j].": lambda base, order: (
                    ll.digit_permutation(base, np.argsort(order).tolist())
                )
            },
        ),
        values("recognise one", 4, "digit_order", digit_order, shuffles_and_others),
        Part("exhibit one that is none", 2, judge_counterexample),
    ],
)
