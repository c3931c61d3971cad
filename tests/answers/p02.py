from answers.base import edit
from answers.building import (
    ARRAY_HOPS,
    CUT_OFF,
    HUGE,
    LOG_HOPS,
    ONE_BATCH,
    SQUARE_FILTER,
    WHOLE,
    built,
)

RIGHT = {"arrays": built("p02", ARRAY_HOPS), "random module": built("p02", LOG_HOPS)}

WRONG = {
    "hint 2: the paper's inverse labels": (
        built("p02", LOG_HOPS).replace(
            "np.flatnonzero(d == value)",
            "np.argsort(np.argsort(d, kind='stable'))[np.sort(d) == value]",
        ),
        "wrong labels",
    ),
    "the paper's endless grouping": (
        edit(
            "p02",
            "    for a, rows",
            "    at = 0\n    while at < len(degrees):\n        first = at\n    for a, rows",
        ),
        "ran out of time",
    ),
    "the paper's truncation": (edit("p02", "b / total", "b // total"), "never returns an edge"),
    "statement: the paper's squares": (built("p02", LOG_HOPS, SQUARE_FILTER), "on a large input"),
    "statement: sorts in place": (
        edit("p02", "    total,", "    degrees.sort()\n    total,"),
        "changes its arguments",
    ),
}
RIGHT["thinning, with the random module"] = """
def grass_hop_chung_lu(degrees, rng):
    order, total = sorted(range(len(degrees)), key=lambda i: -degrees[i]), sum(degrees)
    for row, weight in enumerate(degrees):
        at, bound = -1, weight * degrees[order[0]] / total
        while bound > 0:
            at += 1 if bound == 1 else 1 + int(math.log(1 - random.random()) / math.log(1 - bound))
            if at >= len(order):
                break
            p = weight * degrees[order[at]] / total
            if random.random() * bound < p:
                yield row, order[at]
            bound = p
"""
WRONG["statement: whole degrees"] = (
    edit("p02", "nodes_with[degree]", "nodes_with[int(degree)]"),
    "✗ each cell's rate",
)
WRONG |= {
    "hint 1: only the blocks on the diagonal": (
        edit("p02", "a * b / total", "(a == b) * a * b / total"),
        "✗ each cell's rate",
    ),
    "hint 3: sums the degrees for every node": (
        edit(
            "p02",
            "nodes_with[degree].append(node)",
            "nodes_with[degree].append(node); total = sum(degrees)",
        ),
        HUGE,
    ),
    "statement: flips a coin for each cell": (
        "def grass_hop_chung_lu(d, rng): return np.argwhere(rng.random((len(d), len(d))) < np.outer(d, d) / sum(d))",
        HUGE,
    ),
    "statement: treats a tiny probability as 0": (
        built("p02", CUT_OFF.replace("1e-14", "1e-9")),
        HUGE,
    ),
    "at most 20,000 gaps": (built("p02", ONE_BATCH), WHOLE),
}
RIGHT["thinning, with the library's gaps"] = """
def grass_hop_chung_lu(degrees, rng):
    total = sum(degrees)
    falling = sorted(enumerate(degrees), key=lambda pair: pair[1], reverse=True)
    for row, weight in enumerate(degrees):
        passed, ceiling = 0, weight * falling[0][1] / total
        while ceiling and (passed := passed + ll.geometric(ceiling, rng)) <= len(falling):
            col, other = falling[passed - 1]
            earlier, ceiling = ceiling, weight * other / total
            if earlier * rng.random() < ceiling:
                yield row, col
"""
