"""The output folder of `grasshop grade`, which stores the assignment and every student's files.

So a later run can write all the grades and pages again without being given the same input.
"""

import json
import re
import secrets
import shutil
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from grasshop.classroom.format_v1 import KeptRow, kept_rows
from grasshop.classroom.intake.collecting import sheet_names
from grasshop.classroom.intake.documents import MOST_FILE_BYTES, TOO_LARGE
from grasshop.classroom.intake.names import Submission
from grasshop.classroom.intake.unpacking import Entry
from grasshop.safe_writing import replace_file

VERSION = 2  # of the format of the ledger
GENERIC_NAME = re.compile(
    r"(?i)(hw|homework|assignment|untitled|solution|submission|notebook)[\W\d_]*"
)


@dataclass
class Folder:
    """What one grades folder knows about its class.

    The fields other than `path` are saved under their own names in a JSON file, called the ledger.
    Renaming a field here, or in `Submission`, `Entry` or `KeptRow`, changes that format.
    """

    path: Path
    # The class page stores unsaved marks in the browser under this id.
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    assignment: str | None = None  # the text of the assignment file
    own: dict[str, str] = field(default_factory=dict)  # the text of its exercise files, by name
    exercises: list[str] = field(default_factory=list)  # the ids of the columns of grades.csv
    submissions: list[Submission] = field(default_factory=list)
    kept: list[KeptRow] = field(default_factory=list)  # students whom release 0.1 graded
    # For each student, the history that `Marks.is_outdated` keeps.
    marked: dict[str, dict[str, Any]] = field(default_factory=dict)

    @property
    def ledger(self) -> Path:
        """The path of the JSON file in which this object is saved."""
        return self.path / ".class/ledger.json"

    @property
    def files(self) -> Path:
        """The directory with a copy of each submitted file, named by a hash of its contents."""
        return self.path / ".class/files"

    @classmethod
    def open(cls, path: Path) -> "Folder":
        """Load the grades folder at `path`, which need not exist yet.

        A folder from release 0.1 has no ledger, so its rows are read from its grades.csv. Raise
        ValueError if the ledger is damaged or has an unknown version.
        """
        folder = cls(path)
        if not folder.ledger.exists():
            folder.exercises, folder.kept = kept_rows(path)
            return folder
        try:
            saved = json.loads(folder.ledger.read_bytes())
            if (version := saved.pop("version")) == VERSION:
                saved["submissions"] = [*map(folder._submission_from_json, saved["submissions"])]
                return cls(path, **saved | {"kept": [KeptRow(**row) for row in saved["kept"]]})
        except (ValueError, LookupError, TypeError, AttributeError):
            raise ValueError(
                f"{folder.ledger} is damaged. Delete it and grade the whole class again: "
                "marks.csv is not affected"
            ) from None
        raise ValueError(f"{path} is in format {version}, which needs a newer grasshop")

    def admit(self, arrivals: Iterable[Submission]) -> list[str]:
        """Add new submissions, and return the names of the students whose files were replaced.

        A submission replaces the stored one of the same student, unless it is known to be an
        earlier attempt. A new student whose name is taken gets a suffix on that name.
        """
        known = {one.key: one for one in self.submissions}
        names, changed = {one.student for one in self.submissions}, []
        for new in arrivals:
            if old := known.get(new.key):
                new.student = old.student
                if _digests(new) == _digests(old):
                    new.time = new.time or old.time
                elif 0 < _latest_attempt(new) < _latest_attempt(old):
                    continue  # this is an older attempt than the one that is stored
                else:
                    _refuse_generic_name(new)
                    changed.append(new.student)
            elif new.student in names:
                new.student += f" ({new.system_id or 'plain'})"
            known[new.key] = new
        self.submissions = sorted(known.values(), key=lambda one: one.student.casefold())
        names = {one.student for one in self.submissions}
        self.kept = [row for row in self.kept if row.student not in names]
        return changed

    def drop(self, student: str) -> None:
        """Remove the student with this name. Raise ValueError if there is no such student."""
        if student not in self.students():
            raise ValueError(f"--drop: {self.path} has no row called {student!r}")
        self.submissions = [one for one in self.submissions if one.student != student]
        self.kept = [row for row in self.kept if row.student != student]

    def students(self) -> list[str]:
        """Return the names of all students, including those whom release 0.1 graded."""
        return [one.student for one in self.submissions] + [row.student for row in self.kept]

    def save(self) -> None:
        """Write the ledger, store a copy of each new file, and delete copies that nobody needs."""
        self.files.mkdir(parents=True, exist_ok=True)
        for one in self.submissions:
            one.entries = [*map(self._stored, one.entries)]
        saved = {"version": VERSION} | asdict(self)
        del saved["path"]
        replace_file(self.ledger, json.dumps(saved, default=lambda file: file.name))
        used = {entry.file for one in self.submissions for entry in one.entries}
        for file in set(self.files.iterdir()) - used:
            file.unlink()

    def _stored(self, entry: Entry) -> Entry:
        """Copy an entry's file into the grades folder, and return an entry for the copy.

        If the file is too large or cannot be read, the returned entry has a problem and no file.
        """
        if not entry.file or entry.file.parent == self.files:
            return entry
        try:
            if entry.file.stat().st_size > MOST_FILE_BYTES:
                return replace(entry, file=None, problem=TOO_LARGE)
            entry.file.open("rb").close()
        except OSError as error:
            return replace(entry, file=None, problem=f"cannot be opened: {error.strerror}")
        if not (copy := self.files / entry.digest()).exists():
            shutil.copyfile(entry.file, self.files / "part").replace(copy)
        return replace(entry, file=copy)

    def _submission_from_json(self, saved: dict[str, Any]) -> Submission:
        """Return the submission that one record of the ledger describes."""
        saved["entries"] = [
            Entry(
                tuple(e["parts"]),
                e["file"] and self.files / Path(e["file"]).name,
                e["problem"],
                tuple(e["own"]),
                e["attempt"],
            )
            for e in saved["entries"]
        ]
        return Submission(**saved)


def _digests(submission: Submission) -> set[str]:
    """Return the hashes of the contents of a submission's readable files."""
    return {entry.digest() for entry in submission.entries} - {""}


def _latest_attempt(submission: Submission) -> int:
    """Return the highest attempt number among a submission's files, or 0 if none is known."""
    return max((entry.attempt for entry in submission.entries), default=0)


def _refuse_generic_name(new: Submission) -> None:
    """Raise ValueError if the row's name, such as "hw2", could come from any student's file.

    Such a submission must not replace a stored one, which may be a different student's.
    """
    if not new.system and (GENERIC_NAME.fullmatch(new.student) or new.student in sheet_names()):
        raise ValueError(
            f"there is already a row called {new.student}, with other work, and that name could be "
            "anyone's. Name the file after its student; "
            f"or say --drop {new.student} to replace the row"
        )
