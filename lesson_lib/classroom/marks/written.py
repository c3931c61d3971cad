"""Written answers: finding them, and the file of marks that a person gives them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from lesson_lib.classroom.intake.documents import Document
from lesson_lib.grading.worked import PLACEHOLDER, SECTION
from lesson_lib.validation.textfiles import as_text_cell, read_table, tidy, write_table

MARKER = re.compile(r"\W*Written answer to (p\d\d)\b[.:*]*", re.IGNORECASE)
NEXT_THING = re.compile(r"\s*(#+ (Problem|Warm-up|Your progress)|\*\*(Rubric|Why it works))")
MOST_CHARACTERS = 20_000


def written_answers(documents: Iterable[Document]) -> dict[str, str]:
    """The text under each "Written answer to" heading or, if that is gone, after its question."""
    found: dict[str, str] = {}
    for document in documents:
        answers: dict[str, str] = {}
        section = current = ""
        for is_code, text in document.cells:
            section = next(iter(SECTION.findall(text)), section)
            if is_code or NEXT_THING.match(text):
                current = ""
            elif marker := MARKER.match(text):
                current, text = marker[1].lower(), text[marker.end() :]
            elif text.startswith("**Written part**"):
                current, text = section, ""
            text = text.replace(PLACEHOLDER, "").replace("YOUR ANSWER HERE", "").strip()
            if current and text:
                answers[current] = f"{answers.get(current, '')}\n\n{text}".strip()
        found |= answers
    cut = " [cut short here: see the submitted file]"
    return {e: t[:MOST_CHARACTERS] + cut * (len(t) > MOST_CHARACTERS) for e, t in found.items()}


@dataclass
class Marks:
    """marks.csv: a row for each student and a column for each exercise. Nothing in it is lost."""

    path: Path
    columns: list[str]
    cells: dict[str, dict[str, str]]  # by the student's name as the file spells it

    @classmethod
    def read(cls, path: Path, highest: Mapping[str, float]) -> "Marks":
        if not path.exists():
            return cls(path, [], {})
        table = read_table(path, lambda row: "student" in map(str.lower, row), "a student column")
        header = [
            name.lower() if re.fullmatch(r"(?i)student|p\d\d", name) else name
            for name in table.header
        ]
        marks = cls(
            path, [name for name in dict.fromkeys(header) if name not in ("student", "")], {}
        )
        for line, row in table.rows:
            cells = dict(zip(header, map(tidy, row), strict=False))
            student = as_text_cell(cells["student"])
            if student in marks.cells or any(map(tidy, row[len(header) :])):
                problem = "a second row" if student in marks.cells else "more cells than headings"
                raise ValueError(f"{path}, line {line}: student {student!r} has {problem}")
            for exercise, most in highest.items():
                cell = cells.get(exercise, "")
                if cell and not (re.fullmatch(r"\d*[.,]?\d+", cell) and _number(cell) <= most):
                    raise ValueError(
                        f"{path}, line {line}: the mark for {exercise} must be a number from 0 to "
                        f"{most:g}, not {cell!r}"
                    )
            marks.cells[student] = cells
        return marks

    def of(self, student: str, exercise: str) -> float | None:
        cell = self.cells.get(as_text_cell(student), {}).get(exercise)
        return _number(cell) if cell else None

    def begun(self, exercise: str) -> bool:
        return any(cells.get(exercise) for cells in self.cells.values())

    def strangers(self, students: Iterable[str]) -> list[str]:
        return sorted(self.cells.keys() - set(map(as_text_cell, students)))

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


def _number(cell: str) -> float:
    return float(cell.replace(",", "."))
