"""The judge for challenge 8, "Be the judge": the student tests whether samplers are exact."""

from functools import partial

import numpy as np

from grasshop.exercises.random_inputs import between, pick, shuffled
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.p_values import binomial_p, rejects
from grasshop.judge.session import Exercise, Part, Session
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure, Forfeit, KnownMistake
from grasshop.running.formatting import show
from grasshop.running.supplied_functions import FAULTS, Suspect

ALLOWED_RATE = 0.01  # the statement allows each kind of error this often
EXACT, FAULTY = 80, 8  # the number of exact samplers, and the number with each fault, at first
ROUNDS = 5  # each round doubles the number of samplers of a kind on which the answer seems to err
TOO_STRICT = "Add up the false alarms of all the tests that you make. The sum must be under 1%."
CHECK_SPREAD = "Print your statistics for an exact sampler, and compare them with your limits."


def ask_about(faults: list[str], session: Session) -> list[bool]:
    """Return what the student's `is_exact` says of a new sampler with each of these faults."""

    def is_a_verdict(outcome: Outcome) -> None:
        if outcome.results[0] not in (True, False):
            raise Failure(
                "It must return True or False.",
                f"{outcome.call} returned `{show(outcome.results[0])}`.",
            )

    rng, said = session.rng, list[bool]()
    for start in range(0, len(faults), 64):  # in batches, because one batch has a limit on time
        batch = faults[start : start + 64]
        suspects = [Suspect(pick(rng, 4, 5), between(rng, 0.3, 0.6), fault) for fault in batch]
        search = FailureSearch(session, "is_exact", is_a_verdict, facts=lambda _: None)
        said += [bool(o.results[0]) for o in search.check([(s, s.n, s.p) for s in suspects])]
    return said


def first_verdicts(session: Session) -> dict[str, list[bool]]:
    """Run the student's `is_exact` on many samplers, and return its answers, grouped by fault.

    The answers for the exact samplers are under the key "". Raises a Forfeit unless, for some
    fault, the fraction that it accepts is at least 0.5 lower than for the exact samplers.
    """

    def run() -> dict[str, list[bool]]:
        faults = shuffled(session.rng, [""] * EXACT + [*FAULTS] * FAULTY)
        said: dict[str, list[bool]] = {fault: [] for fault in ["", *FAULTS]}
        for fault, verdict in zip(faults, ask_about(faults, session), strict=True):
            said[fault].append(verdict)
        accepted = [np.mean(own) for own in said.values()]
        if accepted[0] < min(accepted[1:]) + 0.5:
            others = np.mean(accepted[1:])
            raise Forfeit(
                "It rejects exact samplers too often."
                if accepted[0] < 0.75
                else "It does not distinguish exact samplers from faulty ones.",
                f"It accepted {accepted[0]:.0%} of the exact ones, and {others:.0%} of the others.",
                next_step=CHECK_SPREAD,
            )
        return said

    return dict(session.once("verdicts", run))


def too_many_errors(fault: str, session: Session) -> str:
    """Return words such as "9 of 80" if the answer errs on these samplers more often than allowed.

    Otherwise return "". While its errors are suspicious but not significant, it gets more samplers.
    """
    said, alpha = first_verdicts(session)[fault], session.budget.share(ROUNDS)
    for finished in range(1, ROUNDS + 1):
        errors = said.count(bool(fault))
        if errors <= 1.5 * ALLOWED_RATE * len(said):
            break
        if rejects(binomial_p(errors, len(said), ALLOWED_RATE), alpha):
            return f"{errors} of {len(said)}"
        if finished < ROUNDS:
            said = said + ask_about([fault] * len(said), session)
    return ""


def judge_accusations(session: Session) -> None:
    """Raise a Failure if the answer rejects too many exact samplers."""
    if errors := too_many_errors("", session):
        detail = f"It did so for {errors}, and the statement allows 1%."
        raise KnownMistake("It rejects exact samplers too often.", detail, next_step=TOO_STRICT)


def judge_misses(faults: list[str], session: Session) -> None:
    """Raise a Failure if the answer accepts too many samplers that have one of these faults."""
    for fault in faults:
        if errors := too_many_errors(fault, session):
            raise KnownMistake(
                "It accepts a faulty sampler.",
                f"It accepted {errors} samplers of a kind that {fault}.",
                next_step="Write a sampler with this fault, and print your statistics for it.",
            )


EXERCISE = Exercise(
    "c8",
    "Be the judge",
    ["is_exact(sampler, n, p)"],
    [
        Part("exact samplers are accepted", 4, judge_accusations, "is_exact"),
        Part("wrong rates are caught", 2, partial(judge_misses, [*FAULTS][:2]), "is_exact"),
        Part(
            "cells that depend on each other are caught",
            4,
            partial(judge_misses, [*FAULTS][2:]),
            "is_exact",
        ),
    ],
    allowed=["pearson_test"],
)
