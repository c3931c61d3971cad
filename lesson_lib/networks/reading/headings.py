"""Find where a table's data start, below any titles, counts and headings, and what those say."""

import re
from functools import lru_cache

from lesson_lib.networks.reading.names import NUMBER, is_missing, names_in
from lesson_lib.networks.reading.options import Column
from lesson_lib.networks.reading.question import Unclear
from lesson_lib.networks.reading.rows import Rows
from lesson_lib.validation.checks import brief, whole

MOST_TITLE_ROWS = 20
HEADER_OR_NOT = [{"header": True}, {"header": False}]
NO_NODES = ("time", "label", "weight", "relation")  # these meanings rule out nodes
ENDS = [  # the headings of the two ends of an edge, the most reliable pair first
    ("source|src|from", "target|tgt|dst|dest|destination|to"),
    ("origin|sender|follower|tail", "dst|dest|destination|receiver|recipient|followee|head"),
    ("ego|i|u|home|winner|start(?=node|id|vertex)", "alter|j|v|away|loser|end(?=node|id|vertex)"),
]
AFFIX = "(?:node|vertex|id|name|title|team)*"  # these may be attached, as in "source_node_id"
MEANINGS = {  # the words that show what a column holds; the first line that matches counts
    "time": "(t|ts|date|time|datetime|timestamp|timestep|year|month|day|week|season|wave"
    "|minute|round|period)$",
    "label": r"\w*layer\w*|key|index|idx|unnamed|directed|mutual|age|sex|gender",
    "weight": r"\w*weight|strength|count|freq\w*|w|wt|wgt|n|val(ue)?|tie|\w{4,}tie$"
    "|gewicht|peso|poids",
    "friend": r"\w*friend|choice|nominee|nomination|alter|neighbou?r|pick",
    "who": "user|person|people|actor|author|customer|member|student|hero|pollinator|drug|director",
    "what": "item|movie|film|product|paper|book|event|group|club|song|artist|course|comic|plant"
    "|disease|company|board",
    "relation": "type|kind|label|sign|relation(ship)?",
    "node": "node|vertex|name|character|protein|gene|respondent|pupil|row|col|column|u|v|i|j",
    "number": "id|no|num|number|edge|link(ed)?|start|end",
}


def heading_key(heading: str) -> str:
    """Return a heading in lower case, with only its letters and digits, for comparison."""
    return re.sub(r"[\W_]", "", heading.lower())


