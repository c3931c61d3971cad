"""Read a person's edits from marks.csv, and write the merged marks back to it.

For an exercise such as p14 the columns are `p14` (the mark for the written part), `p14 comment`,
`p14 override` (points that replace the judge's) and `p14 reason`. The column `version` says which
version of the row this copy started from. The class page adds the column `edits`, with JSON that
describes each cell that was typed there.
"""

import json
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.csv_files import as_text_cell, from_text_cell, read_number, read_table
from grasshop.classroom.marks.mark_book import Edit, StudentMarks, is_same
from grasshop.exercises import EXERCISES
from lesson_lib.validation.textfiles import tidy

FILE = "marks.csv"
NAME = "full name"  # the heading of the column that shows the name from the gradebook


def merge_files(
    folder: Path,
    marks: dict[str, StudentMarks],
    students: Collection[str],
    assignment: Assignment,
    is_upgrade: bool,
) -> list[str]:
    """Merge the edits in the folder's files marks*.csv into `marks`. Return lines to print.

    Raise ValueError if a mark is invalid, or would have no effect. If the folder is from an earlier
    release (`is_upgrade`), an entry with no effect is only reported.
    """
    news, places, restored = [], {}, []
    for path in sorted(folder.glob("marks*.csv"), key=lambda path: (path.name != FILE, path)):
        for place, student, cells in _rows(path):
            own, is_main = marks.setdefault(student, StudentMarks()), path.name == FILE
            for edit in list(_edits(cells, own, is_main)):
                if own.merge(edit):
                    places[student] = place
                    if edit.value and (why := _useless(student, edit, students, assignment)):
                        if not is_upgrade:
                            raise ValueError(f"{place}: {why}")
                        news.append(f"Note: {place}: {why}.")
            if is_main and any(
                v and not is_same(v, cells.get(c, "")) for c, v in own.cells.items()
            ):
                restored.append(student)
    for student in marks.keys() & set(students):
        if problem := _invalid(marks[student], assignment):
            raise ValueError(f"{places.get(student, f'{folder / FILE}, {student}')}: {problem}")
    if restored:
        news.append(f"{FILE} lacked newer entries in {len(restored)} rows. None of them is lost.")
    return news


def marks_table(
    marks: Mapping[str, StudentMarks], assignment: Assignment, names: Mapping[str, str]
) -> list[list[str]]:
    """Return the rows of a new marks.csv, headings first. `names` has the gradebook's names."""
    used = [column for own in marks.values() for column in own.cells]
    columns = list(dict.fromkeys([*([NAME] if names else []), *assignment.to_mark(), *used]))
    table = [["student", *columns, "version"]]
    for student, own in marks.items():
        cells = own.cells | ({NAME: names[student]} if student in names else {})
        table.append([student, *(cells.get(column, "") for column in columns), own.version])
    return [[*map(as_text_cell, row)] for row in table]


def _rows(path: Path) -> Iterator[tuple[str, str, dict[str, str]]]:
    """Yield the place in the file, the student, and the other cells by column, for each row.

    Raise ValueError if a row or a column is repeated, or a cell has no heading.
    """
    table = read_table(path, lambda row: "student" in map(str.lower, row), "a student column")
    ours = {"student", "version", *EXERCISES}
    header = [h.lower() if h.lower().partition(" ")[0] in ours else h for h in table.header]
    if twice := [name for name in header if name and header.count(name) > 1]:
        raise ValueError(f"{path} has two columns called {twice[0]!r}")
    seen = set()
    for line, row in table.rows:
        cells = {h: from_text_cell(c.strip()) for h, c in zip(header, row, strict=False) if h}
        place, student = f"{path}, line {line}", tidy(cells.pop("student"))
        if student in seen:
            raise ValueError(f"{place}: student {student!r} has a second row")
        if any(tidy(cell) for at, cell in enumerate(row) if not any(header[at : at + 1])):
            raise ValueError(f"{place}: student {student!r} has more cells than headings")
        seen.add(student)
        yield place, student, cells


