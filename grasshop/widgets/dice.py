"""The widget that tests whether a die is fair."""

from types import SimpleNamespace

import numpy as np

from grasshop.widgets import controls
from grasshop.widgets.player import Player, Trace
from lesson_lib.networks.pearson import chi_squared_tail, pearson_test, simulate_pearson
from lesson_lib.validation.checks import wholes

TRIALS = 2000  # the number of fair dice to simulate
BARS = 30  # in the histogram of their statistics


class DiceTest(Player):
    """A widget that tests whether a die is fair, by comparing it with 2,000 simulated fair dice.

    It marks the die's Pearson statistic on a histogram of the fair dice's statistics. It gives the
    p-value both from that simulation and from the chi-square formula.

    Parameters
    ----------
    counts : list of int, default [30, 32, 33, 31, 29, 25]
        How often each face came up. There are 2 to 8 counts, each from 0 to 9,999, and not all 0.
    seed : int, default 1
        The seed of the random numbers, from 0 to `2**53`.
    """

    _heading, _script = "Is this die fair?", "dice.js"
    counts = controls.number_list([30, 32, 33, 31, 29, 25], "counts of the faces")
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        counts = wholes("counts", given.counts, most=9999)
        if not 2 <= len(counts) <= 8 or not any(counts):
            raise ValueError("counts must list 2 to 8 faces, and at least one roll")
        fair = simulate_pearson(counts, trials=TRIALS, rng=given.seed)
        width = 2 / 3 if fair.statistic < 19 else 4 / 3
        tails = [chi_squared_tail(len(counts) - 1, width * bar) for bar in range(BARS + 1)]
        return {
            "counts": counts,
            "statistic": fair.statistic,
            "formula": pearson_test(counts).p_value,
            "rolls": fair.counts.tolist(),
            "statistics": fair.statistics.round(9).tolist(),
            "extreme": fair.as_extreme.astype(int).tolist(),
            "width": width,
            # For each bar, its probability under the chi-square distribution.
            "theory": (-np.diff(tails)).tolist(),
        }
