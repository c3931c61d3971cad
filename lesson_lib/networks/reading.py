"""Edge lists as people have them."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.networks.rows import MOST_BYTES, Rows, as_text, split_rows, unpacked
from lesson_lib.validation.checks import brief, wholes
from lesson_lib.validation.limits import MAX_ENTRIES, check_size
from lesson_lib.validation.textfiles import decode

SOURCE = re.compile(r"(source|src|from|start|origin|sender|follower|tail)(node|vertex)?(id|name)?")
TARGET = re.compile(
    r"(target|dst|dest|destination|to|end|receiver|followee|head)(node|vertex)?(id|name)?"
)
GENERIC = re.compile(
    r"(node|vertex|id|name|person|user|friend|member|character|actor|protein|gene)[12ab]?|[uvij]|row|col|column"
)
WHOLE = re.compile(r"(0|-?[1-9][0-9]{0,30})(?:\.([0-9]+))?(?:[eE]\+?([0-9]{1,3}))?")
MISREAD = re.compile(r"[^ -~]{3}|Ã[^ -~]|\ufffd")
NUMBER = re.compile(r"[-+]?[\d.,]*\d[\d.,]*([eE][-+]?\d+)?%?")
MISSING = {"na", "n/a", "nan", "null", "none", "inf", "-", "#n/a", "#div/0!", "#ref!", "#value!"}
MOST_TITLE_ROWS = 20


@dataclass(frozen=True, eq=False)
class Network:
    """`edges` has a row (i, j) for each edge of the file, and node i is called `labels[i]`."""

    edges: Integers
    labels: list[int] | list[str]

    @property
    def num_nodes(self) -> int:
        return len(self.labels)


def read_edges(
    path: str | os.PathLike[str],
    *,
    header: bool | None = None,
    columns: Sequence[int] | None = None,
    encoding: str | None = None,
) -> Network:
    """Read plain text, CSV, TSV, .xlsx or Matrix Market, gzipped or not.

    Whatever is ambiguous raises a ValueError with its line. `header` then says whether the first
    row holds headings, and `columns` which two, counted from 0, hold the nodes.
    """
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be a file's name, not {brief(path)}")
    with Path(path).expanduser().open("rb") as file:
        return parse_edges(file.read(MOST_BYTES + 1), os.fspath(path), header, columns, encoding)


def parse_edges(
    data: bytes,
    name: str,
    header: bool | None = None,
    columns: Sequence[int] | None = None,
    encoding: str | None = None,
) -> Network:
    if columns is not None and len({*(columns := wholes("columns", columns))}) != 2:
        raise ValueError(f"columns must be two different numbers, not {brief(columns)}")
    try:
        text = as_text(data := unpacked(data), encoding)
        rows = split_rows(text)
        if not rows.fields:
            raise ValueError("it holds no edges")
        if banner := re.match(r"\s*%%?matrixmarket(.*)", text, re.IGNORECASE):
            return _matrix_market(banner[1].lower().split(), rows)
        start = _first_edge(rows, header)
        if not encoding and not data.startswith(b"PK") and decode(data, "ascii") != text:
            _refuse_misread_names(rows, start)
        return _network(rows, start, columns or _node_columns(rows, start))
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.lower())


def _named_columns(fields: list[str]) -> list[int]:
    found = [
        [i for i, f in enumerate(fields) if end.fullmatch(_key(f))] for end in (SOURCE, TARGET)
    ]
    return [places[0] for places in found if places] if all(found) else []


def _is_numbers(fields: list[str]) -> bool:
    return len(fields) > 1 and all(NUMBER.fullmatch(field) for field in fields[:2])


def _first_edge(rows: Rows, header: bool | None) -> int:
    """The row where the edges start, past any titles and headings."""
    table = rows.fields
    for at, fields in enumerate(table[:MOST_TITLE_ROWS]):
        if header is not False and _named_columns(fields) and not _is_numbers(fields):
            return at + 1
    width = Counter(map(len, reversed(table[-1000:]))).most_common(1)[0][0]
    numeric = all(map(_is_numbers, table[len(table) // 2 :][:1000]))

    def is_title(fields: list[str]) -> bool:
        if any(_is_numbers([field, field]) for field in fields[:1]):
            return False
        return len(fields) < 2 or (rows.by_spaces and len(fields) > max(width, 2))

    at = next((at for at, fields in enumerate(table[:MOST_TITLE_ROWS]) if not is_title(fields)), 0)
    if header is not None:
        return at + header
    if numeric:
        while at < MOST_TITLE_ROWS and not any(NUMBER.fullmatch(f) for f in table[at][:2]):
            at += 1
        if not _is_numbers(table[at]) and len(table[at]) > 1:
            raise ValueError(_is_it_a_header(rows, at))
        return at
    return at + _is_header_of_names(rows, at)


def _is_header_of_names(rows: Rows, at: int) -> bool:
    first, rest = rows.fields[at], rows.fields[at + 1 :]
    uses = Counter(name for fields in rest for name in fields[:2])
    if len(first) > 2 and rest and all(len(f) > 2 and NUMBER.fullmatch(f[2]) for f in rest[:50]):
        return not NUMBER.fullmatch(first[2]) and not any(map(uses.get, first[:2]))
    if any(map(uses.get, first[:2])) or _is_numbers(first):
        return False
    if not first[0] or all(GENERIC.fullmatch(_key(field)) for field in first[:2]):
        return True
    if len(uses) <= len(rest) + 1 > 3:  # the others are well connected, and these two stand apart
        raise ValueError(_is_it_a_header(rows, at))
    return False


def _is_it_a_header(rows: Rows, at: int) -> str:
    return (
        f"line {rows.lines[at]}: is {brief(rows.fields[at])} a heading or an edge? Pass "
        "header=True or header=False, or head the columns source and target"
    )


def _node_columns(rows: Rows, start: int) -> Sequence[int]:
    heading, body = rows.fields[start - 1] if start else [], rows.fields[start:]
    if named := _named_columns(heading):
        return named
    if len(heading) > 2 and not heading[0]:  # a data frame's index
        return [1, 2]
    is_square = len(body) > 3 and all(len(fields) == len(body) for fields in body)
    if is_square and {field for fields in body for field in fields} <= {"0", "1"}:
        raise ValueError(
            f"line {rows.lines[start]}: this is a matrix, not an edge list: see to_edges"
        )
    if len(heading) > 2 and _key(heading[0]) in {"id", "index", "edge", "edgeid", "weight", "date"}:
        raise ValueError(
            f"line {rows.lines[start - 1]}: which of {brief(heading)} hold the nodes? Pass "
            "columns=(1, 2), say, or head them source and target"
        )
    return [0, 1]


def _network(rows: Rows, start: int, columns: Sequence[int]) -> Network:
    names, last = [], max(columns)
    heading = rows.fields[start - 1] if start else None
    for line, fields in zip(rows.lines[start:], rows.fields[start:], strict=True):
        if len(fields) <= last or not (fields[columns[0]] and fields[columns[1]]):
            raise ValueError(f"line {line}: an edge needs two nodes, but this is {brief(fields)}")
        if (
            rows.by_spaces
            and not _is_numbers(fields)
            and not all(map(NUMBER.fullmatch, fields[last + 1 :]))
            and fields != heading
        ):
            raise ValueError(
                f"line {line}: which two of {brief(fields)} are the nodes? Put quotes round names "
                "with spaces, or separate them with commas"
            )
        if fields != heading:  # joined files repeat it
            names += [fields[columns[0]], fields[columns[1]]]
    if not names:
        raise ValueError("it holds no edges")
    distinct = dict.fromkeys(names)
    numbers = {name: number for name in distinct if (number := _whole_number(name)) is not None}
    labels: list[int] | list[str]
    if len(numbers) == len(distinct):
        labels = sorted(set(numbers.values()))
        place = {label: i for i, label in enumerate(labels)}
        index = {name: place[number] for name, number in numbers.items()}
    else:
        _refuse_spoilt_names(
            rows, start, [name for name in distinct if name not in numbers], bool(numbers)
        )
        labels = list(distinct)
        index = {name: i for i, name in enumerate(distinct)}
    return Network(np.array([index[name] for name in names], dtype=np.int64).reshape(-1, 2), labels)


def _whole_number(name: str) -> int | None:
    """Also from 7.0 and 1.20e+02, but not from 007, a name, or 1.2e+11, which has lost digits."""
    match = WHOLE.fullmatch(name if name.isascii() else unicodedata.normalize("NFKC", name))
    if not match:
        return None
    decimals, shift = match[2] or "", int(match[3] or 0)
    exact = len(decimals) >= shift and not decimals[shift:].strip("0")
    return int(match[1] + decimals[:shift]) if exact else None


def _refuse_misread_names(rows: Rows, start: int) -> None:
    """Windows-1252 has an accent here and there. A run of them is some other code page."""
    for line, fields in zip(rows.lines[start:], rows.fields[start:], strict=True):
        for name in filter(MISREAD.search, fields[:2]):
            raise ValueError(f"line {line}: {name!r} is not UTF-8. Save it so, or pass encoding=")


def _refuse_spoilt_names(rows: Rows, start: int, others: list[str], among_numbers: bool) -> None:
    """Among numbered nodes, NA or 1.2E+11 is no name but a gap or a spreadsheet's rounding."""
    for name in others:
        spoilt = name.lower() in MISSING or (
            NUMBER.fullmatch(name) and not name.isdigit() and name.count(".") < 2
        )
        if (among_numbers and spoilt) or "#REF!" in name:
            line = next(
                n for n, f in zip(rows.lines[start:], rows.fields[start:], strict=True) if name in f
            )
            raise ValueError(f"line {line}: {name!r} is no node: the others are whole numbers")


