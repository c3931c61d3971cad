"""Read a grades folder in format 1, which release 0.1 wrote.

That format has no ledger and no copy of the students' files, so the grades are read back from
grades.csv and the pages. The text that is matched here is what release 0.1 wrote, and must not be
changed to follow today's messages.
"""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from html import unescape
from pathlib import Path

from grasshop.classroom.csv_files import from_text_cell, read_number, read_table
from grasshop.classroom.reports.filenames import page_names
from grasshop.exercises import EXERCISES
from lesson_lib.validation.textfiles import tidy


@dataclass(frozen=True)
class KeptRow:
    """A student's grades and feedback from release 0.1, kept until their files are graded again."""

    student: str
    automatic: dict[str, float]  # the judge's points, without the marks for written parts
    total: float
    possible: float
    note: str
    page: str  # the HTML of the feedback page, or "" if it is missing

    def notes(self, marked: Iterable[str]) -> list[str]:
        """Return the row's notes, without those that ask for a mark that has since been given.

        `marked` has the ids of the exercises whose written parts have a mark.
        """
        settled = {f"not marked yet: {exercise}" for exercise in marked}  # as release 0.1 wrote it
        return [note for note in self.note.split("; ") if note and note not in settled]

    def page_body(self) -> str:
        """Return the HTML of the old feedback page, without its head and its title."""
        return self.page.partition("</h1>")[2].partition("</main>")[0]


def kept_rows(folder: Path) -> tuple[list[str], list[KeptRow]]:
    """Return the exercise ids and the students' rows from the grades.csv in `folder`.

    Both lists are empty if there is no such file. Raise ValueError if the file is not valid.
    """
    if not (path := folder / "grades.csv").exists():
        return [], []
    wanted = "student, total and possible columns, as grasshop writes it; or be moved away"
    table = read_table(path, lambda row: {"student", "total", "possible"} <= {*row}, wanted)
    exercises = [name for name in table.header if name in EXERCISES]
    lines = {line: dict(zip(table.header, row, strict=False)) for line, row in table.rows}
    pages = page_names([from_text_cell(tidy(row["student"])) for row in lines.values()])
    marks, rows = _marks_counted(folder), []
    for line, row in lines.items():
        student, numbers = from_text_cell(tidy(row["student"])), {}
        for column in [*exercises, "total", "possible"]:
            if (value := read_number(row[column] or "0")) is None:
                raise ValueError(f"{path}, line {line}: {column} is {row[column]!r}, not a number")
            numbers[column] = value
        given = marks.get(student, {})
        automatic = {
            e: max(0, numbers[e] - (read_number(given.get(e, "")) or 0)) for e in exercises
        }
        page = folder / "feedback" / pages[student]
        text = page.read_text("utf-8") if page.is_file() else ""
        rows.append(
            KeptRow(
                student, automatic, numbers["total"], numbers["possible"], row.get("note", ""), text
            )
        )
    return exercises, rows


def _marks_counted(folder: Path) -> dict[str, dict[str, str]]:
    """Return the written marks that are included in the folder's grades, by student and column.

    marks.csv may have been edited since the grades were written. So the copy of it inside
    class.html is used, if that can be read.
    """
    rows: list[list[str]] = [[]]
    with suppress(OSError, ValueError):
        table = read_table(folder / "marks.csv", lambda row: "student" in row, "")
        rows = [table.header, *(row for _, row in table.rows)]
    with suppress(OSError, ValueError, IndexError):
        page = (folder / "class.html").read_text("utf-8")
        rows = json.loads(unescape(re.findall("name='sheet' value=\"([^\"]*)", page)[0]))
    return {from_text_cell(row[0]): dict(zip(rows[0], row, strict=False)) for row in rows[1:]}
