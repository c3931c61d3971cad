"""All that one student handed in."""

import hashlib
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from grasshop.classroom.intake.documents import KIND, MOST_FILE_BYTES, Document, read_document
from grasshop.classroom.intake.names import COPY_MARK
from grasshop.classroom.intake.unpacking import Entry


class Work:
    """Its documents come oldest first. `notes` gathers what the instructor should know."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = _oldest_first(entries)
        self.notes: list[str] = []
        self.others: list[Entry] = []  # photos, data and the like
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
        self.notes += unread * (not read)
        own = [document for document in read if not document.is_our_solutions] or read
        if len(own) < len(read):
            self.notes.append("the course's own lessons and solutions were left out")
        notebooks = {d.name.removesuffix(".ipynb") for d in own if d.name.endswith(".ipynb")}
        # Of a jupytext pair, only the notebook is read.
        self.documents: list[Document] = [
            d for d in own if d.name.removesuffix(".py") not in notebooks
        ]

    def copy_to(self, folder: Path) -> None:
        """Under their own names, so that a notebook finds its modules and its data.

        A file that was renamed on its way here, as helpers-1.py is, also gets its old name back.
        """
        copies = [
            (entry.attempt, name == entry.own_path.name, entry.own_path.parent / name, entry.file)
            for entry in self.entries
            for name in {entry.own_path.name, COPY_MARK.sub("", entry.own_path.name)}
            if entry.file
        ]
        for *_, path, file in sorted(copies):
            with suppress(OSError, ValueError):  # a name that this system cannot hold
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