def _matrix_market(banner: list[str], rows: Rows) -> Network:
    if "coordinate" not in banner:
        raise ValueError("line 1: only the coordinate form of Matrix Market is an edge list")
    size, *entries = rows.fields
    if len(size) != 3 or not all(map(str.isdecimal, size)) or size[0] != size[1]:
        raise ValueError(
            f"line {rows.lines[0]}: a graph's size is 'n n entries', not {brief(size)}"
        )
    n, edges = int(size[0]), []
    check_size("the number of nodes", n, MAX_ENTRIES)
    if len(entries) != int(size[2]):
        raise ValueError(
            f"line {rows.lines[0]}: it promises {size[2]} entries, but has {len(entries)}"
        )
    for line, fields in zip(rows.lines[1:], entries, strict=True):
        if len(fields) < 2 or not all(f.isdecimal() and 1 <= int(f) <= n for f in fields[:2]):
            raise ValueError(f"line {line}: {brief(fields)} is no entry of a {n} by {n} matrix")
        if not fields[2:] or not all(re.fullmatch(r"[-+]?[0.]+([eE].*)?", f) for f in fields[2:]):
            edges.append((int(fields[0]) - 1, int(fields[1]) - 1))  # a stored zero is no edge
    return Network(np.array(edges, dtype=np.int64).reshape(-1, 2), list(range(1, n + 1)))
