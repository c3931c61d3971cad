"""Read a gradebook that was exported from Canvas, or a grading worksheet from Moodle."""

import re
from dataclasses import dataclass
from pathlib import Path

from grasshop.classroom.csv_files import Table, read_number, read_table
from grasshop.classroom.intake.names import Standing
from grasshop.classroom.systems import moodle_status
from lesson_lib.validation.textfiles import tidy

WANTED = "Canvas's Student and ID columns, or the columns of a Moodle grading worksheet"
PARTICIPANT = re.compile(r"\D+?\s?(\d+)")  # "Participant 123", in any language
ASSIGNMENT = re.compile(r"(.*) \((\d+)\)")  # an assignment's column in Canvas: "Title (id)"
# The columns of a Canvas export that do not belong to an assignment.
CANVAS_OWN = re.compile(
    r"(?i)student|(last|first)name|section|notes|root account|.*\bid|.* (score|grade|points)"
)
# Canvas's grades that must not be replaced, as `_plain` gives them, and the reason for each.
CANVAS_LOCKS = {"ex": "excused", "excused": "excused", "n a": "not assigned"}


@dataclass(frozen=True)
class Person:
    """One student's row in an exported gradebook."""

    id: str
    name: str
    cells: list[str]  # their row in `Gradebook.table`
    locked: str = ""  # why their grade must not be changed, such as "excused"
    standing: Standing | None = None  # only Moodle's worksheet has this

    @property
    def label(self) -> str:
        return f"{self.name} ({self.id})".lstrip()


@dataclass(frozen=True)
class Gradebook:
    """An exported gradebook, with the column that is to receive the grades."""

    path: Path
    system: str  # "canvas" or "moodle"
    table: Table
    people: list[Person]
    column: int  # the index of the column to fill in
    maximum: str  # the highest grade in that column as the file writes it, or "" if it has none
    identity: list[int]  # the indices of the other columns that an import needs

    @property
    def column_id(self) -> str:
        """A name for the column to fill in, which stays the same if its title is changed."""
        title = self.table.header[self.column] if self.system == "canvas" else "grade"
        return match[2] if (match := ASSIGNMENT.fullmatch(title)) else title

    def roster(self) -> dict[str, str]:
        """Return the students' names by Canvas user id. For Moodle the result is empty."""
        return {person.id: person.name for person in self.people if self.system == "canvas"}


def read_gradebook(path: Path, column: str | None, title: str) -> Gradebook:
    """Read a CSV export from Canvas or Moodle, and find the column to fill in.

    `column` is the name that the instructor gave for it, if any. Otherwise it is the column with
    the assignment's `title` in Canvas, or the grade column in Moodle. Raise ValueError if the file
    is of neither kind, or if the column is in doubt.
    """
    try:
        table = read_table(path, _is_canvas, WANTED)
    except ValueError:
        return _moodle(
            path, read_table(path, lambda row: len(set(row) - {""}) >= 3, WANTED), column
        )
    return _canvas(path, table, column, title)


def _is_canvas(header: list[str]) -> bool:
    """Return whether a row of a CSV file is the header of a Canvas gradebook."""
    names = set(map(str.lower, header))
    return "id" in names and bool(names & {"student", "lastname"})


def _canvas(path: Path, table: Table, column: str | None, title: str) -> Gradebook:
    """Return the gradebook in a Canvas export. It fills `column`, or else the column `title`."""
    header, rows = table.header, [row for _, row in table.rows]
    fillable = [
        i for i, h in enumerate(header) if ASSIGNMENT.fullmatch(h) or not CANVAS_OWN.fullmatch(h)
    ]
    points = next((row for row in rows if "points possible" in map(_plain, row)), None)
    fillable = [i for i in fillable if header[i] and not (points and "read only" in points[i])]
    place = _choose(path, header, fillable, column or title, named=bool(column))
    most = tidy(points[place]) if points else ""
    if most and read_number(most) is None:
        raise ValueError(f"{path}: {header[place]} has {most!r} for its points possible")
    lower = [name.lower() for name in header]
    ids = lower.index("id")
    names = [i for i, h in enumerate(lower) if h in ("student", "lastname", "firstname")]
    people = [
        Person(
            re.sub(r"\.0+$", "", tidy(row[ids])),
            _first_name_first([row[i] for i in names]),
            row,
            CANVAS_LOCKS.get(_plain(row[place]), ""),
        )
        for row in rows
        if tidy(row[ids])
    ]
    section = [i for i, name in enumerate(lower) if name == "section"]
    return Gradebook(path, "canvas", table, people, place, most, [*names, ids, *section])


