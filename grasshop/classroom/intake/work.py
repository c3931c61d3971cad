"""Read all the files that one student handed in."""

import hashlib
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from grasshop.classroom.intake.documents import KIND, MOST_FILE_BYTES, Document, read_document
from grasshop.classroom.intake.names import COPY_MARK
from grasshop.classroom.intake.unpacking import Entry

COURSE_LEFT_OUT = "the course's own lessons and solutions were left out"
MERGE_CONFLICT = re.compile(r"^<{7} ", re.MULTILINE)
DATA = (".pyc", ".csv", ".json", ".npy", ".npz", ".pkl", ".toml", ".yml", ".yaml")


class Work:
    """One student's files, sorted into those that may hold code and the others.

    `documents` has the notebooks and scripts, oldest first. `others` has the remaining files, such
    as photos and data. `problems` says, for each file that was not read as code, why it was not.
    `notes` tells the instructor about files that were unreadable or left out.
    """

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = _oldest_first(entries)
        self.problems: dict[Entry, str] = {}
        read = []
        for entry in self.entries:
            try:
                read.append(document := read_document(entry))
                if any(MERGE_CONFLICT.search(source) for _, source in document.code()):
                    raise ValueError("has the marks of a merge conflict")
            except ValueError as error:
                self.problems[entry] = f"{'/'.join(entry.parts)} {error}"
        self.others = [e for e in self.problems if not e.problem and not KIND.search(e.parts[-1])]
        # Photos and data need a note only if there is nothing else.
        self.notes = [why for e, why in self.problems.items() if not read or e not in self.others]
        own = [document for document in read if not document.is_our_solutions] or read
        if len(own) < len(read):
            self.notes.append(COURSE_LEFT_OUT)
        names = {(d.name, d.attempt) for d in own}
        # jupytext saves hw.ipynb and hw.py with the same code, so only the notebook is kept.
        self.documents: list[Document] = [
            d for d in own if (f"{d.name.removesuffix('.py')}.ipynb", d.attempt) not in names
        ]

    def damaged(self) -> list[Entry]:
        """Return the files that should hold code, or might, but that could not be read."""
        found = [e for e in self.problems if e not in self.others]
        return [e for e in found if _may_hold_work(e) or not self.documents]

    def attachments(self) -> list[Entry]:
        """Return the files that only a person can read, such as photos and PDFs."""
        return [e for e in self.others if not e.parts[-1].lower().endswith(DATA)]

    def copy_to(self, folder: Path) -> None:
        """Copy the files into `folder` under their original paths, so that a notebook finds them.

        A file with a name such as helpers-1.py or "helpers (2).py" is also copied to helpers.py,
        since a course system or a browser probably renamed it.
        """
        copies = [
            (entry.attempt, name == entry.own_path.name, entry.own_path.parent / name, entry.file)
            for entry in self.entries
            for name in {entry.own_path.name, COPY_MARK.sub("", entry.own_path.name)}
            if entry.file
        ]
        # Where two files want one name, the later attempt wins, and then the file that has it.
        for *_, path, file in sorted(copies):
            with suppress(OSError, ValueError):  # the name may be invalid on this file system
                inside = (folder / path).resolve().is_relative_to(folder)
                if inside and file.stat().st_size <= MOST_FILE_BYTES:
                    (folder / path).parent.mkdir(parents=True, exist_ok=True)
                    shutil.copyfile(file, folder / path)


def _may_hold_work(entry: Entry) -> bool:
    """Return False for an empty folder, an empty file and a file of data, and otherwise True."""
    name = entry.parts[-1].lower()
    is_empty = not name or bool(entry.file and entry.file.stat().st_size == 0)
    return not is_empty and (".ipynb" in name or not name.endswith(DATA))


def work_digest(entries: Iterable[Entry]) -> str:
    """Return a hash of the names, attempts and contents of one student's files."""
    facts = [(entry.parts, entry.attempt, entry.digest()) for entry in _oldest_first(entries)]
    return hashlib.sha256(ascii(facts).encode()).hexdigest()


def _oldest_first(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: (entry.attempt, entry.parts))
