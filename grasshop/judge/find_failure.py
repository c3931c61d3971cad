"""Try many inputs, and report the simplest one that fails."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from grasshop.judge.session import Session
from grasshop.judge.shrinking import simpler
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.failures import Failure, Forfeit, OutOfTime, TooCostly

REMEMBERS = "It remembers earlier calls."
TOO_SLOW = "It is too slow on a large input."
TOO_BIG = "It needs too much memory on a large input."
SHRINKING_CALLS = 5000
SHRINKING_SECONDS = 2  # only the example depends on this, never the score


@dataclass(frozen=True)
class Hunt:
    """`verify` raises a Failure for a wrong outcome. Only `valid` inputs are tried in shrinking."""

    session: Session
    function: str
    verify: Callable[[Outcome], object]
    valid: Callable[..., bool] = lambda *_: False
    runs: int = 1
    large: bool = False  # whether the answer has shown, on small inputs, that it comes to an end
    options: dict[str, Any] = field(default_factory=dict)

    def through(self, inputs: Sequence[Arguments]) -> list[Outcome]:
        """The outcomes, if all are right."""
        return self.among(self.run(inputs))

    def run(self, inputs: Sequence[Arguments], **more: Any) -> list[Outcome]:
        return self.session.run(self.function, inputs, self.runs, **self.options | more)

    def among(self, outcomes: list[Outcome]) -> list[Outcome]:
        for place, outcome in enumerate(outcomes):
            if failure := self._failure(outcome):
                if isinstance(failure, TooCostly) and self.large:
                    cause = TOO_SLOW if isinstance(failure, OutOfTime) else TOO_BIG
                    raise Failure(cause, failure.detail)
                if isinstance(failure, TooCostly | Forfeit) or failure.status == "not started":
                    raise failure
                self._blame_memory(outcomes[: place + 1], failure)
                raise self._shrink(outcome.arguments, failure)
        return outcomes

    def _failure(self, outcome: Outcome) -> Failure | None:
        try:
            if not outcome.fault:
                self.verify(outcome)
        except Failure as failure:
            return failure
        return outcome.fault

    def _blame_memory(self, outcomes: list[Outcome], failure: Failure) -> None:
        """The evidence: loaded afresh for each call, with the same random numbers, it is right."""
        last = outcomes[-1]
        if self.runs > 100:  # too many to repeat, and what it keeps will have shown on fewer
            return
        alone = self.run([last.arguments] * 2, seeds=[last.seed] * 2, forget=True)
        repeatable = len(alone) == 2 and alone[0].results == alone[1].results
        if repeatable and not self._failure(alone[0]):
            raise Forfeit(
                REMEMBERS,
                f"{failure.detail}\nAs a first call, that one is right. So a global, a default "
                "argument or a cache keeps its contents between calls.",
            )

    def _shrink(self, arguments: Arguments, failure: Failure) -> Failure:
        """A right answer almost never gets here, so this spends nothing from the error budget."""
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
