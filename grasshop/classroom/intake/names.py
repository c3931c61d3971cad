"""Read who handed in a file, and when, from its name in a course system's download.

This module reads the names of Moodle, Blackboard and Brightspace. See canvas.py for Canvas.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations, takewhile
from typing import TypeAlias

from grasshop.classroom.intake.dates import read_time
from grasshop.classroom.intake.unpacking import Entry
from lesson_lib.validation.textfiles import decode, tidy

MOODLE = re.compile(r"(.+?)_(\d+)_assignsubmission_[a-z]+_?(.*)")
BLACKBOARD = re.compile(r"(.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$")
BRIGHTSPACE = re.compile(r"(\d+)-\d+ - (.+?) - ([^-]*\d{4}[^-]*?)(?: - (.+))?$")
RECEIPT_NAME = re.compile(r"^\w+: .*\((\S+)\)\s*$", re.MULTILINE)  # "Name: Jane Doe (jdoe)"
COPY_MARK = re.compile(r"(-\d+| ?\(\d+\))+(?=\.\w+$)")  # helpers-1.py, helpers (2).py
RECEIPT = ".receipt"  # our name for the text file that Blackboard adds to each attempt
TYPED = "typed in Blackboard.txt"  # our name for a receipt in which the student typed something
TYPED_FIELDS = re.compile(r"^Submission Field:(.*)^Comments:(.*)^Files:", re.MULTILINE | re.DOTALL)
NOTHING_TYPED = re.compile(r"\s*(There (is|are) no student [\w ]+ for this assignment\.)?\s*")


@dataclass(frozen=True)
class Standing:
    """What Moodle's worksheet says about one student's submission. Times are in ISO form."""

    time: str = ""  # when it was last changed, or "" if that cannot be read
    due: str = ""  # the student's own deadline, if the worksheet shows one
    draft: str = ""  # its status, if that does not say that it was handed in
    may_hide_a_deadline: bool = False  # whether an extension may be there that we cannot read


@dataclass
class Submission:
    """The files that one student or one group handed in, and what is known about who and when."""

    student: str  # the name of the student's row in grades.csv
    system: str = ""  # "canvas", "moodle", "blackboard" or "brightspace", or "" for plain files
    system_id: str = ""  # that system's id for the student
    name: str = ""  # the name of the student or the group, as the download gives it
    late: bool | None = None  # None if the download does not say
    time: str = ""  # when it was handed in, in ISO form, or "" if that is not known
    file_id: str = ""  # Canvas's id for a file, or the text of the date in a Brightspace name
    entries: list[Entry] = field(default_factory=list)  # the files of every attempt
    notes: list[str] = field(default_factory=list)
    source: str = ""  # the name of the zip or the folder from which the latest attempt came
    modified: float = 0  # the date of that zip, or of the attempt's newest file, as a timestamp
    people: list[str] = field(default_factory=list)  # names from the gradebook, for a group several
    standing: Standing | None = None
    tied_to: str = ""  # for plain files, the id in the gradebook that --tie gave them
    other_names: list[str] = field(default_factory=list)  # of the rows that --tie joined to this
    accepted: str = ""  # a hash of the work and its standing, at the time of --accept

    @property
    def key(self) -> tuple[str, str]:
        """A value that identifies the student from one download to the next.

        Moodle can give a group and a participant the same id, so there the name is included.
        """
        by_name = self.system in ("", "moodle")
        return self.system, self.student if by_name else self.system_id

    def is_called(self, name: str) -> bool:
        """Return whether `name` is this student's name in the download or in the gradebook."""
        return any(same_name(name, known) for known in [self.name, *self.people])


def find_student(name: str, submissions: Sequence[Submission]) -> Submission | None:
    """Return the submission that an instructor means by a row's name, an id or a student's name.

    Return None if there is none. Raise ValueError if there are several.
    """
    meant = [one for one in submissions if name == one.student] or [
        one for one in submissions if name in (one.system_id, one.tied_to) or one.is_called(name)
    ]
    if len(meant) > 1:
        rows = " or ".join(one.student for one in meant)
        raise ValueError(f"{name!r} could be {rows}: use one of those names")
    return meant[0] if meant else None


# One file and its owner. The owner's list of entries has not been filled in yet.
Owned: TypeAlias = tuple[Submission, Entry]


