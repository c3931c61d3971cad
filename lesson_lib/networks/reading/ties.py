"""Read the ties in a table's rows, once its columns of nodes are known."""

import re
from itertools import chain, compress

from lesson_lib.networks.network import Network, counted
from lesson_lib.networks.reading import cells
from lesson_lib.networks.reading.headings import find_column, meaning, named_ends, stem
from lesson_lib.networks.reading.nodes import make_network
from lesson_lib.networks.reading.question import Column, Options, Unclear
from lesson_lib.networks.reading.rows import Rows
from lesson_lib.validation.checks import brief

KONECT = re.compile(r"%\s*(bip|sym|asym)\b")  # its columns are the two ends, a weight and a time
NO_ANSWER = r"|0|-\d+|[Nn]ot? [a-z].*|x|nil|(?i:unknown|(i )?don.?t .+)"  # nobody, in a survey
# In a column of words, these rarely mean "no tie". F may be "female", and NO may be Norway.
CODES = {"F", "N", "NA", "NO", "N/A", "NULL"}


def read_list(rows: Rows, columns: list[int], options: Options) -> Network:
    """Join each row's cell in the first of `columns` to the names in the others. [] means all."""
    table, origin = rows.fields, "an adjacency list"
    if columns:
        chosen, (first, *rest) = [*map(rows.column, columns)], map(rows.name, columns)
        for place, at in enumerate(columns[1:], 1):  # a weight of 0 after a name cancels the tie
            if options.weight is not False and meaning(rows.name(at + 1)) == "weight":
                pairs = zip(chosen[place], rows.column(at + 1), strict=True)
                chosen[place] = ["" if cells.is_zero(weight) else name for name, weight in pairs]
        table = [[*row] for row in zip(*chosen, strict=True) if any(row)]
        origin += f", joining column {first} to {', '.join(rest)}"
    people, ends = dict.fromkeys(row[0] for row in table), list[str]()
    if "" in people:
        raise ValueError("one of its rows has neighbours, but no node in front of them")
    is_nobody = re.compile(cells.MISSING + (NO_ANSWER if rows.heading else "")).fullmatch
    # In a survey, "ann" and "ANN" mean Ann, unless they have rows of their own.
    cases = (str.lower, str.upper, str.title, str) if rows.heading else (str,)
    known = {spell(name): name for spell in cases for name in people}
    for node, *others in table:
        for cell in others:
            names = cells.names_in(cell, known)
            is_new = len(names) == cell.count(",") + 1 == 2 and known.keys().isdisjoint(names)
            names = [cell] if is_new and (others[1:] or "," in node) else names  # as "Lee, Ann" is
            friends = (known.get(x, x) for x in names if x in people or not is_nobody(x))
            ends += chain(*((node, friend) for friend in friends))
    sides = [people, ()] if columns and options.bipartite else [people]
    # A name without a row may be a person who did not answer, but it may be a typing error too.
    named = dict.fromkeys(ends[1::2])
    rowless = [name for name in named if name not in people]
    if rows.heading and 0 < len(rowless) < len(named):  # in a two-mode table, no name has a row
        origin += f", with no row for {counted(len(rowless), 'name')} {brief(rowless)}"
    return make_network(ends, origin, *sides)


def read_edge_rows(rows: Rows, columns: list[int], options: Options) -> Network:
    """Return the network whose ends are in two columns. A row with no tie still adds its nodes."""
    if konect := KONECT.match(rows.opening):
        rows = rows._replace(heading=rows.heading or ["", "", "weight", "time"])
    (lefts, rights), lines = map(rows.column, columns), rows.lines
    nobody = {*filter(cells.is_missing, {*rights})} - {*lefts}
    if options.weight is False and not options.form:
        nobody.discard("NA")  # it is also the code of Namibia
    if "" in lefts or nobody == {*rights} or (nobody and not options.form):
        at = lefts.index("") if "" in lefts else min(map(rights.index, nobody))
        reason = f"{rows.describe(at)}, but an edge needs two nodes. Does one node stand alone?"
        choices = [{"form": "edges", "columns": (*columns,)}, {"form": "adjacency"}]
        raise Unclear(reason, [*choices, {"weight": False}] if "NA" in nobody else choices)
    is_tie = [right not in nobody for right in rights]
    rows = rows._replace(fields=[*compress(rows.fields, is_tie)])
    ends = [*chain.from_iterable(compress(zip(lefts, rights, strict=True), is_tie))]
    origin = f"an edge list, from columns {' and '.join(map(rows.name, columns))}"
    kept = _kept(rows, columns, options.weight)
    origin += _two_words(rows, columns) if all(kept) else ""
    bipartite = konect[1] == "bip" if konect and options.bipartite is None else options.bipartite
    if _are_two_sides(rows, columns) if bipartite is None else bipartite:
        return make_network(ends, origin, lefts, (), kept=kept)
    # Nodes that have an edge are numbered first, and nodes that stand alone come last.
    tied = (end for at, is_kept in enumerate(kept) if is_kept for end in ends[2 * at : 2 * at + 2])
    network = make_network(ends, origin, chain(tied, ends, lefts), kept=kept)
    words = [x for x in network.labels if isinstance(x, str) and cells.whole_number(x) is None]
    odd = rf"{cells.MISSING}|-?\d*[.,]\d+([eE].\d+)?|" if len(words) < network.num_nodes else ""
    if damaged := next(filter(re.compile(odd + ".*#REF!.*").fullmatch, words), None):
        line = lines[(lefts if damaged in lefts else rights).index(damaged)]
        raise ValueError(f"line {line}: {damaged!r} is no node, but a damaged value")
    return network


