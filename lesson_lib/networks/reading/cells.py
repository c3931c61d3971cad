"""Tell what one cell of a file holds: a number, a list of names, a tie or no tie."""

import re
import unicodedata
from collections.abc import Collection

NUMBER = r"[-+]?[.,]?\d[\d.,]*([eE][-+]?\d+)?%?"
YES = "x|y|yes|true|wahr|vrai|vero|verdadei?ro|oui|ja|s[iíì]|sim|tak|да|あり|是"
NO = "no?|not .+|never|fals(e|ch|o)|faux|non|nein|nee|nej|nie|não|нет|なし|否"
REFUSED = (
    "absent|off|inactive|strangers?|pending|declined|rejected|refused|denied|blocked"
    "|removed|deleted|(un|dis)(connected|linked|related|acquainted)|(i )?(do|does|did)n.?t .+"
)
ZERO = rf"[-+]?[.,]?0[0.,]*([eE][-+]?\d+)?%?|[F✗✘❌☐]|(?i:{NO}|{REFUSED})"
TICK = rf"1([.,]0+)?([eE]\+0+)?|[T✓✔✅☑]\ufe0f?|(?i:{YES})"
NOBODY = "none|nobody|no one|nadie|ningun[oa]|ninguém|nessuno|niemand|keine?r?|personne|aucune?"
MISSING = rf"|NA|na|NaN|nan|[-–—.?]+|(?i:#?n/a|null|inf|#div/0!|#value!|{NOBODY})"
AND = "and|und|et|y|e|en|och|og|[&+]"
LIST_MARKS = ";|；、，"  # each of these separates names more surely than a comma does
WHOLE = re.compile(r"(0|-?[1-9][0-9]{0,30})(?:\.([0-9]+))?(?:[eE]\+?([0-9]{1,3}))?")

is_number = re.compile(NUMBER).fullmatch
is_fraction = re.compile(r"-?\d*\.\d*[1-9]\d*").fullmatch
is_time = re.compile(r"\d+[-/]\d+[-/]\d+|\d+\.\d+\.\d{4}|\d+:\d\d").match
is_clock = re.compile(r"(19|20)\d\d|1\d{9,}|\d*0").fullmatch  # years, seconds or steps of ten
is_mark = re.compile(r"[^\w\s.?–—✗✘❌☐-]\ufe0f?|[vV]").fullmatch  # it may serve as a tick
is_total = re.compile(r"(?i)all|sum|(grand )?total").fullmatch
is_zero = re.compile(ZERO).fullmatch
is_missing = re.compile(MISSING).fullmatch
is_no_tie = re.compile(f"{ZERO}|{MISSING}").fullmatch
is_yes_or_no = re.compile(f"{TICK}|{ZERO}|{MISSING}").fullmatch
is_entry = re.compile(f"{NUMBER}|{TICK}|{ZERO}|{MISSING}").fullmatch  # of a matrix


def names_in(cell: str, known: Collection[str] = ()) -> list[str]:
    """Split a cell that lists names. A name in `known` stays whole, even if it holds a comma."""
    if cell in known or cell.isalnum():
        return [cell]
    text = cell[1:-1] if cell[:1] + cell[-1:] in ("[]", "{}") else cell
    mark = next((mark for mark in LIST_MARKS if mark in text), ",")
    parts = [part.strip(" '\"") if text != cell else part.strip() for part in text.split(mark)]
    names: list[str] = []
    while parts:
        joined = (glue.join(parts[:size]) for size in (3, 2) for glue in (", ", ",") if mark == ",")
        name = next((name for name in joined if name in known), parts[0])
        del parts[: name.count(",") + 1 if mark == "," else 1]
        names += [name] if name in known else _separate(name.removeprefix("and "), known)
    return names


def _separate(text: str, known: Collection[str]) -> list[str]:
    """Split "Ann and Bo" if one of the names is known, and "Ann/Bo" or "Ann Bo" if both are."""
    for joint, enough in ((f" (?:{AND}) ", any), (" ?/ ?", all), (" +", all)):
        parts = re.split(joint, text)
        if parts[-1] not in known and parts[-1].removesuffix(".") in known:
            parts[-1] = parts[-1][:-1]  # the list was written as a sentence
        if enough(part in known for part in parts):
            return parts
    return [text]


def whole_number(name: str) -> int | None:
    """Return the integer that `name` spells, as in "7", "7.0" or "1.20e+02", or else None.

    "007" gives None because it may be a name, and "1.2e+11" because it may have lost digits.
    """
    match = WHOLE.fullmatch(name if name.isascii() else unicodedata.normalize("NFKC", name))
    if not match:
        return None
    decimals, shift = match[2] or "", int(match[3] or 0)
    exact = len(decimals) >= shift and not decimals[shift:].strip("0")
    return int(match[1] + decimals[:shift]) if exact else None
