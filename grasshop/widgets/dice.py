"""The dice test widget."""

from types import SimpleNamespace

import numpy as np

from grasshop.widgets import controls
from grasshop.widgets.player import Player, Trace
from lesson_lib.networks.pearson import pearson_test, simulate_pearson
from lesson_lib.validation.checks import wholes

TRIALS, BARS = 2000, 30


class DiceTest(Player):
    """Pearson's statistic of one die, among those of many fair dice.

    Takes `counts`, how often each face came up, and `seed`.
    """

    _heading, _script = "Is this die fair?", "dice.js"
    counts = controls.number_list([30, 32, 33, 31, 29, 25], "counts of the faces")
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        from scipy.special import chdtr  # slow to import, and only this widget needs it

        counts = wholes("counts", given.counts, most=9999)
        if not 2 <= len(counts) <= 8 or not any(counts):
            raise ValueError("counts must list 2 to 8 faces, and at least one roll")
        fair = simulate_pearson(counts, trials=TRIALS, rng=given.seed)
        width = 2 / 3 if fair.statistic < 19 else 4 / 3
        return {
            "counts": counts,
            "statistic": fair.statistic,
            "formula": pearson_test(counts).p_value,
            "rolls": fair.counts.tolist(),
            "statistics": fair.statistics.round(9).tolist(),
            "extreme": fair.as_extreme.astype(int).tolist(),
            "width": width,
            "law": np.diff(chdtr(len(counts) - 1, width * np.arange(BARS + 1))).tolist(),
        }
