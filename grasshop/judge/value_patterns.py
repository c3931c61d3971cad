"""Describe how wrong results differ from the right ones, if they all differ in one simple way."""

from collections.abc import Sequence
from math import floor, isclose
from typing import Any

from grasshop.running.formatting import show

KINDS = {int: "a number", float: "a number", str: "a string", list: "a list or a tuple"}


def pattern_in(pairs: Sequence[tuple[Any, Any]]) -> str:
    """Return a sentence that is true of all these pairs `(result, right value)`, or else ""."""
    kinds = {(KINDS.get(type(got)), KINDS.get(type(due))) for got, due in pairs}
    got_kind, due_kind = next(iter(kinds))
    if len(kinds) == 1 and got_kind and due_kind and got_kind != due_kind:
        return f"It returns {got_kind}, and it should return {due_kind}."
    if all(got == pairs[0][0] for got, _ in pairs):
        return f"It returned `{show(pairs[0][0])}` for every input that we tried."
    if all(type(x) in (int, float) and abs(x) < 1e15 for pair in pairs for x in pair):
        return _pattern_in_numbers(pairs)
    if all(type(due) is list and got == due[::-1] for got, due in pairs):
        return "Each result has the right items, in reverse order."
    return ""


def _pattern_in_numbers(pairs: Sequence[tuple[float, float]]) -> str:
    got, due = max(pairs, key=lambda pair: abs(pair[1]))
    gap, ratio = got - due, got / due if due else 1
    rules = {
        "Each result has the wrong sign.": lambda x: -x,
        "Each result is 1 divided by the right value.": lambda x: 1 / x if x else 0,
        "Each result is 1 minus the right value.": lambda x: 1 - x,
        "Each result is the right value rounded down, as `//` and `int` do.": floor,
        f"Each result is {abs(gap):.6g} too {'large' if gap > 0 else 'small'}.": lambda x: x + gap,
        f"Each result is {ratio:.6g} times the right value.": lambda x: x * ratio,
    }
    for sentence, rule in rules.items():
        if all(isclose(got, rule(due), rel_tol=1e-11) for got, due in pairs):
            return sentence
    return ""
