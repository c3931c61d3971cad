"""marks.csv: what a person says. A row for each student; nothing in it is ever removed.

For an exercise such as p14 its columns are `p14` (the written part's mark), `p14 comment`,
`p14 override` and `p14 reason`. The class page adds `p14 seen` and `p14 override seen`, the
fingerprints of the answers that it was showing.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grasshop.classroom.assignment import Assignment
from grasshop.exercises import EXERCISES
from lesson_lib.validation.textfiles import (
    as_text_cell,
    from_text_cell,
    read_number,
    read_table,
    tidy,
    write_table,
)


@dataclass
class Marks:
    path: Path
    columns: list[str]
    cells: dict[str, dict[str, str]]  # by the student's name as the file spells it

    @classmethod
    def read(cls, path: Path, assignment: Assignment) -> "Marks":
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
                if student in marks.cells or any(map(tidy, row[len(header) :])):
                    problem = (
                        "a second row" if student in marks.cells else "more cells than headings"
                    )
                    raise ValueError(f"student {student!r} has {problem}")
                _check(cells, assignment)
            except ValueError as error:
                raise ValueError(f"{path}, line {line}: {error}") from None
            marks.cells[student] = cells
        return marks

    def text(self, student: str, column: str) -> str:
        return from_text_cell(self.cells.get(as_text_cell(student), {}).get(column, ""))

    def number(self, student: str, column: str) -> float | None:
        return read_number(self.text(student, column))

    def begun(self, exercise: str) -> bool:
        return any(cells.get(exercise) for cells in self.cells.values())

    def strangers(self, students: Iterable[str]) -> list[str]:
        """Rows that hold something, and belong to none of these students."""
        absent = self.cells.keys() - set(map(as_text_cell, students))
        return sorted(name for name in absent if any(map(self.cells[name].get, self.columns)))

    def refuse_mangled_names(self, students: Iterable[str]) -> None:
        """A spreadsheet drops leading zeros, and may turn accented letters into "?"."""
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
        return any(self.text(student, column) for column in self.columns)

    def is_outdated(self, student: str, column: str, answer: str, history: dict[str, Any]) -> bool:
        """Whether the answer has changed since this cell was filled. It updates `history`."""
        entry = [self.number(student, column), self.text(student, f"{column} seen")]
        past = history.get(column, {"entry": [None, ""], "shown": answer, "basis": answer})
        if entry != past["entry"]:  # newly marked: on the page, or else by the last page made
            on_page = entry[1] and entry[1] != past["entry"][1]
            past["basis"] = entry[1] if on_page else past["shown"]
        history[column] = {"entry": entry, "shown": answer, "basis": past["basis"]}
        return entry[0] is not None and bool(past["basis"] != answer)

    def extend(self, students: Iterable[str], exercises: Iterable[str]) -> None:
        """Add any missing rows and columns. Otherwise the file is not touched."""
        before = len(self.columns), len(self.cells)
        self.columns = list(dict.fromkeys([*self.columns, *exercises]))
        for student in students:
            self.cells.setdefault(as_text_cell(student), {})
        if self.columns and (len(self.columns), len(self.cells)) != before:
            write_table(self.path, self.rows())

    def rows(self) -> list[list[str]]:
        body = [[name, *(row.get(c, "") for c in self.columns)] for name, row in self.cells.items()]
        return [["student", *self.columns], *body]


def _check(cells: dict[str, str], assignment: Assignment) -> None:
    limits = {e: (f"the mark for {e}", most) for e, most in assignment.to_mark().items()}
    limits |= {f"{e} override": (f"the override for {e}", p) for e, p in assignment.points.items()}
    for column, (what, most) in limits.items():
        cell = cells.get(column, "")
        if cell and not ((value := read_number(cell)) is not None and value <= most):
            raise ValueError(f"{what} must be a number from 0 to {most:g}, not {cell!r}")
        if cell and " " in column and not cells.get(reason := column.replace("override", "reason")):
            raise ValueError(f"{what} needs a reason, in a column called {reason!r}")
