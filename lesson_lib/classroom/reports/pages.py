"""The feedback page of one student, and the page of the class. Each is one self-contained file."""

import json
import re
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from hashlib import sha256
from html import escape
from importlib.resources import files
from statistics import mean
from urllib.parse import quote

from lesson_lib.classroom.assignment import Assignment
from lesson_lib.classroom.marks.judging import Result
from lesson_lib.classroom.marks.scores import Row, number
from lesson_lib.classroom.marks.written import Marks
from lesson_lib.classroom.reports.prose import prose_html
from lesson_lib.grading import feedback
from lesson_lib.grading.exercises import EXERCISES
from lesson_lib.grading.worked import written_parts
from lesson_lib.validation.textfiles import as_text_cell

RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")  # on Windows


def page_names(students: Sequence[str]) -> dict[str, str]:
    """A file name for each student that is safe, and distinct, on any file system."""
    uses = Counter(map(str.casefold, students))
    names = {}
    for student in students:
        name = re.sub(r"[^\w .()-]|^[. -]", "_", student)[:50]
        if sys.getfilesystemencoding() != "utf-8":
            name = re.sub(r"[^ -~]", "_", name)
        if name != student or uses[student.casefold()] > 1 or RESERVED.match(name):
            name = f"_{name}-{sha256(student.encode(errors='replace')).hexdigest()[:8]}"
        names[student] = f"{name}.html"
    return names


def student_page(result: Result, row: Row, assignment: Assignment) -> str:
    body = [f"<p class='total'>{number(row.total)} of {number(row.possible)} points</p>"]
    body += [f"<p class='note'>{feedback.markup(row.note)}</p>"] if row.note else []
    for exercise, verdict in result.verdicts.items():
        given, highest = row.marks.get(exercise, (None, 0))
        worth = number(assignment.points[exercise] + highest)
        body.append(f"<h2>{exercise}: {number(row.scores[exercise])} of {worth} points</h2>")
        if (points := assignment.points[exercise]) != verdict.possible:
            body.append(f"<p>The judge's {verdict.possible} are scaled to {number(points)}.</p>")
        body.append(feedback.as_html(verdict))
        if exercise in row.written and exercise in assignment.to_mark():
            mark = "not marked" if given is None else f"{number(given)} of {number(highest)}"
            body.append(f"<h3>Your written answer: {mark}</h3>{prose_html(row.written[exercise])}")
    body.append(
        "<p>To repeat a check in your notebook, pass its seed: <code>check(id, seed=…)</code></p>"
    )
    return _page(f"{assignment.title}: {row.student}", body)


def class_page(rows: Sequence[Row], assignment: Assignment, marks: Marks) -> str:
    average = f"{number(mean(row.total for row in rows))} of {number(rows[0].possible)}"
    body = [f"<p class='total'>{len(rows)} submissions, averaging {average} points</p>"]
    body += [_by_exercise(rows, assignment), _mistakes(rows), _by_student(rows, assignment)]
    if written := [_written(rows, e, most, marks) for e, most in assignment.to_mark().items()]:
        sheet = escape(json.dumps(marks.rows()))
        body += [
            "<h2>Written answers</h2><form id='marks'>",
            *written,
            "<div class='save'><button>Save marks.csv</button> Put it in this folder in place of "
            "the old one, and grade again. You can also edit that file in a spreadsheet.</div>",
            f"<input type='hidden' name='sheet' value=\"{sheet}\"></form>",
            f"<script>{_resource('marks.js')}</script>",
        ]
    return _page(assignment.title, body)


def _by_exercise(rows: Sequence[Row], assignment: Assignment) -> str:
    lines = []
    for exercise, points in assignment.points.items():
        worth = points + rows[0].marks.get(exercise, (0, 0))[1]
        scores = [row.scores[exercise] for row in rows]
        full, none = sum(s > worth - 0.005 for s in scores), scores.count(0)
        meter = f"<meter max='{worth}' value='{mean(scores):.2f}' aria-label='mean'></meter>"
        average = f"{meter} {mean(scores):.1f} of {number(worth)}"
        title = f"{exercise} · {EXERCISES[exercise].title}"
        lines.append([title, average, full, len(rows) - full - none, none])
    return _table("Scores by exercise", ["Exercise", "Mean", "Full", "Partial", "Zero"], lines)


def _mistakes(rows: Sequence[Row]) -> str:
    common = Counter(cause for row in rows for cause in row.causes).most_common(15)
    lines = [[count, exercise, feedback.markup(cause)] for (exercise, cause), count in common]
    return _table("The commonest mistakes", ["Students", "Exercise", "Likely cause"], lines)


def _by_student(rows: Sequence[Row], assignment: Assignment) -> str:
    pages = page_names([row.student for row in rows])
    lines = [
        [
            f"<a href='feedback/{quote(pages[row.student])}'>{escape(row.student)}</a>",
            *map(number, [*row.scores.values(), row.total]),
            feedback.markup(row.note),
        ]
        for row in rows
    ]
    return _table("Students", ["Student", *assignment.points, "Total", "Note"], lines)


def _written(rows: Sequence[Row], exercise: str, highest: float, marks: Marks) -> str:
    part, answers = written_parts()[exercise], []
    for row in (row for row in rows if exercise in row.written):
        given = marks.of(row.student, exercise)
        box = (
            f"<input type='number' min='0' max='{highest}' step='any' data-exercise='{exercise}' "
            f"data-student='{escape(as_text_cell(row.student))}' "
            f"value='{'' if given is None else number(given)}'>"
        )
        label = (
            f"<label><b>{escape(row.student)}</b> <span>{box} of {number(highest)}</span></label>"
        )
        answers.append(f"<article>{label}{prose_html(row.written[exercise])}</article>")
    model = f"<details><summary>Model answer</summary>{prose_html(part.answer)}</details>"
    return (
        f"<h3>{exercise} · {EXERCISES[exercise].title}</h3><div class='marking'>"
        f"<aside>{prose_html(part.question)}{prose_html(part.rubric)}{model}</aside>"
        f"<div>{''.join(answers) or '<p>Nobody has answered.</p>'}</div></div>"
    )


def _table(title: str, header: Sequence[str], lines: Iterable[Sequence[object]]) -> str:
    head = "".join(f"<th>{name}</th>" for name in header)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in line)}</tr>" for line in lines)
    table = f"<div class='wide'><table><tr>{head}</tr>{body}</table></div>"
    return f"<h2>{title}</h2>{table if body else '<p>None.</p>'}"


def _resource(name: str) -> str:
    return (files(__package__) / name).read_text(encoding="utf-8")


def _page(title: str, body: list[str]) -> str:
    return (
        "<!doctype html><html lang='en'><meta charset='utf-8'>"
        "<meta name='viewport' content='width=device-width, initial-scale=1'>"
        f"<title>{escape(title)}</title><style>{_resource('pages.css')}</style>{feedback.style()}"
        f"<main><h1>{escape(title)}</h1>\n" + "\n".join(body) + "</main></html>\n"
    )