@lru_cache(1000)
def meaning(heading: str) -> str:
    """Return the key of `MEANINGS` that fits a word of the heading, or "" if none does."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).lower())
    # In a whole sentence, such as a survey's question, a word like "time" is there by chance.
    for kind in MEANINGS if len(words) < 4 and "per" not in words else ("weight", "friend", "node"):
        pattern = f"({MEANINGS[kind]})(s|id)?"
        if any(re.fullmatch(pattern, word) for word in words if word[1:] or not words[1:]):
            return kind
    return ""


def named_ends(heading: list[str]) -> list[int]:
    """Return the indices of two columns with headings like "source" and "target", or else []."""
    keys = [*map(heading_key, heading)]
    for pair in ENDS:
        patterns = [re.compile(f"{AFFIX}(?:{end}){AFFIX}") for end in pair]
        found = [[at for at, key in enumerate(keys) if end.fullmatch(key)] for end in patterns]
        if all(found):
            return [places[0] for places in found]
    return []


def find_column(name: str, column: Column, heading: list[str]) -> int:
    """Return the index of a column, which the argument `name` gives as an index or a heading."""
    if not isinstance(column, str):
        return whole(name, column)
    keys = [*map(heading_key, heading)]
    if heading_key(column) not in keys:
        raise ValueError(f"{name} names {column!r}, but the headings are {brief(heading)}")
    return keys.index(heading_key(column))


def find_start(rows: Rows, header: bool | None) -> tuple[Rows, list[str], int]:
    """Return the rows of data, the headings or [], and the declared number of nodes or 0."""
    table, top = rows.fields, rows.fields[:MOST_TITLE_ROWS]
    named = (at for at, fields in enumerate(top) if header is not False and named_ends(fields))
    at = next((at for at in named if _is_heading(table, at) is not False), None)
    if at is None:
        at = next((at for at in range(len(top) - 1) if not _is_title(rows, at)), len(top) - 1)
    if header is not False and (counts := _counts(table[at:], header)):
        return rows.below(at + counts[0], []), [], counts[1]
    is_heading = _is_heading(table, at)
    # One short line above plain names may be a title, or a person who has no ties.
    is_name = at == len(table[0]) == 1 and not NUMBER.fullmatch(table[1][0])
    if is_name and is_heading is False and table[0][0].count(" ") <= table[1][0].count(" "):
        at, is_heading = 0, None
    if header is None and is_heading is None:
        raise Unclear(f"{rows.describe(at)}. Is that a heading or an edge?", HEADER_OR_NOT)
    if header or (header is None and is_heading):
        rows, heading = rows.below(at + 1, table[at]), table[at]
        is_short = {*map(len, rows.fields)} == {len(heading) + 1} and heading[1:]
        has_row_names = is_short and len({*rows.column(0)}) == len(rows.fields)  # as R writes them
        return rows, ["", *heading] if has_row_names else heading, 0
    # numpy and SNAP put the headings in a comment, as in "# time source target".
    ends = named_ends(rows.remark) if len(rows.remark) == len(table[at]) else []
    is_clear = ends and {*map(meaning, rows.remark[: ends[0]])} <= {*NO_NODES, "number"}
    return rows.below(at, []), rows.remark if is_clear and header is None else [], 0


def _is_title(rows: Rows, at: int) -> bool:
    """Return whether row `at` is free text above the table."""
    fields, below = rows.fields[at], rows.fields[at + 1 : at + 1000]
    if NUMBER.fullmatch(fields[0]) or any(fields[0] in row or fields[-1] in row for row in below):
        return False
    width = max(map(len, below[len(below) // 2 :]))
    above_counts = all(map(str.isdecimal, below[0])) and len(below[0]) < width > len(fields)
    return len(fields) == 1 or (rows.by_spaces and (len(fields) > width or above_counts))


def _is_heading(table: list[list[str]], at: int) -> bool | None:
    """Return whether row `at` holds headings, or None if it may as well hold data."""
    first, rest = table[at], table[at + 1 :]
    if not first[0] and rest and rest[0][0]:
        return True  # pandas and R write an empty heading above their row names
    words = [i for i, cell in enumerate(first) if not (NUMBER.fullmatch(cell) or is_missing(cell))]
    # Digits are masked, so that "user1" counts as data above "user7" and "user8".
    early = {cell for row in rest[:2000] if row != first for cell in row} if words else set()
    shapes = {re.sub(r"\d+", "0", name) for cell in early for name in [cell, *names_in(cell)]}
    if not words or any(re.sub(r"\d+", "0", first[i]) in shapes for i in words if i < 2):
        return False
    for i in words[:20]:
        column = [row[i] for row in rest[:1000] if row[i:] and not is_missing(row[i])]
        if column and all(map(NUMBER.fullmatch, column)):  # a word stands above numbers
            return None if len(words) < len(first) == 2 else True
    cells = {cell for row in rest if row != first for cell in row}
    is_series = len({re.sub(r"\d+", "0", cell) for cell in first}) < len({*first} - cells)
    known = [cell for cell in first if meaning(cell) and cell not in cells]
    if named_ends(first) or known[1:] or (is_series and len(words) == len(first)):
        return True
    if len(words) < len(first) - first.count("") or not cells.isdisjoint(filter(None, first)):
        return False
    ends = [cell for row in rest for cell in row[:2]]
    return None if len({*ends}) < len(ends) or any(map(meaning, first)) else False


def _counts(table: list[list[str]], header: bool | None) -> tuple[int, int] | None:
    """Return how many opening rows count the nodes and edges, as "n m" does, and n. Else None."""
    taken = 2 if [*map(len, table[:2])] == [1, 1] else 1
    words, body = [word for fields in table[:taken] for word in fields], table[taken:]
    if not body or len(words) > 3 or not all(map(str.isdecimal, words)):
        return None
    counts, agrees = [*map(int, words)], str(len(body)) in words
    n = counts[1] if agrees and counts[1:] and len(body) not in counts[1:] else counts[0]
    names = {name for fields in body for name in fields[:2]}
    needed = max([len(names), *(int(name) for name in names if name.isdecimal())])
    if not counts[1:] and (agrees or n >= needed):
        return 1, n * (not agrees or n == needed)
    if n < needed or (counts[2:] and counts[1] != n) or not (agrees or n <= needed + 1):
        return None
    if len(table[0]) < min(map(len, body)) or (agrees and (header or n < len(body) or counts[2:])):
        return taken, n
    if header is None and (agrees or (len(body) > 4 and counts[-1] > n)):
        raise Unclear(f"does {brief(table[0])} count the nodes and the edges?", HEADER_OR_NOT)
    return None
