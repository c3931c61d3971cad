"""Multiple-choice questions with instant feedback."""

from collections.abc import Mapping
from typing import Any

import traitlets

from grasshop.widgets.player import View


class Question(View):
    """A widget that asks a multiple-choice question, and gives feedback on the option chosen.

    In the question, the options and the feedback, text between backticks is shown as code.

    Parameters
    ----------
    text : str
        The question.
    options : mapping of str to str
        Each option, with the feedback to show when it is chosen.
    answer : str
        The right option. It must be a key of `options`.
    predict : bool, default False
        Whether the heading is "Predict" instead of "Quick question". Use it to ask for a guess
        before a result is shown.
    shuffle : bool, default True
        Whether the options are put in a new random order each time the widget is shown.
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

    def _fallback_output(self) -> dict[str, Any]:
        question = self._question
        options = [f"  - {option}" for option, *_ in question["choices"]]
        if question["shuffle"]:
            options.sort()  # the given order might reveal the answer
        return {"text/plain": "\n".join([f"{question['heading']}: {question['text']}", *options])}
