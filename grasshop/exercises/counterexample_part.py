"""The part of a "Repair" exercise in which the student finds an input that shows a bug."""

from collections.abc import Callable

from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.session import Part
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure
from grasshop.running.formatting import in_full

VISIBLE = 0.2  # the input must make some cell's probability wrong by at least this much


def counterexample_part(points: int, largest_error: Callable[..., float], form: str) -> Part:
    """Return a part that judges the input that the student's `exposing_input()` returns.

    `largest_error(*input)` gives the faulty sampler's largest error in any cell's probability, and
    raises ValueError if the input is not allowed. The part passes if that error is at least
    VISIBLE. `form` shows the form of an input in messages, such as "(n, taken, p)".
    """

    def verify(outcome: Outcome) -> None:
        (given,) = outcome.results
        try:
            error = largest_error(*given)
        except (TypeError, ValueError, IndexError):
            cause = f"It must return {form}, within the limits of the statement."
            raise Failure(cause, f"It returned `{in_full(given)}`.") from None
        if error < VISIBLE - 1e-9:
            detail = f"For `{in_full(given)}`, no probability is off by more than {error:.4f}."
            if error < 1e-12:
                detail = f"For `{in_full(given)}`, `shipped` is exactly right."
            step = "Run `shipped` many times on small inputs, and count how often each cell occurs."
            cause = f"That input does not show an error of {VISIBLE}."
            raise Failure(cause, detail, next_step=step)

    return Part(
        "an input that shows the fault",
        points,
        lambda session: FailureSearch(session, "exposing_input", verify).check([()]),
        "exposing_input",
    )
