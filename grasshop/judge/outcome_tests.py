"""Statistical tests of whether a sampler's results follow a finite distribution.

Every test counts how often some event happened in independent trials, so its p-value is an exact
binomial tail. Where the data chooses the event, it is counted only in other data.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import fsum, nan
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grasshop.judge.dependence import KEPT_DRAWS, judge_counts
from grasshop.judge.p_values import binomial_law, binomial_p, rejects, smallest_detectable_error
from grasshop.running.failures import Failure
from grasshop.running.formatting import apart
from grasshop.running.outcomes import Numbering, as_text
from lesson_lib.validation.checks import brief
from lesson_lib.validation.inputs import Floats, as_indices
from lesson_lib.validation.limits import check_size

MOST_OUTCOMES = 100_000
MOST_DRAWS = 100_000
MOST_ROWS = 24  # in a picture
BLOCK = 200  # the number of successive calls in which one outcome is counted

IMPOSSIBLE = "It returns an outcome that should never occur."
NOT_RANDOM = "Every call returns the same outcome."
WRONG_PROBABILITIES = "The outcomes do not have the right probabilities."
CALLS_DEPEND = "The result of one call depends on the results of other calls."
FIND_IT = "Call it in a loop until it returns that result, and print the random numbers it drew."
COUNT_IT = "List each way in which your code can reach one outcome, and add up their probabilities."


@dataclass(frozen=True)
class FiniteLaw:
    """A finite distribution. It lists only the outcomes whose probability is above 0."""

    numbering: Numbering
    chances: Floats

    @classmethod
    def of(cls, table: Any, name: str) -> "FiniteLaw":
        """Check a dictionary `{outcome: probability}`. An error message calls it `name`."""
        if not isinstance(table, Mapping):
            raise TypeError(f"{name} must be a dict {{outcome: probability}}, not {brief(table)}")
        if not table:
            raise ValueError(f"{name} is empty, but it must list at least one outcome")
        check_size(f"the number of outcomes in {name}", len(table), MOST_OUTCOMES)
        chances = {}
        for outcome, given in table.items():
            chance = nan
            with suppress(TypeError, ValueError, OverflowError):
                chance = nan if isinstance(given, str | bytes) else float(given)
            if not 0 <= chance <= 1 + 1e-9:
                raise ValueError(
                    f"{name} gives {as_text(outcome)} the probability {brief(given)}, "
                    "but a probability must be a number from 0 to 1"
                )
            if _has_nan(outcome):
                raise ValueError(
                    f"{name} lists {as_text(outcome)}, but nan is not equal to itself, so it "
                    "cannot be counted: use None in its place"
                )
            if chance:
                chances[outcome] = chance
        if abs((total := fsum(chances.values())) - 1) > 1e-6:
            raise ValueError(f"the probabilities in {name} must add up to 1, not {total:.9g}")
        return cls(Numbering(tuple(chances)), np.array([*chances.values()]) / total)

    def text(self, number: Any) -> str:
        """Return the text of the outcome that has this number."""
        return as_text(self.numbering.outcomes[number])

    def require_possible(self, found: Sequence[int | str], call: str) -> None:
        """Raise a Failure if `found`, which holds results of `Numbering.find`, has any text."""
        for text in (one for one in found if isinstance(one, str)):
            example = self.numbering.outcomes[self.chances.argmax()]
            detail = (
                f"{call} returned `{text}`, whose probability is 0. "
                f"One possible outcome is `{as_text(example)}`."
            )
            if " object at 0x" in text or text in map(as_text, self.numbering.outcomes):
                detail += (
                    " Outcomes are compared with `==`, so two objects that look alike can differ. "
                    "A class of your own needs `__eq__` and `__hash__`."
                )
            raise Failure(IMPOSSIBLE, detail, next_step=FIND_IT)


def _has_nan(outcome: Any) -> bool:
    if isinstance(outcome, tuple | frozenset):
        return any(map(_has_nan, outcome))
    return isinstance(outcome, float | np.floating) and bool(np.isnan(outcome))


@dataclass(frozen=True)
class Draws:
    """The results of many calls on one input, in order. Each is the number of an outcome."""

    numbers: NDArray[np.int64]
    law: FiniteLaw
    call: str

    @property
    def opening(self) -> str:
        """The words with which a message about these draws begins."""
        return f"In {len(self.numbers):,} calls of {self.call}"

    def counts(self, calls: slice = slice(None)) -> NDArray[np.intp]:
        """Return how often each outcome occurred in these calls."""
        return np.bincount(as_indices(self.numbers[calls]), minlength=len(self.law.chances))


def judge_probabilities(draws: Draws, alpha: float) -> None:
    """Raise a Failure if an outcome, or a group of outcomes, occurs too often or too rarely.

    A right sampler fails with a probability of at most `alpha`.
    """
    runs, chances, counts = len(draws.numbers), draws.law.chances, draws.counts()
    if (off := rejects(binomial_p(counts, runs, chances), alpha / 2)).any():
        worst = np.where(off, _distances(draws), -1).argmax()
        there, due = apart(counts[worst] / runs, chances[worst], "%")
        detail = (
            f"{draws.opening}, `{draws.law.text(worst)}` occurred {there} of the time, "
            f"where {due} is expected."
        )
        if (off & (counts == 0)).any():
            detail += f" Of the {len(counts):,} outcomes, {(counts == 0).sum():,} never occurred."
        picture = outcomes_picture(draws, off)
        if counts.max() == runs:
            raise Failure(NOT_RANDOM, detail, picture=picture, next_step=KEPT_DRAWS)
        raise Failure(WRONG_PROBABILITIES, detail, picture=picture, next_step=COUNT_IT)
    # Many small errors show only when they are added up.
    half = runs // 2
    common = draws.counts(slice(half)) > half * chances
    count, chance = draws.counts(slice(half, None))[common].sum(), chances[common].sum()
    if rejects(binomial_p(count, runs - half, chance), alpha / 2):
        there, due = apart(count / (runs - half), chance, "%")
        raise Failure(
            WRONG_PROBABILITIES,
            f"{draws.opening}, the {common.sum():,} outcomes that were too common in the first "
            f"half of the calls made up {there} of the second half, where {due} is expected.",
            picture=outcomes_picture(draws, off),
            next_step=COUNT_IT,
        )


def judge_independence(draws: Draws, alpha: float) -> None:
    """Raise a Failure if successive calls depend on each other.

    A right sampler fails with a probability of at most `alpha`.
    """
    events = [event for start in (0, 1) for event in _pair_events(draws, start)]
    for event, happened, chance in events:
        if rejects(binomial_p(happened.sum(), len(happened), chance), alpha / 2 / len(events)):
            there, due = apart(happened.mean(), chance, "%")
            row = ["such pairs", float(happened.mean()), float(chance), True]
            raise Failure(
                CALLS_DEPEND,
                f"{draws.opening}, {there} {event}, where {due} is expected.",
                picture={"kind": "outcomes", "rows": [row], "note": "", "is_code": False},
                next_step=KEPT_DRAWS,
            )
    # A sampler that deals from a long shuffled list gives counts that vary too little.
    likeliest, blocks = draws.law.chances.argmax(), len(draws.numbers) // BLOCK
    counts = (draws.numbers[: blocks * BLOCK] == likeliest).reshape(blocks, BLOCK).sum(axis=1)
    law = binomial_law(BLOCK, draws.law.chances[likeliest])
    what, among = f"results equal to {draws.law.text(likeliest)}", f"groups of {BLOCK} calls"
    try:
        judge_counts(counts, law, alpha / 2, CALLS_DEPEND, draws.opening, what, among)
    except Failure as failure:
        failure.next_step = KEPT_DRAWS
        raise


def _pair_events(draws: Draws, start: int) -> Iterator[tuple[str, NDArray[np.bool_], float]]:
    """Yield events about pairs of successive calls, which begin at the call number `start`.

    Each is the end of a sentence, whether it happened in each pair, and its probability. No two
    pairs share a call, so the pairs are independent trials.
    """
    chances, size = draws.law.chances, len(draws.law.chances)
    first, second = draws.numbers[start:-1:2], draws.numbers[start + 1 :: 2]
    event = "of the pairs of successive results were two equal outcomes"
    yield event, first == second, float(chances @ chances)
    early, late = np.array_split(first * size + second, 2)
    pairs, counts = np.unique(early, return_counts=True)
    due = chances[as_indices(pairs // size)] * chances[as_indices(pairs % size)]
    common = counts > len(early) * due
    event = "of the later pairs of successive results were pairs that had been too common earlier"
    yield event, np.isin(late, pairs[common]), due[common].sum()


def _distances(draws: Draws) -> Floats:
    """Return how far each outcome's share is from its probability.

    After the arcsine transform, rare and common outcomes have about the same variance.
    """
    observed = draws.counts() / len(draws.numbers)
    return np.asarray(np.abs(np.arcsin(observed**0.5) - np.arcsin(draws.law.chances**0.5)))


def outcomes_picture(draws: Draws, off: NDArray[np.bool_] | None = None) -> dict[str, Any]:
    """Return the data for a chart of observed beside expected.

    After a failure, `off` marks the outcomes that failed. If there are too many outcomes to draw,
    the chart then has those that fit worst, and otherwise the likeliest.
    """
    chances, observed = draws.law.chances, draws.counts() / len(draws.numbers)
    if off is None:
        off, rank = np.zeros(len(chances), dtype=bool), chances
        chosen = "No other outcome has a higher probability."
    else:
        rank, chosen = _distances(draws), "They are the furthest from what is expected."
    most = MOST_ROWS if len(chances) <= MOST_ROWS else MOST_ROWS // 2
    shown = np.sort(np.lexsort((-rank, ~off))[:most])
    rows = [[draws.law.text(i), float(observed[i]), float(chances[i]), bool(off[i])] for i in shown]
    note = f"These are {most} of the {len(chances):,} outcomes. {chosen}"
    return {
        "kind": "outcomes",
        "rows": rows,
        "note": note if len(chances) > most else "",
        "is_code": True,
    }


def sensitivity(draws: Draws, alpha: float) -> str:
    """Say how large an error `judge_probabilities(draws, alpha)` catches nine times in ten."""
    runs, chances = len(draws.numbers), draws.law.chances
    if len(chances) == 1:
        return f"Only one outcome is possible, and all {runs:,} results were compared with it."
    alpha, hardest = alpha / 2 / len(chances), chances[np.abs(chances - 0.5).argmin()]
    error = smallest_detectable_error(runs, hardest, alpha)
    said = (
        f"With {runs:,} calls, an error of {100 * error:.2g} percentage points in the probability "
        "of one outcome would be found nine times in ten."
    )
    if rare := (binomial_p(0, runs, chances) >= alpha).sum():
        which = "all" if rare == len(chances) else f"{rare:,}"
        said += (
            " A sampler could leave out one very rare outcome and still pass. "
            f"That is true of {which} of the {len(chances):,} outcomes."
        )
    return said
