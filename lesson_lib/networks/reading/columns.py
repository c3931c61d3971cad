"""Decide which columns of a table hold nodes.

Columns of nodes share their values. So the nodes are in the first column that shares its values
with others, and in those others. Two such columns list edges, and more make a survey.
"""

from itertools import combinations, islice, pairwise, zip_longest

from lesson_lib.networks.reading import cells
from lesson_lib.networks.reading.headings import NO_NODES, meaning, stem
from lesson_lib.networks.reading.question import Arguments
from lesson_lib.networks.reading.rows import Rows


class Sample:
    """Up to 10,000 cells of one column. Columns like "Pick 1" and "Pick 2" have one `series`."""

    def __init__(self, at: int, heading: list[str], sample: tuple[str, ...]) -> None:
        self.at, self.heading, self.cells = at, "".join(heading[at : at + 1]), sample
        self.meaning = meaning(self.heading)
        numbered = stem(self.heading) if stem(self.heading) not in (self.heading, "#") else ""
        self.series = self.meaning if self.meaning in ("friend", "foe") else numbered
        self.names = {cell for cell in {*sample} if not cells.is_missing(cell)}
        self.is_numeric = all(map(cells.is_number, self.names))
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
    table = [Sample(at, rows.heading, column) for at, column in enumerate(islice(sampled, 100))]
    free = [column for column in table if column.is_free]
    if not free[1:]:
        is_tally = rows.heading and table[0].is_numeric and table[0].is_unique  # "degree, count"
        is_sure = not (table[2:] or is_tally) and table[0].shares(table[-1]) > 0
        return [0, 1], is_sure, [{"form": "edges", "columns": (0, 1)}]
    first, people = free[0], sorted(free[:12], key=lambda column: column.meaning == "friend")
    if free[2:] and _numbers_the_rows(*free[:3]):
        del free[0]  # it holds no end of an edge, but it may still hold a survey's people
    a, *others = next(([a, *found] for a in people if (found := _partners(a, free))), free[:2])
    if free[3:] and not rows.heading and _has_layers(*free[:4]):
        a, others = free[0], [free[2]]
    b, series = others[0], {c.series for c in others}
    if others[1:]:  # "Friend 1", "Friend 2" and "Enemy" are two series, which may not be mixed
        is_asked = b.series == "friend" or (len(others) > 2 and not b.meaning)
        signs = is_asked + a.is_unique + (not a.is_numeric)
        is_sure = signs > 1 and len(series) == 1 and not a.same_series(b)
    else:
        is_sure = _has_no_rival(a, b, free) and _lists_edges(a, b, table)
    return [c.at for c in (a, *others)], is_sure, _choices(a, others, first, free)


def _choices(a: Sample, others: list[Sample], first: Sample, free: list[Sample]) -> list[Arguments]:
    """Return the arguments of each plausible reading. The likeliest joins `a` to `others`."""
    surveys = [[a, *others], *([a, *(c for c in others if c.series == b.series)] for b in others)]
    whole = [first, *(c for c in free if c is not first and c.is_numeric == others[0].is_numeric)]
    ticks = [c for c in free if c.is_unique and not c.is_numeric][:1] or [first]
    ticks += [c for c in free if all(map(cells.is_yes_or_no, c.names))]
    pairs = sorted(combinations(free[:8], 2), key=lambda x: x[0].loops(x[1]) - x[0].shares(x[1]))
    ways = [("adjacency", survey) for survey in surveys if others[1:]]
    ways += [("adjacency", whole)] if first.is_unique and whole[2:] else []
    ways += [("incidence", ticks)] if ticks[2:] else []
    ways += [("edges", [*pair]) for pair in [(a, others[0]), *pairs[:2], *pairwise(free[:3])]]
    ways += [("incidence", whole)] if first.heading and whole[2:] else []
    distinct = dict.fromkeys((form, tuple(c.at for c in way)) for form, way in ways)
    return [{"form": form, "columns": columns} for form, columns in distinct]


def _numbers_the_rows(a: Sample, b: Sample, c: Sample) -> bool:
    """Return whether column `a`, which stands before `b` and `c`, only tells the rows apart."""
    is_id = a.meaning == "number" and not a.series and (b.meaning, c.meaning) != ("number", "")
    counts = a.rises and len(a.cells) > 9 and a.shares(b) < b.shares(c)
    return bool(
        (a.is_unique and (is_id or counts)) or (a.is_numeric and b.heading and not a.heading)
    )


def _has_layers(a: Sample, b: Sample, c: Sample, d: Sample) -> bool:
    """Return whether four columns hold a node, its layer, another node and its layer."""
    return a.is_numeric == c.is_numeric and min(b.loops(d), b.shares(d)) > 0.5


def _partners(a: Sample, free: list[Sample]) -> list[Sample]:
    """Return the columns that name the same nodes as column `a`."""
    others = [b for b in free if b is not a and a.loops(b) < 0.3]
    shared = [b for b in others if a.shares(b) > (0.05 if a.is_numeric else 0)]
    if any(map(a.same_series, shared)):
        return [*filter(a.same_series, others)]
    # Numbers agree by chance. So they need a telling heading, or must stand side by side.
    after = next((b for b in free if b.at > a.at and b.is_numeric), a)
    found = [b for b in shared if not b.is_numeric or (b.series == after.series == "friend")]
    if not found and after in shared:
        is_clear = a in free and len(a.cells) > 9 and not a.loops(after) and len(free[0].names) > 1
        is_asked = a.heading and a.is_unique and after.series and not after.meaning
        if a is free[0] or ((is_clear or is_asked) and a.shares(after) > 0.3):
            found = [after]
    return [b for b in others if b in found or any(map(b.same_series, found))]


def _has_no_rival(a: Sample, b: Sample, free: list[Sample]) -> bool:
    """Return whether no other column could take the place of `a` or `b` as the end of an edge."""
    before = [c for c in free if c.at < min(a.at, b.at) and (a.series or not a.is_unique)]
    is_named = any(c.is_unique and (c.meaning or not c.is_numeric) for c in before)
    if before[1:] or is_named or (a.loops(b) >= 0.3 and (a.at or free[2:])):
        return False  # as in "Name, Club 1, Club 2"
    c = next((c for c in free if c.at > b.at and len(c.names) > 1), None)
    if c is None or not a.is_numeric or a.same_series(b):
        return True
    usual, is_clean = a.shares(b), not b.loops(c)
    if any(x.shares(c) > 3 * usual and x.loops(c) < 0.1 for x in (a, b)):
        return False
    if a.is_unique:  # it may number the rows, or hold the people of a survey
        return not (is_clean and a.rises and (b.shares(c) > usual or b.names | c.names <= a.names))
    # A first column that never falls may hold times or layers, if it makes loops or repeats.
    is_poor = a.loops(b) or len({*zip(a.cells, b.cells, strict=True)}) < len(a.cells)
    return not (is_clean and a.rises and is_poor and (b.shares(c) > usual / 2 or len(b.names) == 1))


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
