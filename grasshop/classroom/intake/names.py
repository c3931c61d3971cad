"""What the names in a course system's download say: whose file it is, and when it came."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import permutations, takewhile
from typing import TypeAlias

from grasshop.classroom.intake.unpacking import Entry
from lesson_lib.validation.textfiles import decode, tidy

MOODLE = re.compile(r"(.+?)_(\d+)_assignsubmission_[a-z]+_?(.*)")
BLACKBOARD = re.compile(r"(.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$")
BRIGHTSPACE = re.compile(r"(\d+)-\d+ - (.+?) - ([^-]*\d{4}[^-]*?)(?: - (.+))?$")
RECEIPT_NAME = re.compile(r"^\w+: .*\((\S+)\)\s*$", re.MULTILINE)  # "Name: Jane Doe (jdoe)"
COPY_MARK = re.compile(r"(-\d+| ?\(\d+\))+(?=\.\w+$)")  # helpers-1.py, helpers (2).py
MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec"


@dataclass
class Submission:
    student: str  # the name of the row
    system: str = ""
    system_id: str = ""
    name: str = ""  # as the download gives it; perhaps a group's
    late: bool | None = None  # None where the download does not say
    time: str = ""  # in ISO form, where it says that
    file_id: str = ""  # Canvas's, for handing back
    entries: list[Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def key(self) -> tuple[str, str]:
        """Who this is. Moodle numbers groups and participants apart, so its ids need the name."""
        by_name = self.system in ("", "moodle")
        return self.system, self.student if by_name else self.system_id


Owned: TypeAlias = tuple[Submission, Entry]


def same_name(one: str, other: str) -> bool:
    """Whether these differ only in case, accents, punctuation and the order of their words."""
    short, long = sorted((_words(one), _words(other)), key=len)
    orders = permutations(long) if len(long) < 6 else [long, sorted(long)]
    return bool(short) and not {"".join(short), "".join(sorted(short))}.isdisjoint(
        map("".join, orders)
    )


def _words(name: str) -> list[str]:
    bare = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", re.sub("['’]", "", bare.casefold()))


def read_time(text: str) -> str:
    """An English date and time, as Moodle or Brightspace writes it, in ISO form; or ""."""
    date = re.search(r"(?:(\d\d?) )?([a-z]{3})[a-z]*\.?(?: (\d\d?))?,? (\d{4}),? ", text.lower())
    clock = re.search(r"(\d\d?)[:_.]?(\d\d)\s?([ap]m)?$", tidy(text).lower())
    if date and clock and date[2] in MONTHS.split():
        hour = int(clock[1]) % 12 + 12 * (clock[3] == "pm") if clock[3] else int(clock[1])
        with suppress(ValueError, TypeError):
            month, day = MONTHS.split().index(date[2]) + 1, int(date[1] or date[3])
            return datetime(int(date[4]), month, day, hour, int(clock[2])).isoformat()
    return ""


def from_moodle(entry: Entry) -> Owned | None:
    for depth, part in enumerate(entry.parts):
        if match := MOODLE.match(part):
            name = tidy(match[1])
            who = Submission(f"{name}_{match[2]}", "moodle", match[2], name)
            return who, _renamed(entry, match[3], depth)
    return None


def from_brightspace(entry: Entry) -> Owned | None:
    for depth, part in enumerate(entry.parts):
        if match := BRIGHTSPACE.match(part):
            name, time = tidy(match[2]), read_time(match[3])
            who = Submission(f"{name}_{match[1]}", "brightspace", match[1], name, time=time)
            who.file_id = match[3]  # tells its attempts apart even if the date cannot be read
            return who, _renamed(entry, match[4], depth, time)
    return None


def from_blackboard(entry: Entry, usernames: dict[str, str]) -> Owned | None:
    for depth, part in enumerate(entry.parts):
        if match := BLACKBOARD.match(part):
            time = "{}-{}-{}T{}:{}:{}".format(*match[2].split("-"))
            name = usernames[match[1]]
            who = Submission(name, "blackboard", match[1], name, time=time)
            return who, _renamed(entry, match[3] or ".receipt", depth, time)
    return None


def blackboard_usernames(entries: Iterable[Entry]) -> dict[str, str]:
    """By "{assignment}_{username}", both of which may hold underscores."""
    found = [(m, entry) for entry in entries for m in map(BLACKBOARD.match, entry.parts) if m]
    labels = {match[1] for match, _ in found}
    columns = zip(*(label.split("_")[:-1] for label in labels), strict=False)
    shared = "".join(f"{same[0]}_" for same in takewhile(lambda c: len({*c}) == 1, columns))
    usernames = {label: label.removeprefix(shared) for label in labels}
    for match, entry in found:
        if not match[3] and entry.file:  # a receipt, which says
            with entry.file.open("rb") as receipt:
                said = RECEIPT_NAME.search(decode(receipt.read(2000)))
            if said and match[1].endswith(f"_{said[1]}"):
                usernames[match[1]] = said[1]
    return usernames


def _renamed(entry: Entry, rest: str | None, depth: int, time: str = "") -> Entry:
    own = (*filter(None, [rest]), *entry.parts[depth + 1 :])
    return replace(entry, own=own, attempt=int(re.sub(r"\D", "", time) or 0))
