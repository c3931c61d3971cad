"""Read one submitted notebook, script or Markdown file as a list of code cells and text cells."""

import json
import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

from grasshop.classroom.intake.unpacking import Entry
from lesson_lib.validation.textfiles import decode, decode_python

MOST_FILE_BYTES = 50 * 2**20
TOO_LARGE = f"is larger than the limit of {MOST_FILE_BYTES // 2**20} MB"
MOST_SOURCE = 10**6  # characters in all the cells of a file, not counting outputs or pictures
PICTURE = re.compile(r"data:image/[\w+.-]+;base64,([\w+/=]+)")
KIND = re.compile(r"\.(ipynb|py|md)(\.json|\.txt)?$|\.json$", re.IGNORECASE)


@dataclass(frozen=True)
class Cell:
    """One cell of a submitted file.

    Each output and attachment is a dict from media types to data. They are shown to the person who
    marks, and are never judged.

    Stored fingerprints of written answers are hashes of this class's repr. So renaming the class or
    changing its fields would flag every marked answer as changed.
    """

    is_code: bool
    source: str
    outputs: list[dict[str, str]] = field(default_factory=list)
    attachments: dict[str, dict[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Document:
    """The cells of one submitted file."""

    name: str  # its path in the download, for messages
    path: PurePosixPath  # its path as the student had it, without a course system's additions
    attempt: int
    cells: list[Cell]

    @property
    def is_our_solutions(self) -> bool:
        """Whether the file is a copy of the course's worked solutions."""
        text = "\n".join(cell.source for cell in self.cells)
        return "# End of solution" in text and "**Why it works.**" in text

    @property
    def is_script(self) -> bool:
        return ".py" in self.name.lower()[-7:]

    def code(self) -> list[tuple[str, str]]:
        """Return `(place, source)` for each code cell that is not empty.

        The place is text for messages, such as "cell 4 of hw.ipynb".
        """
        file = self.path.name
        return [
            (file if self.is_script else f"cell {number} of {file}", cell.source)
            for number, cell in enumerate(self.cells, 1)
            if cell.is_code and cell.source.strip()
        ]


def read_document(entry: Entry) -> Document:
    """Read a submitted .ipynb, .py or .md file into cells.

    Raise ValueError if it cannot be read. The message, such as "is empty", is meant to be put after
    the file's name.
    """
    name = "/".join(entry.parts)
    if not entry.file:
        raise ValueError(entry.problem)
    if not (kind := KIND.search(name)):
        raise ValueError("is not a .ipynb, .py or .md file")
    try:
        if entry.file.stat().st_size > MOST_FILE_BYTES:
            raise ValueError(TOO_LARGE)
        data = entry.file.read_bytes()
    except OSError as error:
        raise ValueError(f"cannot be opened: {error.strerror}") from None
    cells = _cells(decode_python(data).strip("\0"), (kind[1] or "ipynb").lower())
    if sum(len(PICTURE.sub("", cell.source)) for cell in cells) > MOST_SOURCE:
        raise ValueError(f"has more than the limit of {MOST_SOURCE:,} characters in its cells")
    return Document(name, entry.own_path, entry.attempt, cells)


def _cells(text: str, kind: str) -> list[Cell]:
    """Split a file's text into cells. Raise ValueError if it is not a notebook or a script.

    `kind` is the file's suffix: "ipynb", "py" or "md". The contents count for more than the suffix,
    since students rename their files.
    """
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
    # A script becomes one code cell, so that its line numbers stay right. Each block of comments
    # also becomes a text cell, since it may hold a written answer.
    comments = re.findall(r"(?:^#(?! ?%%).*\n?)+", text, re.MULTILINE)
    prose = [Cell(False, re.sub(r"(?m)^# ?", "", c)) for c in comments if "jupytext:" not in c]
    return [Cell(True, text), *prose]


def _json_cells(text: str) -> list[Cell]:
    """Return the cells of a notebook's JSON text. Raise ValueError if it is not a notebook."""
    try:
        notebook = json.loads(text, strict=False)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"is damaged or cut short, and is not valid JSON ({error})") from None
    try:
        cells = notebook["cells"] if "cells" in notebook else notebook["worksheets"][0]["cells"]
        return [_cell(cell) for cell in cells]
    except (LookupError, TypeError, AttributeError):
        raise ValueError("is JSON, but not a notebook") from None


def _cell(cell: dict[str, Any]) -> Cell:
    """Convert one cell of a notebook's JSON to a `Cell`."""
    source = _clean_text("".join(cell.get("source") or cell.get("input") or ""))
    outputs, attachments = [], {}
    with suppress(TypeError, AttributeError):  # a damaged attachment or output is just left out
        attachments = {name: _bundle(data) for name, data in cell.get("attachments", {}).items()}
    with suppress(TypeError, AttributeError):
        for output in cell.get("outputs", []):
            plain = output.get("text") or f"{output.get('ename')}: {output.get('evalue')}"
            outputs.append(_bundle(output.get("data", {"text/plain": plain})))
    return Cell(cell.get("cell_type") == "code", source, outputs, attachments)


def _bundle(data: dict[str, Any]) -> dict[str, str]:
    """Return the images, texts and PDFs of one output or attachment, as strings by media type."""
    shown = ("image/", "text/", "application/pdf")
    return {
        kind: _clean_text("".join(value)) for kind, value in data.items() if kind.startswith(shown)
    }


def _clean_text(text: str) -> str:
    """Return text with plain newlines, and without null characters or invalid Unicode."""
    return decode(text.replace("\0", "").encode(errors="replace"))


def _markdown_cells(text: str) -> list[Cell]:
    """Return the cells of a notebook that jupytext saved as Markdown or as MyST."""
    import jupytext  # it takes seconds to import, and few submissions need it

    # The header is removed, because it may name a kernel that is not installed here.
    body = re.sub(r"\A\s*---\n.*?\n---[ \t]*\n", "", text, flags=re.DOTALL)
    try:
        notebook = jupytext.reads(body, "md:myst" if "```{code-cell}" in body else "md")
    except Exception as error:
        raise ValueError(f"is not readable as jupytext Markdown ({error})") from None
    return [Cell(cell.cell_type == "code", cell.source) for cell in notebook.cells]
