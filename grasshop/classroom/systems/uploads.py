"""Write the file of grades that the instructor imports into Canvas or Moodle.

An import sets every cell that the file has. So the file has only our column, the columns that
identify a student, and the rows whose grades we fill in.
"""

from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from grasshop.classroom.csv_files import as_text_cell, read_number, write_table
from grasshop.classroom.marks.mark_book import is_same
from grasshop.classroom.marks.scores import Row, number
from grasshop.classroom.systems.gradebooks import Gradebook, Person
from grasshop.classroom.systems.matching import Matches
from lesson_lib.validation.textfiles import tidy


@dataclass
class Upload:
    """What an import will do to each person in the gradebook."""

    book: Gradebook
    filled: list[tuple[Person, str]] = field(default_factory=list)  # with the grade that they get
    same: list[Person] = field(default_factory=list)  # who have their grade already
    # Those whose grade in the gradebook is not from us, each with a description of both grades.
    decided: list[tuple[Person, str]] = field(default_factory=list)
    left: dict[str, list[Person]] = field(default_factory=lambda: defaultdict(list))  # by reason
    news: list[str] = field(default_factory=list)

    @cached_property
    def agreeing(self) -> set[str]:
        """The ids of the people whose grade in the gradebook is ours, after the import."""
        return {person.id for person in [*self.same, *(person for person, _ in self.filled)]}

    def write(self, path: Path) -> None:
        """Write the file to import, unless it would have no grade in it."""
        book = self.book
        header = [book.table.header[place] for place in [*book.identity, book.column]]
        table = [header]
        if book.system == "canvas" and book.maximum:
            table.append(["Points Possible", *[""] * (len(header) - 2), book.maximum])
        for person, grade in self.filled:
            cells = [person.cells[place] for place in book.identity]
            cells = [cell if cell == "-" else as_text_cell(cell) for cell in cells]
            table.append([*cells, grade.replace(".", ",") if "," in book.maximum else grade])
        if book.system == "canvas" and header[-2].lower() != "section":  # Canvas requires it
            table = [[*row[:-1], "Section" if row is header else "", row[-1]] for row in table]
        if self.filled:  # Moodle expects commas, whichever delimiter a spreadsheet has saved
            write_table(path, table, book.table.delimiter if book.system == "canvas" else ",")


def plan_upload(
    book: Gradebook,
    matches: Matches,
    rows: Sequence[Row],
    uploaded: dict[str, list[str]],
    replacing: Container[str],
) -> Upload:
    """Decide which grades to fill in. The totals are scaled to the column's maximum.

    `uploaded` has the grades in our earlier uploads by person id, and this function updates it. Any
    other grade in the gradebook is left, unless its row's name is in `replacing`.
    """
    most, possible = read_number(book.maximum), rows[0].possible
    row_of = {person.id: row for row in rows for person in matches.get(row.student, [])}
    upload, unconfirmed = Upload(book), 0
    for person in book.people:
        row, old = row_of.get(person.id), tidy(person.cells[book.column]).rstrip("-")
        ours = uploaded.setdefault(person.id, [])
        is_ours = any(is_same(old, grade) for grade in ours)
        while is_ours and not is_same(old, ours[0]):
            del ours[0]  # a later grade has replaced it, so if it returns, a person has typed it
        if not row or person.locked:
            upload.left[person.locked or "no submission"].append(person)
        elif not row.unsettled:
            grade = number(row.total * (most or possible) / possible)
            if is_same(old, grade):
                upload.same.append(person)
            elif old and not is_ours and row.student not in replacing:
                upload.decided.append((person, f"has {old}, ours is {grade}"))
            else:
                upload.filled.append((person, grade))
                unconfirmed += bool(ours) and not is_same(old, ours[-1])
                ours += [] if ours[-1:] == [grade] else [grade]
    if most and most != possible:
        upload.news.append(f"Totals out of {number(possible)} are scaled to {number(most)}.")
    elif not most:
        worth = "is worth 0 points" if book.maximum else "has no maximum in this export"
        upload.news.append(
            f"The column {worth}, so totals out of {number(possible)} are not scaled."
        )
    if unconfirmed:
        upload.news.append(
            f"{book.path.name} does not show the last upload.csv. If you have imported that, "
            "export the gradebook again, so that no grade which was changed since is overwritten."
        )
    return upload
