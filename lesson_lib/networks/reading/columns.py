"""Decide which columns of a table hold nodes.

Columns of nodes share their values. So the nodes are in the first column that shares its values
with others, and in those others. Two such columns list edges, and more make a survey.
"""

from itertools import combinations, islice, pairwise, zip_longest

from lesson_lib.networks.reading import cells
from lesson_lib.networks.reading.headings import NO_NODES, meaning, series
from lesson_lib.networks.reading.question import Arguments
from lesson_lib.networks.reading.rows import Rows

MANY = 0.3  # a fraction of shared names, or of loops, that is no accident


class Sample:
    """Up to 10,000 cells of one column. Columns like "Pick 1" and "Pick 2" have one `series`."""

    def __init__(self, at: int, heading: str, sample: tuple[str, ...]) -> None:
        self.at, self.heading, self.cells = at, heading, sample
        self.meaning, self.series = meaning(heading), series(heading)
        self.names = {cell for cell in {*sample} if not cells.is_missing(cell)}
        self.is_numeric = all(map(cells.is_entry, self.names))
        self.is_unique = len(self.names) == len(sample)
        self.rises = all(x.isdecimal() and (len(x), x) <= (len(y), y) for x, y in pairwise(sample))
        is_measure = self.is_numeric and any(map(cells.is_fraction, self.names))
        is_time = all(map(cells.is_time, self.names))
        self.is_free = not (self.meaning in NO_NODES or is_measure or is_time)  # may hold nodes

    def same_series(self, other: "Sample") -> bool:
        """Return whether two columns have headings like "Pick 1" and "Pick 2"."""
        return self.series != "" and self.series == other.series

    def shares(self, other: "Sample") -> float:
        """Return the fraction of the names in two columns that occur in both."""
        names = {name for cell in other.names for name in cells.names_in(cell, self.names)}
        return len(self.names & names) / (len(self.names | names) or 1)

    def loops(self, other: "Sample") -> float:
        """Return the fraction of the rows in which two columns hold the same name."""
        pairs = zip(self.cells, other.cells, strict=True)
        return sum(x == y and x in self.names for x, y in pairs) / len(self.cells)


