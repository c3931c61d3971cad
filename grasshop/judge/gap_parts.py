"""Parts for a sampler that is given a function `gap`, which draws its geometric gaps for it."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from numpy.random import Generator

from grasshop.judge.rates import NO_FLOATS
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import LARGE_SECONDS, Part, Session
from grasshop.judge.symptoms import NO_CUT_OFF
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure, KnownMistake, Pending
from grasshop.running.supplied_functions import ChosenGaps

SMALLEST_P = 1e-15  # the statements allow no smaller probability, except 0
EXACT_ROOTS = f"{NO_FLOATS} For a square root, use `math.isqrt`."


def without_notes(result: Any, _call: str) -> Any:
    """Return the answer's own result from a pair `[result, notes]`, or None if it is not a pair.

    The runner sends such a pair when the answer was given a function that records its calls (see
    `supplied_functions.Recorded`).
    """
    return result[0] if isinstance(result, list) and len(result) == 2 else None


def _gaps_drawn(result: Any) -> int:
    return sum(note for note in result[1] if type(note) is int)


def gap_parts(
    sampler: Sampler, points: list[int], n: int, borders: Callable[[Generator], Iterable[int]]
) -> list[Part]:
    """Return a sampler's four usual parts, and a fifth that requires it to waste no gaps.

    Its arguments must be `(n, p, gap)`. The part for a huge graph also gives it chosen gaps, on `n`
    nodes. They land just before, at and just after each position in `borders(rng)`. These should be
    the positions where a row or a column begins, since random gaps almost never land there.
    """
    *parts, huge = sampler.parts(*points[:4])

    def judge_huge(session: Session) -> None:
        huge.judge(session)
        gaps = [ChosenGaps(chosen=(at, 1, 1, n * n)) for at in borders(session.rng)]
        inputs = [(n, SMALLEST_P, gap) for gap in gaps]
        for outcome in session.run(sampler.function, inputs, seconds=LARGE_SECONDS):
            _verify_chosen_gaps(sampler, outcome)

    def judge_waste(session: Session) -> None:
        sampler.require_rates(session)
        inputs = [*sampler.domain.small.inputs(session.rng)]
        inputs += sampler.domain.varied.inputs(session.rng)
        for outcome in session.run(sampler.function, inputs, runs=50):
            _verify_waste(sampler, outcome)

    waste = Part("no wasted gaps", points[4], judge_waste, sampler.function)
    return [*parts, replace(huge, judge=judge_huge), waste]


def _verify_chosen_gaps(sampler: Sampler, outcome: Outcome) -> None:
    """Raise a Failure unless the result is a possible graph. Any exact method gives one."""
    if outcome.fault:
        raise outcome.fault
    try:
        sampler.read(outcome)
    except Failure as failure:
        detail = f"{failure.detail}\nThese gaps land where a row or a column of a huge matrix ends."
        raise KnownMistake(failure.cause, detail, next_step=EXACT_ROOTS) from None
    if not _gaps_drawn(outcome.results[0]):
        detail = f"{outcome.call} drew no gap, although `p` is above 0."
        raise KnownMistake("It treats a tiny probability as 0.", detail, next_step=NO_CUT_OFF)


def _verify_waste(sampler: Sampler, outcome: Outcome) -> None:
    """Raise a Failure unless each call drew one gap for each edge, and at most one more."""
    if outcome.fault:
        raise Pending(f"This is judged once {outcome.call} runs without an error.")
    for edges, result in zip(sampler.read(outcome).counts, outcome.results, strict=True):
        if not edges <= (gaps := _gaps_drawn(result)) <= edges + 1:
            raise KnownMistake(
                "It must draw one gap for each edge, and at most one more.",
                f"{outcome.call} drew {gaps} gaps, and returned {edges} edges.",
                next_step="Number only the allowed cells, in one line, and hop along that line."
                if gaps > edges
                else "Call `gap(p)` again for every edge, and use no other randomness.",
            )
