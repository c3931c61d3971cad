"""Read and write CSV files as spreadsheets save them and expect them."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from grasshop.safe_writing import replace_file
from lesson_lib.validation.textfiles import decode_surely, tidy

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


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
    found = []  # for each delimiter that gives a header: the line of that header, and the table
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        with suppress(csv.Error):
            for row in reader:
                if len(row) > 1 and is_header(header := list(map(tidy, row))):
                    start = reader.line_num
                    rows = [(reader.line_num, r + [""] * (len(row) - len(r))) for r in reader]
                    filled = [r for r in rows if tidy("".join(r[1]))]
                    found.append((start, Table(header, filled, delimiter)))
    if not found:
        raise ValueError(f"{path} must be a CSV file with {wanted}")
    # With a wrong delimiter, a later row can look like a header, because its dates have commas.
    return min(found, key=lambda pair: pair[0])[1]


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
