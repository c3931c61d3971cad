"""Combine the judge's points, a person's marks and lateness into the rows of grades.csv."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.csv_files import as_text_cell, write_table
from grasshop.classroom.marks.lateness import Lateness
from grasshop.classroom.marks.mark_book import StudentMarks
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

    A row with anything in `unsettled` is held back: it is left out of the upload and the zip.
    """

    student: str
    name: str = ""  # how the pages show the student
    scores: dict[str, Score] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    unsettled: list[Note] = field(default_factory=list)  # why the grade is not final yet
    penalty: float = 0  # percent
    lateness: str = ""  # the reason for the penalty, or for having none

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
        reasons = [str(note) for note in self.unsettled]
        others = [note for note in self.notes if not any(note in reason for reason in reasons)]
        distinct = dict.fromkeys([*others, *reasons])
        return " ".join("; ".join(distinct).split())

    def apply(self, lateness: Lateness) -> None:
        """Set the row's late penalty, and add a note that explains it."""
        self.penalty, note = lateness.percent, lateness.note
        self.lateness = ", ".join(filter(None, [note or "not late", lateness.source]))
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
    row: Row,
    automatic: Mapping[str, float],
    answers: Mapping[str, str],
    assignment: Assignment,
    marks: StudentMarks,
) -> Row:
    """Fill in an empty row from the judge's points and the student's marks, and return it.

    `automatic` has the judge's points by exercise id. `answers` has a fingerprint (a short hash) of
    the student's current answer for each column of marks.csv, or "" where there is no written
    answer. A written part counts only if it is in `assignment.written`.
    """
    written = assignment.written or {}
    for exercise, points in assignment.points.items():
        columns = [c for c in (exercise, f"{exercise} override") if c in answers]
        row.scores[exercise] = Score(
            automatic.get(exercise, 0),
            points,
            marks.number(f"{exercise} override"),
            marks.text(f"{exercise} reason"),
            marks.number(exercise) if exercise in written else None,
            written.get(exercise, 0),
            marks.text(f"{exercise} comment"),
            [column for column in columns if marks.is_outdated(column, answers[column])],
        )
    clashes = {
        column: values
        for column, values in marks.clashes().items()
        if column.partition(" ")[0] in row.scores and not column.endswith(" seen")
    }
    unmarked = [e for e, s in row.scores.items() if s.marks and s.mark is None and e not in clashes]
    row.notes += _listed("no written answer", [e for e in unmarked if answers.get(e) == ""])
    row.notes += _listed("overridden", [e for e, s in row.scores.items() if s.override is not None])
    if clashes:
        detail = ", ".join(f"{column} ({values})" for column, values in clashes.items())
        advice = "Type the entry that counts, in class.html or in the new marks.csv."
        row.unsettled.append(Note("two different entries", detail, advice=advice))
    if waiting := [e for e in unmarked if answers.get(e)]:
        advice = "Give the marks in class.html."
        row.unsettled.append(Note("not marked yet", ", ".join(waiting), advice=advice))
    if outdated := [column for one in row.scores.values() for column in one.outdated]:
        advice = "In class.html, change the mark or press Enter to confirm it."
        row.unsettled.append(
            Note("changed since it was marked", ", ".join(outdated), advice=advice)
        )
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


def write_grades(path: Path, rows: Sequence[Row], assignment: Assignment) -> None:
    """Write grades.csv to `path`.

    It has a column `before_penalty` only if there is a deadline, and a column `name` only if a
    gradebook has given names that differ from those of the rows.
    """
    extra = ["before_penalty"] if assignment.deadline else []
    extra += ["name"] if any(row.name != row.student for row in rows) else []
    table = [["student", *assignment.points, "total", "possible", "note", *extra]]
    for row in rows:
        points = [*(score.earned for score in row.scores.values()), row.total, row.possible]
        more = {"before_penalty": number(row.before_penalty), "name": row.name}
        line = [row.student, *map(number, points), row.note, *(more[column] for column in extra)]
        table.append([*map(as_text_cell, line)])
    write_table(path, table)
