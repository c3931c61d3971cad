"""Read a table that has one row for each edge, once its two columns of nodes are known."""

import re
from itertools import chain

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading import names
from lesson_lib.networks.reading.headings import find_column, heading_key, meaning, named_ends
from lesson_lib.networks.reading.names import NUMBER, TICK, ZERO, is_missing, is_no_tie
from lesson_lib.networks.reading.options import Column, Options
from lesson_lib.networks.reading.question import Unclear
from lesson_lib.networks.reading.rows import Rows

KONECT = re.compile(r"%\s*(bip|sym|asym)\b")  # its columns are the two ends, a weight and a time


def read_edge_rows(rows: Rows, heading: list[str], columns: list[int], options: Options) -> Network:
    """Return the network whose ends are in these columns. A row with no tie still adds nodes."""
    konect, width = KONECT.match(rows.opening), max(map(len, rows.fields))
    heading = (heading or (["", "", "weight", "time"] if konect else [])) + [""] * width
    lefts, rights = map(rows.column, columns)
    if "" in lefts or not any(rights):
        at = lefts.index("") if "" in lefts else 0
        raise ValueError(f"{rows.describe(at)}, but an edge needs two nodes")
    nobody = {""} if options.form else {*filter(is_missing, {*rights})} - {*lefts}
    alone = {at for at, name in enumerate(rights) if name in nobody} if nobody else set()
    if alone and not options.form:
        _check_alone(rows, columns, alone)
    weight = _weight_column(rows, heading[:width], columns, options.weight, alone)
    weights = [] if weight is None else rows.column(weight)
    noes = {*filter(is_no_tie, {*weights})} - ({""} if rows.by_spaces else set())
    dropped = alone | {at for at, value in enumerate(weights) if value in noes}
    ends = [*chain.from_iterable(zip(lefts, rights, strict=True))]
    nodes = []
    if dropped:
        nodes = [end for at, end in enumerate(ends) if at % 2 == 0 or end not in nobody]
        ends = [end for at, end in enumerate(ends) if at // 2 not in dropped]
    first, second = (repr(heading[at] or at) for at in columns)
    origin = f"an edge list, from columns {first} and {second}"
    origin = names.without_zeros(origin, len(dropped - alone))
    bipartite = konect[1] == "bip" if konect and options.bipartite is None else options.bipartite
    if bipartite is None:
        bipartite = _are_two_sides([heading[at] for at in columns], {*lefts}, {*rights})
    if bipartite:
        return names.two_sided(ends, origin, (lefts, [end for end in rights if end not in nobody]))
    network = names.numbered(ends, origin, nodes)
    if damaged := names.damaged_name(network):
        at = next(at for at, fields in enumerate(rows.fields) if damaged in fields)
        raise ValueError(f"line {rows.lines[at]}: {damaged!r} is no node, but a damaged value")
    return network


def _check_alone(rows: Rows, columns: list[int], alone: set[int]) -> None:
    """Raise Unclear if a row with one node may be a damaged edge, a total or a note."""
    lefts = rows.column(columns[0])
    tied = {name for at, name in enumerate(lefts) if at not in alone}
    spaces = max((name.count(" ") for name in tied), default=0)
    are_numbers = all(map(str.isdigit, tied))
    for at in sorted(alone):
        numbers = filter(NUMBER.fullmatch, rows.fields[at][max(columns) + 1 :])
        is_note = lefts[at].count(" ") > spaces + 1 or (are_numbers and not lefts[at].isdigit())
        if lefts[at] in tied or is_note or not all(map(is_no_tie, numbers)):
            reason = f"{rows.describe(at)}, but an edge needs two nodes. Does it stand alone?"
            raise Unclear(
                reason, [{"form": f, "columns": (*columns,)} for f in ("edges", "adjacency")]
            )


def _weight_column(
    rows: Rows, heading: list[str], ends: list[int], given: Column | None, alone: set[int]
) -> int | None:
    """Return the column in which 0 means no tie, or None. The rows in `alone` hold no edge.

    Only a heading such as "weight" lets a 0 drop an edge. Any other doubtful value raises Unclear.
    """
    if given is not None:
        at = None if given is False else find_column("weight", given, heading)
        if at in ends or (at or 0) >= len(heading):
            raise ValueError(f"weight must be a column besides the nodes', not {given!r}")
        return at
    others = [
        at for at, name in enumerate(heading[:100]) if at > max(ends) or (name and at not in ends)
    ]
    weight = next((at for at in others if meaning(heading[at]) == "weight"), None)
    found = []
    for at in others:
        kind, cells = meaning(heading[at]), rows.column(at)
        values = {cell for i, cell in enumerate(cells) if i not in alone} if alone else {*cells}
        noes = {*filter(is_no_tie, values)} - ({""} if rows.by_spaces else set())
        if noes and values != {""} and kind not in ("time", "label"):
            has_zero = kind not in ("relation", "number") and any(map(ZERO.fullmatch, noes))
            is_count = at == weight or (weight is None and has_zero)
            is_answer = noes != values and all(map(TICK.fullmatch, values - noes))
            says_no = len(values) < 9 and any(no.lower() in ("no", "none", "never") for no in noes)
            found += [(at, noes)] if is_count or is_answer or says_no else []
    if any(at != weight or not all(map(ZERO.fullmatch, noes)) for at, noes in found):
        shown = " or ".join(repr(heading[at] or at) for at, _ in found)
        reason = f'does a 0, a blank or a "no" in column {shown} mean that there is no edge?'
        raise Unclear(reason, [{"weight": False}, *({"weight": at} for at, _ in found)])
    return weight if found else None


def _are_two_sides(heading: list[str], left: set[str], right: set[str]) -> bool:
    """Return whether two columns with these headings are numbered apart, as users and films are."""
    shared, kinds, keys = left & right, {*map(meaning, heading)}, [*map(heading_key, heading)]
    if named_ends(heading) or keys[0] == keys[1] != "":
        return False
    if not shared or not all(map(NUMBER.fullmatch, shared)):
        return False
    few, many = sorted((left, right), key=len)
    first = int("0" not in many)
    gapless = all(side == {*map(str, range(first, first + len(side)))} for side in (few, many))
    are_ids = all(key.endswith("id") for key in keys) and not re.search(r"\d|friend", "".join(keys))
    if kinds == {"who", "what"}:
        return True
    if are_ids or kinds > {"what"} or (gapless and 5 <= len(few) < 0.8 * len(many)):
        reason = f"is {min(shared)} the same node in both columns, or are they numbered apart?"
        raise Unclear(reason, [{"bipartite": False}, {"bipartite": True}])
    return False
