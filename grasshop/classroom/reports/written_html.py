"""A written answer as HTML: its text, maths, code, outputs, pictures and other files."""

import re
from base64 import b64decode, b64encode
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from hashlib import sha256
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from markupsafe import Markup

from grasshop.classroom.intake.documents import PICTURE, Cell
from grasshop.classroom.marks.written_answers import Written
from grasshop.classroom.reports.html import call_macro
from grasshop.classroom.reports.markdown_html import prose_html, shortened
from lesson_lib.validation.textfiles import decode

# A file is a picture by its first bytes, whatever its name or its notebook says.
PICTURES = {
    "png": rb"\x89PNG",
    "jpeg": rb"\xff\xd8",
    "gif": rb"GIF8",
    "webp": rb"RIFF....WEBP",
    "bmp": rb"BM....\0\0\0\0",
}
SVG = re.compile(rb"\s*(<\?xml[^>]*>\s*)?(<!.*?>\s*)*?<svg\b", re.DOTALL)
OPENED_SAFELY = {
    ".pdf",
    ".docx",
    ".doc",
    ".odt",
    ".heic",
    ".tif",
    ".tiff",
    ".rtf",
    ".xlsx",
    ".pages",
}
TEXT = {".txt", ".tex", ".html", ".htm"}

_piece = partial(call_macro, "written.html")


@dataclass
class Writing:
    """With a `folder`, pictures and files are stored there. Without one, the HTML stands alone."""

    written: Written
    folder: Path | None = None

    def html(self) -> Markup:
        self.shown: set[bytes] = set()
        parts = [*map(self._cell, self.written.cells)]
        if self.written.elsewhere:
            parts.append(_piece("subheading", "Elsewhere in the notebook"))
            parts += map(self._cell, self.written.elsewhere)
        for entry in self.written.files:
            data, name = entry.file.read_bytes() if entry.file else b"", entry.own_path.name
            if data not in self.shown:
                parts += [_piece("subheading", name), self._file(data, name)]
        return Markup().join(parts)

    def _cell(self, cell: Cell) -> Markup:
        if cell.is_code:
            code = _piece("code", shortened(cell.source)) if cell.source else Markup()
            return code + Markup().join(map(self._output, cell.outputs[:50]))
        html = prose_html(cell.source, lambda address: self._linked(address, cell))
        for name, bundle in cell.attachments.items():  # even those that the text does not mention
            for data in (d for d in _contents(bundle) if d not in self.shown):
                html += self._file(data, name)
        return html

    def _output(self, bundle: dict[str, str]) -> Markup:
        for picture in filter(None, map(self._picture, _contents(bundle))):
            return picture
        if text := bundle.get("text/markdown") or bundle.get("text/latex"):
            return prose_html(text)
        text = re.sub(r"\x1b\[[\d;]*m", "", bundle.get("text/plain", ""))
        return _piece("output", shortened(text)) if text else Markup()

    def _linked(self, address: str, cell: Cell) -> Markup:
        name = unquote(address).removeprefix("attachment:")
        found = _contents(cell.attachments.get(name, {}))
        if inline := PICTURE.fullmatch(address):
            found = _contents({"image/": inline[1]})
        for entry in self.written.files:
            if entry.file and entry.own_path.name == PurePosixPath(name).name:
                found.append(entry.file.read_bytes())
        return self._file(found[0], name[:100]) if found else Markup()

    def _file(self, data: bytes, name: str) -> Markup:
        self.shown.add(data)
        suffix = PurePosixPath(name).suffix.lower()
        if picture := self._picture(data):
            return picture
        if suffix in TEXT:
            return _piece("output", shortened(decode(data)))
        if not self.folder:
            return _piece("file_without_link")
        address = self._stored(data, suffix if suffix in OPENED_SAFELY else ".bin")
        return _piece("file_link", address, name)

    def _picture(self, data: bytes) -> Markup:
        kind = next((k for k, start in PICTURES.items() if re.match(start, data, re.DOTALL)), "")
        if kind and self.folder:
            return _piece("stored_picture", self._stored(data, f".{kind}"))
        # An SVG is never stored as a file, because its scripts would run if the file were opened.
        if kind or SVG.match(data[:2000]):
            return _piece("inline_picture", kind or "svg+xml", b64encode(data).decode())
        return Markup()

    def _stored(self, data: bytes, suffix: str) -> str:
        assert self.folder
        self.folder.mkdir(exist_ok=True)
        (self.folder / (name := sha256(data).hexdigest()[:16] + suffix)).write_bytes(data)
        return f"{self.folder.name}/{name}"


def _contents(bundle: dict[str, str]) -> list[bytes]:
    found = []
    for kind, text in bundle.items():
        with suppress(ValueError):
            if not kind.startswith("text/"):
                found.append(text.encode() if text.lstrip().startswith("<") else b64decode(text))
    return found
