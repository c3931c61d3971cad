from grading.answers.base import edit
from grading.answers.building import ARRAY_HOPS, LOG_HOPS, SQUARE_FILTER, built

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
    "the paper's truncation": (edit("p02", "b / total", "b // total"), "never hit"),
    "the paper's squares": (built("p02", LOG_HOPS, SQUARE_FILTER), "square around it"),
    "sorts in place": (
        edit("p02", "    total,", "    degrees.sort()\n    total,"),
        "changes its arguments",
    ),
}
