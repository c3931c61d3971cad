"""Read text and CSV files in the encodings that people use, and write files safely."""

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

BYTE_ORDER_MARKS = [  # UTF-32 comes first, because its little-endian mark starts with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def decode(data: bytes, fallback: str = "cp1252") -> str:
    """Return the bytes of a text file as a string, with every line ending changed to a newline.

    UTF-8, UTF-16 and UTF-32 are detected. Other data is read in the `fallback` encoding.
    """
    encoding = next((name for mark, name in BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8")
    # Many zero bytes mean UTF-16 without a byte-order mark.
    if encoding == "utf-8" and data[:400].count(0) > len(data[:400]) // 4:
        encoding = "utf-16-be" if data[0:400:2].count(0) > data[1:400:2].count(0) else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = data.removeprefix(codecs.BOM_UTF8).decode(fallback, errors="replace")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff").rstrip("\x1a")  # some Windows tools end a file with Ctrl+Z


def decode_surely(data: bytes, name: object) -> str:
    """Decode a file as `decode` does, but raise ValueError if the encoding seems to be misjudged.

    Use this for text that people will see, such as names. The message calls the file `name`.
    """
    text = decode(data)
    if odd := misread(data, text):
        line = text.count("\n", 0, odd.start()) + 1
        raise ValueError(f"{name}, line {line}: its encoding is not clear. Save it as UTF-8")
    return text


def misread(data: bytes, text: str) -> re.Match[str] | None:
    """Return a match of characters which suggest that `data` was wrongly decoded as `text`.

    Return None if there are none, or if `data` is valid Unicode. Western text has only scattered
    accents, so a run of non-ASCII characters or a symbol inside a word suggests another encoding.
    """
    if text.isascii() or text.rstrip("\0") == decode(data, "ascii").rstrip("\0"):
        return None  # the result does not depend on the fallback encoding
    return re.search(r"[^\x00-\x7f]{3}|[ÂÃ¨][^\x00-\x7f]|\w[³¹]\w|\ufffd", text)


def decode_python(data: bytes) -> str:
    """Decode Python source as `decode` does, but use the encoding that it declares, if any."""
    with suppress(SyntaxError, LookupError, UnicodeError):
        declared = tokenize.detect_encoding(io.BytesIO(data).readline)[0]
        if not declared.startswith("utf") and data.decode(declared):
            return decode(data, declared)
    return decode(data)


def tidy(cell: str) -> str:
    """Return `cell` with its whitespace and accents normalised, so that names can be compared."""
    return " ".join(unicodedata.normalize("NFC", cell).replace("\u200b", "").split())


@dataclass
class Table:
    """The contents of a CSV file: its header, its non-empty rows, and its delimiter."""

    header: list[str]
    rows: list[tuple[int, list[str]]]  # (line number, cells), padded to the header's length
    delimiter: str


def read_table(path: Path, is_header: Callable[[list[str]], bool], wanted: str) -> Table:
    """Read a CSV file whose delimiter is a comma, a semicolon, a tab or a vertical bar.

    The header is the first row of two or more cells that `is_header` accepts, and rows above it
    are skipped. If there is no header, the ValueError says that the file must have `wanted`.
    """
    data = path.read_bytes()
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):  # .xlsx and .xls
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
    """Return `cell`, with an apostrophe in front if a spreadsheet would run it as a formula."""
    return f"'{cell}" if cell.lstrip(" ").startswith(FORMULA_STARTS) else cell


def from_text_cell(cell: str) -> str:
    """Return `cell` without the apostrophe that `as_text_cell` may have put in front."""
    return cell[1:] if cell == as_text_cell(cell[1:]) and cell.startswith("'") else cell


def read_number(cell: str) -> float | None:
    """Return the unsigned number in `cell`, or None. A decimal comma is accepted."""
    text = tidy(cell).replace(",", ".")
    return float(text) if re.fullmatch(r"[0-9]*\.?[0-9]+", text) else None


def write_table(path: Path, rows: Iterable[Sequence[str]], delimiter: str = ",") -> None:
    """Write `rows` to a CSV file, with the byte-order mark that makes Excel read it as UTF-8."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    replace_file(path, "\ufeff" + text.getvalue())


def replace_file(path: Path, content: str | bytes) -> None:
    """Write `content` to `path` in one step, so that a failure never leaves a partial file."""
    with _temporary_file(path, content) as draft, unless_held(path):
        draft.replace(path)


def create_file(path: Path, content: bytes) -> None:
    """Write a new file in one step. Raise FileExistsError if `path` exists.

    A file that another process creates at the same moment is never overwritten.
    """
    with _temporary_file(path, content) as draft:
        try:
            path.hardlink_to(draft)
        except OSError:
            # Some file systems have no hard links. Reserve the name, and then fill the file.
            path.touch(exist_ok=False)
            draft.replace(path)


@contextmanager
def _temporary_file(path: Path, content: str | bytes) -> Iterator[Path]:
    """Write `content` to a temporary file beside `path`, yield its path, and then remove it."""
    draft = path.with_name(f".{os.getpid()}.part")
    try:
        draft.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)
        yield draft
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def unless_held(path: Path) -> Iterator[None]:
    """Give any PermissionError in the `with` block a message that advises closing `path`.

    On Windows, a file cannot be replaced while a program such as Excel has it open.
    """
    try:
        yield
    except PermissionError:
        raise PermissionError(
            f"{path} cannot be replaced. If it is open in Excel or another program, close it, and "
            "run the same command again. Nothing is lost"
        ) from None
