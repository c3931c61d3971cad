"""The lessons' multiple-choice questions.

They are stored in the folder questions/, with a file for each lesson, so that a lesson's cell does
not show the right answer. Each option comes with its feedback. In a prediction, `hides` is the
number of the cells after it, up to 3, that would give its answer away.
"""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

from grasshop.widgets.question import Question
from lesson_lib.validation.checks import brief


@cache
def question_bank() -> dict[str, Any]:
    """Return the entry of each question, by its id."""
    lessons = sorted((files(__package__) / "questions").iterdir(), key=str)
    return tomllib.loads("\n".join(file.read_text("utf-8") for file in lessons))


class Quiz(Question):
    """A widget that asks one of the lessons' multiple-choice questions, with shuffled options.

    Parameters
    ----------
    id : str
        The question's id, such as "4.1". The number before the dot is that of its lesson.

    Raises
    ------
    ValueError
        If there is no question with this id.
    """

    def __init__(self, id: str) -> None:
        if not isinstance(id, str) or id not in question_bank():
            raise ValueError(f'a question has an id such as "4.1"; there is no {brief(id)}')
        entry = question_bank()[id]
        options = dict([entry["right"], *entry["wrong"]])
        super().__init__(entry["text"], options, entry["right"][0], predict="predict" in entry)
        self._question = self._question | {"hides": entry.get("hides", 0)}
