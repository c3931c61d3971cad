"""Read a list or a matrix of numbers from a command-line argument, or from an @FILE."""

import re
import sys
from pathlib import Path
from typing import Any

from lesson_lib.validation.checks import brief
from lesson_lib.validation.textfiles import decode

COMMENT = re.compile(r"#(?!N/A|[A-Z/0]+[!?]).*")  # a spreadsheet's #DIV/0! is not a comment


def read_list(flag: str, given: str) -> list[Any]:
    """Return the numbers in the argument `given`, which must be one row or one column.

    `given` is the numbers themselves or "@FILE". `flag` names the option in error messages.
    """
    rows = read_matrix(flag, given)
    if len(rows) > 1 and any(len(row) > 1 for row in rows):  # perhaps ids, or decimal commas
        raise ValueError(f"{flag} must be one row or one column of numbers, with . for decimals")
    return [number for row in rows for number in row]


def read_matrix(flag: str, given: str) -> list[list[float]]:
    """Return the rows of numbers in the argument `given`, which is the numbers or "@FILE".

    Commas or spaces separate the numbers, and ";", "]" or a new line ends a row. `flag` names the
    option in the ValueError that is raised for anything else.
    """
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
    """Return the lines of a file of numbers by line number, without headings, comments or blanks.

    A file with decimal commas and semicolons is converted to decimal points and spaces.
    """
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
        # In countries that write a decimal comma, a spreadsheet puts ; between the cells.
        return {place: line.replace(",", ".").replace(";", " ") for place, line in lines.items()}
    return lines