def find_nodes(rows: Rows) -> tuple[list[int], bool, list[Arguments]]:
    """Return the likeliest columns of nodes, whether that choice is certain, and all choices."""
    sampled = zip_longest(*rows.fields[:: len(rows.fields) // 10_000 + 1], fillvalue="")
    headed = zip_longest(rows.heading, islice(sampled, 100), fillvalue="")
    table = [Sample(at, *column) for at, column in enumerate(headed) if column[1]]
    free = [column for column in table if column.is_free]
    if not free[1:]:
        is_tally = rows.heading and table[0].is_numeric and table[0].is_unique  # "degree, count"
        is_sure = not (table[2:] or is_tally) and table[0].shares(table[-1]) > 0
        return [0, 1], is_sure, [{"form": "edges", "columns": (0, 1)}]
    first, kind = free[0], free[1].is_numeric
    people = sorted(free[:12], key=lambda c: (c.meaning == "friend", c.is_numeric != kind))
    if free[2:] and _counts_or_dates(*free[:3]):
        del free[0]  # it holds no end of an edge, but it may still hold a survey's people
    a, *others = next(([a, *found] for a in people if (found := _partners(a, free))), free[:2])
    if free[3:] and not rows.heading and _has_layers(*free[:4]):
        a, others = free[0], [free[2]]
    b = others[0]
    if others[1:]:  # "Friend 1", "Friend 2" and "Enemy" are two series, which may not be mixed
        is_asked = b.series == "friend" or (len(others) > 2 and not b.meaning)
        is_sure = a.is_unique or (is_asked and not a.is_numeric)
        is_sure &= len({c.series for c in others}) == 1 and not a.same_series(b)
    else:
        is_sure = _has_no_rival(a, b, free) and _lists_edges(a, b, table)
    return [c.at for c in (a, *others)], is_sure, _choices(a, others, first, free)


def _choices(a: Sample, others: list[Sample], first: Sample, free: list[Sample]) -> list[Arguments]:
    """Return the arguments of each plausible reading. The likeliest joins `a` to `others`."""
    person = next((c for c in free if c.is_unique and not c.is_numeric), first)
    rest = [c for c in free if c is not person]
    ticks = [person, *(c for c in rest if all(map(cells.is_yes_or_no, c.names)))]
    whole = [first, *(c for c in free if c is not first and c.is_numeric == others[0].is_numeric)]
    pairs = sorted(combinations(free[:8], 2), key=lambda x: x[0].loops(x[1]) - x[0].shares(x[1]))
    surveys = [[a, *others], *([a, *(c for c in others if c.series == b.series)] for b in others)]
    ways = [(form, ticks) for form in ("matrix", "incidence") if ticks[2:]]
    ways += [("adjacency", survey) for survey in surveys if others[1:] or a.is_unique]
    ways += [("adjacency", whole)] if first.is_unique and whole[2:] else []
    ways += [("edges", [*pair]) for pair in [(a, others[0]), *pairs[:2], *pairwise(free[:3])]]
    ways += [("incidence", whole)] if first.heading and whole[2:] else []
    distinct = dict.fromkeys((form, tuple(c.at for c in way)) for form, way in ways)
    return [{"form": form, "columns": columns} for form, columns in distinct]


def _counts_or_dates(a: Sample, b: Sample, c: Sample) -> bool:
    """Return whether column `a`, which stands before `b` and `c`, only counts or dates the rows."""
    if a.is_numeric and b.heading and not a.heading:
        return True  # pandas and R write no heading above their row numbers
    if b.meaning != "node" and not (a.loops(b) or a.loops(c)) and a.shares(b) + a.shares(c) > 0.7:
        return False  # it may hold the people of a survey
    is_id = a.meaning == "number" and not a.series and (b.meaning, c.meaning) != ("number", "")
    counts = a.rises and len(a.cells) > 9 and a.shares(b) < b.shares(c)
    is_clock = all(map(cells.is_clock, a.names)) and not all(map(cells.is_clock, b.names))
    return (a.is_unique and (is_id or counts)) or (is_clock and b.shares(c) > 0)


def _has_layers(a: Sample, b: Sample, c: Sample, d: Sample) -> bool:
    """Return whether four columns hold a node, its layer, another node and its layer."""
    return a.is_numeric == c.is_numeric and min(b.loops(d), b.shares(d)) > 0.5


def _partners(a: Sample, free: list[Sample]) -> list[Sample]:
    """Return the columns that name the same nodes as column `a`."""
    others = [b for b in free if b is not a and a.loops(b) < MANY]
    shared = [b for b in others if a.shares(b) > (0.05 if a.is_numeric else 0)]
    if any(map(a.same_series, shared)):
        return [*filter(a.same_series, others)]
    # Numbers agree by chance. So they need telling headings, or must stand side by side.
    found = [b for b in shared if not b.is_numeric or _are_picks(a, [*filter(b.same_series, free)])]
    after = next((b for b in free if b.at > a.at and b.is_numeric), a)
    is_clear = len(a.cells) > 9 and not a.loops(after) and a.shares(after) > MANY
    is_first = a is free[0] and not any(map(after.same_series, free[2:]))
    if not found and after in shared and a in free and (is_first or is_clear and len(free[0].names) > 1):
        found = [after]
    return [b for b in others if b in found or any(map(b.same_series, found))]


def _are_picks(a: Sample, picks: list[Sample]) -> bool:
    """Return whether a series of columns of numbers names the friends of the people in `a`."""
    if not picks[1:] or picks[0].meaning:
        return len(picks) > 1 and picks[0].meaning == "friend"
    is_pair = not picks[2:] and not any(map(cells.is_missing, picks[1].cells))
    return a.is_unique and not is_pair and not a.loops(picks[0]) and a.shares(picks[0]) > MANY


def _has_no_rival(a: Sample, b: Sample, free: list[Sample]) -> bool:
    """Return whether no other column could take the place of `a` or `b` as the end of an edge."""
    before = [c for c in free if c.at < min(a.at, b.at) and (a.series or not a.is_unique)]
    is_named = any(c.is_unique and (c.meaning or not c.is_numeric or c.shares(a)) for c in before)
    if before[1:] or is_named or (a.loops(b) >= MANY and (a.at or free[2:])):
        return False  # as in "Name, Club 1, Club 2"
    c, usual = next((c for c in free if c.at > b.at and len(c.names) > 1), None), a.shares(b)
    if c is None or a.same_series(b) or (usual and not a.is_numeric):
        return True
    if any(x.shares(c) > 3 * usual and x.loops(c) < 0.1 for x in (a, b)):
        return False
    # A first column that never falls may hold row numbers, times or the people of a survey.
    is_poor = a.loops(b) or len({*zip(a.cells, b.cells, strict=True)}) < len(a.cells)
    is_better = b.shares(c) > usual or b.names | c.names <= a.names
    is_as_good = b.shares(c) > usual / 2 or len(b.names) == 1
    return not (a.rises and not b.loops(c) and (is_as_good if is_poor else a.is_unique and is_better))


def _lists_edges(a: Sample, b: Sample, table: list[Sample]) -> bool:
    """Return whether two columns list edges. If they share no node, `b` may be an attribute."""
    if table[2:] and all(map(cells.is_yes_or_no, a.names | b.names)):
        return False  # they are ticks in a two-mode table
    if a.shares(b) or a.same_series(b) or {a.meaning, b.meaning} == {"who", "what"}:
        return True
    rest = [c for c in table if c not in (a, b) and not c.meaning]  # one of them may be a weight
    is_plain = all(c.is_numeric and (c is rest[0] or not c.heading) for c in rest if c.is_free)
    has_key = any(c.heading and c.is_free and c.is_unique for c in table[: a.at + 1])
    is_star = len(a.names) == 1 and not a.heading
    return (is_plain or is_star) and not (has_key and (table[2:] or a.is_numeric != b.is_numeric))
