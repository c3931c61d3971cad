"""The part of the class page where a person marks: one question at a time, for the whole class."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.marks.marks_csv import Marks
from grasshop.classroom.marks.scores import Row, number
from grasshop.classroom.reports.html import heading, resource
from grasshop.classroom.reports.markdown_html import prose_html
from grasshop.exercises.exercise_files import written_parts
from grasshop.judge import feedback
from lesson_lib.validation.textfiles import as_text_cell

KEYS = (
    "<p class='keys'><kbd>Enter</kbd> next student · <kbd>Shift+Enter</kbd> back · <kbd>Tab</kbd> "
    "to the comment · <kbd>Alt+1</kbd>…<kbd>9</kbd> reuse a comment · <kbd>Ctrl+S</kbd> save</p>"
)


@dataclass
class Student:
    """What the class page shows of one student. The dictionaries are by exercise."""

    row: Row
    page: str  # the address of their feedback
    fingerprints: dict[str, str] = field(default_factory=dict)  # by column of marks.csv
    writing: dict[str, str] = field(default_factory=dict)  # HTML
    code: dict[str, str] = field(default_factory=dict)
    causes: dict[str, list[str]] = field(default_factory=dict)


def questions(students: Sequence[Student], assignment: Assignment) -> dict[str, tuple[str, str]]:
    """The title and the HTML of each, by the name of its tab."""
    found = {}
    for exercise, most in assignment.to_mark().items():
        part = written_parts()[exercise]
        model = f"<details><summary>Model answer</summary>{prose_html(part.answer)}</details>"
        worth = f"<p>Here the answer is worth {number(most)}.</p>" * (most != part.marks)
        aside = (
            prose_html(part.question.partition(").")[2]) + prose_html(part.rubric) + worth + model
        )
        ordered = sorted(students, key=lambda student: not student.fingerprints.get(exercise))
        cards = [_written_card(student, exercise, most) for student in ordered]
        found[f"written-{exercise}"] = f"Mark {exercise}", _question(exercise, aside, cards)
    for exercise in assignment.points:
        aside = "<p>The judge has marked these. To change a score, give yours and a reason.</p>"
        cards = [_code_card(student, exercise) for student in students]
        found[f"code-{exercise}"] = f"{exercise} code", _question(exercise, aside, cards)
    return found


def saving(marks: Marks, folder_id: str) -> str:
    sheet = escape(json.dumps(marks.rows()))
    return (
        f"<div class='save' data-folder='{folder_id}' data-sheet=\"{sheet}\">"
        "<button>Save marks.csv</button> <span role='status'></span></div>"
        f"<script>{resource('drafts.js')}{resource('marking.js')}</script>"
    )


def _question(exercise: str, aside: str, cards: list[str]) -> str:
    return (
        f"<div class='marking'><aside><h2>{heading(exercise)}</h2><p class='progress'></p>{aside}"
        "<h3>Comments to reuse</h3><ol "
        f"class='reusable'></ol>{KEYS}</aside><div>{''.join(cards)}</div></div>"
    )


def _written_card(student: Student, exercise: str, most: float) -> str:
    empty = "<p class='quiet'>No written answer was found.</p>"
    if exercise not in student.writing:
        empty = "<p class='quiet'>The answer is on their feedback page.</p>"
    mark = _number_box(student, exercise, "Mark", most)
    fields = mark + _text_box(student, f"{exercise} comment", "Comment")
    return _card(student, exercise, exercise, student.writing.get(exercise) or empty, fields)


def _code_card(student: Student, exercise: str) -> str:
    score, column = student.row.scores[exercise], f"{exercise} override"
    causes = " ".join(map(feedback.markup, student.causes.get(exercise, [])))
    given = f"{number(score.automatic)} of {number(score.points)}"
    body = f"<p>The judge gave <b>{given}</b>. {causes}</p>"
    body += f"<pre>{escape(code)}</pre>" if (code := student.code.get(exercise)) else ""
    fields = _number_box(student, column, "Override", score.points)
    fields += _text_box(student, f"{exercise} reason", "Reason")
    fields += _text_box(student, f"{exercise} comment", "Comment")
    return _card(student, exercise, column, body, fields)


def _card(student: Student, exercise: str, column: str, body: str, fields: str) -> str:
    name, outdated = student.row.student, column in student.row.scores[exercise].outdated
    return (
        f"<article data-student='{escape(as_text_cell(name))}' data-column='{column}' "
        f"data-answer='{student.fingerprints.get(column, '')}'{' data-outdated' * outdated}>"
        f"<h3><a href='{student.page}' tabindex='-1'>{escape(name)}</a></h3>{body}"
        f"<p class='flag' hidden></p><div class='fields'>{fields}</div></article>"
    )


def _number_box(student: Student, column: str, label: str, most: float) -> str:
    return (
        f"<label>{label} <input inputmode='decimal' autocomplete='off' "
        f"data-most='{most}' name='{column}' "
        f"aria-label='{label} for {escape(student.row.student)}'> of {number(most)}</label>"
    )


def _text_box(student: Student, column: str, label: str) -> str:
    return (
        f"<textarea rows='1' name='{column}' placeholder='{label}' autocomplete='off' "
        f"aria-label='{label} for {escape(student.row.student)}'></textarea>"
    )
