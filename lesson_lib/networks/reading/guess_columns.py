"""Which two columns hold the nodes, where no heading says so. When in doubt, it asks."""

import re
from collections.abc import Sequence
from itertools import combinations, pairwise
from math import gcd
from operator import eq, lt

from lesson_lib.networks.reading.columns import NO_NODE, heading_key, named_columns, paired_columns
from lesson_lib.networks.reading.names import NUMBER, is_counter, whole_number
from lesson_lib.validation.checks import brief

MOST_SAMPLED = 20_000  # rows
ENOUGH = 10  # rows, for their pattern to be no accident
Values = Sequence[str]


def node_columns(heading: list[str], body: list[list[str]]) -> list[int]:
    if named := named_columns(heading):
        return named
    columns = [*zip(*body[:: len(body) // MOST_SAMPLED + 1], strict=False)][:12]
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
            # A table of nodes has a name for each row, and no other column that uses them.
            is_suspect = free[:2] != [0, 1] or (heading and len({*first}) == len(first) > 2)
            if not is_suspect or _likeness(first, second) > 0.2 * (free[:2] != [0, 1]):
                return [free[at] for at in found]
    raise ValueError(
        f"which of {brief(heading or body[0])} hold the nodes, if it lists edges at all? Pass "
        "columns=(0, 1) or (1, 2), say, or head them source and target"
    )


def _by_values(columns: list[Values], lead_counts: bool) -> tuple[int, int] | None:
    """The first two, unless some other pair looks more like the ends of edges."""
    lead, second, *others = columns
    if not others or (lead_counts and second[:-1] == lead[1:]):  # or it is a path, in order
        return 0, 1
    usual, many = _likeness(lead, second), len(lead) >= ENOUGH
    rivals = {
        pair: likeness
        for pair in combinations(range(len(columns)), 2)
        if pair != (0, 1) and (likeness := _likeness(*(columns[at] for at in pair)))
        if _has_few_loops(*(columns[at] for at in pair))
    }
    before_names = all(map(NUMBER.fullmatch, lead)) and not any(map(NUMBER.fullmatch, second))
    if _is_clock(lead) or lead_counts or (before_names and (0, 2) not in rivals):
        # The nodes stand before their attributes, which may be as much alike.
        later = next((pair for pair in rivals if pair[0]), None)
        if later and (not usual or (many and rivals[later] > usual)):
            return later
        if lead_counts and (later or not any(map(eq, second, others[0]))):
            return None
    is_verb = not NUMBER.fullmatch(second[0]) and len({*second}) < 4
    if (0, 2) in rivals and is_verb and many and not usual:  # "A likes B", as in SIF
        return 0, 2
    if all(map(NUMBER.fullmatch, lead)) and _may_be_times(lead, second, others[0]):
        return None
    if not usual and _likeness(lead, others[0]) > 0.3:  # such as id, name, id, name
        return None
    is_star = len({*lead}) == 1 and (1, 2) not in rivals
    return (0, 1) if is_star or max(rivals.values(), default=0) <= 3 * usual else None


def _may_be_times(lead: Values, second: Values, third: Values) -> bool:
    """Small times look like nodes; but the next two columns may make a likelier graph."""
    times, lefts, rights = ([whole_number(f) or 0 for f in c] for c in (lead, second, third))
    if times != sorted(times) or max(rights) > 2 * max(*lefts, len(lead)):  # or it is an attribute
        return False
    alike = len({*third}) > 2 and _likeness(second, third) > 0 and _has_few_loops(second, third)
    if not _is_simple(lead, second):
        return alike or (len({*third}) > 1 and _is_simple(second, third))
    smaller_first = all(map(lt, lefts, rights)) and not all(map(lt, times, lefts))
    return alike and len(lead) > 5 and smaller_first  # as many programs write an edge


def _is_simple(first: Values, second: Values) -> bool:
    pairs = {*zip(first, second, strict=True)}
    return len(pairs) == len(first) and not any(map(eq, first, second))


def _has_few_loops(first: Values, second: Values) -> bool:
    return sum(map(eq, first, second)) <= len(first) / 20


def _likeness(first: Values, second: Values) -> float:
    """The share of their names that two columns have in common."""
    return len({*first} & {*second}) / len({*first, *second})


def _are_fractions(column: Values) -> bool:
    return all(map(NUMBER.fullmatch, column)) and any(
        re.fullmatch(r"-?\d*[.,]\d*[1-9]\d*", f) for f in column
    )


def _is_clock(column: Values) -> bool:
    """Dates, years, seconds since 1970, or the even steps of a sensor."""
    if all(re.match(r"\d+[-/.]\d+[-/.]\d+|\d+:\d\d", field) for field in column):
        return True
    times = [time for field in column if (time := whole_number(field)) is not None]
    if len(times) < len(column):
        return False
    rising = all(a <= b for a, b in pairwise(times))
    ticks = rising and len({*times}) > 2 and gcd(*(time - times[0] for time in times)) >= 10
    return ticks or 1800 <= min(times) <= max(times) <= 2100 or (rising and times[0] > 10**8)