def _kept(rows: Rows, ends: list[int], given: Column | None) -> list[bool]:
    """Return whether each row holds a tie, or [] if no column decides that.

    If the user has not `given` a column, only a 0 or a "no" in a column of weights drops a tie.
    """
    headed = {at for at, heading in enumerate(rows.heading[:100]) if heading}
    others = sorted({*headed, *range(max(ends), min(rows.width, 100))} - {*ends})
    weight = next((at for at in others if meaning(rows.name(at)) == "weight"), None)
    if given is not None:
        weight = None if given is False else find_column("weight", given, rows)
    elif doubts := [at for at in others if _is_doubtful(rows, at, weight)]:
        shown = " or ".join(map(rows.name, doubts))
        reason = f'does a 0, a blank or a "no" in column {shown} mean that there is no edge?'
        raise Unclear(reason, [{"weight": at} for at in [False, *doubts, weight] if at is not None])
    if weight in ends:
        raise ValueError(f"weight must be a column besides the nodes', not {given!r}")
    weights = [] if weight is None else rows.column(weight)
    noes = {*filter(cells.is_zero if given is None else cells.is_no_tie, {*weights})}
    return [value not in noes for value in weights]


def _two_words(rows: Rows, ends: list[int]) -> str:
    """Return a remark on a column of just two words, one of which might mean "no tie", or ""."""
    for at, first in enumerate(rows.fields[0][:100]):
        if at in ends or not first[:1].isalpha():
            continue
        words = {*rows.column(at)}
        if len(words) == 2 and all(word[:1].isalpha() for word in words):
            either = " or ".join(map(brief, sorted(words)))
            return f", with an edge whether column {rows.name(at)} is {either}"
    return ""


def _is_doubtful(rows: Rows, at: int, weight: int | None) -> bool:
    """Return whether a column holds a value that might mean "no tie", or might not."""
    kind, values = meaning(rows.name(at)), {*rows.column(at)} - ({""} if rows.by_spaces else set())
    noes = {*filter(cells.is_no_tie, values)}
    if noes in (values, set()) or kind in ("time", "label"):
        return False
    if at == weight:
        return not all(map(cells.is_zero, noes))
    has_word = len(values) < 9 and any(no[:1].isalpha() for no in noes - CODES)
    may_count = kind == "weight" or (weight is None and kind not in ("relation", "number", "node"))
    is_count = may_count and noes != {""} and any(map(cells.is_number, values))
    return has_word or is_count or all(map(cells.is_yes_or_no, values))


def _are_two_sides(rows: Rows, columns: list[int]) -> bool:
    """Return whether two columns are numbered apart, as users and films are, or raise Unclear."""
    heading = [rows.heading[at] for at in columns if any(rows.heading[at : at + 1])]
    few, many = sorted(({*rows.column(at)} for at in columns), key=len)
    kinds, shared, first = {*map(meaning, heading)}, few & many, int("0" not in many)
    is_one_kind = named_ends(heading) or len({*map(stem, heading)}) < len(heading)
    if is_one_kind or "friend" in kinds or not shared or not all(map(cells.is_number, shared)):
        return False
    have_no_gaps = all(side == {*map(str, range(first, first + len(side)))} for side in (few, many))
    are_ids = kinds > {"what"} or (heading and all(x.lower().endswith("id") for x in heading))
    if kinds != {"who", "what"} and (are_ids or (have_no_gaps and 5 <= len(few) < 0.8 * len(many))):
        reason = f"is {min(shared)} the same node in both columns, or are they numbered apart?"
        raise Unclear(reason, [{"bipartite": False}, {"bipartite": True}])
    return kinds == {"who", "what"}
