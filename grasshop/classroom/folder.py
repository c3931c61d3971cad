"""The output folder of `grasshop grade`, which stores the assignment and every student's files.

So a later run can write all the grades and pages again without being given the same input.
"""

import json
import re
import secrets
import shutil
from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from grasshop.classroom import format_v2
from grasshop.classroom.format_v1 import KeptRow, kept_rows
from grasshop.classroom.intake.attempts import add_download, add_files
from grasshop.classroom.intake.collecting import sheet_names
from grasshop.classroom.intake.documents import MOST_FILE_BYTES, TOO_LARGE
from grasshop.classroom.intake.names import Standing, Submission, find_student
from grasshop.classroom.intake.unpacking import Entry
from grasshop.classroom.marks.changes import Facts, facts_in_grades_csv
from grasshop.classroom.marks.mark_book import Edit, StudentMarks
from grasshop.classroom.systems.sent_feedback import Zips
from grasshop.safe_writing import replace_file

VERSION = 3  # of the format of the ledger
GENERIC_NAME = re.compile(
    r"(?i)(hw|homework|assignment|untitled|solution|submission|notebook)[\W\d_]*"
)


@dataclass
class Folder:
    """What one grades folder knows about its class.

    The fields other than `path` are saved under their own names in a JSON file, called the ledger.
    Renaming a field here, or in a class that one of them holds, changes that format.
    """

    path: Path
    # The class page stores unsaved marks in the browser under this id.
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    assignment: str | None = None  # the text of the assignment file
    own: dict[str, str] = field(default_factory=dict)  # the text of its exercise files, by name
    exercises: list[str] = field(default_factory=list)  # the ids of the columns of grades.csv
    submissions: list[Submission] = field(default_factory=list)
    kept: list[KeptRow] = field(default_factory=list)  # students whom release 0.1 graded
    dropped: list[Submission] = field(default_factory=list)  # by --drop; their files are kept
    assignment_file: str = ""  # its path, relative to this folder if that is possible
    seeds: dict[str, int] = field(default_factory=dict)  # by exercise id
    # The exercises that a run was asked to judge again and has not finished yet, by student.
    to_renew: dict[str, list[str]] = field(default_factory=dict)
    marks: dict[str, StudentMarks] = field(default_factory=dict)  # by student
    reported: dict[str, Facts] = field(default_factory=dict)  # each total, as it was last printed
    # The grades that we have put in uploads, oldest first, by the gradebook's column and person.
    uploaded: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    zips: Zips = field(default_factory=Zips)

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
            folder.reported = facts_in_grades_csv(path / "grades.csv")
            return folder
        try:
            saved = json.loads(folder.ledger.read_bytes())
            if (version := saved.pop("version")) == 2:
                format_v2.upgrade(saved)
                saved["reported"] = facts_in_grades_csv(path / "grades.csv")
            if version in (2, VERSION):
                for name in ("submissions", "dropped"):
                    saved[name] = [*map(folder._submission_from_json, saved.get(name, []))]
                saved["kept"] = [KeptRow(**row) for row in saved["kept"]]
                saved["marks"] = {name: StudentMarks(**m) for name, m in saved["marks"].items()}
                return cls(path, **saved | {"zips": Zips(**saved.get("zips", {}))})
        except (ValueError, LookupError, TypeError, AttributeError):
            raise ValueError(
                f"{folder.ledger} is damaged. Rename it, and grade the whole class again. "
                "The marks are read again from marks.csv"
            ) from None
        raise ValueError(f"{path} is in format {version}, which needs a newer grasshop")

    def admit(self, arrivals: Iterable[Submission]) -> list[str]:
        """Add new files to the students' attempts. Return the students who have later work already.

        A new student whose name is taken gets a suffix on that name.
        """
        known = {one.key: one for one in self.submissions}
        joined = {("", name): one for one in self.submissions for name in one.other_names}
        names, overtaken = {one.student for one in self.submissions}, []
        for new in arrivals:
            if old := joined.get(new.key):
                add_files(old, new.entries, is_earlier=False)
            elif old := known.get(new.key):
                count = len(old.entries)
                if not add_download(old, new):
                    overtaken.append(old.student)
                if len(old.entries) > count:
                    _refuse_generic_name(new)
            else:
                if new.student in names:
                    new.student += f" ({new.system_id or 'plain'})"
                old = known[new.key] = new
            new.student = old.student
        self.submissions = sorted(known.values(), key=lambda one: one.student.casefold())
        names = {one.student for one in self.submissions}
        self.kept = [row for row in self.kept if row.student not in names]
        return overtaken

    def join(self, plain: Submission, other: Submission, is_earlier: bool) -> None:
        """Make the files and the marks of a row of plain files part of another row."""
        add_files(other, plain.entries, is_earlier)
        other.other_names += [plain.student, *plain.other_names]
        self.submissions.remove(plain)
        theirs = self.marks.setdefault(other.student, StudentMarks())
        ours = self.marks.get(plain.student, StudentMarks())
        for column, value in ours.cells.items():
            if value:
                theirs.merge(Edit(plain.student, column, value, [""], ours.marked.get(column)))

    def find(self, name: str, flag: str) -> Submission:
        """Return the submission that `name` means. Raise ValueError, naming `flag`, if none."""
        if not (found := find_student(name, self.submissions)):
            raise ValueError(f"{flag}: {self.path} has no row called {name!r}")
        return found

    def drop(self, student: str) -> None:
        """Take a student's row out of the grades. Raise ValueError if there is no such student."""
        if student in (row.student for row in self.kept):
            self.kept = [row for row in self.kept if row.student != student]
        else:
            self.dropped.append(one := self.find(student, "--drop"))
            self.submissions.remove(one)

    def names(self) -> dict[str, str]:
        """Return the name by which each student is shown, for those whom a gradebook has named."""
        told = {one.student: " & ".join(one.people) for one in self.submissions if one.people}
        uses = Counter(told.values())
        return {row: name if uses[name] == 1 else f"{name} ({row})" for row, name in told.items()}

    def students(self) -> list[str]:
        """Return the names of all students, including those whom release 0.1 graded."""
        return [one.student for one in self.submissions] + [row.student for row in self.kept]

    def save(self) -> None:
        """Store a copy of each new file, and write the ledger. No file is ever deleted."""
        self.files.mkdir(parents=True, exist_ok=True)
        for one in self.submissions:
            one.entries = [*map(self._stored, one.entries)]
        saved = {"version": VERSION} | asdict(self)
        del saved["path"]
        replace_file(self.ledger, json.dumps(saved, default=lambda file: file.name))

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
        if saved.get("standing"):
            saved["standing"] = Standing(**saved["standing"])
        return Submission(**saved)


def _refuse_generic_name(new: Submission) -> None:
    """Raise ValueError if the row's name, such as "hw2", could come from any student's file.

    Such a submission must not be added to a stored one, which may be a different student's.
    """
    if not new.system and (GENERIC_NAME.fullmatch(new.student) or new.student in sheet_names()):
        raise ValueError(
            f"there is already a row called {new.student}, with other work, and that name could be "
            "anyone's. Name the file after its student; "
            f"or say --drop {new.student} to replace the row"
        )
