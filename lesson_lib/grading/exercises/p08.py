"""Clear errors."""

import re
from collections.abc import Callable
from math import inf, nan

from numpy.random import Generator

from lesson_lib.grading.exercises.cases import between, pick
from lesson_lib.grading.judging.samplers import Arguments
from lesson_lib.grading.judging.session import Exercise, Part, Session
from lesson_lib.grading.verdicts import Failure

Cases = list[tuple[Arguments, str]]  # with the names that may be blamed, or "" for good input


def validator(function: str, points: int, cases: Callable[[Generator], Cases]) -> Part:
    def judge(session: Session) -> None:
        tried = cases(session.rng)
        results = session.calls(function, [arguments for arguments, _ in tried], catch=True)
        for turn, result in enumerate(results):
            arguments, culprit = tried[turn]
            call = session.written(function, arguments)
            raised = (
                str(result["raised"]) if isinstance(result, dict) and "raised" in result else None
            )
            if raised is None and culprit:
                raise Failure("It lets a bad input through.", f"{call} must raise ValueError.")
            if raised is not None and not culprit:
                raise Failure("It refuses a good input.", f"{call} raised: {raised}")
            if raised is not None and not re.search(rf"\b({culprit})\b", raised):
                detail = f"{call} raised: {raised}\nIt should mention `{culprit.split('|')[0]}`."
                raise Failure("Its message does not name the argument at fault.", detail)

    return Part(function, points, judge)


def er_cases(rng: Generator) -> Cases:
    n, p = pick(rng, 2, 99), between(rng, 0.1, 0.9)
    good: list[Arguments] = [(n, p), (0, p), (n, 0), (n, 1.0)]
    return [
        *[(arguments, "") for arguments in good],
        *[((n, bad), "p") for bad in (-p, 1 + p, nan, "0.5")],
        *[((bad, p), "n") for bad in (-n, n + 0.5)],
    ]


def bad_matrices(p: float) -> list[list[list[float]]]:
    return [[[p, 1 + p], [p, p]], [[p, p], [-p, p]], [[p, p], [p, nan]], [[p, p]], [[p, p], [p]]]


def sbm_cases(rng: Generator) -> Cases:
    n, p = pick(rng, 2, 99), between(rng, 0.1, 0.9)
    Q = [[p, 0], [1, p]]
    return [
        (([n, 3], Q), ""),
        (([0], [[p]]), ""),
        *[((sizes, Q), "sizes") for sizes in ([n, -1], [n, 1.5])],
        (([n, 1, 2], Q), "Q|sizes"),
        *[(([n, 3], bad), "Q") for bad in bad_matrices(p)],
    ]


def chung_lu_cases(rng: Generator) -> Cases:
    n = pick(rng, 3, 9)
    good = [[1], [n] * n, [0.5, 0, 1.0, 1.2]]
    bad = [[2, 2, 2, -1], [1, nan], [1, inf], [1, 1, 5, 2, 2, 1], [n] * (n - 1)]
    return [*[((d,), "") for d in good], *[((d,), "degrees") for d in bad]]


def kron_cases(rng: Generator) -> Cases:
    k, p = pick(rng, 2, 30), between(rng, 0.1, 0.9)
    K = [[1, p], [0, p]]
    return [
        *[((K, k), ""), ((K, 1), ""), (([[p] * 3] * 3, k), "")],
        *[((K, bad), "k") for bad in (-k, k + 0.5)],
        *[((bad, k), "K") for bad in [*bad_matrices(p), []]],
    ]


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
        validator("validate_er", 2, er_cases),
        validator("validate_sbm", 3, sbm_cases),
        validator("validate_chung_lu", 3, chung_lu_cases),
        validator("validate_kron", 2, kron_cases),
    ],
)
