"""Show a written answer as HTML, with its text, formulas, code, outputs, pictures and files."""

import re
from base64 import b64decode, b64encode
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from hashlib import sha256
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from markupsafe import Markup

from grasshop.classroom.intake.documents import PICTURE, Cell
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.written_answers import Written
from grasshop.classroom.reports.html import call_macro
from grasshop.classroom.reports.markdown_html import prose_html, shortened
from lesson_lib.validation.textfiles import decode

# A picture is recognised by its first bytes, since its name or its media type may be false.
PICTURES = {
    "png": rb"\x89PNG",
    "jpeg": rb"\xff\xd8",
    "gif": rb"GIF8",
    "webp": rb"RIFF....WEBP",
    "bmp": rb"BM....\0\0\0\0",
}
SVG = re.compile(rb"\s*(<\?xml[^>]*>\s*)?(<!.*?>\s*)*?<svg\b", re.DOTALL)
# A stored file keeps one of these suffixes. Others become .txt or .bin, which cannot be run.
OPENED_SAFELY = {
    ".pdf", ".docx", ".doc", ".odt", ".heic", ".tif", ".tiff", ".rtf", ".xlsx", ".pages",
}  # fmt: skip
TEXT = {".txt", ".tex", ".html", ".htm"}

_piece = partial(call_macro, "written.html")


@dataclass
class Writing:
    """Converts one written answer to HTML.

    If there is a `folder`, pictures and files are saved in it and linked from the HTML. Otherwise
    pictures are embedded in the HTML, and other files that are not text are only mentioned.
    """

    written: Written
    folder: Path | None = None

    def html(self) -> Markup:
        """Return the HTML of the answer's cells, and then of the files that no cell has shown."""
        self.shown: set[bytes] = set()
        parts = [*map(self._cell, self.written.cells)]
        if self.written.elsewhere:
            parts.append(_piece("subheading", "Elsewhere in the notebook"))
            parts += map(self._cell, self.written.elsewhere)
        if self.written.stray:
            parts.append(_piece("subheading", "Other text in the files"))
            parts += map(self._cell, self.written.stray)
        for entry in self.written.files:
            data, name = entry.file.read_bytes() if entry.file else b"", entry.own_path.name
            if data not in self.shown:
                parts += [_piece("subheading", name), self._file(data, name)]
        return Markup().join(parts)

    def _cell(self, cell: Cell) -> Markup:
        """Return the HTML of one cell, with its outputs or its attachments."""
        if cell.is_code:
            code = _piece("code", shortened(cell.source)) if cell.source else Markup()
            return code + Markup().join(map(self._output, cell.outputs[:50]))
        html = prose_html(cell.source, lambda address: self._linked(address, cell))
        for name, bundle in cell.attachments.items():  # even those that the text does not mention
            for data in (d for d in _contents(bundle) if d not in self.shown):
                html += self._file(data, name)
        return html

    def _output(self, bundle: dict[str, str]) -> Markup:
        """Return the HTML of one output of a code cell: its picture if it has one, or its text."""
        for picture in filter(None, map(self._picture, _contents(bundle))):
            return picture
        if text := bundle.get("text/markdown") or bundle.get("text/latex"):
            return prose_html(text)
        text = re.sub(r"\x1b\[[\d;]*m", "", bundle.get("text/plain", ""))
        return _piece("output", shortened(text)) if text else Markup()

    def _linked(self, address: str, cell: Cell) -> Markup:
        """Return the HTML for the picture at `address` in a text cell, or "" if it is missing.

        The address may name an attachment of the cell or a submitted file, or may be a data URL.
        """
        name = unquote(address).removeprefix("attachment:")
        found = _contents(cell.attachments.get(name, {}))
        if inline := PICTURE.fullmatch(address):
            found = _contents({"image/": inline[1]})
        for entry in self.written.files:
            if entry.file and entry.own_path.name == PurePosixPath(name).name:
                found.append(entry.file.read_bytes())
        return self._file(found[0], name[:100]) if found else Markup()

    def _file(self, data: bytes, name: str) -> Markup:
        """Return the HTML that shows a file as a picture, as text, or as a link or a mention."""
        self.shown.add(data)
        suffix = PurePosixPath(name).suffix.lower()
        if picture := self._picture(data):
            return picture
        if suffix in TEXT:
            return _piece("output", shortened(decode(data)))
        if not self.folder:
            return _piece("file_without_link")
        return _piece("file_link", _stored(data, suffix, self.folder), name)

    def _picture(self, data: bytes) -> Markup:
        """Return the HTML that shows `data` as a picture, or "" if it is not a picture."""
        kind = _kind_of_picture(data)
        if kind and self.folder:
            return _piece("stored_picture", _stored(data, "", self.folder))
        # An SVG is never stored as a file, because its scripts would run if the file were opened.
        if kind or SVG.match(data[:2000]):
            return _piece("inline_picture", kind or "svg+xml", b64encode(data).decode())
        return Markup()


def file_links(work: Work, folder: Path) -> Markup:
    """Copy every file of every attempt into `folder`, and return HTML that links to the copies."""
    attempts: dict[int, list[tuple[str, str, str]]] = defaultdict(list)
    for entry in work.entries:
        path = entry.own_path
        address = (
            _stored(entry.file.read_bytes(), path.suffix.lower(), folder) if entry.file else ""
        )
        problem = "" if entry in work.others else work.problems.get(entry, "")
        attempts[entry.attempt].append((path.name, address, problem))
    return _piece("all_files", list(attempts.values()))


def _kind_of_picture(data: bytes) -> str:
    """Return a kind of picture such as "png", or "" if `data` is not a picture."""
    return next((k for k, start in PICTURES.items() if re.match(start, data, re.DOTALL)), "")


def _stored(data: bytes, suffix: str, folder: Path) -> str:
    """Save `data` in the folder, named by its hash and a safe suffix. Return its relative URL."""
    if kind := _kind_of_picture(data):
        suffix = f".{kind}"
    elif suffix not in OPENED_SAFELY:
        suffix = ".bin" if b"\0" in data[:4096] else ".txt"
    folder.mkdir(exist_ok=True)
    (folder / (name := sha256(data).hexdigest()[:16] + suffix)).write_bytes(data)
    return f"{folder.name}/{name}"


def _contents(bundle: dict[str, str]) -> list[bytes]:
    """Return the bytes of each item that is not text, in a dict from media types to data."""
    found = []
    for kind, text in bundle.items():
        with suppress(ValueError):
            if not kind.startswith("text/"):
                found.append(text.encode() if text.lstrip().startswith("<") else b64decode(text))
    return found