def _edits(cells: dict[str, str], own: StudentMarks, is_main: bool) -> Iterator[Edit]:
    """Yield the changes that a person made in one row. `is_main` says that it is in marks.csv."""
    version, typed = cells.get("version", ""), _typed_on_the_page(cells)
    start = own.versions.get(version)
    for column, value in cells.items():
        if column in ("version", "edits") or (column == NAME and start):
            continue
        if column in typed:
            yield typed[column]
        elif not start:
            yield from _edit_with_no_version(column, cells, own, is_main)
        elif not is_same(value, before := start["cells"].get(column, "")):
            yield Edit(version, column, value, [before], start["answers"].get(column))


def _typed_on_the_page(cells: dict[str, str]) -> dict[str, Edit]:
    """Return the edits that a row's `edits` cell describes, by column."""
    with suppress(ValueError, LookupError, TypeError, AttributeError):
        return {
            column: Edit(edit["id"], column, cells[column], edit["replaces"], edit.get("answer"))
            for column, edit in json.loads(cells.get("edits", "")).items()
        }
    return {}


def _edit_with_no_version(
    column: str, cells: dict[str, str], own: StudentMarks, is_main: bool
) -> Iterator[Edit]:
    """Yield the edit, if any, in a file that was made by hand or by an earlier release.

    We cannot know what its author saw. So an empty cell erases nothing, and a value that the cell
    has had before may be from an old copy. In marks.csv, any other value is a correction.
    """
    value, current = cells[column], own.cells.get(column, "")
    # The class page of release 0.2 wrote the fingerprint of the answer into a column "... seen".
    seen = cells.get(f"{column} seen", "")
    seen = "" if seen == own.cells.get(f"{column} seen") else seen
    if not value or (is_same(value, current) and not seen):
        return
    was_there = any(is_same(value, old["cells"].get(column, "")) for old in own.versions.values())
    is_correction = is_main and (not was_there or column in own.clashes())
    shown = own.versions[own.version]["answers"].get(column) if own.versions else None
    if is_main or not was_there:
        answer = seen.removeprefix("none") if seen else shown
        replaces = [current if is_correction else ""]
        yield Edit(own.version if is_main else "", column, value, replaces, answer)


def _useless(student: str, edit: Edit, students: Collection[str], assignment: Assignment) -> str:
    """Return the reason why an edit would have no effect on any grade or page, or else ""."""
    if student not in students:
        similar = get_close_matches(student, students, 1, 0.5)
        hint = f", which looks like {similar[0]!r}" if similar else ""
        return (
            f"no submission has the name {student!r}{hint}. Correct the name or empty the row, "
            "and save the file as CSV UTF-8"
        )
    kinds = ("comment", "override", "reason")
    counted = [*assignment.to_mark(), *(f"{e} {kind}" for e in assignment.points for kind in kinds)]
    is_for_a_grade = read_number(edit.value) is not None or re.match(r"[a-z]\d+\b", edit.column)
    is_allowed = edit.column in counted or re.fullmatch(r"(?i)note.*|.* seen", edit.column)
    if is_allowed or not is_for_a_grade:
        return ""
    marks = ", ".join([*assignment.to_mark(), f"{next(iter(assignment.points))} override"])
    return (
        f"{edit.value!r} in the column {edit.column!r} would have no effect. Marks go in "
        f"columns such as {marks}. For a column of your own, start its heading with 'note'"
    )


def _invalid(own: StudentMarks, assignment: Assignment) -> str:
    """Return what is wrong with a student's marks and overrides, or "" if nothing is."""
    limits = [(e, f"the mark for {e}", most) for e, most in assignment.to_mark().items()]
    limits += [(f"{e} override", f"the override for {e}", p) for e, p in assignment.points.items()]
    for column, what, most in limits:
        value, reason = own.number(column), column.replace("override", "reason")
        if own.text(column) and (value is None or value > most):
            return f"{what} must be a number from 0 to {most:g}, not {own.text(column)!r}"
        if own.text(column) and not own.cells.get(reason):
            return f"{what} needs a reason, in a column called {reason!r}"
    return ""
