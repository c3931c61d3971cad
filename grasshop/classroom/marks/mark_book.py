"""Keep the marks that people have given, and merge their edits cell by cell.

The marks are stored in the grades folder's ledger. marks.csv is a copy, which a person edits. Each
of its rows names a version, so we know what the person saw, and which cells they changed. Only
those cells count. So an old copy of the file can never undo a newer mark.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grasshop.classroom.csv_files import read_number
from grasshop.classroom.marks.written_answers import fingerprint

# A cell that two people changed in different ways starts with this, and then has both values.
# The script of the class page knows these letters too.
CLASH = "CLASH: "


@dataclass(frozen=True)
class Edit:
    """One change that a person made to one cell."""

    id: str  # an edit with this id, column and value is merged only once
    column: str
    value: str
    replaces: list[str]  # the values that the person saw in the cell, and meant to replace
    answer: str | None  # the fingerprint of the answer that they saw, if that is known


@dataclass
class StudentMarks:
    """One student's row of marks.csv, with its history. All of it is stored in the ledger."""

    cells: dict[str, str] = field(default_factory=dict)  # by column
    marked: dict[str, str] = field(default_factory=dict)  # the answer that each mark was given to
    # Each version of the row that has been written, oldest first: its "cells", and the
    # fingerprints of the student's "answers" at that time.
    versions: dict[str, dict[str, dict[str, str]]] = field(default_factory=dict)
    merged: list[list[str]] = field(default_factory=list)  # [id, column, value] of each edit

    @property
    def version(self) -> str:
        """The name of the newest version, or "" if there is none."""
        return next(reversed(self.versions), "")

    def text(self, column: str) -> str:
        """Return the text of one cell. It is "" if the cell is empty or holds a clash."""
        text = self.cells.get(column, "")
        return "" if text.startswith(CLASH) else text

    def number(self, column: str) -> float | None:
        """Return the number in one cell, or None if it does not hold a number."""
        return read_number(self.text(column))

    def clashes(self) -> dict[str, str]:
        """Return the competing values of each cell that holds a clash, by column."""
        return {c: v.removeprefix(CLASH) for c, v in self.cells.items() if v.startswith(CLASH)}

    def merge(self, edit: Edit) -> bool:
        """Apply an edit, or record a clash. Return False if the edit was merged before."""
        if (key := [edit.id, edit.column, edit.value]) in self.merged:
            return False
        self.merged.append(key)
        current = self.cells.get(edit.column, "")
        if any(is_same(current, seen) for seen in [edit.value, *edit.replaces]):
            self.cells[edit.column] = edit.value
            self.marked.pop(edit.column, None)
            if edit.answer is not None:
                self.marked[edit.column] = edit.answer
        else:
            first, second = current.removeprefix(CLASH) or "nothing", edit.value or "nothing"
            self.cells[edit.column] = f"{CLASH}{first} | {second}"
        return True

    def is_outdated(self, column: str, answer: str) -> bool:
        """Return whether the cell's mark was given to an answer other than the fingerprint's.

        If it is not known which answer was marked, we record that it was this one.
        """
        return self.number(column) is not None and self.marked.setdefault(column, answer) != answer

    def issue(self, answers: Mapping[str, str]) -> None:
        """Record a new version, if the cells or the `answers` differ from those of the newest."""
        now = {"cells": dict(self.cells), "answers": dict(answers)}
        if now != self.versions.get(self.version):
            self.versions[fingerprint(f"{self.version} {now}")] = now


def is_same(one: str, other: str) -> bool:
    """Return whether two cells say the same, even if a spreadsheet has changed 1.0 to 1."""
    number = read_number(one)
    return one.split() == other.split() or (number is not None and number == read_number(other))
