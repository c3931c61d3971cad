"""The steps of `grasshop grade` that find out who each student is, and whether they were late."""

from collections import defaultdict
from collections.abc import Container, Sequence
from contextlib import suppress

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.folder import Folder
from grasshop.classroom.intake.names import Submission, find_student, same_name
from grasshop.classroom.marks.lateness import CANVAS, GIVE_THE_TIME, UNKNOWN, Lateness
from grasshop.classroom.systems.gradebooks import Gradebook
from grasshop.classroom.systems.matching import Matches, find_person, match
from grasshop.cli.grade_summary import some_of


def read_times(book: Gradebook, arrivals: Sequence[Submission]) -> None:
    """Give each new submission from Moodle the time that the worksheet has for it."""
    with suppress(ValueError):  # `identify` reports this, for the whole class
        matches = match(book, arrivals)
        for one in (one for one in arrivals if one.student in matches):
            one.time = max(p.standing.time if p.standing else "" for p in matches[one.student])


def identify(
    folder: Folder, book: Gradebook | None, ties: Sequence[str], earlier: Container[str]
) -> Matches:
    """Match the folder's rows to the gradebook, and store what it says about each. Return matches.

    `ties` has the values of --tie. `earlier` has the rows that were there before this run.
    """
    for tie in ties:
        _tie(tie, folder, book)
    if not book:
        return {}
    matches = match(book, folder.submissions)
    rows = {person.id: student for student, people in matches.items() for person in people}
    for plain in [one for one in folder.submissions if one.tied_to in rows]:
        if (student := rows[plain.tied_to]) != plain.student:
            is_earlier = plain.student in earlier and student not in earlier
            folder.join(plain, folder.find(student, "--tie"), is_earlier)
    for one in (one for one in folder.submissions if one.student in matches):
        people = matches[one.student]
        one.people = list(dict.fromkeys(person.name for person in people if person.name))
        standings = [person.standing for person in people if person.standing and one.system]
        if standings:
            # A worksheet with an earlier time than the stored one is out of date.
            known = [*standings, *filter(None, [one.standing])]
            one.standing = max(known, key=lambda standing: standing.time)
            one.time = one.time or one.standing.time
    return matches


def _tie(text: str, folder: Folder, book: Gradebook | None) -> None:
    """Carry out one --tie ROW=STUDENT, where STUDENT is another row or is in the gradebook."""
    row, _, student = map(str.strip, text.rpartition("="))
    if not row or not student:
        raise ValueError(
            f'--tie must be like "Cy Fenn=103", with a row and a student, not {text!r}'
        )
    if any(row in one.other_names for one in folder.submissions):
        return  # an earlier run has done this
    if (plain := folder.find(row, "--tie")).system:
        raise ValueError(f"--tie is for plain files, and {row} is from {plain.system.title()}")
    other = find_student(student, [one for one in folder.submissions if one is not plain])
    if other and (not book or student == other.student):
        folder.join(plain, other, is_earlier=False)
        return
    if not book:
        raise ValueError(f"--tie: no other row is called {student!r}, so give the --gradebook too")
    plain.tied_to = find_person(student, book).id


def lateness(
    folder: Folder, assignment: Assignment, book: Gradebook | None, news: list[str]
) -> dict[str, Lateness]:
    """Return each student's lateness, and add lines to `news` that name its sources.

    Raise ValueError if there is a gradebook, and a name under [late] matches neither a submission
    nor anyone in the gradebook.
    """
    if not assignment.deadline:
        return {}
    found, unmatched = assignment.deadline.apply(folder.submissions)
    for name in unmatched:
        problem = f"under [late], {name!r} matches no submission"
        if book and not any(name == p.id or same_name(name, p.name) for p in book.people):
            raise ValueError(f"{problem}, and nobody in {book.path}")
        news.append(f"Note: {problem}.")
    names, by_source = folder.names(), defaultdict(list)
    for student, one in found.items():
        by_source[one.source].append(names.get(student, student))
    unknown = by_source.pop(UNKNOWN, [])
    for source in filter(None, by_source):
        news.append(f"For {len(by_source[source])} of the students, lateness is decided {source}.")
    if any(one.percent for one in found.values()) and CANVAS in by_source:
        news.append(
            "If your Canvas course has a late policy, Canvas will deduct a second time. To leave "
            "the deduction to Canvas, set penalty = 0 under [late]."
        )
    if unknown:
        news.append(
            f"Nothing tells when these handed in, so they have no penalty: {some_of(unknown)}. "
            f"{GIVE_THE_TIME} For Moodle, it is enough to give its worksheet as --gradebook."
        )
    return found
