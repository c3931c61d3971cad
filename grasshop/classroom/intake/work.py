"""Read all the files that one student handed in."""

import hashlib
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from grasshop.classroom.intake.documents import KIND, MOST_FILE_BYTES, Document, read_document
from grasshop.classroom.intake.names import COPY_MARK
from grasshop.classroom.intake.unpacking import Entry

COURSE_LEFT_OUT = "the course's own lessons and solutions were left out"


class Work:
    """One student's files, sorted into those that may hold code and the others.

    `documents` has the notebooks and scripts, oldest first. `others` has the remaining files, such
    as photos and data. `notes` tells the instructor about files that were unreadable or left out.
    """

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = _oldest_first(entries)
        self.notes: list[str] = []
        self.others: list[Entry] = []
        read, unread = [], []
        for entry in self.entries:
            try:
                read.append(read_document(entry))
            except ValueError as error:
                problem = f"{'/'.join(entry.parts)} {error}"
                if entry.file and not KIND.search(entry.parts[-1]):
                    self.others.append(entry)
                    unread.append(problem)
                else:
                    self.notes.append(problem)
        if not read:  # photos and data need a note only if there is nothing else
            self.notes += unread
        own = [document for document in read if not document.is_our_solutions] or read
        if len(own) < len(read):
            self.notes.append(COURSE_LEFT_OUT)
        notebooks = {d.name.removesuffix(".ipynb") for d in own if d.name.endswith(".ipynb")}
        # jupytext saves hw.ipynb and hw.py with the same code, so only the notebook is kept.
        self.documents: list[Document] = [
            d for d in own if d.name.removesuffix(".py") not in notebooks
        ]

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


def work_digest(entries: Iterable[Entry]) -> str:
    """Return a hash of the names, attempts and contents of one student's files."""
    facts = [(entry.parts, entry.attempt, entry.digest()) for entry in _oldest_first(entries)]
    return hashlib.sha256(ascii(facts).encode()).hexdigest()


def _oldest_first(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: (entry.attempt, entry.parts))
