"""Parts that count: the gaps that a sampler draws, and the hits behind a simulated p-value."""

from collections.abc import Callable
from typing import Any

import numpy as np

from grasshop.judge.dependence import judge_counts
from grasshop.judge.find_failure import Hunt
from grasshop.judge.p_values import binomial_law, binomial_p, rejects
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import LARGE_SECONDS, Part, Session
from grasshop.judge.value_parts import Inputs
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure
from grasshop.running.formatting import apart, show

P_VALUE_RUNS = 40


def without_notes(result: Any, _call: str) -> Any:
    return result[0] if isinstance(result, list) and len(result) == 2 else None


def no_waste(sampler: Sampler, points: int) -> Part:
    """For a sampler whose last argument is a GivenGap."""

    def verify(outcome: Outcome) -> None:
        for edges, result in zip(sampler.read(outcome).edges, outcome.results, strict=True):
            gaps = sum(note for note in result[1] if type(note) is int)
            if not len(edges) <= gaps <= len(edges) + 1:
                raise Failure(
                    "It must draw one gap for each edge, and at most one more.",
                    f"{outcome.call} drew {gaps} gaps, and returned {len(edges)} edges.",
                )

    def judge(session: Session) -> None:
        sampler.require_rates(session)
        inputs = list(sampler.domain.small.inputs(session.rng))
        Hunt(session, sampler.function, verify, runs=50).through(inputs)

    return Part("no wasted gaps", points, judge, sampler.function)


def p_value(function: str, points: int, chance: Callable[..., float], inputs: Inputs) -> Part:
    """For (1 + hits) / (1 + trials). `chance` is that of a hit; `trials` is the last argument."""

    def judge(session: Session) -> None:
        cases = list(inputs(session.rng))
        alpha = session.budget.share(len(cases)) / 2

        def verify(outcome: Outcome) -> None:
            *data, trials = outcome.arguments
            hits = np.array([_hits(result, trials, outcome.call) for result in outcome.results])
            due, opening = chance(*data), f"In {len(hits)} runs of {outcome.call}"
            if rejects(binomial_p(hits.sum(), trials * len(hits), due), alpha):
                means = apart(*((1 + h) / (1 + trials) for h in (hits.mean(), due * trials)))
                detail = "{}, it was {} on average, where {} is expected.".format(opening, *means)
                raise Failure("The p-value is wrong.", detail)
            cause = "The p-value does not vary as one from independent trials does."
            judge_counts(hits, binomial_law(trials, due), alpha, cause, opening, "hits", "runs")

        Hunt(
            session, function, verify, runs=P_VALUE_RUNS, options={"seconds": LARGE_SECONDS}
        ).through(cases)

    return Part("the p-value", points, judge, function)


def _hits(result: Any, trials: int, call: str) -> int:
    if type(result) in (int, float) and 0 < result <= 1:
        hits = result * (trials + 1) - 1
        if hits > -0.5 and abs(hits - round(hits)) < 1e-6:
            return int(round(hits))  # noqa: RUF046
    raise Failure(
        "It must return (1 + h) / (1 + trials), for a whole number h.",
        f"{call} returned `{show(result)}`.",
    )
