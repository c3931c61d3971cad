"""Find where a table's data start, below any titles, counts and headings, and what those say."""

import re
from collections import Counter
from functools import lru_cache
from itertools import chain

from lesson_lib.networks.reading.cells import is_entry, is_missing, is_number, is_time, names_in
from lesson_lib.networks.reading.question import Column, Unclear
from lesson_lib.networks.reading.rows import Rows, Table
from lesson_lib.validation.checks import brief

HEADER_OR_NOT = [{"header": True}, {"header": False}]
IN_SENTENCES = ("weight", "foe", "friend", "node")  # these meanings count in long headings too
NO_NODES = ("time", "label", "weight", "relation")  # these meanings rule out nodes
ENDS = [  # the headings of the two ends of an edge, the most reliable pair first
    ("source|src|from", "target|tgt|dst|dest|destination|to"),
    ("origin|sender|follower|tail", "dst|dest|destination|receiver|recipient|followee|head"),
    ("ego|i|u|home|winner|start(?=node|id|vertex)", "alter|j|v|away|loser|end(?=node|id|vertex)"),
]
AFFIX = "(?:node|vertex|id|name|title|team)*"  # these may be attached, as in "source_node_id"
SIDE_WORD = r"(?i)^[ab]$|(?<![a-z])(from|to|source|target|start|end|home|away)(?![a-z])"
MEANINGS = {  # the words that show what a column holds; the first line that matches counts
    "time": "(t|ts|date|time|datetime|timestamp|timestep|year|month|day|week|season|wave"
    "|minute|round|period|onset|delay)$",
    "label": r"\w*layer\w*|key|index|idx|unnamed|directed|mutual|age|sex|gender|goal|degree",
    "weight": r"\w*weight|strength|count|freq\w*|w|wt|wgt|n|val(ue)?|tie|\w{4,}tie$|combined"
    "|gewicht|peso|poids",
    "foe": "enemy|enemie|hate|dislike|avoid|least|conflict|rival",
    "friend": r"\w*friend|amig[oa]|freund|choice|nominee|nomination|alter|neighbou?r|pick",
    "who": "user|person|people|actor|author|customer|member|student|hero|pollinator|drug|director",
    "what": "item|movie|film|product|paper|book|event|group|club|song|artist|course|comic|plant"
    "|disease|company|board",
    "relation": "type|kind|label|relation(ship)?|interaction|role",
    "node": "node|vertex|name|nombre|character|protein|gene|respondent|pupil|row|col(umn)?|[uvij]",
    "number": "id|no|num|number|edge|link(ed)?|start|end",
}


def heading_key(heading: str) -> str:
    """Return a heading in lower case, with only its letters and digits, for comparison."""
    return re.sub(r"[\W_]", "", heading.lower())


def stem(name: str) -> str:
    """Return a name without the number or the letter that tells "Team 1" or "Team A" apart."""
    return re.sub(r"\d+|[ _.][abAB]$|(?<=[a-z])[AB]$", "#", name)


def series(heading: str) -> str:
    """Return what headings like "Pick 1" and "Pick 2" have in common, or "" for other headings."""
    if meaning(heading) in ("friend", "foe"):
        return meaning(heading)
    common = re.sub(SIDE_WORD, "#", stem(heading))
    return common if common != heading and not heading.isdecimal() else ""


