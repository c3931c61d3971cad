"""A grades folder remembers its class, so that any later run can write all of its files afresh."""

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
from lesson_lib.validation.textfiles import replace_file

VERSION = 2
NOBODYS_NAME = re.compile(
    r"(?i)(hw|homework|assignment|untitled|solution|submission|notebook)[\W\d_]*"
)


@dataclass
class Folder:
    path: Path
    id: str = field(default_factory=lambda: secrets.token_hex(8))  # for the class page's drafts
    assignment: str | None = None  # the text of its file
    own: dict[str, str] = field(
        default_factory=dict
    )  # the text of the exercise files that it names
    exercises: list[str] = field(default_factory=list)
    submissions: list[Submission] = field(default_factory=list)
    kept: list[KeptRow] = field(default_factory=list)  # from format 1, which stored no files
    marked: dict[str, dict[str, Any]] = field(default_factory=dict)  # see marks/sheet.py

    @property
    def ledger(self) -> Path:
        return self.path / ".class/ledger.json"

    @property
    def files(self) -> Path:
        return self.path / ".class/files"

    @classmethod
    def open(cls, path: Path) -> "Folder":
        folder = cls(path)
        if not folder.ledger.exists():
            folder.exercises, folder.kept = kept_rows(path)
            return folder
        try:
            saved = json.loads(folder.ledger.read_bytes())
            if (version := saved.pop("version")) == VERSION:
                saved["submissions"] = [*map(folder._revived, saved["submissions"])]
                return cls(path, **saved | {"kept": [KeptRow(**row) for row in saved["kept"]]})
        except (ValueError, LookupError, TypeError, AttributeError):
            raise ValueError(
                f"{folder.ledger} is damaged. Delete it and grade the whole class again: "
                "marks.csv is not affected"
            ) from None
        raise ValueError(f"{path} is in format {version}, which needs a newer grasshop")

    def admit(self, arrivals: Iterable[Submission]) -> list[str]:
        """Add or replace these students. Returns those whose files have changed."""
        known = {one.key: one for one in self.submissions}
        names, changed = {one.student for one in self.submissions}, []
        for new in arrivals:
            if old := known.get(new.key):
                new.student = old.student
                if _contents(new) == _contents(old):
                    new.time = new.time or old.time
                elif 0 < _attempt(new) < _attempt(old):
                    continue  # an old download, given again
                else:
                    _refuse_a_stranger(new)
                    changed.append(new.student)
            elif new.student in names:
                new.student += f" ({new.system_id or 'plain'})"
            known[new.key] = new
        self.submissions = sorted(known.values(), key=lambda one: one.student.casefold())
        names = {one.student for one in self.submissions}
        self.kept = [row for row in self.kept if row.student not in names]
        return changed

    def drop(self, student: str) -> None:
        if student not in self.students():
            raise ValueError(f"--drop: {self.path} has no row called {student!r}")
        self.submissions = [one for one in self.submissions if one.student != student]
        self.kept = [row for row in self.kept if row.student != student]

    def students(self) -> list[str]:
        return [one.student for one in self.submissions] + [row.student for row in self.kept]

    def save(self) -> None:
        """With its own copy of every file, named by its contents."""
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

    def _revived(self, saved: dict[str, Any]) -> Submission:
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


def _contents(submission: Submission) -> set[str]:
    return {entry.digest() for entry in submission.entries} - {""}


def _attempt(submission: Submission) -> int:
    return max((entry.attempt for entry in submission.entries), default=0)


def _refuse_a_stranger(new: Submission) -> None:
    if not new.system and (NOBODYS_NAME.fullmatch(new.student) or new.student in sheet_names()):
        raise ValueError(
            f"there is already a row called {new.student}, with other work, and that name could be "
            "anyone's. Name the file after its student; "
            f"or say --drop {new.student} to replace the row"
        )
