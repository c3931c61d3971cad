"""The part of a repair in which the student finds an input that shows the fault."""

from collections.abc import Callable

from grasshop.judge.find_failure import Hunt
from grasshop.judge.session import Part
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure
from grasshop.running.formatting import in_full

VISIBLE = 0.2


def exposing(points: int, error_of_shipped: Callable[..., float], form: str) -> Part:
    """`error_of_shipped` is the largest in any cell's probability; it refuses a bad input."""

    def verify(outcome: Outcome) -> None:
        (given,) = outcome.results
        try:
            error = error_of_shipped(*given)
        except (TypeError, ValueError, IndexError):
            cause = f"It must return {form}, within the limits of the statement."
            raise Failure(cause, f"It returned `{in_full(given)}`.") from None
        if error < VISIBLE - 1e-9:
            detail = f"For `{in_full(given)}`, no probability is off by more than {error:.4f}."
            raise Failure(f"That input does not show an error of {VISIBLE}.", detail)

    return Part(
        "an input that shows the fault",
        points,
        lambda session: Hunt(session, "exposing_input", verify).through([()]),
        "exposing_input",
    )
