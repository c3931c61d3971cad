"""Report a graph that breaks a rule of its exercise in that rule's own words."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.samples import Sample
from grasshop.running.calls import Outcome
from grasshop.running.failures import Failure


@dataclass(frozen=True)
class RuledSampler(Sampler):
    """A `Sampler` whose graphs must all obey a rule, which is checked before any statistics.

    `rule(sample, *arguments)` raises a Failure if some graph of the sample breaks it.
    """

    rule: Callable[..., None] = lambda *_: None

    def read(self, outcome: Outcome) -> Sample:
        sample = super().read(outcome)
        self.rule(sample, *outcome.arguments)
        return sample


def forbid(sample: Sample, is_forbidden: Any, cause: str, next_step: str = "") -> None:
    """Raise a Failure with this `cause` if `is_forbidden` is true for any edge of the sample."""
    for place in np.flatnonzero(is_forbidden)[:1]:
        edge = tuple(int(numbers[place]) for numbers in sample.cells)
        raise Failure(cause, f"{sample.call} returned `{edge}`.", next_step=next_step)
