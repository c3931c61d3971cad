"""Decide which columns of a table hold nodes.

A choice accounts for the table if no column that it leaves out could hold the same nodes.
"""

import re
from itertools import combinations, islice, pairwise, zip_longest
from math import gcd
from operator import eq

from lesson_lib.networks.reading.headings import NO_NODES, meaning, named_ends
from lesson_lib.networks.reading.lists import holds_lists
from lesson_lib.networks.reading.names import NUMBER, is_missing, is_yes_or_no, names_in

MOST_ROWS, MOST_COLUMNS = 10_000, 100  # the choice is made from a sample of this size


class Columns:
    """A sample of a table's rows, by column. `free` lists the columns that may hold nodes."""

    def __init__(self, heading: list[str], body: list[list[str]]) -> None:
        rows = body[:: len(body) // MOST_ROWS + 1]
        self.cells = [*islice(zip_longest(*rows, fillvalue=""), MOST_COLUMNS)]
        self.values = [{cell for cell in {*cells} if not is_missing(cell)} for cells in self.cells]
        self.numeric = [all(map(NUMBER.fullmatch, values)) for values in self.values]
        self.heading = heading + [""] * len(self.cells)
        self.kinds = [*map(meaning, self.heading[: len(self.cells)])]
        first = int(heading[:1] == [""] and self.numeric[0])  # a blank heading above row numbers
        free = [at for at in range(first, len(self.cells)) if self.kinds[at] not in NO_NODES]
        self.free = [at for at in free if self.values[at] and not self._is_attribute(at)]

    def _is_attribute(self, at: int) -> bool:
        """Return whether a column's values show that it holds times, row numbers or measures."""
        cells = self.cells[at]
        if self.kinds[at] == "number" and self.kinds.count("number") == 1 and self.is_unique(at):
            return bool(self.cells[2:])
        if all(re.match(r"\d+[-/]\d+[-/]\d+|\d+\.\d+\.\d{4}|\d+:\d\d", cell) for cell in cells):
            return True
        if not all(map(str.isdecimal, cells)):
            is_fraction = re.compile(r"-?\d*\.\d*[1-9]\d*|0,\d+").fullmatch
            return self.numeric[at] and any(map(is_fraction, cells))
        is_lead = at == 0 and self.cells[2:] and len(self.values[1]) > 1
        if not is_lead or self.overlap(0, 1) >= self.overlap(1, 2):
            return False
        times = [*map(int, cells)]
        step = gcd(*(time - times[0] for time in times))
        is_regular = step > 9 or times[0] > 10**8 or (len(times) > 9 and self.is_unique(0))
        return (is_regular and times == sorted(times)) or 1800 <= min(times) <= max(times) <= 2100

    def overlap(self, a: int, b: int) -> float:
        """Return the fraction of the values in two columns that occur in both."""
        return len(self.values[a] & self.values[b]) / (len(self.values[a] | self.values[b]) or 1)

    def equal(self, a: int, b: int) -> float:
        """Return the fraction of the rows in which two columns are equal."""
        return sum(map(eq, self.cells[a], self.cells[b])) / len(self.cells[a])

    def is_unique(self, *columns: int) -> bool:
        """Return whether no two rows agree in all of these columns."""
        return len({*zip(*(self.cells[at] for at in columns), strict=True)}) == len(self.cells[0])

    def series(self, at: int) -> list[int]:
        """Return the columns that are headed like this one, as "person1" and "person2" are."""
        stems = [re.sub(r"\d+|[ _.][abAB]$|(?<=[a-z])[AB]$", "#", name) for name in self.heading]
        return [other for other in self.free if stems[other] == stems[at] != ""]

    def survey(self) -> tuple[list[int], bool]:
        """Return a column of people and the columns that they name, and whether that is sure."""
        for person, kind in enumerate(self.kinds[:12]):
            is_id = person in self.free or kind == "number"
            if not (is_id or self.heading[person] == "") or self.series(person)[1:]:
                continue
            others = [at for at in self.free if self.equal(person, at) < 0.1]
            asked = [at for at in others if self.kinds[at] == "friend" != kind]
            asked = [at for at in asked if self.numeric[at] == self.numeric[person]]
            others = [at for at in others if (kind, self.kinds[at]) != ("number", "node")]
            later = [at for at in others if at > person and is_id and kind != "friend"]
            shared = [at for at in later + asked if self._names_people(at, person)]
            friends = sorted({*shared, *asked, *(at for one in shared for at in self.series(one))})
            is_unique, are_names = self.is_unique(person), not self.numeric[person]
            lists = [at for at in shared if holds_lists(self.cells[person], self.cells[at])]
            if are_names and lists and not friends[1:]:
                return [person, *friends], True
            fits = is_unique or are_names or asked[1:]
            if friends[1:] and fits and (shared or kind in ("who", "node")):
                is_asked = len(asked) > 1 and is_id and (is_unique or are_names)
                return [person, *friends], is_asked or (is_unique and are_names)
        first, *rest = self.free or [0]
        series = self.series(rest[0]) if rest and not self.numeric[first] else []
        is_series = series[1:] and first not in series and self.is_unique(first)
        return [first, *series] if is_series else [], False  # such as Name, Club 1, Club 2

    def relations(self, columns: list[int]) -> list[list[int]]:
        """Group a survey's columns by the kind of tie that they ask about, such as friends."""
        groups: dict[object, list[int]] = {}
        for at in columns:
            series = self.series(at)
            key = "friend" if self.kinds[at] == "friend" else series[0] if series[1:] else None
            groups.setdefault(key, []).append(at)
        return [*groups.values()]

    def _names_people(self, at: int, person: int) -> bool:
        """Return whether a column names those in column `person`. Numbers can agree by chance."""
        people = self.values[person]
        names = {name for cell in self.values[at] for name in names_in(cell, people)}
        return len(names & people) > self.numeric[person] * max(len(names) / 2, len(people) / 4)

    def pair(self) -> tuple[list[int], bool]:
        """Return the two likeliest columns of ends, and whether they account for the table."""
        if ends := named_ends(self.heading):
            return ends, True
        overlap, values, numeric = self.overlap, self.values, self.numeric
        free = self.free[:2] + [at for at in self.free[2:12] if len(values[at]) > 1]
        if not (self.cells[2:] and free[1:]):
            return [0, 1], len(free) == 2 or not self.cells[1:] or overlap(0, 1) > 0
        for twins in map(self.series, free):
            if len(twins) == 2 and (overlap(*twins) or twins[0] == free[0]):
                return twins, True
        is_layered = self.cells[3:] and min(self.equal(1, 3), overlap(1, 3)) >= 0.5
        if is_layered and not any(self.heading):
            return [0, 2], len(values[1]) < len(values[0] | values[2])  # node, layer, node, layer
        a, b, *rest = free
        if rest and not overlap(a, b) and not numeric[b]:
            if numeric[a] and overlap(b, rest[0]):
                return [b, rest[0]], True  # as in "7 Ann Bo"
            if len(values[b]) < 4 and overlap(a, rest[0]):
                return [a, rest[0]], len(self.cells[0]) > 9  # as in "Ann likes Bo"
        is_passed_over = a > 1 and overlap(0, 1) > 0.3
        if is_passed_over or any(self._is_rival(a, b, *other) for other in combinations(free, 2)):
            return [a, b], False
        # If the ends share no node, the table may list nodes with their attributes.
        lists_nodes = any(self.heading) and len(values[a]) > 1 and self.is_unique(a)
        is_plain = all(numeric[at] for at in rest) and (b == 1 or numeric[a] == numeric[b])
        unnamed = [at for at, kind in enumerate(self.kinds) if self.heading[at] and not kind]
        is_plain = is_plain and len({*unnamed} - {a, b}) < 2  # one more column may be a weight
        has_sides = {self.kinds[a], self.kinds[b]} == {"who", "what"}
        return [a, b], overlap(a, b) > 0 or has_sides or (is_plain and not lists_nodes)

    def _is_rival(self, a: int, b: int, x: int, y: int) -> bool:
        """Return whether columns `x` and `y` could be the ends as well as `a` and `b` could."""
        usual, shared = self.overlap(a, b), self.overlap(x, y)
        if (x, y) == (a, b) or self.equal(x, y) > 0.3 or (usual and x > b):
            return False
        if not self.numeric[y] or shared > 3 * usual:
            return shared > usual / 3
        # A first column that never decreases may hold times or layers, if it makes a poor graph.
        lead = [(len(cell), cell) for cell in self.cells[a]]
        is_poor = self.equal(a, b) or not self.is_unique(a, b) or (self.is_unique(a) and shared)
        fits = not self.equal(x, y) and (shared > usual / 2 or len(self.values[b]) == 1)
        return bool(x == b and lead == sorted(lead) and is_poor and fits)

    def two_mode(self) -> list[int]:
        """Return a column of distinct names and the columns of ticks beside it, or else []."""
        ticks = [at for at in self.free if all(map(is_yes_or_no, self.values[at]))]
        names = [at for at in range(len(self.cells)) if self.is_unique(at) and not self.numeric[at]]
        return [names[0], *ticks] if names and ticks[1:] and not named_ends(self.heading) else []

    def likely_pairs(self) -> list[tuple[int, int]]:
        """Return the pairs of free columns that share most values, and the first neighbours."""
        pairs = [ends for ends in combinations(self.free[:8], 2) if self.equal(*ends) < 0.5]
        pairs.sort(key=lambda ends: -self.overlap(*ends))
        return [*pairs[:2], *pairwise(self.free[:3])]
