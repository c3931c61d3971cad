"""Multiple-choice questions with instant feedback."""

from collections.abc import Mapping
from typing import Any

import traitlets

from grasshop.widgets.player import View


class Question(View):
    """A quick question. `options` maps each choice to its feedback; `answer` is the right one.

    With `predict`, it asks for a guess before a result. Text between backticks is set as code.
    The options come in a new order each time, unless `shuffle` is False.
    """

    _script = "question.js"
    _question: Any = traitlets.Dict().tag(sync=True)

    def __init__(
        self,
        text: str,
        options: Mapping[str, str],
        answer: str,
        *,
        predict: bool = False,
        shuffle: bool = True,
    ) -> None:
        if answer not in options:
            raise ValueError(f"answer must be one of {list(options)}, not {answer!r}")
        heading = "Predict" if predict else "Quick question"
        choices = [[str(option), str(why), option == answer] for option, why in options.items()]
        question = {"heading": heading, "text": text, "choices": choices, "shuffle": shuffle}
        super().__init__(_question=question)

    def _stand_in(self) -> dict[str, Any]:
        question = self._question
        options = [f"  - {option}" for option, *_ in question["choices"]]
        if question["shuffle"]:
            options.sort()
        return {"text/plain": "\n".join([f"{question['heading']}: {question['text']}", *options])}
