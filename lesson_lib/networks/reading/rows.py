"""Turn a file's bytes into rows of fields, whatever its compression, encoding and separator."""

import csv
import gzip
import io
import re
import warnings
import zipfile
import zlib
from itertools import islice, takewhile
from typing import NamedTuple

from lesson_lib.validation.checks import brief
from lesson_lib.validation.limits import MAX_ENTRIES, check_size
from lesson_lib.validation.textfiles import decode, misread, tidy

MOST_BYTES = 100 * 2**20
LIMIT = "100 MB, unpacked"  # MOST_BYTES, as the messages state it
COMMENT = re.compile(r'\s*"?(#|%|//|```)')


class TooLarge(ValueError):
    """A file holds more than `MOST_BYTES` when it is unpacked, or might expand to more."""


class Rows(NamedTuple):
    """The rows of a text table, without its comments and empty lines."""

    lines: list[int]  # each row's line number in the file
    fields: list[list[str]]  # each row's fields
    by_spaces: bool  # whether the fields were separated by whitespace
    opening: str  # the first line, even if it is a comment
    remark: list[str]  # the fields of the comment just above the first row

    def column(self, at: int) -> list[str]:
        """Return the cells of one column, with a blank wherever a row is too short."""
        return [fields[at] if at < len(fields) else "" for fields in self.fields]

    def below(self, start: int, heading: list[str]) -> "Rows":
        """Return the rows from `start` on, without the repeated headings of joined files."""
        lines, table = self.lines[start:], self.fields[start:]
        if heading in table and not heading[0].isdigit():
            lines = [line for line, fields in zip(lines, table, strict=True) if fields != heading]
            table = [fields for fields in table if fields != heading]
        if not table:
            raise ValueError("it holds no edges")
        return self._replace(lines=lines, fields=table)

    def describe(self, at: int) -> str:
        """Return the number and the cells of a row, for a message."""
        return f"line {self.lines[at]} holds {brief(self.fields[at])}"


def unpacked(data: bytes) -> bytes:
    """Return `data`, decompressed if it is gzip. Raise TooLarge if that exceeds `MOST_BYTES`."""
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_BYTES + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise ValueError(f"the gzip file is damaged or cut short ({error})") from None
    if len(data) > MOST_BYTES:
        raise TooLarge(f"it is too large; the limit is {LIMIT}")
    return data


def as_text(data: bytes, encoding: str | None) -> str:
    """Decode a file's bytes. An .xlsx workbook is converted to tab-separated text.

    If `encoding` is None, it is detected. A binary file or an unclear encoding raises ValueError.
    """
    if data.startswith(b"PK\x03\x04"):
        return _sheet_text(data)
    if declared := re.match(rb"<\?xml[^>]*encoding=.((?!utf)[\w-]+)", data, re.IGNORECASE):
        encoding = encoding or declared[1].decode()
    try:
        text = decode(data.decode(encoding).encode() if encoding else data).rstrip("\0")
    except LookupError:
        raise ValueError(f"encoding must name a text encoding, not {encoding!r}") from None
    if "\0" in text or text.startswith(("%PDF", "BZh91AY")):
        raise ValueError("it is no edge list, but a binary file: unpack it, or save it as CSV")
    if not encoding and (odd := misread(data, text)):
        line = text.count("\n", 0, odd.start()) + 1
        raise ValueError(f"line {line}: its text is not UTF-8. Save it so, or pass encoding=")
    return text


def refuse_expansion(xml: bytes) -> None:
    """Raise TooLarge if the XML declares entities or default attributes.

    A few such declarations can expand to gigabytes, and network files do not need them.
    """
    if re.search(rb"<!(ENTITY|ATTLIST)", xml.replace(b"\0", b"")):
        raise TooLarge(f"its XML declares entities, which may expand past the limit of {LIMIT}")


