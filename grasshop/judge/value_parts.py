"""`Value`, which makes the parts that judge a function with one right result for each input."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from math import isclose
from typing import Any, ClassVar, TypeAlias

from numpy.random import Generator

from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.narrowing import Facts
from grasshop.judge.session import Part, Session
from grasshop.judge.value_patterns import pattern_in
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.failures import Failure, KnownMistake, Pending
from grasshop.running.formatting import in_full, show
from grasshop.running.to_json import plain

Inputs: TypeAlias = Callable[[Generator], Iterable[Arguments]]
Difference: TypeAlias = tuple[str, Any, Any]  # the place, the actual and the expected value

WRONG = "It returns a wrong value."
NO_RETURN = "It always returns None."
LOST_DIGITS = "Only the first digits are right, as when a whole number passes through a float."
OVERFLOW = "The results have wrapped around, as numpy's integers do when they grow too large."
NEXT_STEPS = {
    OVERFLOW: "Turn numpy's integers into Python's with `int(...)`, before you multiply them.",
    "": "Work out that call by hand, and print your variables to see where they first differ.",
    NO_RETURN: "End the function with `return`. Printing a value does not return it.",
    LOST_DIGITS: "Use only Python's integers: `//` and not `/`, and nothing that gives a float.",
}


class WrongValue(Failure):
    """The function returned a value, and it is not the right one."""

    def __init__(self, detail: str, outcome: Outcome) -> None:
        super().__init__(WRONG, detail)
        self.outcome = outcome


@dataclass(frozen=True)
class Value:
    """The judge for one function that has a single right result for each input.

    Arguments and results may be numbers, text, arrays, and lists, tuples, sets and dictionaries of
    those. Lists, tuples and arrays with equal items count as equal.

    Parameters
    ----------
    function : str
        The name of the function, as in one of the exercise's signatures.
    truth : callable
        `truth(*arguments)` returns the right result.
    valid : callable, optional
        `valid(*arguments)` says whether the exercise's statement allows an input. Without it, the
        judge does not look for a simpler version of a failing input.
    suspects : dict, optional
        Common mistakes. Each key is a message for the student, and its value is a function that
        makes that mistake. The message is shown if that function, and no other, reproduces all of
        the answer's results, and at least three values were wrong. A handout does not store these.
    tolerance : float, default 1e-9
        The relative error that is allowed where the right result is a float.
    """

    function: str
    truth: Callable[..., Any]
    valid: Callable[..., bool] = lambda *_: False
    suspects: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    tolerance: float = 1e-9
    _returns_a_cell: ClassVar[bool] = False

    def part(self, title: str, points: int, inputs: Inputs, large: bool = False) -> Part:
        """Return a part that compares the function with `truth` on some inputs.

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
            being too slow or too big. Such a part fails without being run if the function has
            already run out of time or memory in an earlier part.

        Returns
        -------
        Part
            The part, for use in an `Exercise`.
        """

        def judge(session: Session) -> None:
            if large and self.function in session.overran:
                raise Pending("This is judged once it finishes in time on the small inputs.")
            search = FailureSearch(
                session, self.function, self._verify, self.valid, large=large, facts=self._facts
            )
            outcomes = search.run(list(inputs(session.rng)))
            try:
                search.check_outcomes(outcomes)
            except WrongValue as failure:
                cause, picture = self._cause(outcomes), self._picture(outcomes, failure.outcome)
                kind = KnownMistake if cause else Failure
                step = NEXT_STEPS.get(cause, "")
                raise kind(cause or WRONG, failure.detail, "wrong", picture, step) from None
            except Failure as failure:
                # A common mistake may raise an exception on some inputs, and not on others.
                if type(failure) is Failure and (cause := self._suspect(outcomes)):
                    detail = f"{failure.cause} {failure.detail}"
                    raise KnownMistake(cause, detail, failure.status) from None
                raise

        return Part(title, points, judge, self.function, (self, inputs, large))

    def _verify(self, outcome: Outcome) -> None:
        """Raise WrongValue if the outcome's result differs from the right one."""
        (got,), expected = outcome.results, _comparable(self.truth(*outcome.arguments))
        for where, there, due in differences(got, expected, self.tolerance):
            both = f"`{show(got)}`, and not `{show(expected)}`"
            if where and ("..." in both or len(both) > 100):
                detail = f"{outcome.call} has `{in_full(there)}` {where}, and not `{in_full(due)}`."
            elif "..." in both:
                detail = f"{outcome.call} returned `{in_full(got)}`, and not `{in_full(expected)}`."
            else:
                detail = f"{outcome.call} returned {both}."
            raise WrongValue(detail, outcome)

    def _facts(self, outcome: Outcome) -> Facts:
        """Return what `narrowing` needs to know about an input besides its arguments."""
        right = plain(self.truth(*outcome.arguments))
        return {"the right value": right} if type(right) in (int, float) else {}

    def _errors(self, outcome: Outcome) -> list[Difference]:
        expected = _comparable(self.truth(*outcome.arguments))
        return list(differences(outcome.results[0], expected, self.tolerance))

    def _cause(self, outcomes: list[Outcome]) -> str:
        """Return the most specific message that explains all the wrong results, or else ""."""
        returned = [outcome for outcome in outcomes if not outcome.fault]
        errors = [found for outcome in returned for found in self._errors(outcome)]
        if all(outcome.results[0] is None for outcome in returned):
            return NO_RETURN
        if all(_is_rounded(there, due) for _, there, due in errors):
            return LOST_DIGITS
        if all(_has_overflowed(there, due) for _, there, due in errors):
            return OVERFLOW
        pairs = [(o.results[0], plain(self.truth(*o.arguments))) for o in returned]
        return self._suspect(outcomes) or (pattern_in(pairs) if len(errors) >= 3 else "")

    def _suspect(self, outcomes: list[Outcome]) -> str:
        """Return the message of the one suspect that reproduces every result, or else ""."""
        returned = [outcome for outcome in outcomes if not outcome.fault]
        fitting = [
            cause
            for cause, mistake in self.suspects.items()
            if all(_gives(mistake, o.arguments, o.results[0]) for o in returned)
        ]
        is_clear = len(fitting) == 1 and sum(len(self._errors(o)) for o in returned) >= 3
        return fitting[0] if is_clear else ""

    def _picture(self, outcomes: list[Outcome], reported: Outcome) -> dict[str, Any]:
        """Return a table of the last right calls, the reported wrong one, and one more."""
        returned = [outcome for outcome in outcomes if not outcome.fault]
        wrong = [place for place, outcome in enumerate(returned) if self._errors(outcome)]
        others = [returned[place] for place in wrong if returned[place].call != reported.call]
        shown = [*returned[max(0, wrong[0] - 2) : wrong[0]], reported, *others[:1]]
        rows = [
            [
                not self._errors(outcome),
                outcome.call.strip("`"),
                show(outcome.results[0]),
                show(_comparable(self.truth(*outcome.arguments))),
            ]
            for outcome in shown
        ]
        cells = [reported.results[0], plain(self.truth(*reported.arguments))]
        can_draw = self._returns_a_cell and all(map(_is_small_cell, cells))
        return {"kind": "values", "rows": rows, "cells": cells if can_draw else None}


