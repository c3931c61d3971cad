"""Filling in the instructor's own exported Canvas gradebook or Moodle grading worksheet."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lesson_lib.classroom.marks.scores import Row, number
from lesson_lib.validation.textfiles import Table, read_table, tidy, write_table

WANTED = "Canvas's Student and ID columns, or the columns of a Moodle grading worksheet"
PARTICIPANT = re.compile(r"\D+?\s?(\d+)")  # "Participant 123", in any language


@dataclass(frozen=True)
class Gradebook:
    table: Table
    rows_by_id: dict[str, list[str]]
    column: int
    maximum: str  # as the sheet writes it, or ""

    def fill(self, rows: Sequence[Row], path: Path) -> list[str]:
        """Write a copy with the totals in. Returns what the instructor should be told."""
        most = _amount(self.maximum) or rows[0].possible
        filled, unmatched = 0, []
        for row in rows:
            cells = self.rows_by_id.get(row.system_id)
            if cells is None:
                unmatched.append(row.student)
            elif tidy(cells[self.column]).upper() != "EX":  # excused
                grade = number(row.total * most / row.possible)
                cells[self.column] = grade.replace(".", ",") if "," in self.maximum else grade
                filled += 1
        write_table(
            path, [self.table.header, *(r for _, r in self.table.rows)], self.table.delimiter
        )
        news = [
            f'{path}: {filled} of {len(self.rows_by_id)} rows filled in "'
            f'{self.table.header[self.column]}", scaled to {number(most)} points.'
        ]
        return news + [f"Not in the gradebook: {', '.join(unmatched)}"] * bool(unmatched)


def read_gradebook(path: Path, column: str | None, title: str) -> Gradebook:
    table = read_table(path, lambda row: _is_canvas(row) or len(set(row)) >= 4, WANTED)
    rows = [row for _, row in table.rows]
    if _is_canvas(table.header):
        ids = [name.lower() for name in table.header].index("id")
        by_id = {tidy(row[ids]): row for row in rows if tidy(row[ids])}
        assignments = [i for i, name in enumerate(table.header) if re.search(r"\(\d+\)$", name)]
        titled = [i for i in assignments if table.header[i].rpartition(" (")[0] == title]
        place = _choose(path, table.header, column, titled or assignments)
        points = [row[place] for row in rows if "points possible" in map(str.lower, map(tidy, row))]
        if (most := tidy("".join(points[:1]))) and not _amount(most):
            raise ValueError(f"{path}: {table.header[place]} has {most!r} for its points possible")
        return Gradebook(table, by_id, place, most)
    matches = [PARTICIPANT.fullmatch(tidy(row[0])) for row in rows]
    if not rows or not all(matches):
        raise ValueError(f"{path} must be a CSV file with {WANTED}")
    # Whatever the language, the grade stands just before the maximum, which every row shares.
    constant = [i for i in range(2, len(table.header)) if _amount(rows[0][i])]
    constant = [i for i in constant if len({row[i] for row in rows}) == 1]
    guesses = [i for i, name in enumerate(table.header) if name.lower() == "grade"]
    place = _choose(path, table.header, column, guesses or [i - 1 for i in constant])
    by_id = {match[1]: row for match, row in zip(matches, rows, strict=True) if match}
    return Gradebook(table, by_id, place, tidy(rows[0][place + 1]) if place + 1 in constant else "")


def _is_canvas(header: list[str]) -> bool:
    names = set(map(str.lower, header))
    return "id" in names and bool(names & {"student", "lastname"})


def _choose(path: Path, header: list[str], wanted: str | None, guesses: list[int]) -> int:
    if wanted:
        names = [name.casefold() for name in header]
        exact = [
            i for i, n in enumerate(names) if tidy(wanted).casefold() in (n, n.rpartition(" (")[0])
        ]
        guesses = exact or [i for i, name in enumerate(names) if tidy(wanted).casefold() in name]
    if len(guesses) != 1:
        raise ValueError(f"say with --column which column of {path} to fill: {'; '.join(header)}")
    return guesses[0]


def _amount(cell: str) -> float:
    return float(tidy(cell).replace(",", ".")) if re.fullmatch(r"\d+([.,]\d+)?", tidy(cell)) else 0
