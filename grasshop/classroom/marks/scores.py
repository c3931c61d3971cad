"""From verdicts, a person's marks and lateness to each student's row of grades.csv."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.marks.lateness import Lateness
from grasshop.classroom.marks.marks_csv import Marks
from grasshop.classroom.marks.notes import Note
from grasshop.judge.verdicts import Verdict
from grasshop.running.failures import UsesLibrary
from lesson_lib.validation.textfiles import as_text_cell, write_table


@dataclass(frozen=True)
class Score:
    """One student's points for one exercise."""

    automatic: float
    points: float
    override: float | None
    reason: str
    mark: float | None
    marks: float  # the most that the written part can earn; 0 if it does not count
    comment: str
    outdated: list[str]  # the columns of marks.csv whose answers have changed

    @property
    def code(self) -> float:
        return self.automatic if self.override is None else self.override

    @property
    def earned(self) -> float:
        return self.code + (self.mark or 0)


@dataclass
class Row:
    student: str
    scores: dict[str, Score] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    unsettled: list[Note] = field(default_factory=list)  # why the grade is not final yet
    penalty: float = 0  # percent

    @property
    def before_penalty(self) -> float:
        return sum(score.earned for score in self.scores.values())

    @property
    def total(self) -> float:
        return self.before_penalty * (1 - self.penalty / 100)

    @property
    def possible(self) -> float:
        return sum(score.points + score.marks for score in self.scores.values())

    @property
    def note(self) -> str:
        distinct = dict.fromkeys([*self.notes, *map(str, self.unsettled)])
        return " ".join("; ".join(distinct).split())

    def apply(self, lateness: Lateness) -> None:
        self.penalty, note = lateness.percent, lateness.note
        if self.penalty:
            change = f"from {number(self.before_penalty)} to {number(self.total)}"
            note += f": {self.penalty:g}% off, {change}"
        if note:
            self.notes.append(note)
        if lateness.unsettled:
            self.unsettled.append(lateness.unsettled)


def number(points: float) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")


def score(
    student: str,
    automatic: Mapping[str, float],
    answers: Mapping[str, str],
    assignment: Assignment,
    marks: Marks,
    history: dict[str, Any],
) -> Row:
    """`answers` has a fingerprint for each column of marks.csv; "" if there is nothing to mark."""
    row, to_mark = Row(student), assignment.to_mark()
    for exercise, points in assignment.points.items():
        counts = exercise in to_mark and (assignment.written is not None or marks.begun(exercise))
        columns = [c for c in (exercise, f"{exercise} override") if c in answers]
        row.scores[exercise] = Score(
            automatic.get(exercise, 0),
            points,
            marks.number(student, f"{exercise} override"),
            marks.text(student, f"{exercise} reason"),
            marks.number(student, exercise) if counts else None,
            to_mark[exercise] if counts else 0,
            marks.text(student, f"{exercise} comment"),
            [c for c in columns if marks.is_outdated(student, c, answers[c], history)],
        )
    unmarked = [e for e, s in row.scores.items() if s.marks and s.mark is None]
    row.notes += _listed("no written answer", [e for e in unmarked if answers.get(e) == ""])
    row.notes += _listed("overridden", [e for e, s in row.scores.items() if s.override is not None])
    if waiting := [e for e in unmarked if answers.get(e)]:
        row.unsettled.append(Note("not marked yet", ", ".join(waiting), "not marked"))
    if outdated := [column for one in row.scores.values() for column in one.outdated]:
        row.unsettled.append(Note("changed since it was marked", ", ".join(outdated)))
    return row


def verdict_notes(verdicts: Mapping[str, Verdict]) -> list[str]:
    notes = [
        f"{exercise}: {part.cause.rstrip('.')}"
        for exercise, verdict in verdicts.items()
        for part in verdict.parts
        if part.status == "error" or part.kind == UsesLibrary.kind
    ]
    blank = [e for e, v in verdicts.items() if v.status == "not started"]
    partly = [e for e, v in verdicts.items() if any(p.status == "not started" for p in v.parts)]
    missing = [exercise for exercise in partly if exercise not in blank]
    return notes + _listed("no answer", blank) + _listed("a function is missing", missing)


def _listed(label: str, ids: list[str]) -> list[str]:
    return [f"{label}: {', '.join(ids)}"] * bool(ids)


def write_grades(path: Path, rows: Iterable[Row], assignment: Assignment) -> None:
    late = bool(assignment.deadline)
    body = [
        [
            as_text_cell(row.student),
            *map(
                number, [*(score.earned for score in row.scores.values()), row.total, row.possible]
            ),
            as_text_cell(row.note),
            *[number(row.before_penalty)] * late,
        ]
        for row in rows
    ]
    header = [
        "student",
        *assignment.points,
        "total",
        "possible",
        "note",
        *["before_penalty"] * late,
    ]
    write_table(path, [header, *body])