class CellValue(Value):
    """The judge for a function that returns `(row, col)`. A wrong cell is drawn in a matrix."""

    _returns_a_cell = True


def _is_small_cell(value: Any) -> bool:
    is_pair = isinstance(value, list | tuple) and len(value) == 2
    return is_pair and all(type(number) is int and 0 <= number < 12 for number in value)


def _comparable(truth: Any) -> Any:
    """Convert a right result to the plain types that `differences` takes as `expected`."""
    if isinstance(truth, dict):
        return {plain(key): _comparable(value) for key, value in truth.items()}
    return set(truth) if isinstance(truth, set | frozenset) else plain(truth)


def differences(got: Any, expected: Any, tolerance: float, at: str = "") -> Iterator[Difference]:
    """Yield `(place, actual, expected)` for each place at which `got` differs from `expected`.

    `got` is an answer's result as JSON data. `place` is text for a message, such as "at `[2]`".
    Floats may differ by the relative `tolerance`. `at` holds the indices that lead to this value,
    when the function calls itself.
    """
    where = f"at `{at}`" if at else ""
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
    """Return the dictionary that the JSON data `got` encodes, or None if it encodes none."""
    with suppress(TypeError, ValueError, KeyError):
        return dict(got["dict"])
    return None


def _is_rounded(got: Any, expected: Any) -> bool:
    """Return whether `expected` is a large integer, and `got` agrees with it to about 12 digits."""
    if type(expected) is not int or type(got) not in (int, float) or not abs(got) < 1e308:
        return False
    return expected > 2**40 and abs(int(got) - expected) * 10**12 <= expected


def _has_overflowed(got: Any, expected: Any) -> bool:
    return type(got) is type(expected) is int and (got - expected) % 2**64 == 0


def _gives(mistake: Callable[..., Any], arguments: Arguments, got: Any) -> bool:
    """Return whether `mistake(*arguments)` gives the result `got`."""
    with suppress(ArithmeticError, LookupError, TypeError, ValueError):
        return not any(differences(got, mistake(*arguments), 1e-9))
    return False
