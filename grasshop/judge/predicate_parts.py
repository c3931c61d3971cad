"""`Predicate`, which makes the parts that judge a function with many right results."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.session import Part, Session
from grasshop.judge.value_parts import Inputs
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure
from grasshop.running.outcomes import as_text, from_data, frozen

NOT_ACCEPTED = "Its result does not meet the conditions of the exercise."
WRONG_FORM = "Its result could not be checked."
CHECK_IT = "Check that result by hand against each condition in the statement."


@dataclass(frozen=True)
class Predicate:
    """The judge for one function that has many right results, such as an alias table.

    Parameters
    ----------
    function : str
        The name of the function, as in one of the exercise's signatures.
    accepts : callable
        `accepts(result, *arguments)` returns True if `result` is right. Otherwise it returns False,
        or a sentence that tells the student what is wrong. If it raises an exception, the result
        counts as wrong. In `result`, lists and arrays have become tuples, and sets have become
        frozensets.
    valid : callable, optional
        `valid(*arguments)` says whether the exercise's statement allows an input. Without it, the
        judge does not look for a simpler version of a failing input.

    Notes
    -----
    A handout stores the code of `accepts`, so a student can read it. It must be written with `def`.
    It may use what its file imports, but no other function or variable of that file.
    """

    function: str
    accepts: Callable[..., Any]
    valid: Callable[..., bool] = lambda *_: False

    def part(self, title: str, points: int, inputs: Inputs, large: bool = False) -> Part:
        """Return a part that passes the function's result for each input to `accepts`.

        Parameters
        ----------
        title : str
            The title that a report shows.
        points : int
            The points for being right on every input.
        inputs : callable
            `inputs(rng)` returns tuples of arguments, smallest first. It should use `rng`, so that
            grading tries inputs that the handout does not hold.
        large : bool, default False
            Whether these inputs test speed. If so, running out of time or memory is reported as
            being too slow or too big.

        Returns
        -------
        Part
            The part, for use in an `Exercise`.
        """

        def judge(session: Session) -> None:
            options = {"keep_sets": True}
            FailureSearch(
                session, self.function, self._verify, self.valid, large=large, options=options
            ).check(list(inputs(session.rng)))

        return Part(title, points, judge, self.function, (self, inputs, large))

    def _verify(self, outcome: Outcome) -> None:
        """Raise a Failure unless `accepts` accepts the outcome's result."""
        result = frozen(from_data(outcome.results[0]))
        returned = f"{outcome.call} returned `{as_text(result)}`."
        try:
            answer = self.accepts(result, *deepcopy(outcome.arguments))
            reason = answer if isinstance(answer, str) else ""
            if answer and not reason:
                return
        except Exception as error:
            raise Failure(
                WRONG_FORM,
                f"{returned} Checking it raised `{type(error).__name__}: {error}`.",
                next_step="Compare the form of that result with what the statement asks for.",
            ) from None
        raise Failure(NOT_ACCEPTED, f"{returned} {reason}".strip(), next_step=CHECK_IT)
