"""Canvas's names, {name}[_LATE]_{user}_{file}_{own name}, which can be read in several ways.

A group's name may end in a number, the student's own may start with one, and a plain file's name
may look just the same. A reading is taken only if the evidence leaves no other.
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
NOBODYS_NAME = re.compile(r"(hw|homework|assignment|lab|ps|pset|sheet|ex|exercises?|week)[_\d]*")
DATE = re.compile(r"20\d\d(0\d|1[012])[0-3]\d")


class Reading(NamedTuple):
    name: str
    late: bool
    user: str
    file: int  # 0 for text or a link
    own: str


def from_canvas(
    entries: Sequence[Entry], roster: Mapping[str, str], sure: bool
) -> dict[Entry, Owned]:
    """The entries that are Canvas's. Each one's `own` is its path inside the download."""
    readings = {e: list(_readings(e.own[0])) for e in entries if len(e.own) == 1}
    plain = [found[0].file for found in readings.values() if len(found) == 1 and found[0].file]
    chosen = {
        entry: _choose(entry.own[0], found, plain, roster)
        for entry, found in readings.items()
        if found
    }
    by_user = defaultdict(list)
    for reading in chosen.values():
        by_user[reading.user].append(reading)
    if not sure:
        if any(len({reading.name for reading in own}) > 1 for own in by_user.values()):
            return {}  # Canvas never gives one user two names
        for own in by_user.values():
            _refuse_doubtful_merge(own, len(by_user), roster)
    return {
        entry: _owned(entry, reading, by_user[reading.user]) for entry, reading in chosen.items()
    }


def _readings(file: str) -> Iterator[Reading]:
    if match := ANONYMOUS.fullmatch(file):
        yield Reading("anon", bool(match[1]), match[2], int(match[3] or 0), match[4])
        return
    for match in AFTER_NAME.finditer(file):
        name = file[: match.start()]
        if name and not re.search("[A-Z]", name):
            yield Reading(name, bool(match[1]), match[2], int(match[3] or 0), match[4] or match[5])


def _choose(
    file: str, found: list[Reading], plain: list[int], roster: Mapping[str, str]
) -> Reading:
    if len(found) > 1:
        # Canvas numbers files as they come, so those of one download lie close together.
        close = [r for r in found if any(0.5 < r.file / other < 2 for other in plain)]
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
    name, user = own[0].name, own[0].user
    kinds = [reading.own.rpartition(".")[2] for reading in own]
    doubtful = (
        (users == 1 and len(set(kinds)) < len(kinds))
        or len({reading.file for reading in own}) < len(own)
        or NOBODYS_NAME.fullmatch(name)
        or all(DATE.fullmatch(str(reading.file)) for reading in own)
    )
    if len(own) > 1 and doubtful and not same_name(name, roster.get(user, "")):
        raise ValueError(
            f"{len(own)} files start with {name}_{user}_. Say --system canvas if they are one "
            "student's, from Canvas; or --system plain if each is a different student's"
        )


def _owned(entry: Entry, reading: Reading, own: list[Reading]) -> Owned:
    name, late, user, file, own_name = reading
    newest = max(other.file for other in own)
    # Handed in again, hw.ipynb becomes hw-1.ipynb; both may have been unzipped into one folder.
    redone = any(
        other.file > file and COPY_MARK.sub("", other.own) == COPY_MARK.sub("", own_name)
        for other in own
    )
    system_id = f"anon_{user}" if name == "anon" else user
    who = Submission(f"{name}_{user}", "canvas", system_id, name, late, file_id=str(file or ""))
    return who, replace(entry, own=(own_name,), attempt=file if redone else newest)
