"""Find the person in an exported gradebook to whom each submission belongs."""

from collections import defaultdict
from collections.abc import Sequence
from typing import TypeAlias

from grasshop.classroom.intake.names import Submission, same_name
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
    found = {person.id for people in matches.values() for person in people}
    tied = [one for one in submissions if one.tied_to and one.tied_to not in found]
    matches |= {one.student: by_id[one.tied_to] for one in tied if by_id[one.tied_to]}
    if not matches:
        raise ValueError(
            f"no submission matches a row of {book.path}. "
            "Rows are matched by the ids in the names of "
            f"a {book.system.title()} download of the same course and assignment, "
            "made with names shown. For other files, use --tie ROW=STUDENT"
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


def find_person(name: str, book: Gradebook) -> Person:
    """Return the person with this id or name. Raise ValueError unless there is exactly one."""
    found = [p for p in book.people if p.id == name] or [
        p for p in book.people if same_name(name, p.name)
    ]
    if len({person.id for person in found}) != 1:
        which = " and ".join(person.label for person in found) or "nobody"
        raise ValueError(f"{name!r} fits {which} in {book.path}. Give the student's id")
    return found[0]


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
        if one.system
        and (people := matches.get(one.student))
        and not same_name(one.name, people[0].name)
    ]
    note = (
        f"These look like groups: {'; '.join(groups)}. "
        "A download names only one member of each, so "
        "the others are left. Check that Canvas passes each grade on to them."
    )
    return [note] if groups and book.system == "canvas" else []
