"""Read what a Moodle grading worksheet says about each submission: its time, deadline and status.

The worksheet is in the teacher's language. In English we find columns by their headings. In other
languages we find them by their place and contents, and we cannot read deadlines or extensions.
"""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from grasshop.classroom.intake.dates import read_time
from grasshop.classroom.intake.names import Standing
from lesson_lib.validation.textfiles import tidy

DATE_OR_DASH = re.compile(r"-|[^<\n]*\d{4}[^<\n]*\d[:.]\d\d.{,6}")
EXTENSION = re.compile(r"Extension granted until:?(.*?)(?: - |$)", re.IGNORECASE)


@dataclass
class Worksheet:
    """The table of a worksheet. `headings` are in lower case, and have no punctuation."""

    headings: list[str]
    rows: list[list[str]]
    grade: int  # the index of the column of grades
    has_names: bool

    @property
    def is_english(self) -> bool:
        return self.headings[self.grade] == "grade"

    def columns(self, heading: str) -> list[int]:
        """Return the index of the column that has this heading in English, in a list, or []."""
        return [self._places[heading]] if heading in self._places else []

    def cell(self, row: list[str], heading: str) -> str:
        """Return a row's text in the column with this English heading, or "" if there is none."""
        return "".join(tidy(row[place]) for place in self.columns(heading))

    def standing(self, row: list[str]) -> Standing:
        """Return what one row says about its student's submission."""
        status, due = self.cell(row, "status"), read_time(self.cell(row, "due date"))
        extensions = [read_time(text) for text in EXTENSION.findall(status)]
        # Where others have a due date, an empty one means that this student has another rule.
        is_unclear = not all(extensions) or (not due and self._has_due_dates)
        is_submitted = not status or self._means_submitted(_first_part(status))
        return Standing(
            read_time(self.cell(row, "last modified submission")),
            max([due, *extensions]),
            "" if is_submitted else _first_part(status),
            is_unclear or not self.is_english,
        )

    def _means_submitted(self, status: str) -> bool:
        if self.is_english:
            return status.lower().startswith("submitted")
        return status == self._usual_status

    @cached_property
    def _has_due_dates(self) -> bool:
        return any(self.cell(row, "due date").strip("-") for row in self.rows)

    @cached_property
    def _usual_status(self) -> str:
        """The status of more than half of the students who have files, or else "".

        It never has brackets, since Moodle's status for a draft is like "Draft (not submitted)".
        """
        active = [row for row in self.rows if self.cell(row, "last modified submission") != "-"]
        statuses = [_first_part(self.cell(row, "status")) for row in active]
        counts = Counter(s for s in statuses if s and not re.search(r"[(\uff08]", s))
        return next((s for s, count in counts.items() if 2 * count > counts.total()), "")

    @cached_property
    def _places(self) -> dict[str, int]:
        """The index of each column that we can find, by its heading in English."""
        if self.is_english:
            return {heading: place for place, heading in enumerate(self.headings)}
        cells = [[tidy(row[place]) for row in self.rows] for place in range(len(self.headings))]
        dates = [
            place
            for place in range(self.grade + 1, len(cells))
            if all(map(DATE_OR_DASH.fullmatch, cells[place]))
        ]
        places = dict(
            zip(["last modified grade", "last modified submission"], dates[::-1], strict=False)
        )
        # The status follows the name, and any columns such as an email address or an id number.
        worded = [
            place
            for place in range(1 + self.has_names, self.grade)
            if any(cells[place])
            and not re.search(r"[@\d]", "".join(map(_first_part, cells[place])))
        ]
        named = [place for place in worded if self.headings[place].startswith(("stat", "esta"))]
        return places | dict(zip(["status"], named or worded, strict=False))


def _first_part(status: str) -> str:
    """Return a status without what follows it, such as " - 2 days late" or " - Graded"."""
    return status.partition(" - ")[0]
