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
    """A widget that finds the arrangement of a multiset that has a given rank, as a decision tree.

    Each step of the slider goes down one level of the tree, and chooses one more symbol.

    Parameters
    ----------
    seq : list of int, default [0, 1, 2, 2]
        The multiset, as 1 to 8 integers from 0 to 8, in any order.
    rank : int, default 4
        The position of the arrangement in dictionary order, from 0 to one less than the number of
        arrangements.
    mode : {"watch", "turn"}, default "watch"
        With "turn", the widget opens in "Your turn" mode. There you choose each branch, and give
        the rank to look for inside it. Those problems ignore the parameters.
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
