"""A file's rows of fields, whatever its packing, encoding and separator."""

import csv
import gzip
import io
import re
import warnings
import zipfile
import zlib
from typing import NamedTuple

from lesson_lib.validation.textfiles import decode, tidy

MOST_BYTES = 100 * 2**20
COMMENT = re.compile(r'\s*"?(#|%|//)')


class Rows(NamedTuple):
    lines: list[int]
    fields: list[list[str]]
    by_spaces: bool


def unpacked(data: bytes) -> bytes:
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_BYTES + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise ValueError(f"the gzip file is damaged or cut short ({error})") from None
    if len(data) > MOST_BYTES:
        raise ValueError(f"it is too large; the limit is {MOST_BYTES // 2**20} MB, unpacked")
    return data


def as_text(data: bytes, encoding: str | None) -> str:
    """A workbook's one sheet comes as tab-separated text."""
    if data.startswith(b"PK\x03\x04"):
        return _sheet_text(data)
    try:
        text = decode(data.decode(encoding).encode() if encoding else data).rstrip("\0")
    except LookupError:
        raise ValueError(f"encoding must name a text encoding, not {encoding!r}") from None
    if "\0" in text or text.lstrip().startswith(("<", "{", "%PDF", "graph [", "*Vertices")):
        raise ValueError("it is no edge list: save it as CSV, .xlsx, plain text or Matrix Market")
    return text


def split_rows(text: str) -> Rows:
    """Comments and empty rows are dropped, and so are empty columns on either side."""
    lines = text.split("\n")
    declared = re.fullmatch(r'"?sep=(.)"?\W*', lines[0], re.IGNORECASE)
    lines[0] = "" if declared else lines[0]
    content = [line.strip() for line in lines if line.strip() and not COMMENT.match(line)]
    separator = declared[1] if declared else _separator(content[-200:])
    _refuse_hashtags(lines, separator)
    lines = ["" if COMMENT.match(line) else line for line in lines]
    if not separator:
        lines = [re.sub(r"\s(#\s.*|#$|\{.*\}\s*$)", "", line) for line in lines]
        lines = [" ".join(line.split()) for line in lines]
    reader = csv.reader(
        (f"{line}\n" for line in lines), delimiter=separator or " ", skipinitialspace=True
    )
    rows = Rows([], [], by_spaces=not separator)
    try:
        for raw in reader:
            fields = [field if field.isdigit() else tidy(field) for field in raw]
            while fields and not fields[-1]:
                fields.pop()
            if fields:
                rows.lines.append(reader.line_num)
                rows.fields.append(fields)
    except csv.Error as error:
        raise ValueError(f"line {reader.line_num}: is a quote left open? ({error})") from None
    while rows.fields and not any(fields[0] for fields in rows.fields):
        for fields in rows.fields:
            del fields[0]
    return rows


def _separator(lines: list[str]) -> str:
    """The first that most lines have outside quotes, or "" for spaces."""
    bare = [re.sub(r'"[^"]*"|\{.*\}', "x", line) for line in lines]
    if not any(re.search(r"[,;|]|[^\d\s.eE+-]", line) for line in bare[-20:]):
        return "\t" if all(" " not in line for line in bare[-20:]) else ""
    for separator in "\t;|,":
        having = [separator in line for line in bare]
        if 2 * sum(having) > len(having) or (having[-1] and len(having) < 5):
            decimal_commas = separator == "," and re.fullmatch(r"\d+ +\d+ +\d+,\d+", bare[-1])
            return "" if decimal_commas else separator
    return ""


def _refuse_hashtags(lines: list[str], separator: str) -> None:
    begun = False
    for number, line in enumerate(lines, 1):
        if begun and re.match(r"#[^\W\d]\w*" + re.escape(separator or "\t") + r"\S", line):
            raise ValueError(
                f"line {number}: is {line[:40]!r} a comment or an edge? "
                "Put a space after the # of a comment; remove it from a name"
            )
        begun = begun or bool(line.strip() and not COMMENT.match(line))


def _sheet_text(data: bytes) -> str:
    import openpyxl  # here, so that importing lesson_lib stays light

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            size = sum(member.file_size for member in archive.infolist())
            book = (
                None
                if size > MOST_BYTES
                else openpyxl.load_workbook(io.BytesIO(data), data_only=True)
            )
    except Exception:
        raise ValueError("it is a zip, but not a readable .xlsx workbook: unzip it first") from None
    if book is None:
        raise ValueError(f"it is too large; the limit is {MOST_BYTES // 2**20} MB, unpacked")
    sheets = [sheet for sheet in book.worksheets if sheet.max_column > 1]
    if len(sheets) > 1:
        names = ", ".join(sheet.title for sheet in sheets)
        raise ValueError(
            f"it has several sheets with tables ({names}): save the edges on their own"
        )
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
        sheets[0].values if sheets else []
    )
    return text.getvalue()
