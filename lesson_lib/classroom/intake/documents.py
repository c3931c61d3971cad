"""One submitted file, as code cells and text cells. Metadata and outputs play no part."""

import json
import re
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from lesson_lib.classroom.intake.unpacking import Entry
from lesson_lib.validation.textfiles import decode, decode_python

MOST_FILE_BYTES = 50 * 2**20
MOST_SOURCE = 10**6  # characters, outputs not counted
KIND = re.compile(r"\.(ipynb|py|md)(\.json|\.txt)?$|\.json$", re.IGNORECASE)


@dataclass(frozen=True)
class Document:
    name: str
    path: PurePosixPath  # as the student had it, without a course system's additions
    cells: list[tuple[bool, str]]  # whether each is code, and its source

    @property
    def is_script(self) -> bool:
        return ".py" in self.name.lower()[-7:]

    def code(self) -> list[tuple[str, str]]:
        """Each code cell's place, as a message names it, and its source."""
        file = self.path.name
        return [
            (file if self.is_script else f"cell {number} of {file}", source)
            for number, (is_code, source) in enumerate(self.cells, 1)
            if is_code and source.strip()
        ]


def read_document(entry: Entry) -> Document:
    """Raises ValueError with the end of a sentence that starts with the file's name."""
    name = "/".join(entry.parts)
    if not entry.file:
        raise ValueError(entry.problem)
    if not (kind := KIND.search(name)):
        raise ValueError("is not a .ipynb, .py or .md file")
    try:
        if entry.file.stat().st_size > MOST_FILE_BYTES:
            raise ValueError(f"is larger than the limit of {MOST_FILE_BYTES // 2**20} MB")
        data = entry.file.read_bytes()
    except OSError as error:
        raise ValueError(f"cannot be opened: {error.strerror}") from None
    cells = _cells(decode_python(data).strip("\0"), (kind[1] or "ipynb").lower())
    if sum(len(source) for _, source in cells) > MOST_SOURCE:
        raise ValueError(f"has more than the limit of {MOST_SOURCE:,} characters in its cells")
    return Document(name, entry.own_path, cells)


def _cells(text: str, kind: str) -> list[tuple[bool, str]]:
    start = text.lstrip()[:200].lower()
    if not start:
        raise ValueError("is empty")
    if start.startswith(("<!doctype", "<html", "<?xml")):
        raise ValueError("is a web page (HTML), not a notebook: download the file itself")
    if start.startswith(("%pdf", "pk\x03\x04", "{\\rtf")) or "\0" in text:
        raise ValueError("is a PDF, a zip or some other binary file, not a notebook")
    if start.startswith("{") and (kind == "ipynb" or '"cell_type"' in text):
        return _json_cells(text)
    if kind == "md":
        return _markdown_cells(text)
    if kind == "ipynb" and not re.search(r"^(def|import|from) ", text, re.MULTILINE):
        raise ValueError("is not a notebook: it is not JSON")
    # A script is one cell, which keeps its line numbers. Its comments are its text cells.
    comments = re.findall(r"(?:^#(?! ?%%).*\n?)+|^(?:def|class) ", text, re.MULTILINE)
    prose = [(False, re.sub(r"(?m)^# ?", "", c)) if c[0] == "#" else (True, "") for c in comments]
    return [(True, text), *prose]


def _json_cells(text: str) -> list[tuple[bool, str]]:
    try:
        notebook = json.loads(text, strict=False)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"is damaged or cut short, and is not valid JSON ({error})") from None
    try:
        cells = notebook["cells"] if "cells" in notebook else notebook["worksheets"][0]["cells"]
        return [(cell.get("cell_type") == "code", _source(cell)) for cell in cells]
    except (LookupError, TypeError, AttributeError):
        raise ValueError("is JSON, but not a notebook") from None


def _source(cell: dict[str, Any]) -> str:
    source = "".join(cell.get("source") or cell.get("input") or "")
    return decode(source.replace("\0", "").encode(errors="replace"))


def _markdown_cells(text: str) -> list[tuple[bool, str]]:
    import jupytext  # it takes seconds to import, and few submissions need it

    body = re.sub(
        r"\A\s*---\n.*?\n---[ \t]*\n", "", text, flags=re.DOTALL
    )  # it may name any kernel
    try:
        notebook = jupytext.reads(body, "md:myst" if "```{code-cell}" in body else "md")
    except Exception as error:
        raise ValueError(f"is not readable as jupytext Markdown ({error})") from None
    return [(cell.cell_type == "code", cell.source) for cell in notebook.cells]
