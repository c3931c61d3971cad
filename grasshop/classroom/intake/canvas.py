"""Work out whose files are in a Canvas download, from their names.

A name has the form {name}[_LATE]_{user id}_{file id}_{original name}. It can often be split in
several ways: a group's name may end in a number, and the original name may start with one. A file
that is not from Canvas may also have such a name. Where the evidence leaves a doubt, this module
raises an error that asks the instructor.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from grasshop.classroom.intake.names import COPY_MARK, Owned, Submission, same_name
from grasshop.classroom.intake.unpacking import Entry

AFTER_NAME = re.compile(r"(?=(_LATE)?_(\d+)_(?:(\d{3,})_(.+)|((?:text|link)\.html))$)")
ANONYMOUS = re.compile(r"(LATE_)?anon_([A-Za-z0-9]+)_(?:(\d+)_)?(.+)")
GENERIC_NAME = re.compile(r"(hw|homework|assignment|lab|ps|pset|sheet|ex|exercises?|week)[_\d]*")
DATE = re.compile(r"20\d\d(0\d|1[012])[0-3]\d")


class Reading(NamedTuple):
    """One way to split the name of a file from Canvas into its fields."""

    name: str  # of the student or the group
    late: bool
    user: str  # Canvas's id for the student
    file: int  # Canvas's id for the file, or 0 for a text entry or a link
    own: str  # the name that the student gave to the file


def from_canvas(
    entries: Sequence[Entry], roster: Mapping[str, str], sure: bool
) -> dict[Entry, Owned]:
    """Return the owner of each entry whose name has Canvas's form. Other entries are left out.

    Each entry's `own` must be its path inside the download. `roster` maps Canvas's user ids to
    names, and may be empty. `sure` is True if the instructor has said that the files are from
    Canvas. Raise ValueError if a file's owner is in doubt.
    """
    readings = {e: list(_readings(e.own[0])) for e in entries if len(e.own) == 1}
    certain_ids = [
        found[0].file for found in readings.values() if len(found) == 1 and found[0].file
    ]
    chosen = {
        entry: _choose(entry.own[0], found, certain_ids, roster)
        for entry, found in readings.items()
        if found
    }
    by_user = defaultdict(list)
    for reading in chosen.values():
        by_user[reading.user].append(reading)
    if not sure:
        if any(len({reading.name for reading in own}) > 1 for own in by_user.values()):
            return {}  # Canvas never gives one user two names, so these files are not from Canvas
        for own in by_user.values():
            _refuse_doubtful_merge(own, len(by_user), roster)
    return {
        entry: _owned(entry, reading, by_user[reading.user]) for entry, reading in chosen.items()
    }


def _readings(file: str) -> Iterator[Reading]:
    """Yield every way to read a file name as a name that Canvas made."""
    if match := ANONYMOUS.fullmatch(file):
        yield Reading("anon", bool(match[1]), match[2], int(match[3] or 0), match[4])
        return
    for match in AFTER_NAME.finditer(file):
        name = file[: match.start()]
        if name and not re.search("[A-Z]", name):
            yield Reading(name, bool(match[1]), match[2], int(match[3] or 0), match[4] or match[5])


def _choose(
    file: str, found: list[Reading], certain_ids: list[int], roster: Mapping[str, str]
) -> Reading:
    """Return the one reading of a file name, among those `found`, that the evidence supports.

    The evidence is the `roster` of names by user id, and `certain_ids`, the file ids from the names
    that have only one reading. Raise ValueError if more than one reading remains.
    """
    if len(found) > 1:
        # Canvas numbers files in order of arrival, so the file ids in one download are close.
        close = [r for r in found if any(0.5 < r.file / other < 2 for other in certain_ids)]
        named = [r for r in found if same_name(r.name, roster.get(r.user, ""))]
        enrolled = [r for r in found if r.user in roster]
        found = named or close or (enrolled if enrolled == found[-1:] else found)
    if len(found) > 1:
        raise ValueError(
            f"{file} could belong to Canvas's user {' or '.join(r.user for r in found)}. Give the "
            "course's --gradebook, or take the other numbers out of its name. If these are not "
            "from Canvas, say --system plain"
        )
    return found[0]


def _refuse_doubtful_merge(own: list[Reading], users: int, roster: Mapping[str, str]) -> None:
    """Raise ValueError if files that seem to be one Canvas user's may be different students'.

    An example is hw_2_20261001_ann.py and hw_2_20261002_ben.py. `own` has the readings that share
    one user id, and `users` is the number of different user ids among all the files.
    """
    name, user = own[0].name, own[0].user
    kinds = [reading.own.rpartition(".")[2] for reading in own]
    doubtful = (
        (users == 1 and len(set(kinds)) < len(kinds))
        or len({reading.file for reading in own}) < len(own)
        or GENERIC_NAME.fullmatch(name)
        or all(DATE.fullmatch(str(reading.file)) for reading in own)
    )
    if len(own) > 1 and doubtful and not same_name(name, roster.get(user, "")):
        raise ValueError(
            f"{len(own)} files start with {name}_{user}_. Say --system canvas if they are one "
            "student's, from Canvas; or --system plain if each is a different student's"
        )


def _owned(entry: Entry, reading: Reading, own: list[Reading]) -> Owned:
    """Return the student who owns a file from Canvas, and its entry with its original name.

    `own` has the readings of all of that student's files. The files count as one attempt, except
    that a file which was later handed in again counts as an earlier attempt.
    """
    name, late, user, file, own_name = reading
    newest = max(other.file for other in own)
    # Canvas renames hw.ipynb to hw-1.ipynb when it is handed in again. If two downloads were
    # unzipped into one folder then both files are here, and the first is an earlier attempt.
    redone = any(
        other.file > file and COPY_MARK.sub("", other.own) == COPY_MARK.sub("", own_name)
        for other in own
    )
    system_id = f"anon_{user}" if name == "anon" else user
    who = Submission(f"{name}_{user}", "canvas", system_id, name, late, file_id=str(file or ""))
    return who, replace(entry, own=(own_name,), attempt=file if redone else newest)