def same_name(one: str, other: str) -> bool:
    """Return whether two names differ only in case, accents, punctuation, spaces and word order."""
    short, long = sorted((_words(one), _words(other)), key=len)
    orders = permutations(long) if len(long) < 6 else [long, sorted(long)]
    return bool(short) and not {"".join(short), "".join(sorted(short))}.isdisjoint(
        map("".join, orders)
    )


def _words(name: str) -> list[str]:
    """Return the words of a name in lower case, without accents or apostrophes."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", re.sub("['’]", "", bare.casefold()))


def from_moodle(entry: Entry) -> Owned | None:
    """Return `(owner, renamed entry)` if the entry's path is in Moodle's form, or else None."""
    for depth, part in enumerate(entry.parts):
        if match := MOODLE.match(part):
            name = tidy(match[1])
            who = Submission(f"{name}_{match[2]}", "moodle", match[2], name)
            return who, _renamed(entry, match[3], depth)
    return None


def from_brightspace(entry: Entry) -> Owned | None:
    """Return `(owner, renamed entry)` if the entry's path is in Brightspace's form, or None."""
    for depth, part in enumerate(entry.parts):
        if match := BRIGHTSPACE.match(part):
            name, time = tidy(match[2]), read_time(match[3])
            who = Submission(f"{name}_{match[1]}", "brightspace", match[1], name, time=time)
            who.file_id = match[3]  # this tells attempts apart even if the date cannot be parsed
            return who, _renamed(entry, match[4], depth, time)
    return None


def from_blackboard(entry: Entry, usernames: dict[str, str]) -> Owned | None:
    """Return `(owner, renamed entry)` if the entry's path is in Blackboard's form, or else None.

    `usernames` is the result of `blackboard_usernames` for the whole download.
    """
    for depth, part in enumerate(entry.parts):
        if match := BLACKBOARD.match(part):
            time = "{}-{}-{}T{}:{}:{}".format(*match[2].split("-"))
            name = usernames[match[1]]
            who = Submission(name, "blackboard", match[1], name, time=time)
            return who, _renamed(entry, match[3] or _receipt_name(entry), depth, time)
    return None


def _receipt_name(entry: Entry) -> str:
    """Return TYPED if a receipt from Blackboard may hold the student's text, or else RECEIPT."""
    text = _start_of(entry)
    if fields := TYPED_FIELDS.search(f"{text}\nFiles:" if "\nFiles:" not in text else text):
        return RECEIPT if all(map(NOTHING_TYPED.fullmatch, fields.groups())) else TYPED
    # In another language we cannot find the fields. Only the first paragraph is never typed.
    return TYPED if "\n\n" in text.strip() else RECEIPT


def _start_of(entry: Entry) -> str:
    """Return the first part of a text file, or "" if there is no file."""
    if not entry.file:
        return ""
    with entry.file.open("rb") as file:
        return decode(file.read(20_000))


def blackboard_usernames(entries: Iterable[Entry]) -> dict[str, str]:
    """Return the username in each "{assignment}_{username}" that starts a Blackboard file name.

    Both parts may contain underscores. So the username is taken from Blackboard's receipt if there
    is one. Otherwise the words with which all the names start are taken to be the assignment.
    """
    found = [(m, entry) for entry in entries for m in map(BLACKBOARD.match, entry.parts) if m]
    labels = {match[1] for match, _ in found}
    columns = zip(*(label.split("_")[:-1] for label in labels), strict=False)
    shared = "".join(f"{same[0]}_" for same in takewhile(lambda c: len({*c}) == 1, columns))
    usernames = {label: label.removeprefix(shared) for label in labels}
    for match, entry in found:
        said = None if match[3] else RECEIPT_NAME.search(_start_of(entry))
        if said and match[1].endswith(f"_{said[1]}"):  # a receipt states the username
            usernames[match[1]] = said[1]
    return usernames


def _renamed(entry: Entry, rest: str | None, depth: int, time: str = "") -> Entry:
    """Return the entry with `own` set to the path that the student gave the file.

    The course system made the part of the path at index `depth`, and `rest` is the student's own
    text in that part, if any. The digits of the ISO `time` become the attempt number.
    """
    own = (*filter(None, [rest]), *entry.parts[depth + 1 :])
    return replace(entry, own=own, attempt=int(re.sub(r"\D", "", time) or 0))
