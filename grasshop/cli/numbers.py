"""Lists and matrices on the command line: typed out, or as @FILE."""

import re
import sys
from pathlib import Path
from typing import Any

from lesson_lib.validation.checks import brief
from lesson_lib.validation.textfiles import decode

COMMENT = re.compile(r"#(?!N/A|[A-Z/0]+[!?]).*")  # but a spreadsheet's #DIV/0! is a bad value


def read_list(flag: str, given: str) -> list[Any]:
    rows = read_matrix(flag, given)
    if len(rows) > 1 and any(len(row) > 1 for row in rows):  # node numbers, or decimal commas
        raise ValueError(f"{flag} must be one row or one column of numbers, with . for decimals")
    return [number for row in rows for number in row]


def read_matrix(flag: str, given: str) -> list[list[float]]:
    """Commas or spaces stand between the numbers, and ; or a new line between the rows."""
    in_file = given.startswith("@")
    rows = []
    for place, line in (_lines(Path(given[1:])) if in_file else {1: given}).items():
        try:
            for row in re.split(r"[;\n\]]", line):
                if numbers := list(map(float, re.findall(r'[^\s,"\[]+', row))):
                    rows.append(numbers)
        except ValueError:
            where = f" (line {place} of {given[1:]})" if in_file else ""
            raise ValueError(f"{flag} must be numbers, not {brief(line)}{where}") from None
    if not rows:
        raise ValueError(f"{flag}: there are no numbers in {given!r}")
    return rows


def _lines(path: Path) -> dict[int, str]:
    """The lines below any headings, by number, written as they would be typed."""
    lines: dict[int, str] = {}
    for place, line in enumerate(decode(path.read_bytes()).splitlines(), 1):
        line = COMMENT.sub("", line)
        if not line.strip(' \t,;"'):
            continue
        if lines or re.search(r"\d", line):
            lines[place] = line
        else:
            print(f"Took line {place} of {path} for a heading: {brief(line)}", file=sys.stderr)
    if len(lines) > 1 and all(";" in line.rstrip("; ") for line in lines.values()):
        # A spreadsheet puts ; between cells where the comma is the decimal mark.
        return {place: line.replace(",", ".").replace(";", " ") for place, line in lines.items()}
    return lines
