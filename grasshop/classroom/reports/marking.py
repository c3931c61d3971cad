"""The data for the tabs of the class page in which a person marks (see templates/marking.html)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.marks.changes import Facts
from grasshop.classroom.marks.scores import Row
from grasshop.exercises.exercise_files import WrittenPart, written_parts


@dataclass
class Student:
    """What the class page shows of one student.

    `writing`, `code` and `causes` are keyed by exercise id. They hold the written answer, the text
    of the student's functions, and the mistakes that the judge found.
    """

    row: Row
    page: Path  # the student's feedback page
    facts: Facts  # what the total depends on
    text: str = ""  # the feedback as plain text
    fingerprints: dict[str, str] = field(default_factory=dict)  # by column of marks.csv
    writing: dict[str, Markup] = field(default_factory=dict)
    code: dict[str, str] = field(default_factory=dict)
    causes: dict[str, list[str]] = field(default_factory=dict)
    files: Markup = field(default_factory=Markup)  # links to all the files that were handed in

    @property
    def address(self) -> str:
        """The URL of the feedback page, relative to the class page."""
        return f"feedback/{quote(self.page.name)}"


@dataclass(frozen=True)
class Question:
    """The written part of one exercise, with the students in the order in which they are marked."""

    exercise: str
    part: WrittenPart
    worth: float  # the highest mark in this assignment, which may differ from the rubric's
    students: list[Student]

    @property
    def text(self) -> str:
        """The question in Markdown, without its opening label "**Written part** (...)."."""
        return self.part.question.partition(").")[2]


def questions(students: Sequence[Student], assignment: Assignment) -> list[Question]:
    """Return the written parts to mark. In each, the students who gave no answer come last."""
    found = []
    for exercise, worth in assignment.to_mark().items():
        ordered = sorted(students, key=lambda student: not student.fingerprints.get(exercise))
        found.append(Question(exercise, written_parts()[exercise], worth, ordered))
    return found
