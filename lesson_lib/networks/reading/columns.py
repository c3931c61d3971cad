"""Decide which columns of a table hold nodes, from the names that the columns share.

A column that shares its names with several others holds the people of a survey. In any other table,
each pair of columns gets a score, and the best pair must score clearly more than all the others.
"""

from itertools import combinations, islice, pairwise, zip_longest
from math import sqrt

from lesson_lib.networks.reading import cells
from lesson_lib.networks.reading.headings import NO_NODES, meaning, series
from lesson_lib.networks.reading.question import Arguments
from lesson_lib.networks.reading.rows import Rows

FEW, MANY = 0.05, 0.3  # a small and a large fraction, of shared names or of loops


class Sample:
    """Up to 10,000 cells of one column. Columns like "Pick 1" and "Pick 2" have one `series`."""

    def __init__(self, at: int, heading: list[str], sample: tuple[str, ...]) -> None:
        self.at, self.heading, self.cells = at, "".join(heading[at : at + 1]), sample
        self.meaning, self.series = meaning(self.heading), series(self.heading)
        self.names = {cell for cell in {*sample} if not cells.is_missing(cell)}
        self.is_numeric = all(cells.is_entry(x) and x.count(",") < 2 for x in self.names)
        self.is_unique = len(self.names) == len(sample)
        self.rises = [*sample] == sorted(sample, key=lambda cell: (len(cell), cell))
        is_measure = self.is_numeric and any(map(cells.is_fraction, self.names))
        is_time = all(map(cells.is_time, self.names))
        self.is_free = not (self.meaning in NO_NODES or is_measure or is_time)  # may hold nodes

    def is_paired(self, other: "Sample") -> bool:
        """Return whether two headings are like "Pick 1" and "Pick 2", or "user" and "film"."""
        return self.series == other.series != "" or {self.meaning, other.meaning} == {"who", "what"}

    def shares(self, other: "Sample") -> float:
        """Return the fraction of the names in two columns that occur in both."""
        names = {name for cell in other.names for name in cells.names_in(cell, self.names)}
        return len(self.names & names) / (len(self.names | names) or 1)

    def loops(self, other: "Sample") -> float:
        """Return the fraction of the rows in which two columns hold the same name."""
        pairs = zip(self.cells, other.cells, strict=True)
        return sum(x == y and x in self.names for x, y in pairs) / len(self.cells)

    def distinct(self, other: "Sample") -> float:
        """Return the fraction of the rows in which two columns do not repeat an earlier pair."""
        return len({*zip(self.cells, other.cells, strict=True)}) / len(self.cells)


Pair = tuple[Sample, Sample]


