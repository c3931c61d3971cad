"""Clear errors."""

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

Cases = dict[str, list[Arguments]]  # by the argument at fault, or "" for good input

WORDS = {  # how a message may name each argument
    "n": r"\b[nN]\b|(?i:node|vertex|vertices|size)",
    "p": r"\b[pP]\b|(?i:prob|chance)",
    "sizes": r"(?i:size|group|communit|block)",
    "Q": r"\b[qQ]\b|(?i:matri|prob)",
    "degrees": r"(?i:degree|weight)|\bd(_\w|\[)",
    "K": r"\bK\b|(?i:initiator|matri|prob)",
    "k": r"\bk\b|(?i:power|level|exponent|iteration|depth)",
}
WORDS["Q or sizes"] = f"{WORDS['Q']}|{WORDS['sizes']}"


def matrix(rng: Generator, side: int) -> list[list[Any]]:
    return [
        [(0, 1, between(rng, 0.1, 0.9))[pick(rng, 0, 2)] for _ in range(side)] for _ in range(side)
    ]


def spoilt(values: list[Any], bad: list[Any]) -> list[list[Any]]:
    """With each bad value in each place."""
    return [[*values[:at], value, *values[at + 1 :]] for value in bad for at in range(len(values))]


def spoilt_matrices(rng: Generator, bad: list[float]) -> Iterator[list[list[Any]]]:
    for good in (matrix(rng, side) for side in (1, 2, 3)):
        for at, row in enumerate(good):
            yield from ([*good[:at], other, *good[at + 1 :]] for other in spoilt(row, bad))


def bad_matrices(rng: Generator) -> list[list[list[Any]]]:
    square = matrix(rng, 3)
    ragged = spoilt(square, [square[0][:2], [*square[0], 0.5]])
    oblong = [[row[:2] for row in square], [[*row, 0.5] for row in square]]
    return [*spoilt_matrices(rng, [1.5, -0.5, 1.000001, -1e-6]), *oblong, *ragged]


def er_cases(rng: Generator, odd: bool) -> Cases:
    n, p = pick(rng, 2, 99), between(rng, 0.1, 0.9)
    if odd:
        return {"p": [(n, nan), (n, inf), (n, "0.5")]}
    return {
        "": list(product((n, 0, 1, 10**9), (p, 0, 1, 0.0, 1.0, 1e-14))),
        "p": list(product((n, 0), (-p, 1 + p, 2, 1.000001, -1e-6))),
        "n": list(product((-n, -1, n + 0.5), (p, 0))),
    }


def sbm_cases(rng: Generator, odd: bool) -> Cases:
    def sizes(groups: int) -> list[int]:
        return [pick(rng, 1, 99) for _ in range(groups)]

    if odd:
        return {"Q": [(sizes(len(Q)), Q) for Q in spoilt_matrices(rng, [nan, inf])]}
    good = [[0], [1], [3, 3], sizes(2), *spoilt(sizes(3), [0]), sizes(5)]
    return {
        "": [*[(s, matrix(rng, len(s))) for s in good], ([2, 1], [[0.5, 0], [1, 0.9]])],
        "sizes": [(s, matrix(rng, 3)) for s in spoilt(sizes(3), [-1, 1.5])],
        "Q or sizes": [
            (sizes(2), matrix(rng, 3)),
            (sizes(3), matrix(rng, 2)),
            (sizes(3), matrix(rng, 3)[:2]),
        ],
        "Q": [(sizes(len(Q)), Q) for Q in bad_matrices(rng)],
    }


def chung_lu_cases(rng: Generator, odd: bool) -> Cases:
    n = pick(rng, 3, 9)
    good = [[1], [0.5], [n] * n, [0.5, 0, 1.0, 1.2], shuffled(rng, [4, 3, 2, 2, 2, 1, 1, 1, 0])]
    bad = [
        [2],
        *spoilt([1, 1, 1], [-1, -0.01, 2.1]),
        [n] * (n - 1),
        shuffled(rng, [5, 1, 1, 2, 2, 1]),
    ]
    if odd:
        return {"degrees": [(d,) for d in spoilt([1, 1, 1], [nan, inf])]}
    return {"": [(d,) for d in good], "degrees": [(d,) for d in bad]}


def kron_cases(rng: Generator, odd: bool) -> Cases:
    k = pick(rng, 2, 30)
    if odd:
        return {"K": [(K, k) for K in spoilt_matrices(rng, [nan, inf])]}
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


def tried(session: Session, function: str, odd: bool) -> list[tuple[str, Outcome]]:
    def run() -> list[tuple[str, Outcome]]:
        cases = [
            (blamed, one)
            for blamed, inputs in CASES[function](session.rng, odd).items()
            for one in inputs
        ]
        outcomes = session.run(function, [one for _, one in cases], catch=True)
        return [(blamed, outcome) for (blamed, _), outcome in zip(cases, outcomes, strict=False)]

    return list(session.once((function, odd), run))


def message(outcome: Outcome) -> str | None:
    if outcome.fault:
        raise outcome.fault
    result = outcome.results[0]
    return str(result["raised"]) if isinstance(result, dict) and "raised" in result else None


def judge_verdicts(function: str, odd: bool, session: Session) -> None:
    for blamed, outcome in tried(session, function, odd):
        if (raised := message(outcome)) is None and blamed:
            raise Failure("It lets a bad input through.", f"{outcome.call} must raise ValueError.")
        if raised is not None and not blamed:
            raise Failure("It refuses a good input.", f"{outcome.call} raised: {raised}")


def all_discriminate(session: Session) -> None:
    for function in CASES:
        outcomes = [outcome for _, outcome in tried(session, function, False)]
        if outcomes[-1].fault and outcomes[-1].fault.status == "not started":
            raise outcomes[-1].fault
        if len({message(outcome) is None for outcome in outcomes if not outcome.fault}) < 2:
            raise Pending("This is judged once each function tells good input from bad.")


def judge_odd_values(session: Session) -> None:
    all_discriminate(session)
    for function in CASES:
        judge_verdicts(function, True, session)


def judge_messages(session: Session) -> None:
    all_discriminate(session)
    for function, odd in product(CASES, (False, True)):
        for blamed, outcome in tried(session, function, odd):
            raised = None if outcome.fault else message(outcome)
            if blamed and raised is not None and not re.search(WORDS[blamed], raised):
                detail = f"{outcome.call} raised: {raised}\nIt should mention `{blamed}`."
                raise Failure("Its message does not name the argument at fault.", detail)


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
