"""Guess which two columns of a table hold the nodes.

The main clue, apart from the headings, is that the two ends of edges share many of their values.
"""

import re
from collections.abc import Sequence
from itertools import combinations, pairwise
from math import gcd
from operator import eq, lt

from lesson_lib.networks.reading.columns import NO_NODE, heading_key, named_columns, paired_columns
from lesson_lib.networks.reading.names import NUMBER, is_counter, whole_number
from lesson_lib.validation.checks import brief

MOST_SAMPLED_ROWS = 20_000  # the guess looks at no more rows than this
ENOUGH_ROWS = 10  # with fewer rows than this, a pattern may be an accident
Values = Sequence[str]


def node_columns(heading: list[str], body: list[list[str]]) -> list[int]:
    """Return the indices of the two columns that hold the nodes, or raise ValueError if unclear.

    `heading` is the row of headings, which may be empty, and `body` holds the other rows.
    """
    if named := named_columns(heading):
        return named
    columns = [*zip(*body[:: len(body) // MOST_SAMPLED_ROWS + 1], strict=False)][:12]
    if len(columns) < 3:
        return [0, 1]
    free = [at for at, column in enumerate(columns) if not _are_fractions(column)]
    if (paired := paired_columns(heading)) and {*paired} <= {*free}:
        return paired
    free = [at for at in free if not (heading[at:] and NO_NODE.fullmatch(heading_key(heading[at])))]
    free[2:] = [at for at in free[2:] if len({*columns[at]}) > 1]
    if free[1:]:
        counts = len(body) > 2 and is_counter([fields[free[0]] for fields in body[:1000]])
        found = _by_values([columns[at] for at in free], counts)
        if found and (not heading or free[found[1]] == free[found[0]] + 1):
            first, second = (columns[free[at]] for at in found)
            # Require shared values if columns were skipped, or if the first column never repeats.
            # In the second case, the file may be a table of nodes and their attributes.
            is_suspect = free[:2] != [0, 1] or (heading and len({*first}) == len(first) > 2)
            if not is_suspect or _overlap(first, second) > (0 if free[:2] == [0, 1] else 0.2):
                return [free[at] for at in found]
    raise ValueError(
        f"which of {brief(heading or body[0])} hold the nodes, if it lists edges at all? Pass "
        "columns=(0, 1) or (1, 2), say, or head them source and target"
    )


def _by_values(columns: list[Values], lead_counts: bool) -> tuple[int, int] | None:
    """Return the indices of the two columns whose values look most like the ends of edges.

    The first two columns are preferred. Return None if the choice is unclear. `lead_counts` says
    whether the first column counts up from 0 or 1, as row numbers do.
    """
    lead, second, *others = columns
    if not others or (lead_counts and second[:-1] == lead[1:]):  # or the edges form a path
        return 0, 1
    usual, many = _overlap(lead, second), len(lead) >= ENOUGH_ROWS
    rivals = {
        pair: overlap
        for pair in combinations(range(len(columns)), 2)
        if pair != (0, 1) and (overlap := _overlap(*(columns[at] for at in pair)))
        if _has_few_loops(*(columns[at] for at in pair))
    }
    before_names = all(map(NUMBER.fullmatch, lead)) and not any(map(NUMBER.fullmatch, second))
    if _looks_like_times(lead) or lead_counts or (before_names and (0, 2) not in rivals):
        # Take the earliest other pair, because later columns of attributes can share values too.
        later = next((pair for pair in rivals if pair[0]), None)
        if later and (not usual or (many and rivals[later] > usual)):
            return later
        if lead_counts and (later or not any(map(eq, second, others[0]))):
            return None
    is_verb = not NUMBER.fullmatch(second[0]) and len({*second}) < 4
    if (0, 2) in rivals and is_verb and many and not usual:  # "A likes B", as in the SIF format
        return 0, 2
    if all(map(NUMBER.fullmatch, lead)) and _may_be_times(lead, second, others[0]):
        return None
    if not usual and _overlap(lead, others[0]) > 0.3:  # such as id, name, id, name
        return None
    is_star = len({*lead}) == 1 and (1, 2) not in rivals
    return (0, 1) if is_star or max(rivals.values(), default=0) <= 3 * usual else None


def _may_be_times(lead: Values, second: Values, third: Values) -> bool:
    """Return whether the column `lead` may hold times, with the nodes in `second` and `third`.

    Small integer times look like node numbers. They are suspected if `lead` never decreases and the
    other two columns make a more plausible graph.
    """
    times, lefts, rights = ([whole_number(f) or 0 for f in c] for c in (lead, second, third))
    # A third column with much larger values than the second is an attribute, not a node.
    if times != sorted(times) or max(rights) > 2 * max(*lefts, len(lead)):
        return False
    alike = len({*third}) > 2 and _overlap(second, third) > 0 and _has_few_loops(second, third)
    if not _is_simple(lead, second):
        return alike or (len({*third}) > 1 and _is_simple(second, third))
    smaller_first = all(map(lt, lefts, rights)) and not all(map(lt, times, lefts))
    return alike and len(lead) > 5 and smaller_first  # many programs put the smaller node first


def _is_simple(first: Values, second: Values) -> bool:
    """Return whether two columns, read as edges, have no repeated row and no loop."""
    pairs = {*zip(first, second, strict=True)}
    return len(pairs) == len(first) and not any(map(eq, first, second))


def _has_few_loops(first: Values, second: Values) -> bool:
    """Return whether two columns are equal in at most one row in twenty."""
    return sum(map(eq, first, second)) <= len(first) / 20


def _overlap(first: Values, second: Values) -> float:
    """Return the fraction of the distinct values in two columns that occur in both."""
    return len({*first} & {*second}) / len({*first, *second})


def _are_fractions(column: Values) -> bool:
    """Return whether a column holds only numbers, and at least one has a fractional part."""
    return all(map(NUMBER.fullmatch, column)) and any(
        re.fullmatch(r"-?\d*[.,]\d*[1-9]\d*", f) for f in column
    )


def _looks_like_times(column: Values) -> bool:
    """Return whether a column looks like dates, years, Unix timestamps or regular time steps."""
    if all(re.match(r"\d+[-/.]\d+[-/.]\d+|\d+:\d\d", field) for field in column):
        return True
    times = [time for field in column if (time := whole_number(field)) is not None]
    if len(times) < len(column):
        return False
    rising = all(a <= b for a, b in pairwise(times))
    ticks = rising and len({*times}) > 2 and gcd(*(time - times[0] for time in times)) >= 10
    return ticks or 1800 <= min(times) <= max(times) <= 2100 or (rising and times[0] > 10**8)
