"""The judge for problem 16, "Digit permutations"."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import log

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import pick, shuffled
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.session import Exercise, Part, Session
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.failures import Failure
from grasshop.running.formatting import show


def orders(rng: Generator) -> list[Arguments]:
    """Return inputs `(base, order)`.

    They include the sizes 5**3, 3**5 and 10**3, for which a floating-point logarithm does not give
    exactly the number of digits.
    """
    short = [(2, order) for length in (1, 2, 3) for order in permutations(range(length))]
    shapes = [(3, 1), (3, 2), (5, 2), (12, 2), (3, 4), (2, 6), (5, 3), (3, 5), (10, 3)]
    return [*short, *[(base, tuple(shuffled(rng, range(length)))) for base, length in shapes]]


def digit_order(perm: Sequence[int], base: int) -> tuple[int, ...] | None:
    """Return the order of digits that produces the permutation `perm` in this base, or None."""
    length = round(log(len(perm), base))
    if base**length == len(perm):
        worth = [base**power for power in reversed(range(length))]
        order = tuple(np.argsort([-perm[value] for value in worth]).tolist())
        if ll.digit_permutation(base, order) == tuple(perm):
            return order
    return None


def permutations_to_recognise(rng: Generator) -> Iterator[Arguments]:
    """Yield inputs `(perm, base)`: digit permutations, and altered versions of each."""
    for base, order in orders(rng):
        perm = ll.digit_permutation(base, order)
        yield perm, base
        # Swap two entries, in several ways. A swap that avoids the powers of the base catches an
        # answer that reads the order from those places and does not check the others.
        powers = [base**power for power in range(len(order))]
        others = [place for place in range(1, len(perm)) if place not in powers]
        for places in (
            shuffled(rng, others)[:2],
            others[-2:],
            [0, len(perm) - 1],
            [1, len(perm) - 1],
        ):
            spoilt = list(perm)
            for place, source in zip(places, reversed(places), strict=True):
                spoilt[place] = perm[source]
            yield tuple(spoilt), base
        yield tuple(shuffled(rng, perm)), base


def verify_counterexample(outcome: Outcome) -> None:
    """Raise a Failure unless the result is a permutation that the statement asks for.

    It must keep its first and last items in place, and not be a digit permutation in any base.
    """
    (size,), (perm,) = outcome.arguments, outcome.results
    detail = f"{outcome.call} returned `{show(perm)}`"
    numbers = isinstance(perm, list) and all(type(entry) in (int, float) for entry in perm)
    if not numbers or sorted(perm) != list(range(size)) or (perm[0], perm[-1]) != (0, size - 1):
        raise Failure("It must be a permutation that keeps both ends fixed.", f"{detail}.")
    for base in range(2, size + 1):
        if order := digit_order(perm, base):
            raise Failure("That is a digit permutation.", f"{detail}: base {base}, order {order}.")


def judge_counterexample(session: Session) -> None:
    sizes = [*range(8, 38), 64, 81, pick(session.rng, 10, 15) ** 2]
    FailureSearch(session, "non_digit_permutation", verify_counterexample).check(
        [(size,) for size in sizes]
    )


BUILD = Value(
    "digit_permutation",
    ll.digit_permutation,
    valid=lambda base, order: base > 1 and len(order) > 0 and sorted(order) == [*range(len(order))],
    suspects={
        "That is the inverse: new digit j is old digit order[j].": lambda base, order: (
            ll.digit_permutation(base, np.argsort(order).tolist())
        )
    },
)
RECOGNISE = Value(
    "digit_order",
    digit_order,
    valid=lambda perm, base: (
        base > 1
        and len(perm) in [base**n for n in range(1, 7)]
        and sorted(perm) == [*range(len(perm))]
    ),
)

EXERCISE = Exercise(
    "p16",
    "Digit permutations",
    ["digit_permutation(base, order)", "digit_order(perm, base)", "non_digit_permutation(size)"],
    [
        BUILD.part("build one", 4, orders),
        RECOGNISE.part("recognise one", 4, permutations_to_recognise),
        Part("exhibit one that is none", 2, judge_counterexample, "non_digit_permutation"),
    ],
)
