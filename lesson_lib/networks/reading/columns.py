"""Decide what a table's columns mean, from the user's options, the headings and the values."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import TypeAlias

from lesson_lib.networks.reading.names import NUMBER, ZERO, whole_number
from lesson_lib.validation.checks import brief, flag, sequence, whole

Column: TypeAlias = int | str
FORMS = ("edges", "matrix", "incidence", "adjacency")
WHICH_FORM = 'Pass form="edges", form="matrix", form="incidence" or form="adjacency"'
# The patterns below are matched against a heading's `heading_key`.
# AFFIX matches words that may be attached to a heading, as in "source_node_id".
AFFIX = "(?:node|vertex|id|name|title)*"
ENDS = [  # headings for the two ends of an edge, the most reliable pair first
    ("source|src|from", "target|tgt|dst|dest|destination|to"),
    (
        "origin|sender|follower|tail|ego",
        "dst|dest|destination|receiver|recipient|followee|head|alter",
    ),
    ("i|u", "j|v"),
]
# Headings of columns that do not hold nodes.
NO_NODE = re.compile(
    r"|unnamed0|(edge|row|link)?(id|index|idx|no|num|number)|edge|t|year|month|day|week|season|wave"
    r"|round|period|layer|weight|value|count|type|(date|time)\w*"
)
# Headings of columns in which 0 means that there is no edge.
WEIGHT = re.compile(
    r"\w*(weight|strength|count|freq)\w*|w|wt|wgt|n|val(ue)?|ties?|\w{4,}tie|edge|link(ed)?|gewicht|peso|poids"
)
# Headings of columns in which 0 is an ordinary value.
NO_WEIGHT = re.compile(
    r"\w*(id|time|date|type|year|day|index|key|layer)|t|timestamp|directed|start|end"
)
# Headings for the two sides of a typical bipartite network, such as users and movies.
WHO = re.compile(
    r"(user|person|actor|author|customer|member|student|hero|pollinator|drug|director)" + AFFIX
)
WHAT = re.compile(
    r"(item|movie|film|product|paper|book|event|group|club|song|artist|course|comic|plant|disease|company|board)"
    + AFFIX
)


@dataclass(frozen=True)
class Options:
    """What the user has said about a file. The fields are the keyword arguments of `read_edges`."""

    header: bool | None = None
    columns: Sequence[Column] | None = None
    encoding: str | None = None
    form: str | None = None
    weight: Column | None = None
    bipartite: bool | None = None

    def __post_init__(self) -> None:
        if self.form not in (None, *FORMS):
            raise ValueError(f"form must be one of {', '.join(FORMS)}, not {brief(self.form)}")
        if self.bipartite is not None:
            flag("bipartite", self.bipartite)
        if self.columns is not None:
            columns = tuple(sequence("columns", self.columns, "two numbers or headings"))
            if not len(columns) == len({*columns}) == 2:
                raise ValueError(f"columns must be two different ones, not {brief(columns)}")
            object.__setattr__(self, "columns", columns)


def heading_key(heading: str) -> str:
    """Return a heading in lower case, with only its letters and digits, for comparison."""
    return re.sub(r"[\W_]", "", heading.lower())


def named_columns(heading: list[str]) -> list[int]:
    """Return the indices of two columns with headings like "source" and "target", or else []."""
    keys = [*map(heading_key, heading)]
    is_alphabet = sum(len(key) == 1 for key in keys) > 5  # then "i" and "j" are a matrix's labels
    for pair in ENDS[: len(ENDS) - is_alphabet]:
        found = [
            [i for i, key in enumerate(keys) if re.fullmatch(f"{AFFIX}(?:{end}){AFFIX}", key)]
            for end in pair
        ]
        if all(found):
            return [places[0] for places in found]
    return []


def paired_columns(heading: list[str]) -> list[int]:
    """Return the indices of the first two columns named like "person1" and "person2", or []."""
    keys = [*map(heading_key, heading)]
    for (i, first), (j, second) in combinations(enumerate(keys[:30]), 2):
        for one, two in (
            ("1", "2"),
            ("0", "1"),
            ("a", "b"),
            ("start", "end"),
            ("home", "away"),
            ("from", "to"),
            ("source", "target"),
            ("winner", "loser"),
        ):
            spots = [match.start() for match in re.finditer(one, first)]
            twin = any(first[:at] + two + first[at + len(one) :] == second for at in spots)
            if twin and (i == 0 or not re.search(r"start|time|date|year|score|goal", first)):
                return [i, j]
    return []


def find_column(name: str, column: Column, heading: list[str]) -> int:
    """Return the index of `column`, which is given as an index or as one of the headings.

    `name` is the argument that it came from, for the error message.
    """
    if not isinstance(column, str):
        return whole(name, column)
    keys = [*map(heading_key, heading)]
    if heading_key(column) not in keys:
        raise ValueError(f"{name} names {column!r}, but the headings are {brief(heading)}")
    return keys.index(heading_key(column))


def weight_column(heading: list[str], body: list[list[str]], nodes: Sequence[int]) -> int | None:
    """Return the index of the column in which 0 means that there is no edge, or None.

    That is a column with a heading like "weight", or else perhaps the one after the `nodes`
    columns. Raise ValueError if that column has zeros whose meaning is unclear.
    """
    keys = {at: heading_key(name) for at, name in enumerate(heading) if at not in nodes}
    for at, key in keys.items():
        if WEIGHT.fullmatch(key):
            return at
    at = max(nodes) + 1
    column = [fields[at] for fields in body if len(fields) > at]
    zeros = sum(bool(ZERO.fullmatch(field)) for field in column)
    if not zeros or NO_WEIGHT.fullmatch(keys.get(at, "")):
        return None
    ticks = [whole_number(field) or 0 for field in column]
    if heading or zeros == len(column) or ticks == sorted(ticks) or len(body[0]) > at + 2:
        raise ValueError(
            f"does a 0 in column {brief(heading[at] if heading[at:] else at)} mean that there is "
            f"no edge? Pass weight={at} if so, and weight=False if not"
        )
    return at


def are_two_sides(names: Sequence[str], ends: Sequence[str]) -> bool:
    """Guess whether the two node columns are numbered separately, as users and movies would be.

    `names` holds their two headings, or is empty. `ends` holds the two nodes of each edge in turn.
    Raise ValueError if it is unclear whether a number means the same node in both columns.
    """
    keys = [*map(heading_key, names)]
    if keys and (named_columns([*names]) or paired_columns([*names])):
        return False
    shared = {*ends[::2]} & {*ends[1::2]}
    if not shared or not all(map(NUMBER.fullmatch, shared)):
        return False
    if any(map(WHO.fullmatch, keys)) and any(map(WHAT.fullmatch, keys)):
        return True
    are_ids = bool(keys) and all(key.endswith("id") for key in keys)
    if are_ids or any(map(WHAT.fullmatch, keys)) or _are_counted_apart(ends):
        names = names or ["left", "right"]
        raise ValueError(
            f"are {names[0]} {min(shared)} and {names[1]} {min(shared)} one node? Pass "
            "bipartite=False if so, and bipartite=True if the two columns are numbered apart"
        )
    return False


def _are_counted_apart(ends: Sequence[str]) -> bool:
    """Return whether the two node columns seem to be numbered separately.

    They do if each uses consecutive integers from 0 or 1, and one uses clearly fewer than the
    other. `ends` holds the two nodes of each edge in turn.
    """
    few, many = sorted(({*ends[::2]}, {*ends[1::2]}), key=len)
    first = int("0" not in many)
    gapless = all(side == {*map(str, range(first, first + len(side)))} for side in (few, many))
    return gapless and 5 <= len(few) < 0.8 * len(many)