def _first_name_first(cells: list[str]) -> str:
    """Return "Ada Quill" for Canvas's cell "Quill, Ada", or for its cells "Quill" and "Ada"."""
    last, _, first = ",".join(cells).partition(",")
    return " ".join(tidy(f"{first} {last}").split())


def _moodle(path: Path, table: Table, column: str | None) -> Gradebook:
    """Return the gradebook in a Moodle worksheet. Raise ValueError if it grades on a scale."""
    header, rows = table.header, [row for _, row in table.rows]
    matches = [PARTICIPANT.fullmatch(tidy(row[0])) for row in rows]
    if not rows or not all(matches):
        raise ValueError(f"{path} must be a CSV file with {WANTED}")
    # The headings may be in any language. But the grade is always just before its maximum or its
    # scale, and that column is the same in every row.
    shared = [i for i in range(2, len(header)) if len({tidy(row[i]) for row in rows}) == 1]
    scales = [i for i in shared if "\n" in rows[0][i].strip() or _plain(header[i]) == "scale"]
    maxima = [i for i in shared if read_number(rows[0][i]) is not None]
    maxima = [i for i in maxima if i + 1 not in maxima]  # the grades may all be equal too
    if scales:
        raise ValueError(
            f"{path} grades on a scale ({', '.join(rows[0][scales[0]].splitlines())}), and Moodle "
            "drops numbers there. Set the assignment's grade type to Point and export it again; or "
            "leave out --gradebook, and choose the scale's words from grades.csv"
        )
    grades = [i for i, h in enumerate(header) if _plain(h) == "grade"] or [
        i - 1 for i in maxima[-1:]
    ]
    if column or not grades:
        candidates = grades or list(range(2, len(header)))
        place = _choose(path, header, candidates, column or "grade", named=bool(column))
    else:
        place = grades[0]
    has_names = place > 1 and _plain(header[1]) != "status"  # blind marking leaves the names out
    worksheet = moodle_status.Worksheet([*map(_plain, header)], rows, place, has_names)
    people = [
        Person(
            match[1],
            tidy(row[1]) if has_names else "",
            row,
            "locked" if _plain(worksheet.cell(row, "grade can be changed")) == "no" else "",
            worksheet.standing(row),
        )
        for match, row in zip(matches, rows, strict=True)
        if match
    ]
    most = tidy(rows[0][place + 1]) if place + 1 in maxima else ""
    identity = [0, *([1] if has_names else []), *worksheet.columns("last modified grade")]
    return Gradebook(path, "moodle", table, people, place, most, identity)


def _choose(path: Path, header: list[str], places: list[int], wanted: str, named: bool) -> int:
    """Return the index, among `places`, of the one column whose title is `wanted`.

    Case and punctuation are ignored. If the instructor `named` the column, its id or some words of
    its title are enough too. Raise ValueError unless exactly one column fits.
    """
    titles = {
        i: _plain(m[1] if (m := ASSIGNMENT.fullmatch(header[i])) else header[i]) for i in places
    }
    words = _plain(wanted)
    found = [i for i in places if words in (titles[i], _plain(header[i]))]
    if named and not found:
        found = [i for i in places if f" {words} " in f" {_plain(header[i])} "]
    if len(found) != 1:
        raise ValueError(
            f"{path} has {'several columns' if found else 'no column'} of "
            f"grades called {wanted!r}, so say with "
            "--column which to fill: "
            f"{'; '.join(header[i] for i in found or places) or 'it has none'}"
        )
    return found[0]


def _plain(text: str) -> str:
    """Return the words and numbers of a text in lower case, separated by single spaces."""
    return " ".join(re.findall(r"\d+(?:\.\d+)*|[^\W\d_]+", text.casefold()))
