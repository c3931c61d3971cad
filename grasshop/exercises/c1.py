"""The judge for challenge 1, "Too few streaks": a p-value for the longest run of coin flips."""

from itertools import groupby, product

from numpy.random import Generator

from grasshop.exercises.random_inputs import pick, word
from grasshop.judge.counting_parts import p_value_part
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments


def longest_streak(flips: list[int]) -> int:
    return max(len(list(streak)) for _, streak in groupby(flips))


def chance_of_no_longer(flips: list[int]) -> float:
    """Return the probability that as many fair flips have no streak longer than those of `flips`.

    A sequence of flips is determined by its first flip and the lengths of its streaks. So this
    counts the ways to write `len(flips)` as an ordered sum of lengths that are short enough.
    """
    longest, ways = longest_streak(flips), [1]
    for _ in flips:
        ways.append(sum(ways[-longest:]))
    return float(ways[-1] / 2 ** (len(flips) - 1))


def any_flips(rng: Generator) -> list[Arguments]:
    short = [list(flips) for length in range(1, 6) for flips in product((0, 1), repeat=length)]
    return [(flips,) for flips in [*short, *(list(word(rng, 2, n)) for n in range(6, 101, 7))]]


def experiments(rng: Generator) -> list[Arguments]:
    """Return inputs `(flips, trials)` for the p-value."""
    return [
        ([0], 3),
        ([0, 1, 0], 9),
        ([1, 1, 1, 0, 1, 1], 19),
        ([0, 1] * 20, 9),
        ([0, 0, 0, 0, 1] * pick(rng, 6, 9), 49),
    ]


STREAK = Value("longest_streak", longest_streak, valid=lambda flips: len(flips) > 0)

EXERCISE = Exercise(
    "c1",
    "Too few streaks",
    ["longest_streak(flips)", "streak_p_value(flips, trials, rng)"],
    [
        STREAK.part("the statistic", 4, any_flips),
        p_value_part("streak_p_value", 6, chance_of_no_longer, experiments),
    ],
)
