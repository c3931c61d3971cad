"""Run an answer on many inputs. If one fails, report the simplest failing input that is found."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from grasshop.judge.narrowing import Facts, Trial
from grasshop.judge.session import Session
from grasshop.judge.shrinking import simpler
from grasshop.running.calls import SECONDS, Arguments, Outcome
from grasshop.running.failures import Failure, Forfeit, OutOfTime, TooCostly

REMEMBERS = "It remembers earlier calls."
TOO_SLOW = "It is too slow on a large input."
TOO_BIG = "It needs too much memory on a large input."
SHRINKING_CALLS = 5000
SHRINKING_SECONDS = 2  # this can change the input that a message shows, but never the score


class TooSlow(Failure):
    """The answer went past a limit on an input that is there to test its speed."""

    next_step = "Look for a loop or a list that is much longer than the result, and avoid it."


@dataclass(frozen=True)
class FailureSearch:
    """A search for an input on which one function of an answer is wrong.

    When an input fails, the search shrinks it: it tries simpler inputs that may fail in the same
    way, so that the student gets an example that is easy to follow.
    """

    session: Session
    function: str
    verify: Callable[[Outcome], object]  # raises a Failure if the outcome is wrong
    valid: Callable[..., bool] = lambda *_: False  # whether shrinking may try these arguments
    runs: int = 1  # the number of calls on each input
    large: bool = False  # if so, exceeding a limit is reported as being too slow or too big
    options: dict[str, Any] = field(default_factory=dict)  # more arguments for `Session.run`
    facts: Callable[[Outcome], Facts | None] = lambda _: {}  # as in `narrowing.Trial`

    def check(self, inputs: Sequence[Arguments]) -> list[Outcome]:
        """Return the function's outcomes on `inputs`, or raise a Failure if one is wrong."""
        return self.check_outcomes(self.run(inputs))

    def check_unless_too_costly(self, inputs: Sequence[Arguments]) -> None:
        """Do what `check` does, but ignore an input that needs too much time or memory."""

        def is_too_costly(fault: Failure | None) -> bool:
            # In a browser, numpy refuses a very large array with a ValueError.
            is_refused = bool(fault and "array is too big" in fault.detail)
            return isinstance(fault, TooCostly) or is_refused

        overran = set(self.session.overran)
        outcomes = self.run(inputs)
        self.session.overran = overran  # the later parts keep all of their time
        self.check_outcomes([outcome for outcome in outcomes if not is_too_costly(outcome.fault)])

    def run(self, inputs: Sequence[Arguments], **more: Any) -> list[Outcome]:
        """Run the function on `inputs`, and return the outcomes without verifying them."""
        return self.session.run(self.function, inputs, self.runs, **self.options | more)

    def check_outcomes(self, outcomes: list[Outcome]) -> list[Outcome]:
        """Return `outcomes` if all are right. Otherwise raise a Failure for the first wrong one.

        The failing input is shrunk first, unless the answer exceeded a limit, forfeited its points
        or is not started.
        """
        failures = self._tally(outcomes)
        for outcome, failure in zip(outcomes, failures, strict=True):
            if not failure:
                continue
            if isinstance(failure, TooCostly) and self.large:
                cause = TOO_SLOW if isinstance(failure, OutOfTime) else TOO_BIG
                seconds = self.options.get("seconds", SECONDS)
                limits = f"One call may use {seconds} s of processor time, and 512 MB of memory."
                raise TooSlow(cause, f"{failure.detail}\n{limits}")
            if isinstance(failure, TooCostly | Forfeit) or failure.status == "not started":
                raise failure
            self._check_for_kept_state(outcome, failure)
            raise self._shrink(outcome.arguments, failure)
        return outcomes

    def _tally(self, outcomes: list[Outcome]) -> list[Failure | None]:
        """Return each outcome's Failure or None, and record in the session which inputs failed."""
        failures = [self._failure(outcome) for outcome in outcomes]
        for outcome, failure in zip(outcomes, failures, strict=True):
            if not (self.large and isinstance(failure, TooCostly)):
                self.session.record(self.function, Trial(outcome, bool(failure), self.facts))
        return failures

    def _failure(self, outcome: Outcome) -> Failure | None:
        """Return the Failure from running or verifying this outcome, or None if it is right."""
        try:
            if not outcome.fault:
                self.verify(outcome)
        except Failure as failure:
            return failure
        return outcome.fault

    def _check_for_kept_state(self, outcome: Outcome, failure: Failure) -> None:
        """Raise a Forfeit if this call failed only because the function remembers earlier calls.

        To find out, the call is repeated with the same random numbers, on a newly loaded copy of
        the function. If it is then right, state from earlier calls caused the failure.
        """
        if self.runs > 100:  # too slow to repeat, and kept state shows in shorter series too
            return
        alone = self.run([outcome.arguments] * 2, seeds=[outcome.seed] * 2, forget=True)
        repeatable = len(alone) == 2 and [*alone[0].results] == [*alone[1].results]
        if repeatable and not self._failure(alone[0]):
            raise Forfeit(
                REMEMBERS,
                f"{failure.detail}\nIt is right if that call is first. So a global, a default "
                "argument or a cache keeps its contents between calls.",
                next_step="Create every list, set and dictionary inside the function.",
            )

    def _shrink(self, arguments: Arguments, failure: Failure) -> Failure:
        """Return the Failure of the simplest input found that fails with the same cause.

        Returns `failure` itself if no simpler input fails. Shrinking starts only after the answer
        has failed, so its tests take nothing from the budget for false failures.
        """
        tries, deadline = SHRINKING_CALLS // self.runs, time.monotonic() + SHRINKING_SECONDS
        candidates = (a for a in simpler(arguments) if self.valid(*a))
        while tries > 0 and time.monotonic() < deadline:
            if not (batch := list(islice(candidates, 8 if self.runs < 10 else 1))):
                break
            tries -= len(batch)
            for outcome in self.run(batch, seconds=1):
                if isinstance(outcome.fault, TooCostly):
                    return failure
                if (again := self._failure(outcome)) and again.cause == failure.cause:
                    failure = again
                    candidates = (a for a in simpler(outcome.arguments) if self.valid(*a))
                    break
        return failure
