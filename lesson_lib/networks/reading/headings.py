"""Find the row where a table's edges start, below any titles, headings or counts."""

import re
from collections import Counter
from itertools import takewhile

from lesson_lib.networks.reading.columns import NO_NODE, WHAT, WHO, heading_key, named_columns
from lesson_lib.networks.reading.names import MISSING, NUMBER
from lesson_lib.networks.reading.rows import Rows
from lesson_lib.validation.checks import brief

# Headings that could stand above any column of nodes, such as "node1" or "name".
GENERIC = re.compile(
    r"(node|vertex|id|name|person|user|friend|member|character|actor|protein|gene)[12ab]?|[uvij]|row|col|column"
)
MOST_TITLE_ROWS = 20


def is_numbers(fields: list[str]) -> bool:
    """Return whether a row has at least two fields, and the first two are numbers."""
    return len(fields) > 1 and all(NUMBER.fullmatch(field) for field in fields[:2])


def first_edge(rows: Rows, header: bool | None) -> int:
    """Return the index of the first row that is an edge, below any titles and headings.

    `header` says whether there is a row of headings. If it is None, that is guessed, and an unclear
    case raises ValueError.
    """
    table = rows.fields
    for at, fields in enumerate(table[:MOST_TITLE_ROWS]):
        if header is not False and named_columns(fields) and not is_numbers(fields):
            return at + 1
    if header is None and not table[0][0] and len(table) > 1 and table[1][0]:
        return 1  # pandas writes an empty heading above its index column
    width = Counter(map(len, reversed(table[-1000:]))).most_common(1)[0][0]
    numeric = all(map(is_numbers, table[len(table) // 2 :][:1000]))

    def is_title(fields: list[str]) -> bool:
        if any(is_numbers([field, field]) for field in fields[:1]):
            return False
        return len(fields) < 2 or (rows.by_spaces and len(fields) > max(width, 2))

    at = next((at for at, fields in enumerate(table[:MOST_TITLE_ROWS]) if not is_title(fields)), 0)
    if header is not None:
        return at + header
    if numeric:
        while at < min(MOST_TITLE_ROWS, len(table) - 1) and not any(
            NUMBER.fullmatch(f) for f in table[at][:2]
        ):
            at += 1
        if not is_numbers(table[at]) and len(table[at]) > 1:
            raise ValueError(_header_question(rows, at))
        return at
    return at + _is_header_of_names(rows, at)


def _is_header_of_names(rows: Rows, at: int) -> bool:
    """Guess whether row `at` holds headings, in a table whose nodes are names and not numbers.

    Raise ValueError if the row could be either headings or an edge.
    """
    first, rest = rows.fields[at], rows.fields[at + 1 :]
    uses = Counter(name for fields in rest for name in fields[:2])
    if len(first) > 2 and rest and all(len(f) > 2 and NUMBER.fullmatch(f[2]) for f in rest[:50]):
        return not NUMBER.fullmatch(first[2]) and not any(map(uses.get, first[:2]))
    if any(map(uses.get, first[:2])) or any(map(NUMBER.fullmatch, first[:1])):
        return False
    if any(NO_NODE.fullmatch(heading_key(field)) for field in first) and len(first) > 2:
        return True
    numeric = [
        at
        for at in range(2, len(first))
        if all(f[at:] and NUMBER.fullmatch(f[at]) for f in rest[:50])
    ]
    if len(rest) > 2 and any(
        first[at][:1].isalpha() and first[at].lower() not in MISSING for at in numeric
    ):
        return True  # a word above a column of numbers
    if not first[0] or all(_is_kind_of_node(field) for field in first[:2]):
        return True
    # Names recur in the other rows, but this row's two names never do, so it may be a heading.
    if len(rest) > 2 and len(uses) < 2 * len(rest):
        raise ValueError(_header_question(rows, at))
    return False


def _is_kind_of_node(heading: str) -> bool:
    """Return whether a heading is a usual word for nodes, such as "node1", "users" or "movie"."""
    return any(
        kind.fullmatch(heading_key(heading).removesuffix("s")) for kind in (GENERIC, WHO, WHAT)
    )


def _header_question(rows: Rows, at: int) -> str:
    """Return the error message that asks whether row `at` holds headings or an edge."""
    return (
        f"line {rows.lines[at]}: is {brief(rows.fields[at])} a heading or an edge? Pass "
        "header=True or header=False, or head the columns source and target"
    )


def commented_heading(rows: Rows) -> list[str]:
    """Return the headings in the comment just above the table, or [] if it holds none.

    numpy and SNAP write headings in that way, as in "# time source target".
    """
    named = named_columns(rows.remark)
    if not named or len(rows.remark) != len(rows.fields[0]) or named[1] != named[0] + 1:
        return []
    before = rows.remark[: named[0]]
    return rows.remark if all(NO_NODE.fullmatch(heading_key(word)) for word in before) else []


def opening_counts(rows: Rows, header: bool | None) -> tuple[int, int]:
    """Look for counts above the edges, such as a line "n m" for n nodes and m edges.

    Return `(start, n)`: the index of the row after the counts, and the number of nodes, which is 0
    if the counts do not give it. Return `(0, 0)` if there are no counts. If `header` is None and
    the line could also be an edge, raise ValueError.
    """

    def is_title(fields: list[str]) -> bool:
        is_edge = len(fields) == len(rows.fields[-1]) or NUMBER.fullmatch(fields[0])
        return not (is_edge or named_columns(fields))

    titles = len([*takewhile(is_title, rows.fields[:MOST_TITLE_ROWS])])
    table = rows.fields[titles:]
    taken = 2 if [*map(len, table[:2])] == [1, 1] else 1
    words, body = [word for fields in table[:taken] for word in fields], table[taken:]
    if header is False or not body or len(words) > 3 or not all(map(str.isdecimal, words)):
        return 0, 0
    counts, names = [*map(int, words)], {name for fields in body for name in fields[:2]}
    if len(counts) == 1:
        is_n = len(names) <= counts[0] != len(body)
        return (titles + 1, counts[0] if is_n else 0) if len(body[0]) > 1 else (0, 0)
    largest = max((int(name) for name in names if name.isdecimal()), default=0)
    agrees = len(body) in counts
    n = counts[1] if agrees and len(body) not in counts[1:] else counts[0]
    if n < max(len(names), largest) or (counts[2:] and counts[:2] != [n, n]):
        return 0, 0
    narrower = len(table[0]) < len(body[0])
    sure = agrees and (narrower or n < len(body) or len(counts) == 3)
    if not agrees and (
        header or n > largest + 1 or len(body) < 5 or not (narrower or counts[1] > n)
    ):
        return 0, 0
    if header is None and not sure:
        raise ValueError(
            f"line {rows.lines[titles]}: does {brief(table[0])} count the nodes and the edges, "
            "or is it an edge? Pass header=True or header=False"
        )
    return titles + taken, n
