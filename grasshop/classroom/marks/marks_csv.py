"""Read and extend marks.csv, the file in which a person gives marks, comments and overrides.

It has a row for each student, and the grader never removes anything from it. For an exercise such
as p14 the columns are `p14` (the mark for the written part), `p14 comment`, `p14 override` (points
that replace the judge's) and `p14 reason`. The class page adds `p14 seen` and `p14 override seen`.
These hold a fingerprint, which is a short hash, of the answer that was shown when the mark was
given.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.csv_files import (
    as_text_cell,
    from_text_cell,
    read_number,
    read_table,
    write_table,
)
from grasshop.exercises import EXERCISES
from lesson_lib.validation.textfiles import tidy


@dataclass
class Marks:
    """The contents of one marks.csv. `columns` has all the headings except "student"."""

    path: Path
    columns: list[str]
    cells: dict[str, dict[str, str]]  # by the student's name as the file spells it, then by column

    @classmethod
    def read(cls, path: Path, assignment: Assignment) -> "Marks":
        """Read the file, or return an empty table if there is none.

        Raise ValueError if a row or a column is repeated, or a mark is invalid for `assignment`.
        """
        if not path.exists():
            return cls(path, [], {})
        table = read_table(path, lambda row: "student" in map(str.lower, row), "a student column")
        ours = {"student", *EXERCISES}
        header = [h.lower() if h.lower().partition(" ")[0] in ours else h for h in table.header]
        if twice := [name for name in header if name and header.count(name) > 1]:
            raise ValueError(f"{path} has two columns called {twice[0]!r}")
        marks = cls(path, [name for name in header if name not in ("student", "")], {})
        for line, row in table.rows:
            cells = dict(zip(header, map(str.strip, row), strict=False))
            student = as_text_cell(tidy(cells["student"]))
            try:
                if student in marks.cells:
                    raise ValueError(f"student {student!r} has a second row")
                if any(map(tidy, row[len(header) :])):
                    raise ValueError(f"student {student!r} has more cells than headings")
                _check_row(cells, assignment)
            except ValueError as error:
                raise ValueError(f"{path}, line {line}: {error}") from None
            marks.cells[student] = cells
        return marks

    def text(self, student: str, column: str) -> str:
        """Return the text of one cell, or "" if there is no such cell."""
        return from_text_cell(self.cells.get(as_text_cell(student), {}).get(column, ""))

    def number(self, student: str, column: str) -> float | None:
        """Return the number in one cell, or None if it does not hold a number."""
        return read_number(self.text(student, column))

    def begun(self, exercise: str) -> bool:
        """Return whether any student has a mark for this exercise's written part."""
        return any(cells.get(exercise) for cells in self.cells.values())

    def strangers(self, students: Iterable[str]) -> list[str]:
        """Return the names of the rows that are not empty, and belong to none of `students`."""
        absent = self.cells.keys() - set(map(as_text_cell, students))
        return sorted(name for name in absent if any(map(self.cells[name].get, self.columns)))

    def refuse_mangled_names(self, students: Iterable[str]) -> None:
        """Raise ValueError if a row seems to be a student's, with a name that has been damaged.

        A spreadsheet drops leading zeros, and may turn accented letters into "?". The marks in such
        a row would otherwise be ignored.
        """
        students = list(students)
        for name in self.strangers(students):
            pattern = re.sub(r"\\\?|[^\x00-\x7f]+", r"[^\\x00-\\x7f]+", re.escape(name))
            for student in students:
                if re.fullmatch(f"0*{pattern}", student) and not self.has_marks(student):
                    raise ValueError(
                        f"{self.path} has a row for {name!r}, which looks like {student!r} as a "
                        "spreadsheet spoilt it. Mend the name, and save the file as CSV UTF-8"
                    )

    def has_marks(self, student: str) -> bool:
        """Return whether any cell of this student's row is filled in."""
        return any(self.text(student, column) for column in self.columns)

    def is_outdated(self, student: str, column: str, answer: str, history: dict[str, Any]) -> bool:
        """Return whether the cell holds a mark that was given to a different answer than today's.

        `answer` is the fingerprint of the current answer. `history` is the student's record from
        earlier runs, by column, and this method updates it.
        """
        entry = [self.number(student, column), self.text(student, f"{column} seen")]
        # "entry" is the mark and its "seen" cell at the previous run, "shown" is the fingerprint of
        # the answer at that run, and "basis" is the fingerprint of the answer that was marked.
        past = history.get(column, {"entry": [None, ""], "shown": answer, "basis": answer})
        if entry != past["entry"]:
            # The mark is new. If it was typed on the class page, the "seen" column says which
            # answer was shown. Otherwise assume the answer that the previous run showed.
            on_page = entry[1] and entry[1] != past["entry"][1]
            past["basis"] = entry[1] if on_page else past["shown"]
        history[column] = {"entry": entry, "shown": answer, "basis": past["basis"]}
        return entry[0] is not None and bool(past["basis"] != answer)

    def extend(self, students: Iterable[str], exercises: Iterable[str]) -> None:
        """Add any missing rows for `students` and columns for `exercises`, and save the file.

        The file is not written if nothing was missing, or if it would have no column for marks.
        """
        before = len(self.columns), len(self.cells)
        self.columns = list(dict.fromkeys([*self.columns, *exercises]))
        for student in students:
            self.cells.setdefault(as_text_cell(student), {})
        if self.columns and (len(self.columns), len(self.cells)) != before:
            write_table(self.path, self.rows())

    def rows(self) -> list[list[str]]:
        """Return the whole table as lists of cells, with the headings first."""
        body = [[name, *(row.get(c, "") for c in self.columns)] for name, row in self.cells.items()]
        return [["student", *self.columns], *body]


def _check_row(cells: dict[str, str], assignment: Assignment) -> None:
    """Raise ValueError if a mark or an override is out of range, or an override has no reason."""
    for exercise, most in assignment.to_mark().items():
        _check_number(cells.get(exercise, ""), f"the mark for {exercise}", most)
    for exercise, most in assignment.points.items():
        override, what = cells.get(f"{exercise} override", ""), f"the override for {exercise}"
        _check_number(override, what, most)
        if override and not cells.get(column := f"{exercise} reason"):
            raise ValueError(f"{what} needs a reason, in a column called {column!r}")


def _check_number(cell: str, what: str, most: float) -> None:
    """Raise ValueError unless the cell is empty or holds a number from 0 to `most`."""
    if cell and ((value := read_number(cell)) is None or value > most):
        raise ValueError(f"{what} must be a number from 0 to {most:g}, not {cell!r}")
