"""Combine the judge's points, a person's marks and lateness into the rows of grades.csv."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.csv_files import as_text_cell, write_table
from grasshop.classroom.marks.lateness import Lateness
from grasshop.classroom.marks.marks_csv import Marks
from grasshop.classroom.marks.notes import Note
from grasshop.judge.verdicts import Verdict
from grasshop.running.failures import UsesLibrary


@dataclass(frozen=True)
class Score:
    """One student's points for one exercise."""

    automatic: float  # the points that the judge gave for the code
    points: float  # the most that the code can earn
    override: float | None  # points from a person, which replace the judge's
    reason: str  # for the override
    mark: float | None  # for the written part
    marks: float  # the most that the written part can earn, or 0 if it does not count
    comment: str
    outdated: list[str]  # the columns of marks.csv whose answers changed after they were marked

    @property
    def code(self) -> float:
        """The points for the code: the override if there is one, or else the judge's points."""
        return self.automatic if self.override is None else self.override

    @property
    def earned(self) -> float:
        """The points for the code plus the mark for the written part."""
        return self.code + (self.mark or 0)


@dataclass
class Row:
    """One student's scores by exercise id, with the notes and the late penalty.

    A row with anything in `unsettled` is not final, and is left out of uploads to a gradebook.
    """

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
        """The points that the student gets, after any penalty for lateness."""
        return self.before_penalty * (1 - self.penalty / 100)

    @property
    def possible(self) -> float:
        return sum(score.points + score.marks for score in self.scores.values())

    @property
    def note(self) -> str:
        """All the row's notes on one line, without repeats."""
        distinct = dict.fromkeys([*self.notes, *map(str, self.unsettled)])
        return " ".join("; ".join(distinct).split())

    def apply(self, lateness: Lateness) -> None:
        """Set the row's late penalty, and add a note that explains it."""
        self.penalty, note = lateness.percent, lateness.note
        if self.penalty:
            change = f"from {number(self.before_penalty)} to {number(self.total)}"
            note += f": {self.penalty:g}% off, {change}"
        if note:
            self.notes.append(note)
        if lateness.unsettled:
            self.unsettled.append(lateness.unsettled)


def number(points: float) -> str:
    """Format points with at most two decimals, and no trailing zeros."""
    return f"{points:.2f}".rstrip("0").rstrip(".")


def score(
    student: str,
    automatic: Mapping[str, float],
    answers: Mapping[str, str],
    assignment: Assignment,
    marks: Marks,
    history: dict[str, Any],
) -> Row:
    """Return one student's row, from the judge's points and the student's cells in marks.csv.

    `automatic` has the judge's points by exercise id. `answers` has a fingerprint (a short hash) of
    the student's current answer for each column of marks.csv, or "" where there is no written
    answer. `history` is the record that `Marks.is_outdated` reads and updates.
    """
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
    """Return notes for grades.csv about errors, forbidden library calls and missing answers."""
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
    """Return a list with the one note "label: id, id", or an empty list if there are no ids."""
    return [f"{label}: {', '.join(ids)}"] if ids else []


def write_grades(path: Path, rows: Iterable[Row], assignment: Assignment) -> None:
    """Write grades.csv to `path`. It has a column `before_penalty` only if there is a deadline."""
    header = ["student", *assignment.points, "total", "possible", "note"]
    table = [[*header, "before_penalty"] if assignment.deadline else header]
    for row in rows:
        points = [*(score.earned for score in row.scores.values()), row.total, row.possible]
        line = [as_text_cell(row.student), *map(number, points), as_text_cell(row.note)]
        table.append([*line, number(row.before_penalty)] if assignment.deadline else line)
    write_table(path, table)
