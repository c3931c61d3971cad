"""Say which kinds of input an answer fails on, and which it passes.

That is how a person narrows down a fault. Each sentence only counts what happened, so it is true
even where the kind of input has nothing to do with the cause.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import combinations, count
from math import comb
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from grasshop.running.calls import Outcome

# Facts about one input. A number's key names it, as in "`n`". The key of a yes-or-no fact holds
# the words for both answers, as in "`n` is odd|`n` is even".
Facts: TypeAlias = dict[str, float]

BY_CHANCE = 0.04  # a kind is named only if chance would put all the failures in it this rarely
LONGEST = 1000  # the items of a longer list are not examined


@dataclass(frozen=True)
class Trial:
    """One input on which a function was tested."""

    outcome: Outcome
    failed: bool
    # Returns more facts than the arguments show, or None if passing on this input shows nothing.
    more_facts: Callable[[Outcome], Facts | None]


class Kind(NamedTuple):
    """A kind of input that includes all the failing ones."""

    subject: str
    words: str
    opposite: str
    size: int  # the number of inputs of this kind
    vagueness: float  # a yes or no tells most, then a limit on an argument, then any other limit


def narrow_down(names: Sequence[str], trials: Sequence[Trial]) -> str:
    """Return sentences on what the failing inputs have in common, or "" if nothing stands out.

    `names` are the function's parameters.
    """
    failed: list[Facts] = []
    passed: list[Facts] = []
    for trial in trials:
        if (more := trial.more_facts(trial.outcome)) is not None or trial.failed:
            facts = _facts(names, trial.outcome.arguments) | (more or {})
            (failed if trial.failed else passed).append(facts)
    total = len(failed) + len(passed)
    if len(failed) > 2 and not passed:
        return "It failed on every input that we tried."
    kinds = [
        kind
        for kind in (_kinds(failed, passed) if failed else [])
        if kind.size <= 3 * len(failed)
        and comb(kind.size, len(failed)) <= BY_CHANCE * comb(total, len(failed))
    ]
    if not kinds:
        return ""
    best, *others = sorted(kinds, key=lambda kind: kind.size * kind.vagueness)
    size = best.size
    share = "the only input" if size == 1 else f"{len(failed)} of the {size} inputs"
    share = f"all {size} inputs" if size == len(failed) > 1 else share
    rest = "the one input" if total - size == 1 else f"the {total - size} inputs"
    sentences = f"It failed on {share} where {best.words}. "
    sentences += f"We found no fault on {rest} where {best.opposite}."
    for rival in [kind for kind in others if kind.subject != best.subject][:1]:
        if rival.size * rival.vagueness <= 1.7 * size * best.vagueness:
            sentences += f" Wherever it failed, it is also true that {rival.words}."
    return sentences


def _kinds(failed: list[Facts], passed: list[Facts]) -> Iterator[Kind]:
    """Yield each kind that includes every failing input, and leaves out some passing input."""
    every = failed + passed
    keys = [key for key in failed[0] if all(key in facts for facts in every)]
    for key in keys:
        vagueness = (1 if "|" in key else 1.3) * (1 if "`" in key else 1.5)
        bad, subject = [facts[key] for facts in failed], [*key.split("`"), key][1]
        if "|" in key:
            size = sum(facts[key] == bad[0] for facts in every)
            if len(set(bad)) == 1 and size < len(every):
                yes, no = key.split("|")
                yield Kind(subject, *((yes, no) if bad[0] else (no, yes)), size, vagueness)
            continue
        if below := [facts[key] for facts in passed if facts[key] < min(bad)]:
            low, high = _limits(max(below), min(bad))
            words = f"{key} is at least {high}", f"it is at most {low}"
            yield Kind(subject, *words, len(every) - len(below), vagueness)
        if above := [facts[key] for facts in passed if facts[key] > max(bad)]:
            low, high = _limits(max(bad), min(above))
            words = f"{key} is at most {low}", f"it is at least {high}"
            yield Kind(subject, *words, len(every) - len(above), vagueness)


def _limits(low: float, high: float) -> tuple[str, str]:
    """Return `low` rounded up and `high` rounded down, so that "at most" and "at least" stay true.

    Both keep three digits, or as many more as are needed to tell them apart.
    """
    for digits in count(3):
        up = Context(digits, ROUND_CEILING).create_decimal(str(low))
        down = Context(digits, ROUND_FLOOR).create_decimal(str(high))
        if up < down:
            break
    return _number(up), _number(down)


def _number(value: Decimal) -> str:
    short = value.normalize(Context(len(value.as_tuple().digits)))
    return f"{short:,f}" if not value or -4 <= value.adjusted() < 15 else f"{short:e}"


def _facts(names: Sequence[str], arguments: Sequence[Any]) -> Facts:
    """Return the facts about each argument, and about each pair of them."""
    named = [(f"`{name}`", value) for name, value in zip(names, arguments, strict=False)]
    facts: Facts = {}
    for name, value in named:
        facts |= _facts_of_one(name, value)
    for (a, first), (b, second) in combinations(named, 2):
        if type(first) is type(second) and type(first) in (int, float, list):
            facts[f"{a} equals {b}|{a} differs from {b}"] = first == second
        if type(first) is type(second) is int:
            facts[f"{a} is larger than {b}|{a} is not larger than {b}"] = first > second
            facts[f"{a} is smaller than {b}|{a} is not smaller than {b}"] = first < second
    return facts


def _facts_of_one(name: str, value: Any) -> Facts:
    if type(value) in (int, float):
        return {
            f"{name} is 0|{name} is not 0": value == 0,
            f"{name} is 1|{name} is not 1": value == 1,
            f"{name} is 0 or 1|{name} is neither 0 nor 1": value in (0, 1),
            name: value,
        } | ({f"{name} is odd|{name} is even": value % 2} if isinstance(value, int) else {})
    if isinstance(value, np.ndarray) and value.ndim == 2:
        facts: Facts = {
            f"{name} is symmetric|{name} is not symmetric": np.array_equal(value, value.T)
        }
        return facts | {f"the number of rows of {name}": len(value)} | _numbers(name, value)
    if not isinstance(value, list | tuple | str):
        return {}
    facts = {f"{name} is empty|{name} is not empty": not value}
    items = list(value[:LONGEST])
    if all(type(item) in (int, float) for item in items):
        facts |= _numbers(name, np.array(items))
    if len({*map(type, items)} - {int, float}) == 0 or {*map(type, items)} in ({str}, {tuple}):
        facts |= _order(name, items)
    return facts | {f"the length of {name}": len(value)}


def _order(name: str, items: list[Any]) -> Facts:
    try:
        is_sorted, repeats = items == sorted(items), len(set(items)) < len(items)
    except TypeError:  # tuples of things that have no order
        return {}
    return {
        f"{name} is sorted|{name} is not sorted": is_sorted,
        f"{name} repeats an item|the items of {name} all differ": repeats,
    }


def _numbers(name: str, array: Any) -> Facts:
    values = array.ravel().tolist()
    has_floats = any(isinstance(number, float) for number in values)
    return {
        f"{name} holds a 0|{name} holds no 0": 0 in values,
        f"{name} holds floats|{name} holds only integers": has_floats,
        f"the largest number in {name}": max(values, default=0),
        f"the smallest number above 0 in {name}": min(filter(None, values), default=1),
    }
