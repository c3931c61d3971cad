"""The lessons' questions. Their keys are in questions.toml, and not in the cells."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

from grasshop.widgets.question import Question
from lesson_lib.validation.checks import brief


@cache
def question_bank() -> dict[str, Any]:
    return tomllib.loads((files(__package__) / "questions.toml").read_text("utf-8"))


class Quiz(Question):
    """One of the course's questions, such as `Quiz("4.1")`."""

    def __init__(self, id: str) -> None:
        if not isinstance(id, str) or id not in question_bank():
            raise ValueError(f'a question has an id such as "4.1"; there is no {brief(id)}')
        entry = question_bank()[id]
        options = dict([entry["right"], *entry["wrong"]])
        super().__init__(entry["text"], options, entry["right"][0], predict="predict" in entry)
