from answers.base import edit
from answers.building import ARRAY_HOPS, LOG_HOPS, SQUARE_FILTER, built

RIGHT = {"arrays": built("p02", ARRAY_HOPS), "random module": built("p02", LOG_HOPS)}

WRONG = {
    "the paper's inverse labels": (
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
    "the paper's squares": (built("p02", LOG_HOPS, SQUARE_FILTER), "on a large input"),
    "sorts in place": (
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
WRONG["whole degrees"] = (
    edit("p02", "nodes_with[degree]", "nodes_with[int(degree)]"),
    "right probabilities",
)
