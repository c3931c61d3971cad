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
TOO_LARGE = "it is too large; the limit is 100 MB, unpacked"
Table = list[list[str]]
# The line of dashes under the headings of a Markdown table counts as a comment.
COMMENT = re.compile(r'\s*"?(#|%|//|```)|(?=.*--)[-|+: ]+$')


class Rows(NamedTuple):
    """The rows of a text table, without its comments and empty lines."""

    lines: list[int]  # each row's line number in the file
    fields: Table  # each row's fields
    by_spaces: bool  # whether the fields were separated by whitespace
    opening: str  # the first line, even if it is a comment
    heading: list[str]  # until `below` sets them, the fields of the comment above the first row

    @property
    def width(self) -> int:
        """The number of fields in the longest row."""
        return max(map(len, self.fields))

    def column(self, at: int) -> list[str]:
        """Return the cells of one column, with a blank wherever a row is too short."""
        return [fields[at] if at < len(fields) else "" for fields in self.fields]

    def name(self, at: int) -> str:
        """Return a column's heading in quotes, or else its number."""
        return repr("".join(self.heading[at : at + 1]) or at)

    def describe(self, at: int) -> str:
        """Return the number and the cells of a row, for a message."""
        return f"line {self.lines[at]} holds {brief(self.fields[at])}"

    def below(self, start: int, heading: list[str]) -> "Rows":
        """Return the rows from `start` on, without the repeated headings of joined files."""
        repeat = None if "".join(heading[:1]).isdigit() else heading
        kept = [at for at in range(start, len(self.fields)) if self.fields[at] != repeat]
        if not kept:
            raise ValueError("it holds no edges")
        table = [self.fields[at] for at in kept]
        is_short = heading[1:] and {*map(len, table)} == {len(heading) + 1}
        if is_short and len({fields[0] for fields in table}) == len(table):
            heading = ["", *heading]  # R writes no heading above its row names
        return self._replace(lines=[self.lines[at] for at in kept], fields=table, heading=heading)


def as_text(data: bytes, encoding: str | None) -> str:
    """Decompress and decode a file's bytes. An .xlsx workbook becomes tab-separated text."""
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_BYTES + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise ValueError(f"the gzip file is damaged or cut short ({error})") from None
    if len(data) > MOST_BYTES:
        raise ValueError(TOO_LARGE)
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
    """Refuse XML that declares entities or default attributes, which can expand to gigabytes."""
    if re.search(rb"<!(ENTITY|ATTLIST)", xml.replace(b"\0", b"")):
        raise ValueError("its XML declares entities, which may expand past the limit of 100 MB")


def split_rows(text: str) -> Rows:
    """Split a table into rows of fields, without comments, empty rows and empty margins."""
    lines = text.split("\n")
    declared = re.fullmatch(r'"?sep=(.)"?\W*', lines[0], re.IGNORECASE)  # Excel's convention
    lines[0] = "" if declared else lines[0]
    content = (line.strip() for line in reversed(lines) if line.strip() and not COMMENT.match(line))
    separator = declared[1] if declared else _separator([*islice(content, 200)][::-1])
    above = dict.fromkeys(takewhile(COMMENT.match, filter(str.strip, lines)))
    remark = [*above][-1].strip(" \t#%/").split(separator or None) if above else []
    hashtag = re.compile(r"#[^\W\d]\w*" + re.escape(separator or "\t") + r"\S")  # as in #a,#b
    if odd := next((line for line in filter(hashtag.match, lines) if line not in above), None):
        advice = "Put a space after the # of a comment; remove it from a name"
        raise ValueError(f"line {lines.index(odd) + 1}: is this a comment or an edge? {advice}")
    lines = ["" if COMMENT.match(line) else line for line in lines]
    if not separator:  # drop a comment at the end of a line, or networkx's {attributes}
        ending = re.compile(r"\s(#\s.*|#$|\{.*\}\s*$)")
        lines = [" ".join(ending.sub("", line).split()) for line in lines]
    ended = (f"{line}\n" for line in lines)
    reader = csv.reader(ended, delimiter=separator or " ", skipinitialspace=True)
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
    """Return the first mark that gives most lines equally many fields, or "" for whitespace."""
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
    """Return the one sheet of a workbook that has several columns, as tab-separated text."""
    import openpyxl  # here, so that importing lesson_lib stays light

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
                raise ValueError(TOO_LARGE)
            for member in archive.infolist():
                refuse_expansion(archive.read(member))
            book = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    except Exception as error:  # zipfile and openpyxl raise many kinds
        raise ValueError(f"it is a zip, but no readable .xlsx workbook ({error})") from None
    sheets = [sheet for sheet in book.worksheets if sheet.max_column > 1]
    if len(sheets) > 1:
        names = brief([sheet.title for sheet in sheets])
        raise ValueError(f"it has several sheets with tables, {names}: save the edges on their own")
    check_size("its cells", sum(s.max_row * s.max_column for s in sheets), MAX_ENTRIES)
    text, cells = io.StringIO(), sheets[0].values if sheets else []
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(cells)
    return text.getvalue()
