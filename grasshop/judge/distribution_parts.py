"""`Distribution`, which makes the parts that judge a random function by its whole results."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from grasshop.judge.outcome_tests import (
    MOST_DRAWS,
    Draws,
    FiniteLaw,
    judge_independence,
    judge_probabilities,
)
from grasshop.judge.session import Part, Session
from grasshop.judge.value_parts import Inputs
from grasshop.running.calls import Arguments
from grasshop.running.outcomes import as_text, from_data, to_data

BATCH = 1000  # the number of calls in one request to the runner
RAREST_COUNT = 2000  # with this expected count, an outcome that is a fifth too rare is caught


@dataclass(frozen=True)
class Distribution:
    """The judge for one random function whose possible results can be listed.

    Use it for a shuffle, a sample of fixed size, or a random spanning tree. It tests how often each
    whole result occurs, and that successive calls are independent.

    Parameters
    ----------
    function : str
        The name of the function, as in one of the exercise's signatures.
    probabilities : callable
        `probabilities(*arguments)` returns a dictionary `{outcome: probability}`. It is not given
        `rng`. An outcome that is not listed has probability 0. Outcomes may be numbers, text, None,
        and tuples and frozensets of those.

    Notes
    -----
    A list or an array that the function returns counts as a tuple. If every outcome is a frozenset,
    it counts as a set, so its order does not matter.

    The function is called 10,000 to 100,000 times for each input that has several outcomes. That is
    enough to catch an outcome of probability 1/40 that is a fifth too rare.
    """

    function: str
    probabilities: Callable[..., Mapping[Any, Any]]

    def part(self, title: str, points: int, inputs: Inputs) -> Part:
        """Return a part that compares the function's results with `probabilities` on some inputs.

        Parameters
        ----------
        title : str
            The title that a report shows.
        points : int
            The points for being right on every input.
        inputs : callable
            `inputs(rng)` returns a few tuples of arguments, smallest first. The report shows the
            first that fails.

        Returns
        -------
        Part
            The part, for use in an `Exercise`.
        """

        def judge(session: Session) -> None:
            tried = list(inputs(session.rng))
            alpha = session.budget.share(len(tried)) / 2
            for arguments in tried:
                law = self._law(*arguments)
                wanted = RAREST_COUNT / max(law.chances.min(), RAREST_COUNT / MOST_DRAWS)
                runs = BATCH if len(law.chances) == 1 else max(10 * BATCH, round(wanted))
                draws = draw(session, self.function, arguments, law, runs)
                judge_probabilities(draws, alpha)
                judge_independence(draws, alpha)

        return Part(title, points, judge, self.function, (self, inputs, False))

    def _law(self, *arguments: Any) -> FiniteLaw:
        """Return the distribution for one input. Raises an error if it cannot be used."""
        name = f"the distribution for {self.function}"
        law = FiniteLaw.of(self.probabilities(*arguments), name)
        for number, outcome in enumerate(law.numbering.outcomes):
            if law.numbering.find(from_data(to_data(outcome))) != number:
                raise ValueError(
                    f"{name} lists {as_text(outcome)}, but an exercise's outcomes must be "
                    "integers, floats, text, None, or tuples or frozensets of those"
                )
        return law


def draw(
    session: Session,
    function: str,
    arguments: Arguments,
    law: FiniteLaw,
    runs: int,
    is_numbered: bool = False,
) -> Draws:
    """Call the function at least `runs` times. Raises a Failure at an error or impossible result.

    `is_numbered` says that the function has already passed its result to `Numbering.find`.
    """
    numbers: list[Any] = []
    while len(numbers) < runs:
        (outcome,) = session.run(function, [arguments], BATCH, keep_sets=True)
        if outcome.fault:
            raise outcome.fault
        results = outcome.results
        found = results if is_numbered else [law.numbering.find(from_data(r)) for r in results]
        law.require_possible(found, outcome.call)
        numbers += found
    return Draws(np.array(numbers, dtype=np.int64), law, outcome.call)
