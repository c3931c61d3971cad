"""The unranking widget."""

from types import SimpleNamespace
from typing import ClassVar

from grasshop.widgets import controls
from grasshop.widgets.player import Player, Trace
from grasshop.widgets.turns.rounds import Turns
from grasshop.widgets.turns.unranking import unrank_round
from lesson_lib.combinatorics.ranking import unrank_steps
from lesson_lib.validation.checks import wholes


class UnrankTree(Player, Turns):
    """Unranking as a walk down a decision tree, one symbol per level.

    Takes `seq`, up to 8 symbols from 0 to 8, `rank` and `mode`.
    """

    _heading, _script = "Unranking", "unranking.js"
    _activities: ClassVar = {"Unrank": unrank_round}
    seq = controls.number_list([0, 1, 2, 2], "multiset")
    rank = controls.number(4, "rank")

    def _trace(self, given: SimpleNamespace) -> Trace:
        seq = wholes("seq", given.seq, most=8)
        if not 1 <= len(seq) <= 8:
            raise ValueError(f"The multiset must have 1 to 8 symbols, not {len(seq)}")
        levels = [
            {"branches": list(step.branches.items()), "symbol": step.symbol, "rank": step.rank}
            for step in unrank_steps(seq, given.rank)
        ]
        return {"rank": int(given.rank), "levels": levels}
