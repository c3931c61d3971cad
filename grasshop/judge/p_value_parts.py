"""The part of an exercise that tests a p-value which is estimated by simulation."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from grasshop.judge.cell_pools import Integers
from grasshop.judge.dependence import judge_counts
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.p_values import binomial_law, binomial_p, rejects
from grasshop.judge.session import LARGE_SECONDS, Part, Session
from grasshop.judge.value_parts import Inputs
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure, KnownMistake, Pending
from grasshop.running.formatting import apart, show

RUNS = 40  # the number of p-values that the answer computes for each input
WRONG = "The p-value is wrong."
READ_AGAIN = "Compare your code with the statement: what is one trial, and which trials count in h?"
DRAW_AGAIN = "Draw new random numbers from `rng` for every trial, inside the loop over the trials."


def p_value_part(
    function: str,
    points: int,
    chance: Callable[..., float],
    inputs: Inputs,
    statistic: str,
    suspects: Mapping[str, Callable[..., float]],
) -> Part:
    """Return a part that tests a function that estimates a p-value by simulation.

    The function must return `(1 + hits) / (1 + trials)`, where a hit is a trial at least as extreme
    as the data. The last item of each input is `trials`. `chance` takes the other items, and
    returns the exact probability of a hit. The part tests that the hits have the binomial
    distribution.

    `statistic` names the answer's other function, which an earlier part has tested. `suspects` maps
    the message of each common mistake to a function like `chance` that makes that mistake.
    """

    def judge(session: Session) -> None:
        cases = list(inputs(session.rng))
        alpha = session.budget.share(len(cases)) / 2
        seen: list[tuple[Outcome, Integers]] = []

        def verify(outcome: Outcome) -> None:
            *data, trials = outcome.arguments
            hits = np.array([_hits(result, trials, outcome.call) for result in outcome.results])
            seen.append((outcome, hits))
            _judge_hits(hits, trials, chance(*data), alpha, f"In {RUNS} runs of {outcome.call}")

        search = FailureSearch(session, function, verify, runs=RUNS)
        try:
            search.check_outcomes(search.run(cases, seconds=LARGE_SECONDS))
        except Failure as failure:
            if failure.cause == WRONG and session.has_failed(statistic):
                raise Pending(f"This is judged once `{statistic}` is right.") from None
            fitting = [cause for cause, suspect in suspects.items() if _fits(suspect, seen)]
            if failure.cause == WRONG and len(fitting) == 1:
                raise KnownMistake(fitting[0], failure.detail, next_step=READ_AGAIN) from None
            raise

    return Part("the p-value", points, judge, function)


def _judge_hits(hits: Integers, trials: int, chance: float, alpha: float, opening: str) -> None:
    """Raise a Failure unless the numbers of hits are binomial, with this `chance` of a hit."""
    mean_is_off = rejects(binomial_p(hits.sum(), trials * len(hits), chance), alpha)
    # Trials that depend on each other can move the mean of a few runs, though its true value is
    # right. So the mean is blamed only if it is far off, given how much the runs really vary.
    if mean_is_off and abs(hits.mean() - trials * chance) > 4 * hits.std() / len(hits) ** 0.5:
        means = apart((1 + hits.mean()) / (1 + trials), (1 + chance * trials) / (1 + trials))
        detail = "{}, it was {} on average, where {} is expected.".format(opening, *means)
        raise Failure(WRONG, detail, next_step=READ_AGAIN)
    cause = "The p-value does not vary as it should when the trials are independent."
    try:
        what = "trials that count in h"
        judge_counts(hits, binomial_law(trials, chance), alpha, cause, opening, what, "runs")
        if mean_is_off:
            raise Failure(cause, f"{opening}, h was anywhere from {hits.min()} to {hits.max()}.")
    except Failure as failure:
        detail = failure.detail
        if set(hits.tolist()) == {0, trials}:
            cause = "Within one call, every trial gives the same result."
            detail = f"{opening}, it only ever returned {1 / (1 + trials):.3g} or 1."
        elif np.ptp(hits) == 0:
            cause = "Every call gives the same p-value."
            detail = f"{opening}, it always returned {(1 + hits[0]) / (1 + trials):.3g}."
        raise KnownMistake(cause, detail, picture=failure.picture, next_step=DRAW_AGAIN) from None


def _fits(chance: Callable[..., float], seen: list[tuple[Outcome, Integers]]) -> bool:
    """Return whether the hits on every input are plausible if a hit has this `chance`."""
    return all(
        binomial_p(hits.sum(), len(hits) * one.arguments[-1], chance(*one.arguments[:-1])) > 1e-4
        for one, hits in seen
    )


def _hits(result: Any, trials: int, call: str) -> int:
    """Return the integer `hits` for which `result` is `(1 + hits) / (1 + trials)`.

    Raises a Failure if there is no such integer from 0 to `trials`.
    """
    if type(result) in (int, float) and 0 < result <= 1:
        hits = result * (trials + 1) - 1
        if hits > -0.5 and abs(hits - round(hits)) < 1e-6:
            return int(round(hits))  # noqa: RUF046
    raise KnownMistake(
        "It must return (1 + h) / (1 + trials), for a whole number h from 0 to `trials`.",
        f"{call} returned `{show(result)}`.",
        next_step="Check that it makes exactly `trials` trials, and adds 1 to both numbers.",
    )
