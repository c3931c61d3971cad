"""Build the instructor's class page, with scores, common mistakes, similar answers and marking."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mean

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.marks.excerpts import definitions, excerpt
from grasshop.classroom.marks.similarity import SOLUTION, alike
from grasshop.classroom.reports.html import render
from grasshop.classroom.reports.marking import Student, questions
from grasshop.exercises import EXERCISES
from grasshop.exercises.exercise_files import solution_and_stub

# A group of similar answers is "common" if it is larger than this, and than a tenth of the class.
COMMON = 6
MOST_MISTAKES = 15


@dataclass(frozen=True)
class Summary:
    """How the class did in one exercise. `full`, `partial` and `zero` count students."""

    exercise: str
    worth: float
    mean: float
    full: int
    partial: int
    zero: int


@dataclass(frozen=True)
class SimilarGroup:
    """Similar answers to one exercise, with their code, for showing side by side."""

    students: list[str]  # the others resemble the first, which may be the public solution
    shares: list[float]  # the similarity of each of the others to the first, from 0 to 1
    code: dict[str, str]  # by student
    is_common: bool  # whether the group is too large to be a sign of copying


def class_page(
    students: Sequence[Student],
    assignment: Assignment,
    folder_id: str,
    marks: list[list[str]],
    merged: list[str],
) -> str:
    """Return the HTML of class.html, the page on which the instructor sees the class and marks.

    The browser stores unsaved marks under `folder_id`, which keeps different classes apart.
    `marks` has the rows of marks.csv, and `merged` has the ids of the edits that are in them.
    """
    mistakes = Counter(
        (exercise, cause)
        for student in students
        for exercise, causes in student.causes.items()
        for cause in causes
    )
    return render(
        "class.html",
        title=assignment.title,
        assignment=assignment,
        students=students,
        mean_total=mean(student.row.total for student in students),
        summaries=[_summary(exercise, students) for exercise in assignment.points],
        mistakes=mistakes.most_common(MOST_MISTAKES),
        alike={exercise: _similar_groups(exercise, students) for exercise in assignment.points},
        questions=questions(students, assignment),
        folder_id=folder_id,
        marks_json=json.dumps({"table": marks, "merged": merged}),
    )


def _summary(exercise: str, students: Sequence[Student]) -> Summary:
    """Return the class's mean in one exercise, and how many earned all, some or no points."""
    scores = [student.row.scores[exercise] for student in students]
    worth, earned = scores[0].points + scores[0].marks, [score.earned for score in scores]
    full = sum(points > worth - 0.005 for points in earned)  # scores are rounded to hundredths
    zero = earned.count(0)
    return Summary(exercise, worth, mean(earned), full, len(earned) - full - zero, zero)


def _similar_groups(exercise: str, students: Sequence[Student]) -> list[SimilarGroup]:
    """Return the groups of answers to one exercise that resemble each other or its solution."""
    worked, starter = solution_and_stub(exercise)
    solution = excerpt(definitions([worked]), EXERCISES[exercise].functions, set())
    answers = {student.row.name: student.code.get(exercise, "") for student in students}
    code, common = answers | {SOLUTION: solution}, max(COMMON, len(students) / 10)
    return [
        SimilarGroup(
            group.students,
            group.shares,
            code,
            is_common=len(group.students) > common and group.students[0] != SOLUTION,
        )
        for group in alike(exercise, answers, solution, starter)
    ]
