"""The judge for challenge 8, "Be the judge": the student tests whether samplers are exact."""

from functools import partial

import numpy as np

from grasshop.exercises.random_inputs import between, pick, shuffled
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.p_values import binomial_p, rejects
from grasshop.judge.session import Exercise, Part, Session
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure, Forfeit
from grasshop.running.formatting import show
from grasshop.running.supplied_functions import FAULTS, Suspect

ALLOWED_RATE = 0.01  # the statement allows each kind of error this often
EXACT, FAULTY = 60, 8  # the number of exact samplers, and the number with each fault


def verdicts(session: Session) -> dict[str, list[bool]]:
    """Run the student's `is_exact` on many samplers, and return its answers, grouped by fault.

    The answers for the exact samplers are under the key "". Raises a Forfeit unless, for some
    fault, the fraction that it accepts is at least 0.5 lower than for the exact samplers.
    """

    def is_a_verdict(outcome: Outcome) -> None:
        if outcome.results[0] not in (True, False):
            raise Failure(
                "It must return True or False.",
                f"{outcome.call} returned `{show(outcome.results[0])}`.",
            )

    def run() -> dict[str, list[bool]]:
        rng = session.rng
        faults = shuffled(rng, [""] * EXACT + [*FAULTS] * FAULTY)
        suspects = [Suspect(pick(rng, 4, 5), between(rng, 0.3, 0.6), fault) for fault in faults]
        said: dict[str, list[bool]] = {fault: [] for fault in ["", *FAULTS]}
        for outcome in FailureSearch(session, "is_exact", is_a_verdict).check(
            [(s, s.n, s.p) for s in suspects]
        ):
            said[outcome.arguments[0].fault].append(bool(outcome.results[0]))
        accepted = [np.mean(own) for own in said.values()]
        if accepted[0] < min(accepted[1:]) + 0.5:
            others = np.mean(accepted[1:])
            detail = f"It accepted {accepted[0]:.0%} of the exact ones, and {others:.0%} of others."
            raise Forfeit("It does not distinguish exact samplers from faulty ones.", detail)
        return said

    return dict(session.once("verdicts", run))


def too_many(errors: int, among: int, session: Session) -> bool:
    """Return whether `errors` in `among` trials is significantly more than ALLOWED_RATE permits."""
    return errors > ALLOWED_RATE * among and bool(
        rejects(binomial_p(errors, among, ALLOWED_RATE), session.budget.share())
    )


def judge_accusations(session: Session) -> None:
    """Raise a Failure if the answer rejects too many exact samplers."""
    if too_many(errors := verdicts(session)[""].count(False), EXACT, session):
        raise Failure("It rejects exact samplers too often.", f"It did so for {errors} of {EXACT}.")


def judge_misses(faults: list[str], session: Session) -> None:
    """Raise a Failure if the answer accepts too many samplers that have one of these faults."""
    for fault in faults:
        if too_many(errors := verdicts(session)[fault].count(True), FAULTY, session):
            raise Failure(
                "It accepts a faulty sampler.",
                f"It accepted {errors} of {FAULTY} samplers of a kind that {fault}.",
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
