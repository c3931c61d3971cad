"""Text files and tables as people really save them."""

import codecs
import csv
import io
import os
import re
import tokenize
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

MARKS = [  # the longer marks first, as they start with the shorter ones
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def decode(data: bytes, fallback: str = "cp1252") -> str:
    """Text with plain newlines. What is not Unicode is read in the `fallback` encoding."""
    encoding = next((name for mark, name in MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and data[:400].count(0) > len(data[:400]) // 4:
        encoding = "utf-16-be" if data[0:400:2].count(0) > data[1:400:2].count(0) else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = data.removeprefix(codecs.BOM_UTF8).decode(fallback, errors="replace")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff").rstrip("\x1a")


def decode_surely(data: bytes, name: object) -> str:
    """The same for names and comments that are passed on, where a wrong guess would garble them."""
    text = decode(data)
    if odd := misread(data, text):
        line = text.count("\n", 0, odd.start()) + 1
        raise ValueError(f"{name}, line {line}: its encoding is not clear. Save it as UTF-8")
    return text


def misread(data: bytes, text: str) -> re.Match[str] | None:
    """Western text has an accent here and there. Runs and stray symbols mean another code page."""
    if text.isascii() or text.rstrip("\0") == decode(data, "ascii").rstrip("\0"):  # it was no guess
        return None
    return re.search(r"[^\x00-\x7f]{3}|[ÂÃ¨][^\x00-\x7f]|\w[³¹]\w|\ufffd", text)


def decode_python(data: bytes) -> str:
    """The same for source code, which may declare its encoding."""
    with suppress(SyntaxError, LookupError, UnicodeError):
        declared = tokenize.detect_encoding(io.BytesIO(data).readline)[0]
        if not declared.startswith("utf") and data.decode(declared):
            return decode(data, declared)
    return decode(data)


def tidy(cell: str) -> str:
    """A name or a heading, without the differences that nobody can see."""
    return " ".join(unicodedata.normalize("NFC", cell).replace("\u200b", "").split())


@dataclass
class Table:
    header: list[str]
    rows: list[tuple[int, list[str]]]  # each with its line number, and as long as the header
    delimiter: str


def read_table(path: Path, is_header: Callable[[list[str]], bool], wanted: str) -> Table:
    """The rows below the first one that `is_header` accepts, under any usual separator."""
    data = path.read_bytes()
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ValueError(f"{path} is a spreadsheet's own file: save it as CSV UTF-8")
    text = decode_surely(data, path)
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            for row in reader:
                if len(row) > 1 and is_header(header := list(map(tidy, row))):
                    rows = [(reader.line_num, r + [""] * (len(row) - len(r))) for r in reader]
                    return Table(header, [r for r in rows if tidy("".join(r[1]))], delimiter)
        except csv.Error:
            continue
    raise ValueError(f"{path} must be a CSV file with {wanted}")


def as_text_cell(cell: str) -> str:
    """A cell that a spreadsheet will not run as a formula."""
    return f"'{cell}" if cell.lstrip(" ").startswith(FORMULA_STARTS) else cell


def from_text_cell(cell: str) -> str:
    return cell[1:] if cell == as_text_cell(cell[1:]) and cell.startswith("'") else cell


def read_number(cell: str) -> float | None:
    """A number of at least 0, with a decimal point or comma; or None."""
    text = tidy(cell).replace(",", ".")
    return float(text) if re.fullmatch(r"[0-9]*\.?[0-9]+", text) else None


def write_table(path: Path, rows: Iterable[Sequence[str]], delimiter: str = ",") -> None:
    """A CSV file with the byte-order mark that makes Excel read it as UTF-8."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    replace_file(path, "\ufeff" + text.getvalue())


def replace_file(path: Path, content: str | bytes) -> None:
    """Write the whole file or none of it."""
    with _drafted(path, content) as draft, unless_held(path):
        draft.replace(path)


def create_file(path: Path, content: bytes) -> None:
    """The same, but a FileExistsError if it is there, even if it has only just appeared."""
    with _drafted(path, content) as draft:
        try:
            path.hardlink_to(draft)
        except OSError:
            path.touch(exist_ok=False)  # a memory stick has no links, so claim the name first
            draft.replace(path)


@contextmanager
def _drafted(path: Path, content: str | bytes) -> Iterator[Path]:
    draft = path.with_name(f".{os.getpid()}.part")
    try:
        draft.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)
        yield draft
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def unless_held(path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError:
        raise PermissionError(
            f"{path} cannot be replaced. If it is open in Excel or another program, close it, and "
            "run the same command again. Nothing is lost"
        ) from None
