"""What a round is, and the traits that carry rounds to views/turn.js."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar, TypeAlias

import numpy as np
import traitlets
from numpy.random import Generator

Step: TypeAlias = dict[str, Any]
Round: TypeAlias = dict[str, Any]  # "steps", "done", and whatever its board draws

ROUNDS = 12  # of each activity; the view asks for more before it runs out


def step(
    ask: str,
    *answers: Any,
    why: str,
    slips: Iterable[tuple[Any, str]] = (),
    otherwise: str = "",
    on: str = "",
    options: Sequence[Any] = (),
    **shown: Any,
) -> Step:
    """It ends when all its answers have been given; with none, any answer ends it.

    They come by a click `on` a panel, or from `options`, or else are typed. A slip is named only
    if it is wrong, and no other slip would give the same answer.
    """
    right = [key(answer) for answer in answers]
    causes: dict[str, set[str]] = {}
    for answer, cause in slips:
        causes.setdefault(key(answer), set()).add(cause)
    named = {k: min(found) for k, found in causes.items() if len(found) == 1 and k not in right}
    entry = {"on": on, "options": [*map(key, options)]}
    told = {"ask": ask, "why": why, "otherwise": otherwise}
    return told | entry | {"answers": right, "slips": named} | shown


def key(answer: Any) -> str:
    return ",".join(map(str, answer)) if isinstance(answer, tuple | list) else str(answer)


class Turns(traitlets.HasTraits):
    """For a player with a your-turn mode. `mode="turn"` opens it in that mode."""

    _activities: ClassVar[dict[str, Callable[[Generator], Round]]]
    mode = traitlets.Enum(["watch", "turn"], "watch").tag(sync=True)
    _wanted = traitlets.Int().tag(sync=True)  # the view raises it
    _rounds: Any = traitlets.Dict().tag(sync=True)

    @traitlets.default("_rounds")
    def _deal(self) -> dict[str, list[Round]]:
        rng = np.random.default_rng()
        return {name: [make(rng) for _ in range(ROUNDS)] for name, make in self._activities.items()}

    @traitlets.observe("_wanted")
    def _deal_again(self, _change: Any) -> None:
        self._rounds = self._deal()
