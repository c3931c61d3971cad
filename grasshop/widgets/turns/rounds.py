"""The data of a "Your turn" problem, and the traits that send such problems to views/turn.js."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar, TypeAlias

import numpy as np
import traitlets
from numpy.random import Generator

Step: TypeAlias = dict[str, Any]  # one question, as `step` makes it
# One problem. "steps" lists its questions, and "done" is the text to show after the last one. Any
# other keys hold data for the JavaScript function that draws it.
Round: TypeAlias = dict[str, Any]

ROUNDS = 12  # how many of each activity are sent at a time


def step(
    ask: str,
    *answers: Any,
    why: str,
    mistakes: Iterable[tuple[Any, str]] = (),
    otherwise: str = "",
    on: str = "",
    options: Sequence[Any] = (),
    **extra: Any,
) -> Step:
    """Return one question of a "Your turn" problem or a drill, as data for the browser.

    `ask` is the question. The learner must give every one of `answers`. If there are none, any
    answer is accepted. They answer by clicking in the panel named `on`, or by pressing a button for
    one of `options`. If there is neither, they type the answer.

    `why` is shown after a right answer. `mistakes` has a pair `(wrong answer, feedback)` for each
    common mistake, and `otherwise` is the feedback for any other wrong answer. A pair is dropped if
    its answer happens to be right, or if another pair has the same answer with different feedback.

    Other keywords are passed to the browser unchanged. One is `tolerance`, the relative error that
    is allowed in a typed number.
    """
    right = [_as_text(answer) for answer in answers]
    feedback: dict[str, set[str]] = {}
    for answer, text in mistakes:
        feedback.setdefault(_as_text(answer), set()).add(text)
    unambiguous = {
        answer: texts.pop()
        for answer, texts in feedback.items()
        if len(texts) == 1 and answer not in right
    }
    return {
        "ask": ask,
        "why": why,
        "otherwise": otherwise,
        "on": on,
        "options": [*map(_as_text, options)],
        "answers": right,
        "mistakes": unambiguous,
        **extra,
    }


def _as_text(answer: Any) -> str:
    """Return an answer as the text that the browser compares. The cell (2, 3) becomes "2,3"."""
    return ",".join(map(str, answer)) if isinstance(answer, tuple | list) else str(answer)


class Turns(traitlets.HasTraits):
    """A base class that gives a widget its "Your turn" mode, and the parameter `mode` to open it.

    `_activities` maps the name on each "Your turn" button to a function that generates one problem.
    The browser gets several problems at a time, and asks for new ones when it has used them all.
    """

    _activities: ClassVar[dict[str, Callable[[Generator], Round]]]
    mode = traitlets.Enum(["watch", "turn"], "watch").tag(sync=True)
    _wanted = traitlets.Int().tag(sync=True)  # the browser adds 1 to ask for new rounds
    _rounds: Any = traitlets.Dict().tag(sync=True)

    @traitlets.default("_rounds")
    def _new_rounds(self) -> dict[str, list[Round]]:
        """Return `ROUNDS` new random problems for each activity, by the activity's name."""
        rng = np.random.default_rng()
        return {name: [make(rng) for _ in range(ROUNDS)] for name, make in self._activities.items()}

    @traitlets.observe("_wanted")
    def _replace_rounds(self, _change: Any) -> None:
        self._rounds = self._new_rounds()
