"""The class page: scores, common mistakes, answers that are alike, and the marking."""

from collections import Counter
from collections.abc import Sequence
from html import escape
from statistics import mean

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.marks.excerpts import definitions, excerpt
from grasshop.classroom.marks.marks_csv import Marks
from grasshop.classroom.marks.scores import number
from grasshop.classroom.marks.similarity import SOLUTION, Likeness, alike
from grasshop.classroom.reports.html import heading, page, table
from grasshop.classroom.reports.marking import Student, questions, saving
from grasshop.exercises import EXERCISES
from grasshop.exercises.exercise_files import solution_and_stub
from grasshop.judge import feedback

COMMON = 6  # a group larger than this, and than a tenth of the class, is not unusual
MOST_SHOWN = 10  # pairs from one group
ALIKE = (
    "<p>These share most of their code, apart from names, comments and the starter code. That is a "
    "reason to look, and no proof: students who follow the same hints often write the same thing, "
    "and a large group is usually just that. Short answers are not compared. "
    "No score depends on this.</p>"
)


def class_page(
    students: Sequence[Student], assignment: Assignment, marks: Marks, folder_id: str
) -> str:
    rows = [student.row for student in students]
    average = f"{number(mean(row.total for row in rows))} of {number(rows[0].possible)}"
    overview = [
        f"<p class='total'>{len(rows)} submissions, averaging {average} points</p>",
        _by_exercise(students, assignment),
        _mistakes(students),
        _by_student(students, assignment),
    ]
    tabs = {"overview": ("Overview", "".join(overview)), "alike": _alike(students, assignment)}
    tabs |= questions(students, assignment)
    links = "".join(f"<a href='#{name}'>{title}</a>" for name, (title, _) in tabs.items())
    sections = [f"<section data-tab='{name}'>{html}</section>" for name, (_, html) in tabs.items()]
    return page(assignment.title, [f"<nav>{links}</nav>", *sections, saving(marks, folder_id)])


def _by_exercise(students: Sequence[Student], assignment: Assignment) -> str:
    lines = []
    for exercise, points in assignment.points.items():
        worth = points + students[0].row.scores[exercise].marks
        scores = [student.row.scores[exercise].earned for student in students]
        full, none = sum(s > worth - 0.005 for s in scores), scores.count(0)
        meter = f"<meter max='{worth}' value='{mean(scores):.2f}' aria-label='mean'></meter>"
        average = f"{meter} {mean(scores):.1f} of {number(worth)}"
        lines.append([heading(exercise), average, full, len(scores) - full - none, none])
    return table("Scores by exercise", ["Exercise", "Mean", "Full", "Partial", "Zero"], lines)


def _mistakes(students: Sequence[Student]) -> str:
    found = Counter((e, c) for one in students for e, causes in one.causes.items() for c in causes)
    lines = [[count, e, feedback.markup(cause)] for (e, cause), count in found.most_common(15)]
    return table("The commonest faults", ["Students", "Exercise", "What the judge found"], lines)


def _by_student(students: Sequence[Student], assignment: Assignment) -> str:
    late = bool(assignment.deadline)
    lines = [
        [
            f"<a href='{one.page}'>{escape(one.row.student)}</a>",
            *(number(score.earned) for score in one.row.scores.values()),
            *[number(one.row.before_penalty)] * late,
            number(one.row.total),
            feedback.markup(one.row.note),
        ]
        for one in students
    ]
    header = ["Student", *assignment.points, *["Before penalty"] * late, "Total", "Note"]
    return table("Students", header, lines)


def _alike(students: Sequence[Student], assignment: Assignment) -> tuple[str, str]:
    parts, count = [ALIKE], 0
    for exercise in assignment.points:
        functions = EXERCISES[exercise].functions
        worked, starter = solution_and_stub(exercise)
        solution = excerpt(definitions([worked]), functions, set())
        answers = {one.row.student: one.code.get(exercise, "") for one in students}
        groups = alike(exercise, answers, solution, starter)
        common = max(COMMON, len(students) / 10)
        parts += [f"<h2>{heading(exercise)}</h2>"] * bool(groups)
        parts += [_side_by_side(group, answers | {SOLUTION: solution}, common) for group in groups]
        count += len(groups)
    return f"Alike ({count})", "".join(parts) + "<p>None.</p>" * (len(parts) == 1)


def _side_by_side(group: Likeness, code: dict[str, str], common: float) -> str:
    first, *others = group.students
    pairs = [
        f"<div class='pair'><div><h4>{escape(first)}</h4><pre>{escape(code[first])}</pre></div>"
        f"<div><h4>{escape(other)}: "
        f"{share:.0%} alike</h4><pre>{escape(code[other])}</pre></div></div>"
        for other, share in list(zip(others, group.shares, strict=True))[:MOST_SHOWN]
    ]
    summary = f"Like <b>{escape(first)}</b>: {escape(', '.join(others))}"
    if len(group.students) > common and first != SOLUTION:
        summary = f"<span class='quiet'>A common answer, so it says little. {summary}</span>"
    return f"<details><summary>{summary}</summary>{''.join(pairs)}</details>"