def find_nodes(rows: Rows) -> tuple[list[int], bool, list[Arguments]]:
    """Return the likeliest columns of nodes, whether that choice is certain, and all choices."""
    sampled = zip_longest(*rows.fields[:: len(rows.fields) // 10_000 + 1], fillvalue="")
    table = [Sample(at, rows.heading, column) for at, column in enumerate(islice(sampled, 100))]
    free = [column for column in table if column.is_free]
    if not free[1:]:
        is_tally = rows.heading and table[0].is_unique  # as in "degree, count"
        is_sure = not (table[2:] or is_tally) and table[0].shares(table[-1]) > 0
        return [0, 1], is_sure, [{"form": "edges", "columns": (0, 1)}]
    if free[3:] and not rows.heading and free[1].loops(free[3]) > 0.5 and len(free[3].names) > 1:
        del free[3], free[1]  # these two repeat each other, as in "node, layer, node, layer"
    scores = {(a, b): _score(a, b, free) for a, b in combinations(free[:12], 2)}
    pairs = sorted(scores, key=scores.__getitem__, reverse=True)
    if survey := next(([a, *found] for a in free[:12] if (found := _friends(a, free))), []):
        return [c.at for c in survey], _is_one_kind_of_tie(*survey), _choices(survey, pairs, free)
    (a, b), *rivals = pairs
    lead = 1.25 if b is free[1] and a.distinct(b) == 1 else 2  # the first two need a smaller lead
    is_best = all(scores[a, b] >= lead * scores[rival] for rival in rivals)
    is_best &= a in free[:2] or not a.is_numeric  # numbers further right may be attributes
    return [a.at, b.at], is_best and _lists_edges(a, b, table), _choices([], pairs, free)


def _score(a: Sample, b: Sample, free: list[Sample]) -> float:
    """Return how much two columns look like the two ends of edges.

    Such columns share many names, make few loops and repeats, and stand near the left. The factors
    were chosen to misread as few generated tables as possible.
    """
    score, loops, distinct, place = a.shares(b), a.loops(b), a.distinct(b), free.index(b)
    between = free[free.index(a) + 1 : place]
    if a.is_paired(b) or (score and not b.is_numeric and loops < FEW and distinct > MANY):
        score = 2 * score + 0.5  # numbers may agree by chance, but headings and names do not
    elif a.is_unique and (between or a.meaning == "number" or (b.heading and not a.heading)):
        score *= 0 if between else 0.1  # column `a` only tells the rows apart
    elif a.is_unique and a.rises:
        score = 0.3 * (score + 0.1 * (place == 1))  # it may count the rows
    elif place == 1 and not (len(a.names) > 2 and all(map(cells.is_clock, a.names))):
        score += max(FEW, 0.15 * (1 - len(a.names) / len(a.cells)))  # edges usually come first
    if any(c.is_numeric or len(c.names) > 3 for c in between):
        score *= 0.3  # only a word such as "likes" usually stands between the ends of an edge
    score *= 0.4 * (1 - loops) ** 2 if loops else 1
    return score * max(0.5, sqrt(distinct)) / place


def _friends(a: Sample, free: list[Sample]) -> list[Sample]:
    """Return the columns of friends if column `a` holds the people of a survey, and else []."""
    others = [b for b in free if b is not a]
    shares, least = {b: a.shares(b) for b in others}, FEW if a.is_numeric else 0
    shared = [b for b in others if shares[b] > least and a.loops(b) < MANY]
    is_friend = a.series and {b.series for b in shared} > {a.series}  # as "Pick 1" before "Name"
    if is_friend or (not a.is_unique and any(b.at < a.at for b in shared)):
        return []
    found = [b for b in shared if not b.is_numeric or b.series == "friend"]
    if not found and a.heading and len(a.names) > 0.7 * len(a.cells):
        # Other numbers may be friends too, if they are not sorted and name most of the people.
        picks = [b for b in shared if b.at > a.at and not b.rises and shares[b] > 0.2]
        picks = [b for b in picks if b.meaning in ("", "number", a.meaning)]
        unpicked = a.names.difference(*(b.names for b in picks))
        found = picks if len(unpicked) < 0.5 * len(a.names) else []
    alike = [b for b in others if b.is_numeric == a.is_numeric or not b.names]
    found = [b for b in others if b in found or (b in alike and any(map(b.is_paired, found)))]
    has_lists = a.is_unique and any(shares[b] > b.shares(a) for b in found)
    return found if found[1:] or has_lists else []


def _is_one_kind_of_tie(a: Sample, b: Sample, *more: Sample) -> bool:
    """Return whether `b` and `more` surely hold one kind of tie of the people in column `a`."""
    if any(c.series != b.series or c.is_paired(a) for c in more):
        return False  # as in "Friend 1, Friend 2, Enemy"
    if not b.heading and any(x.loops(y) for x, y in pairwise([b, *more])):
        return False  # nobody names a friend twice, but a matrix repeats its marks
    if not b.is_numeric or b.series == "friend" or not more:
        return a.is_unique or (not b.is_numeric and (b.series == "friend" or len(more) > 1))
    # Two full columns of numbers may as well be edges, whose rows are numbered.
    is_pair = not more[1:] and not any(map(cells.is_missing, more[-1].cells))
    return bool(a.is_unique and b.series) and not (is_pair or any(map(a.loops, [b, *more])))


def _lists_edges(a: Sample, b: Sample, table: list[Sample]) -> bool:
    """Return whether two columns list edges, and not the attributes of something else."""
    keys = [c for c in table[: a.at + 1] if c.heading and c.is_free and c.is_unique]
    is_named = any(c is not a and (not c.is_numeric or c.meaning in ("who", "node")) for c in keys)
    are_ticks = all(map(cells.is_yes_or_no, a.names | b.names))
    has_loops = a.loops(b) >= (FEW if a.at and not a.heading else MANY)
    if ((are_ticks or has_loops) and table[2:]) or (is_named and (a.series or a.is_numeric)):
        return False  # as in a two-mode table, or in "Name, Club 1, Club 2"
    is_attribute = a in keys and b.is_numeric and (a.loops(b) or a.meaning == "number")
    if a.is_paired(b) or (a.shares(b) and not is_attribute):
        return True
    rest = [c for c in table if c not in (a, b) and not c.meaning]  # one of them may be a weight
    is_plain = all(c.is_numeric and (c is rest[0] or not c.heading) for c in rest if c.is_free)
    return is_plain and not (keys and (table[2:] or a.is_numeric != b.is_numeric))


def _choices(survey: list[Sample], pairs: list[Pair], free: list[Sample]) -> list[Arguments]:
    """Return the arguments of each plausible reading. `pairs` is sorted, with the best first."""
    person = next((c for c in free if c.is_unique and not c.is_numeric), free[0])
    numbers = [person, *(c for c in free if c is not person and c.is_numeric)]
    names = [person, *(c for c in free if c is not person and not c.is_numeric)]
    kinds = [survey[:1] + [c for c in survey[1:] if c.series == b.series] for b in survey[1:]]
    ways = [("adjacency", way) for way in [survey, *kinds] if way]
    if numbers[2:] and numbers[1].heading:
        ways += [("matrix", numbers), ("incidence", numbers)]
    if person.is_unique and (whole := numbers if person.is_numeric else names)[1:]:
        ways += [("adjacency", whole)]
    ways += [("edges", [*pair]) for pair in [*pairs[:3], *combinations(free[:3], 2)]]
    distinct = dict.fromkeys((form, tuple(c.at for c in way)) for form, way in ways)
    return [{"form": form, "columns": columns} for form, columns in distinct]
