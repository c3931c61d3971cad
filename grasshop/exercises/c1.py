"""The judge for challenge 1, "Too few streaks": a p-value for the longest run of coin flips."""

from functools import partial
from itertools import groupby, product

from numpy.random import Generator

from grasshop.exercises.random_inputs import pick, word
from grasshop.judge.p_value_parts import p_value_part
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def longest_streak(flips: list[int]) -> int:
    return max(streak_lengths(flips))


def chance_of_at_most(longest: int, length: int) -> float:
    """Return the probability that `length` fair flips have no streak longer than `longest`.

    A sequence of flips is determined by its first flip and the lengths of its streaks. So this
    counts the ways to write `length` as an ordered sum of lengths that are short enough.
    """
    ways = [1]
    for _ in range(length):
        ways.append(sum(ways[max(0, len(ways) - longest) :]))
    return float(ways[-1] / 2 ** (length - 1))


def chance_of_no_longer(flips: list[int], by: int = 0) -> float:
    """Return the chance that a trial's longest streak is at most `by` above that of `flips`."""
    return chance_of_at_most(longest_streak(flips) + by, len(flips))


def longest_of(value: int, flips: list[int]) -> int:
    """Return the length of the longest streak of `value`, or 0 if there is none."""
    return max((len(list(run)) for flip, run in groupby(flips) if flip == value), default=0)


def streak_lengths(flips: list[int]) -> list[int]:
    return [len(list(streak)) for _, streak in groupby(flips)]


def any_flips(rng: Generator) -> list[Arguments]:
    short = [list(flips) for length in range(1, 6) for flips in product((0, 1), repeat=length)]
    drawn = [list(word(rng, 2, n)) for n in range(6, 101, 7)]
    long_streaks = [[1, *[0] * pick(rng, 10, 30), 1], [0] * 100, [0] + [1] * 99]
    return [(flips,) for flips in [*short, *drawn, *long_streaks]]


def experiments(rng: Generator) -> list[Arguments]:
    """Return inputs `(flips, trials)` for the p-value."""
    return [
        ([0], 3),
        ([0, 1, 0], 9),
        ([1, 1, 1, 0, 1, 1], 19),
        ([0, 1] * 20, 9),
        ([0, 0, 0, 0, 1] * pick(rng, 6, 9), 49),
        ([0, 1] + [0, 0, 0, 0, 0, 0, 1] * 14, 29),
    ]


STREAK = Value(
    "longest_streak",
    longest_streak,
    valid=lambda flips: len(flips) > 0,
    suspects={
        "It counts only streaks of ones.": partial(longest_of, 1),
        "It counts only streaks of zeros.": partial(longest_of, 0),
        "It forgets the streak that runs to the end of the list.": (
            lambda flips: max(streak_lengths(flips)[:-1], default=0)
        ),
        "It forgets the streak that runs to the very end of the list.": (
            lambda flips: max(streak_lengths(flips)[:-1], default=1)
        ),
        "It returns the length of the last streak.": lambda flips: streak_lengths(flips)[-1],
        "It ignores the last flip.": lambda flips: max(streak_lengths(flips[:-1]), default=1),
    },
)
P_VALUE_MISTAKES = {
    "It leaves out ties: a trial whose longest streak is exactly as long must count.": (
        lambda flips: chance_of_no_longer(flips, by=-1)
    ),
    "It counts the wrong tail: the trials whose longest streak is at least as long.": (
        lambda flips: 1 - chance_of_no_longer(flips, by=-1)
    ),
    "It counts the wrong tail: the trials whose longest streak is longer.": (
        lambda flips: 1 - chance_of_no_longer(flips)
    ),
    "It counts only the trials whose longest streak is exactly as long.": (
        lambda flips: chance_of_no_longer(flips) - chance_of_no_longer(flips, by=-1)
    ),
}

EXERCISE = Exercise(
    "c1",
    "Too few streaks",
    ["longest_streak(flips)", "streak_p_value(flips, trials, rng)"],
    [
        STREAK.part("the statistic", 4, any_flips),
        p_value_part(
            "streak_p_value",
            6,
            chance_of_no_longer,
            experiments,
            "longest_streak",
            P_VALUE_MISTAKES,
        ),
    ],
)
