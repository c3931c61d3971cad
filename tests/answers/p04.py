from answers.base import edit
from answers.building import ARRAY_HOPS, LOG_HOPS, SQUARE_FILTER, built

RIGHT = {"arrays": built("p04", ARRAY_HOPS), "random module": built("p04", LOG_HOPS)}

WRONG = {
    "the paper's squares": (built("p04", ARRAY_HOPS, SQUARE_FILTER), "on a large input"),
    "divides by rows": (
        edit("p04", "position, cols)", "position, rows)"),
        "outside the matrix",
    ),
    "mirrored": (
        edit(
            "p04",
            "(n1 + i, j) for i, j in grass_hop_rect(n2, n1, q, rng)",
            "(j, i) for i, j in edges if j >= n1",
        ),
        "always agree",
    ),
    "p and q swapped": (edit("p04", "n1, n2, p, q, rng", "n1, n2, q, p, rng"), "only one graph"),
}
