"""The judge for the code in the project, "A report on a network". A person marks the report."""

from collections.abc import Iterator, Sequence
from functools import partial

from numpy.random import Generator

from grasshop.exercises.random_inputs import pick, word
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def tail_p_value(observed: float, null: Sequence[float], tail: str) -> float:
    """Return the p-value of `observed` among the simulated values in `null`.

    `tail` is "upper", "lower" or "both". The observed value counts as one of the trials.
    """
    everyone = [observed, *null]
    upper = sum(value >= observed for value in everyone) / len(everyone)
    lower = sum(value <= observed for value in everyone) / len(everyone)
    return {"upper": upper, "lower": lower, "both": min(1, 2 * upper, 2 * lower)}[tail]


def results(tails: Sequence[str], rng: Generator) -> Iterator[Arguments]:
    """Yield inputs `(observed, null, tail)`, including ties and extreme observed values."""
    for trials in (1, 4, 19, 99):
        null = [(value - 4) / 4 for value in word(rng, 9, trials)]
        for observed in (-3.0, 3.0, sorted(null)[trials // 2], pick(rng, -4, 4) / 4):
            yield from ((observed, null, tail) for tail in tails)


P_VALUE = Value("tail_p_value", tail_p_value, valid=lambda observed, null, tail: len(null) > 0)

EXERCISE = Exercise(
    "r1",
    "A report on a network",
    ["tail_p_value(observed, null, tail)"],
    [
        P_VALUE.part("one tail", 6, partial(results, ["upper", "lower"])),
        P_VALUE.part("both tails", 4, partial(results, ["both"])),
    ],
)
