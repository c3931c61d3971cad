"""Parts for functions that have one right value."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from math import isclose
from typing import Any, TypeAlias

from numpy.random import Generator

from grasshop.judge.find_failure import Hunt
from grasshop.judge.session import Part, Session
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.failures import Failure, Pending
from grasshop.running.formatting import in_full, show
from grasshop.running.to_json import plain

Inputs: TypeAlias = Callable[[Generator], Iterable[Arguments]]
Difference: TypeAlias = tuple[str, Any, Any]  # where, what is there, and what should be

WRONG = "It returns a wrong value."
NO_RETURN = "It always returns None."
LOST_DIGITS = "Only the first digits are right, as when a whole number passes through a float."


class WrongValue(Failure):
    """The function returned a value, and it is not the right one."""


@dataclass(frozen=True)
class Value:
    """One function with one right value. Only `valid` inputs are tried in shrinking.

    `suspects` maps the cause of a common mistake to a function that makes it.
    """

    function: str
    truth: Callable[..., Any]
    valid: Callable[..., bool] = lambda *_: False
    suspects: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    tolerance: float = 1e-9  # relative, where the truth is a float

    def part(self, title: str, points: int, inputs: Inputs, large: bool = False) -> Part:
        """The inputs come smallest first. A `large` part waits until small ones come to an end."""

        def judge(session: Session) -> None:
            if large and self.function in session.overran:
                raise Pending("This is judged once the small inputs come to an end.")
            hunt = Hunt(session, self.function, self._verify, self.valid, large=large)
            outcomes = hunt.run(list(inputs(session.rng)))
            try:
                hunt.among(outcomes)
            except WrongValue as failure:
                raise Failure(self._cause(outcomes), failure.detail) from None

        return Part(title, points, judge, self.function, (self, inputs, large))

    def _verify(self, outcome: Outcome) -> None:
        (got,), expected = outcome.results, _comparable(self.truth(*outcome.arguments))
        for where, there, due in differences(got, expected, self.tolerance):
            both = f"`{show(got)}`, and not `{show(expected)}`"
            if where and ("..." in both or len(both) > 100):
                detail = f"{outcome.call} has `{in_full(there)}` {where}, and not `{in_full(due)}`."
            elif "..." in both:
                detail = f"{outcome.call} returned `{in_full(got)}`, and not `{in_full(expected)}`."
            else:
                detail = f"{outcome.call} returned {both}."
            raise WrongValue(WRONG, detail)

    def _cause(self, outcomes: list[Outcome]) -> str:
        """A mistake is named only if it gives every one of the results, and no other does."""
        results = [(o.arguments, o.results[0]) for o in outcomes if not o.fault]
        slips = [
            found
            for arguments, got in results
            for found in differences(got, _comparable(self.truth(*arguments)), self.tolerance)
        ]
        if all(got is None for _, got in results):
            return NO_RETURN
        if all(_is_rounded(there, due) for _, there, due in slips):
            return LOST_DIGITS
        fitting = [
            cause
            for cause, mistake in self.suspects.items()
            if all(_gives(mistake, arguments, got) for arguments, got in results)
        ]
        return fitting[0] if len(fitting) == 1 and len(slips) >= 3 else WRONG


def _comparable(truth: Any) -> Any:
    """A true value in the plain types that `differences` knows."""
    if isinstance(truth, dict):
        return {plain(key): _comparable(value) for key, value in truth.items()}
    return set(truth) if isinstance(truth, set | frozenset) else plain(truth)


def differences(got: Any, expected: Any, tolerance: float, at: str = "") -> Iterator[Difference]:
    """Each place at which a result, as JSON, is not the expected value."""
    where = at and f"at `{at}`"
    if isinstance(expected, dict) and (entries := _entries(got)) is not None:
        for key in [*expected, *(key for key in entries if key not in expected)]:
            if key in entries and key in expected:
                yield from differences(entries[key], expected[key], tolerance, f"{at}[{key}]")
            else:
                yield "for its keys", list(entries), list(expected)
    elif isinstance(expected, set) and isinstance(got, list):
        yield from differences(
            sorted(got, key=repr), sorted(plain(expected), key=repr), tolerance, at
        )
    elif isinstance(expected, tuple | list) and isinstance(got, list):
        for place, (item, due) in enumerate(zip(got, expected, strict=False)):
            yield from differences(item, due, tolerance, f"{at}[{place}]")
        if len(got) != len(expected):
            yield f"items {where}".strip(), len(got), len(expected)
    elif isinstance(expected, float) and type(got) in (int, float):
        if not (abs(got) < 1e308 and isclose(got, expected, rel_tol=tolerance, abs_tol=1e-300)):
            yield where, got, expected
    elif got != expected or (isinstance(got, bool) and not isinstance(expected, bool)):
        yield where, got, expected


def _entries(got: Any) -> dict[Any, Any] | None:
    with suppress(TypeError, ValueError, KeyError):
        return dict(got["dict"])
    return None


def _is_rounded(got: Any, expected: Any) -> bool:
    if type(expected) is not int or type(got) not in (int, float) or not abs(got) < 1e308:
        return False
    return expected > 2**40 and abs(int(got) - expected) * 10**12 <= expected


def _gives(mistake: Callable[..., Any], arguments: Arguments, got: Any) -> bool:
    with suppress(ArithmeticError, ValueError):
        return not any(differences(got, mistake(*arguments), 1e-9))
    return False