@lru_cache(1000)
def meaning(heading: str) -> str:
    """Return the key of `MEANINGS` that fits a word of the heading, or "" if none does."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).lower())
    is_letter = len(heading_key(heading)) == 1  # "t" is a time, but "t1" and "T cell" are not
    for kind in MEANINGS if len(words) < 4 and "per" not in words else IN_SENTENCES:
        pattern = f"({MEANINGS[kind]})((?<=..)s|id)?"  # "ids" is a plural, but "US" is not
        if any(re.fullmatch(pattern, word) for word in words if word[1:] or is_letter):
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


def find_column(name: str, column: Column, rows: Rows) -> int:
    """Return the index of a column, which the argument `name` gives as an index or a heading."""
    keys = [*map(heading_key, rows.heading)]
    if isinstance(column, str) and heading_key(column) not in keys:
        raise ValueError(f"{name} names {column!r}, but the headings are {brief(rows.heading)}")
    at = keys.index(heading_key(column)) if isinstance(column, str) else column
    if at >= rows.width:
        raise ValueError(f"{name} names column {at}, but the last is {rows.width - 1}")
    return at


def find_start(rows: Rows, header: bool | None) -> tuple[Rows, int]:
    """Return the rows of data with their headings, and the declared number of nodes or 0."""
    table, top = rows.fields, range(min(len(rows.fields), 20))
    at = next((at for at in top if header is not False and _ends_free_text(table, at)), None)
    if at is None:
        at = next(at for at in top if at == top[-1] or not _is_title(rows, at))
    if header is not False and (counts := _counts(table[at:], header)):
        return rows.below(at + counts[0], []), counts[1]
    may_repeat = header is not False and table[at + 3 :] and not named_ends(table[at])
    if may_repeat and _repeats_headings(table, at + 1):  # Qualtrics writes two or three headings
        return rows.below(at + 2 + _repeats_headings(table, at + 2), table[at]), 0
    is_usual = heading_key("".join(table[at][:2])) in ("sourcetarget", "fromto")
    is_heading = is_usual or _is_heading(table[at:])
    # One short line above plain names may be a title, or a person who has no ties.
    is_name = at == len(table[0]) == 1 and not is_number(table[1][0])
    if is_name and is_heading is False and table[0][0].count(" ") <= table[1][0].count(" "):
        at, is_heading = 0, None
    if header is None and is_heading is None:
        raise Unclear(f"{rows.describe(at)}. Is that a heading or an edge?", HEADER_OR_NOT)
    if header or (header is None and is_heading):
        return rows.below(at + 1, table[at]), 0
    # numpy and SNAP put the headings in a comment, as in "# time source target".
    is_clear = len(rows.heading) == len(table[at]) and all(map(str.isidentifier, rows.heading))
    is_clear &= not rows.by_spaces or bool(named_ends(rows.heading))
    return rows.below(at, rows.heading if is_clear and header is None else []), 0


def _ends_free_text(table: Table, at: int) -> bool:
    """Return whether row `at` has headings like "source", and the rows above it are no edges."""
    words = [cell for cell in table[at] if cell[1:] or not at]  # lower down, I and J are nodes
    if not named_ends(words) or not _is_heading(table[at:]):
        return False
    uses = Counter(chain(*table[:1000]))
    edges = [row for row in table[:at] if row[1:] and row[0] and uses[row[0]] + uses[row[1]] > 2]
    return len(edges) < 2 or bool(_is_heading(table))


def _is_title(rows: Rows, at: int) -> bool:
    """Return whether row `at` is free text above the table."""
    fields, below = rows.fields[at], rows.fields[at + 1 : at + 1000]
    if is_number(fields[0]) or any(fields[0] in row or fields[-1] in row for row in below):
        return False
    width = max(map(len, below[len(below) // 2 :]))
    above_counts = all(map(str.isdecimal, below[0])) and len(below[0]) < width > len(fields)
    return len(fields) == 1 or (rows.by_spaces and (len(fields) > width or above_counts))


def _is_heading(table: Table) -> bool | None:
    """Return whether the first row holds headings, or None if it may as well hold data."""
    first, rest = table[0], [row for row in table if row != table[0]]
    if not first[0] and rest and rest[0][0]:
        return True  # pandas and R write an empty heading above their row names
    words = [i for i, cell in enumerate(first) if not (is_number(cell) or is_missing(cell))]
    if not words:
        return False
    early = {stem(name) for cell in {*chain(*rest[:2000])} for name in names_in(cell, first)}
    if any(stem(first[i]) in early for i in words if i < 2):
        return False
    for i in words[:20]:
        column = [row[i] for row in rest[:1000] if row[i:] and not is_missing(row[i])]
        is_unlike = is_number if "#" in stem(first[i]) else re.compile(r"\d").search
        if column and all(map(is_unlike, column)):  # a word stands above numbers, dates or codes
            return None if len(words) < len(first) == 2 else True
    cells = {*chain.from_iterable(rest)}
    new = {*first} - cells
    is_series = len({*map(stem, first)}) < len(new) and len(words) == len(first)
    is_data = len(words) < len(first) - first.count("") or not cells.isdisjoint(filter(None, first))
    known = [cell for cell in new if cell[1:] and (meaning(cell) or cell.endswith("?"))]
    if is_series or named_ends(first) or len(known) > is_data:
        return True
    # If no name occurs twice below the first row, it is no surprise that its names are new too.
    names = (len(names_in(cell)) for cell in chain.from_iterable(rest))
    is_matching = len(cells) == len(first) * len(rest) == sum(names)
    return False if (is_data and not known) or is_matching else None


def _repeats_headings(table: Table, at: int) -> bool:
    """Return whether row `at` holds more headings: only new words, above dates or numbers."""
    words, below = table[at], table[at + 1 : at + 1000]
    if len(words) < max(map(len, below)) or any(is_entry(x) or is_time(x) for x in words):
        return False
    has_dates = len(words) > 3 and all(any(map(is_time, row)) for row in below[1:])
    has_numbers = all(map(is_entry, chain(*below[1:]))) and not any(map(is_number, table[0]))
    return (has_dates or has_numbers) and {*words}.isdisjoint(chain(*below))


def _counts(table: Table, header: bool | None) -> tuple[int, int] | None:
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
        return 1, 0 if agrees and n != needed else n
    if n < needed or (counts[2:] and counts[1] != counts[0]) or not (agrees or n <= needed + 1):
        return None
    if len(table[0]) < min(map(len, body)) or (agrees and (header or n < len(body) or counts[2:])):
        return taken, n
    if header is None and (agrees or (len(body) > 4 and counts[-1] > n)):
        raise Unclear(f"does {brief(table[0])} count the nodes and the edges?", HEADER_OR_NOT)
    return None