def split_rows(text: str) -> Rows:
    """Detect the separator of a text table, and split the text into rows of fields.

    Comments and empty rows are dropped. So are empty fields at the end of a row, and columns at the
    left that are empty in every row.
    """
    lines = text.split("\n")
    declared = re.fullmatch(r'"?sep=(.)"?\W*', lines[0], re.IGNORECASE)  # Excel's convention
    lines[0] = "" if declared else lines[0]
    content = (line.strip() for line in reversed(lines) if line.strip() and not COMMENT.match(line))
    separator = declared[1] if declared else _separator([*islice(content, 200)][::-1])
    above = dict.fromkeys(takewhile(COMMENT.match, filter(str.strip, lines)))
    remark = [*above][-1].strip(" \t#%/").split(separator or None) if above else []
    hashtag = re.compile(r"#[^\W\d]\w*" + re.escape(separator or "\t") + r"\S")  # as in #a,#b
    if odd := next((line for line in filter(hashtag.match, lines) if line not in above), None):
        raise ValueError(
            f"line {lines.index(odd) + 1}: is {odd[:40]!r} a comment or an edge? "
            "Put a space after the # of a comment; remove it from a name"
        )
    lines = ["" if COMMENT.match(line) else line for line in lines]
    if not separator:  # drop a comment at the end of a line, or networkx's {attributes}
        ending = re.compile(r"\s(#\s.*|#$|\{.*\}\s*$)")
        lines = [" ".join(ending.sub("", line).split()) for line in lines]
    reader = csv.reader(
        (f"{line}\n" for line in lines), delimiter=separator or " ", skipinitialspace=True
    )
    opening = text.lstrip()[:200].partition("\n")[0]
    rows = Rows([], [], not separator, opening, [*map(tidy, remark)])
    try:
        for raw in reader:
            fields = [f if f.isdigit() else tidy(f.strip().replace("\n", "; ")) for f in raw]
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
    """Guess the character that separates the fields of these lines. Return "" for whitespace.

    It is the one of tab, semicolon, vertical bar and comma that gives most lines the same number of
    fields. If several do about equally well, the first is chosen.
    """
    bare = re.sub(r'"[^"]*"|\{.*\}', "x", "\n".join(lines)).split("\n")
    if not any(re.search(r"[,;|]|[^\d\s.eE+-]", line) for line in bare[-20:]):
        return "\t" if "\t" in "".join(bare) and " " not in "".join(bare[-20:]) else ""
    scores, has_spaces = {}, any(" " in line for line in bare)
    for mark in "\t;|,":
        counts = [line.count(mark) for line in bare if mark in line]
        if 2 * len(counts) > len(bare) * has_spaces or (len(bare) < 5 and mark in bare[-1]):
            scores[mark] = max(map(counts.count, counts))
    best = next((mark for mark in scores if scores[mark] >= 0.9 * max(scores.values())), "")
    return "" if best == "," and re.fullmatch(r"\d+ +\d+ +\d+,\d+", bare[-1]) else best


def _sheet_text(data: bytes) -> str:
    """Return the table in an .xlsx workbook as tab-separated text.

    Sheets with a single column are ignored. More than one other sheet raises ValueError.
    """
    import openpyxl  # here, so that importing lesson_lib stays light

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
                raise TooLarge(f"it is too large; the limit is {LIMIT}")
            for member in archive.infolist():
                refuse_expansion(archive.read(member))
            book = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    except TooLarge:
        raise
    except Exception:  # zipfile and openpyxl raise many kinds
        raise ValueError("it is a zip, but not a readable .xlsx workbook: unzip it first") from None
    sheets = [sheet for sheet in book.worksheets if sheet.max_column > 1]
    if len(sheets) > 1:
        names = brief([sheet.title for sheet in sheets])
        raise ValueError(f"it has several sheets with tables, {names}: save the edges on their own")
    check_size("its cells", sum(s.max_row * s.max_column for s in sheets), MAX_ENTRIES)
    text, cells = io.StringIO(), sheets[0].values if sheets else []
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(cells)
    return text.getvalue()
