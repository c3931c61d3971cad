"""All that one student handed in."""

import hashlib
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from lesson_lib.classroom.intake.documents import MOST_FILE_BYTES, Document, read_document
from lesson_lib.classroom.intake.unpacking import Entry
from lesson_lib.grading.worked import course_root

RECEIPT = re.compile(r"_attempt_[\d-]+\.txt$")  # Blackboard's own
MOST_DOCUMENTS = 100


class Work:
    """`notes` gathers what the instructor should know."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.notes: list[str] = []
        self.documents: list[Document] = []
        entries = sorted((e for e in entries if not RECEIPT.search(e.parts[-1])), key=_order)
        own = [entry for entry in entries if not _is_course_material(entry)] or entries
        if len(own) < len(entries):
            self.notes.append("the course's own lessons and solutions were left out")
        if len(own) > MOST_DOCUMENTS:
            self.notes.append(f"only the last {MOST_DOCUMENTS} of {len(own)} files were read")
        self.entries = own[-MOST_DOCUMENTS:]
        for entry in self.entries:
            try:
                self.documents.append(read_document(entry))
            except ValueError as error:
                self.notes.append(f"{'/'.join(entry.parts)} {error}")

    def digest(self) -> str:
        """Changes whenever a file does."""
        digest = hashlib.sha256()
        for entry in self.entries:
            digest.update(ascii(entry.parts).encode())
            if entry.file:
                with suppress(OSError), entry.file.open("rb") as file:
                    digest.update(hashlib.file_digest(file, "sha256").digest())
        return digest.hexdigest()

    def copy_to(self, folder: Path) -> None:
        """Under their own names, so that a notebook finds its modules and its data."""
        for entry in self.entries:
            with suppress(OSError, ValueError):  # a name that this system cannot hold
                if entry.file and entry.file.stat().st_size <= MOST_FILE_BYTES:
                    (folder / entry.own_path).parent.mkdir(parents=True, exist_ok=True)
                    shutil.copyfile(entry.file, folder / entry.own_path)


def _order(entry: Entry) -> tuple[list[str], bool]:
    stem, _, suffix = "/".join(entry.parts).rpartition(".")
    return [
        piece.zfill(20) if piece.isdigit() else piece for piece in re.split(r"(\d+)", stem)
    ], suffix == "ipynb"


def _is_course_material(entry: Entry) -> bool:
    folder = {"notebooks": "notebooks", "solutions": "exercises/solutions"}.get(
        "".join(entry.parts[-2:-1])
    )
    return folder is not None and (course_root() / folder / entry.parts[-1][:100]).is_file()
