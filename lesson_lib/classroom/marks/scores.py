"""From verdicts and written marks to each student's row of grades.csv."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from lesson_lib.classroom.assignment import Assignment
from lesson_lib.classroom.marks.judging import Result
from lesson_lib.classroom.marks.written import Marks
from lesson_lib.validation.textfiles import as_text_cell, write_table


@dataclass(frozen=True)
class Row:
    student: str
    system_id: str
    scores: dict[str, float]
    possible: float
    note: str
    causes: list[tuple[str, str]]  # each exercise's distinct mistakes
    written: dict[str, str]
    marks: dict[str, tuple[float | None, float]]  # the written parts that count: given, highest

    @property
    def total(self) -> float:
        return sum(self.scores.values())


def number(points: float) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")


def score(result: Result, assignment: Assignment, marks: Marks) -> Row:
    student, verdicts = result.submission.student, result.verdicts
    counted = {
        exercise: (marks.of(student, exercise), highest)
        for exercise, highest in assignment.to_mark().items()
        if assignment.written is not None or marks.begun(exercise)
    }
    scores = {
        exercise: round(points * verdicts[exercise].score / verdicts[exercise].possible, 2)
        + (counted.get(exercise, (0, 0))[0] or 0)
        for exercise, points in assignment.points.items()
    }
    failed = [
        (exercise, part)
        for exercise, verdict in verdicts.items()
        for part in verdict.parts
        if part.cause and part.status != "not started"
    ]
    notes = list(result.notes)
    for exercise, part in failed:
        if part.status == "error" or "library's" in part.cause:
            notes.append(f"{exercise}: {part.cause.rstrip('.')}")
    lists = {
        "no answer": [e for e, v in verdicts.items() if v.status == "not started"],
        "a function is missing": [
            e
            for e, v in verdicts.items()
            if v.status != "not started" and any(p.status == "not started" for p in v.parts)
        ],
        "no written answer": [e for e in counted if e not in result.written],
        "not marked yet": [e for e in counted if e in result.written and counted[e][0] is None],
    }
    notes += [f"{label}: {', '.join(ids)}" for label, ids in lists.items() if ids]
    possible = sum(assignment.points.values()) + sum(highest for _, highest in counted.values())
    causes = list(dict.fromkeys((exercise, part.cause) for exercise, part in failed))
    note = "; ".join(dict.fromkeys(notes))
    system_id = result.submission.system_id
    return Row(student, system_id, scores, possible, note, causes, result.written, counted)


def write_grades(path: Path, rows: Iterable[Row], assignment: Assignment) -> None:
    body = [
        [
            as_text_cell(row.student),
            *map(number, [*row.scores.values(), row.total, row.possible]),
            as_text_cell(" ".join(row.note.split())),
        ]
        for row in rows
    ]
    write_table(path, [["student", *assignment.points, "total", "possible", "note"], *body])
