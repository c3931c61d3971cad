"""Parts of exercises that count the gaps that a sampler draws, or test a simulated p-value."""

from collections.abc import Callable
from typing import Any

import numpy as np

from grasshop.judge.dependence import judge_counts
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.p_values import binomial_law, binomial_p, rejects
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import LARGE_SECONDS, Part, Session
from grasshop.judge.value_parts import Inputs
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure
from grasshop.running.formatting import apart, show

P_VALUE_RUNS = 40  # the number of p-values that the answer computes for each input


def without_notes(result: Any, _call: str) -> Any:
    """Return the answer's own result from a pair `[result, notes]`, or None if it is not a pair.

    The runner sends such a pair when the answer was given a function that records its calls (see
    `supplied_functions.Recorded`).
    """
    return result[0] if isinstance(result, list) and len(result) == 2 else None


def no_wasted_gaps_part(sampler: Sampler, points: int) -> Part:
    """Return a part that requires a sampler to draw one gap for each edge, and at most one more.

    The sampler's last argument must be a `GivenGap`, which counts the geometric gaps that it draws.
    """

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
        FailureSearch(session, sampler.function, verify, runs=50).check(inputs)

    return Part("no wasted gaps", points, judge, sampler.function)


def p_value_part(function: str, points: int, chance: Callable[..., float], inputs: Inputs) -> Part:
    """Return a part that tests a function that estimates a p-value by simulation.

    The function must return `(1 + hits) / (1 + trials)`, where a hit is a trial at least as extreme
    as the data. The last item of each input is `trials`. `chance` takes the other items, and
    returns the exact probability of a hit. The part tests that the hits have the binomial
    distribution.
    """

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
            cause = "The p-value does not vary as it should when the trials are independent."
            judge_counts(
                hits, binomial_law(trials, due), alpha, cause, opening, "extreme trials", "runs"
            )

        FailureSearch(
            session, function, verify, runs=P_VALUE_RUNS, options={"seconds": LARGE_SECONDS}
        ).check(cases)

    return Part("the p-value", points, judge, function)


def _hits(result: Any, trials: int, call: str) -> int:
    """Return the integer `hits` for which `result` is `(1 + hits) / (1 + trials)`.

    Raises a Failure if there is no such integer from 0 to `trials`.
    """
    if type(result) in (int, float) and 0 < result <= 1:
        hits = result * (trials + 1) - 1
        if hits > -0.5 and abs(hits - round(hits)) < 1e-6:
            return int(round(hits))  # noqa: RUF046
    raise Failure(
        "It must return (1 + h) / (1 + trials), for a whole number h.",
        f"{call} returned `{show(result)}`.",
    )
