"""The judge for problem 8, "Clear errors": the student validates the inputs of samplers."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import product
from math import inf, nan
from typing import Any

from numpy.random import Generator

from grasshop.exercises.random_inputs import between, pick, shuffled
from grasshop.judge.session import Exercise, Part, Session
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.failures import Failure, Pending

# Inputs, listed under the name of the argument that is wrong, or under "" if they are valid. When
# `unusual` is true, the functions below return inputs that hold nan, infinity or text.
Cases = dict[str, list[Arguments]]

MENTIONS = {  # for each argument, a pattern for the words by which a message may refer to it
    "n": r"\b[nN]\b|(?i:node|vertex|vertices|size)",
    "p": r"\b[pP]\b|(?i:prob|chance)",
    "sizes": r"(?i:size|group|communit|block)",
    "Q": r"\b[qQ]\b|(?i:matri|prob)",
    "degrees": r"(?i:degree|weight)|\bd(_\w|\[)",
    "K": r"\bK\b|(?i:initiator|matri|prob)",
    "k": r"\bk\b|(?i:power|level|exponent|iteration|depth)",
}
MENTIONS["Q or sizes"] = f"{MENTIONS['Q']}|{MENTIONS['sizes']}"


def matrix(rng: Generator, side: int) -> list[list[Any]]:
    """Return a valid square matrix of probabilities, as lists, with some integers 0 and 1."""
    return [
        [(0, 1, between(rng, 0.1, 0.9))[pick(rng, 0, 2)] for _ in range(side)] for _ in range(side)
    ]


def with_bad_value(values: list[Any], bad: list[Any]) -> list[list[Any]]:
    """Return copies of `values` with one item replaced, for each bad value and each position."""
    return [[*values[:at], value, *values[at + 1 :]] for value in bad for at in range(len(values))]


def with_bad_entry(rng: Generator, bad: list[float]) -> Iterator[list[list[Any]]]:
    """Yield matrices of side 1, 2 and 3 that are valid except for one entry, taken from `bad`."""
    for good in (matrix(rng, side) for side in (1, 2, 3)):
        for at, row in enumerate(good):
            yield from ([*good[:at], other, *good[at + 1 :]] for other in with_bad_value(row, bad))


def bad_matrices(rng: Generator) -> list[list[list[Any]]]:
    """Return matrices that have an entry outside [0, 1], are not square, or have unequal rows."""
    square = matrix(rng, 3)
    ragged = with_bad_value(square, [square[0][:2], [*square[0], 0.5]])
    oblong = [[row[:2] for row in square], [[*row, 0.5] for row in square]]
    return [*with_bad_entry(rng, [1.5, -0.5, 1.000001, -1e-6]), *oblong, *ragged]


def er_cases(rng: Generator, unusual: bool) -> Cases:
    n, p = pick(rng, 2, 99), between(rng, 0.1, 0.9)
    if unusual:
        return {"p": [(n, nan), (n, inf), (n, "0.5")]}
    return {
        "": list(product((n, 0, 1, 10**9), (p, 0, 1, 0.0, 1.0, 1e-14))),
        "p": list(product((n, 0), (-p, 1 + p, 2, 1.000001, -1e-6))),
        "n": list(product((-n, -1, n + 0.5), (p, 0))),
    }


def sbm_cases(rng: Generator, unusual: bool) -> Cases:
    def sizes(groups: int) -> list[int]:
        return [pick(rng, 1, 99) for _ in range(groups)]

    if unusual:
        return {"Q": [(sizes(len(Q)), Q) for Q in with_bad_entry(rng, [nan, inf])]}
    good = [[0], [1], [3, 3], sizes(2), *with_bad_value(sizes(3), [0]), sizes(5)]
    return {
        "": [*[(s, matrix(rng, len(s))) for s in good], ([2, 1], [[0.5, 0], [1, 0.9]])],
        "sizes": [(s, matrix(rng, 3)) for s in with_bad_value(sizes(3), [-1, 1.5])],
        "Q or sizes": [
            (sizes(2), matrix(rng, 3)),
            (sizes(3), matrix(rng, 2)),
            (sizes(3), matrix(rng, 3)[:2]),
        ],
        "Q": [(sizes(len(Q)), Q) for Q in bad_matrices(rng)],
    }


def chung_lu_cases(rng: Generator, unusual: bool) -> Cases:
    n = pick(rng, 3, 9)
    good = [[1], [0.5], [n] * n, [0.5, 0, 1.0, 1.2], shuffled(rng, [4, 3, 2, 2, 2, 1, 1, 1, 0])]
    bad = [
        [2],
        *with_bad_value([1, 1, 1], [-1, -0.01, 2.1]),
        [n] * (n - 1),
        shuffled(rng, [5, 1, 1, 2, 2, 1]),
    ]
    if unusual:
        return {"degrees": [(d,) for d in with_bad_value([1, 1, 1], [nan, inf])]}
    return {"": [(d,) for d in good], "degrees": [(d,) for d in bad]}


def kron_cases(rng: Generator, unusual: bool) -> Cases:
    k = pick(rng, 2, 30)
    if unusual:
        return {"K": [(K, k) for K in with_bad_entry(rng, [nan, inf])]}
    good = [*(matrix(rng, side) for side in (2, 1, 3, 5)), [[1, 0.5], [0, 0.9]]]
    return {
        "": list(product(good, (k, 0, 1))),
        "k": [(good[0], bad) for bad in (-k, -1, k + 0.5)],
        "K": [(K, k) for K in [*bad_matrices(rng), [], [[]], [[0.5, 0.5]]]],
    }


CASES = {
    "validate_er": er_cases,
    "validate_sbm": sbm_cases,
    "validate_chung_lu": chung_lu_cases,
    "validate_kron": kron_cases,
}


def run_cases(session: Session, function: str, unusual: bool) -> list[tuple[str, Outcome]]:
    """Run one function on its cases, once in each session, and return `(blamed, outcome)` pairs.

    `blamed` names the argument that is wrong, and is "" for a valid input.
    """

    def run() -> list[tuple[str, Outcome]]:
        cases = [
            (blamed, one)
            for blamed, inputs in CASES[function](session.rng, unusual).items()
            for one in inputs
        ]
        outcomes = session.run(function, [one for _, one in cases], catch=True)
        return [(blamed, outcome) for (blamed, _), outcome in zip(cases, outcomes, strict=False)]

    return list(session.once((function, unusual), run))


def error_message(outcome: Outcome) -> str | None:
    """Return the message of the ValueError or TypeError that the call raised, or else None.

    If the call failed in another way, this raises that Failure.
    """
    if outcome.fault:
        raise outcome.fault
    result = outcome.results[0]
    return str(result["raised"]) if isinstance(result, dict) and "raised" in result else None


def judge_verdicts(function: str, unusual: bool, session: Session) -> None:
    """Raise a Failure if the function accepts an invalid input or rejects a valid one."""
    for blamed, outcome in run_cases(session, function, unusual):
        if (raised := error_message(outcome)) is None and blamed:
            raise Failure("It accepts a bad input.", f"{outcome.call} must raise ValueError.")
        if raised is not None and not blamed:
            raise Failure("It refuses a good input.", f"{outcome.call} raised: {raised}")


def require_some_of_each(session: Session) -> None:
    """Raise a Failure unless each function accepts some inputs and rejects others.

    This stops an answer that rejects everything, or nothing, from earning the last two parts.
    """
    for function in CASES:
        outcomes = [outcome for _, outcome in run_cases(session, function, False)]
        if outcomes[-1].fault and outcomes[-1].fault.status == "not started":
            raise outcomes[-1].fault
        if len({error_message(outcome) is None for outcome in outcomes if not outcome.fault}) < 2:
            raise Pending(
                "This is judged once each function accepts good input and refuses bad input."
            )


def judge_odd_values(session: Session) -> None:
    """Raise a Failure if any function accepts nan, infinity or text in place of a number."""
    require_some_of_each(session)
    for function in CASES:
        judge_verdicts(function, True, session)


def judge_messages(session: Session) -> None:
    """Raise a Failure if an error message does not mention the argument that is wrong."""
    require_some_of_each(session)
    for function, unusual in product(CASES, (False, True)):
        for blamed, outcome in run_cases(session, function, unusual):
            raised = None if outcome.fault else error_message(outcome)
            if blamed and raised is not None and not re.search(MENTIONS[blamed], raised):
                detail = f"{outcome.call} raised: {raised}\nIt should mention `{blamed}`."
                raise Failure("Its message does not name the argument that is wrong.", detail)


EXERCISE = Exercise(
    "p08",
    "Clear errors",
    [
        "validate_er(n, p)",
        "validate_sbm(sizes, Q)",
        "validate_chung_lu(degrees)",
        "validate_kron(K, k)",
    ],
    [
        *[
            Part(f, points, partial(judge_verdicts, f, False), f)
            for f, points in zip(CASES, (1, 2, 2, 2), strict=True)
        ],
        Part("nan, infinity and text", 1, judge_odd_values),
        Part("messages that name the argument", 2, judge_messages),
    ],
)
