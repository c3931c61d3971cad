"""Fill in the grades in a copy of an exported gradebook, which the instructor then uploads.

A cell is filled in only when the student is matched for certain, and all their work is marked and
up to date. Every other cell is left as it was.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import TypeAlias

from grasshop.classroom.csv_files import read_number, write_table
from grasshop.classroom.intake.names import Submission, same_name
from grasshop.classroom.marks.scores import Row, number
from grasshop.classroom.systems.gradebooks import Gradebook, Person
from lesson_lib.validation.textfiles import tidy

# For each row of grades.csv, the people in the gradebook who get its grade. A group has several.
Matches: TypeAlias = dict[str, list[Person]]


def match(book: Gradebook, submissions: Sequence[Submission]) -> Matches:
    """Return the people in the gradebook to whom each submission belongs, by the name of its row.

    A submission that matches nobody is left out. Raise ValueError if none matches at all, if a
    match is in doubt, or if two submissions match one person.
    """
    ours = [one for one in submissions if one.system == book.system]
    by_id = defaultdict(list)
    for person in book.people:
        by_id[person.id].append(person)
        if person.name != by_id[person.id][0].name:
            raise ValueError(f"{book.path} gives the id {person.id} to two people. Export it again")
    find = _in_canvas if book.system == "canvas" else _in_moodle
    matches = {
        one.student: people for one in ours if (people := find(book, one, by_id[one.system_id]))
    }
    if not matches:
        raise ValueError(
            f"no submission matches a row of {book.path}. "
            "Rows are matched by the ids in the names of "
            f"a {book.system.title()} download of the same course and assignment, "
            "made with names shown"
        )
    claims = [(p.id, student) for student, people in matches.items() for p in people]
    owners: dict[str, str] = {}
    for claim, student in claims:
        if owners.setdefault(claim, student) != student:
            raise ValueError(
                f"{owners[claim]} and {student} both stand for "
                f"{by_id[claim][0].name} in {book.path}. "
                "Remove the one that does not count with --drop"
            )
    return matches


def _in_canvas(book: Gradebook, one: Submission, by_id: list[Person]) -> list[Person]:
    """Return `by_id`, the people in a Canvas gradebook who have the submission's user id.

    Raise ValueError if the submission has the name of a different person in the gradebook.
    """
    if by_id and not same_name(one.name, by_id[0].name):  # a group, or a wrong id
        for person in book.people:
            if same_name(one.name, person.name):
                raise ValueError(
                    f"{one.student} has the name of {person.name} but the id of {by_id[0].name} in "
                    f"{book.path}. Are the download and the gradebook from one course?"
                )
    return by_id


def _in_moodle(book: Gradebook, one: Submission, by_id: list[Person]) -> list[Person]:
    """Return the participant, or the members of the group, to whom a Moodle submission belongs.

    `by_id` has the participants with the submission's id. A group can have the same id as a
    participant, so the name must agree too. Raise ValueError if the match is in doubt.
    """
    columns = range(2, book.column)
    groups = {tidy(p.cells[i]) for p in book.people for i in columns} - {""}
    named = {g for g in groups if g == one.name} or {
        g for g in groups if _squashed(g) == _squashed(one.name)
    }
    members = [p for p in book.people if any(tidy(p.cells[i]) in named for i in columns)]
    own = [
        person
        for person in by_id
        if same_name(one.name, person.name)
        or any(_squashed(one.name) == _squashed(person.cells[i] + person.name) for i in columns)
        or _squashed(f"{one.name}{one.system_id}") == _squashed(person.cells[0])  # blind marking
    ]
    if len(named) > 1 or (own and members and own != members):
        raise ValueError(f"{one.student} fits more than one group or participant in {book.path}")
    if by_id and not own and not members:
        raise ValueError(
            f"{one.student} is no group in {book.path}, "
            f"and participant {one.system_id} there is not "
            f"called {one.name}. Export this assignment's worksheet again, "
            "with its Group column if it has groups"
        )
    return own or members


def _squashed(name: str) -> str:
    """Return only the letters and digits of a name, in lower case."""
    return "".join(filter(str.isalnum, tidy(name).casefold()))


def fill(book: Gradebook, matches: Matches, rows: Sequence[Row], path: Path) -> list[str]:
    """Put the final totals into the gradebook, and write it to `path`. Return lines to print.

    The totals are scaled to the column's maximum. The lines say which cells were changed, and which
    were left and why. No file is written if there is no final grade to give to anyone.
    """
    most, possible = read_number(book.maximum), rows[0].possible
    row_of = {id(person): row for row in rows for person in matches.get(row.student, [])}
    left: dict[str, list[str]] = defaultdict(list)
    counts, changes = Counter[str](), []
    for person in book.people:
        row, old = row_of.get(id(person)), tidy(person.cells[book.column])
        if not row or person.locked or row.unsettled:
            why = "no submission" if not row else person.locked or row.unsettled[0].summary
            left[why].append(person.label)
            continue
        grade = number(row.total * (most or possible) / possible)
        if read_number(old) == float(grade):
            counts["same"] += 1
            continue
        person.cells[book.column] = grade.replace(".", ",") if "," in book.maximum else grade
        counts["changed" if old else "filled"] += 1
        if old:
            changes.append(f"{person.label} from {old} to {grade}")
    if counts:
        write_table(
            path, [book.table.header, *(r for _, r in book.table.rows)], book.table.delimiter
        )
    news = [
        f"{path.name}{'' if counts else ' was NOT written'}, "
        f'column "{book.table.header[book.column]}": '
        f"{counts['filled']} filled, {counts['changed']} changed, {counts['same']} already right, "
        f"{sum(map(len, left.values()))} left as they were."
    ]
    if most and most != possible:
        news.append(f"  Totals out of {number(possible)} are scaled to {number(most)}.")
    elif not most:
        worth = "is worth 0 points" if book.maximum else "has no maximum in this export"
        news.append(f"  The column {worth}, so totals out of {number(possible)} go in unscaled.")
    absent = [row.student for row in rows if row.student not in matches]
    lists = {"Changed": changes, **{f"Left, {why}": who for why, who in left.items()}}
    lists["Not in the gradebook"] = absent
    return news + [f"  {what}: {'; '.join(who)}" for what, who in lists.items() if who]


def canvas_groups(
    book: Gradebook, matches: Matches, submissions: Sequence[Submission]
) -> list[str]:
    """Return a warning, in a list, about Canvas submissions that seem to come from groups.

    These are the submissions whose name differs from their user's name in the gradebook. The list
    is empty if there are none.
    """
    groups = [
        f"{one.name} ({people[0].name})"
        for one in submissions
        if (people := matches.get(one.student)) and not same_name(one.name, people[0].name)
    ]
    note = (
        f"  These look like groups: {'; '.join(groups)}. "
        "A download names only one member of each, so "
        "the others are left. Check that Canvas passes each grade on to them."
    )
    return [note] if groups and book.system == "canvas" else []
