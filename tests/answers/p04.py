from answers.base import edit, own
from answers.building import (
    ARRAY_HOPS,
    CUT_OFF,
    LOG_HOPS,
    ONE_BATCH,
    SQUARE_FILTER,
    built,
)

RIGHT = {"arrays": built("p04", ARRAY_HOPS), "random module": built("p04", LOG_HOPS)}

WRONG = {
    "statement: the paper's squares": (built("p04", ARRAY_HOPS, SQUARE_FILTER), "on a large input"),
    "hint 1: divides by rows": (
        edit("p04", "position, cols)", "position, rows)"),
        "outside the matrix",
    ),
    "hint 2: mirrored": (
        edit(
            "p04",
            "(n1 + i, j) for i, j in grass_hop_rect(n2, n1, q, rng)",
            "(j, i) for i, j in edges if j >= n1",
        ),
        "always agree",
    ),
    "statement: p and q swapped": (
        edit("p04", "n1, n2, p, q, rng", "n1, n2, q, p, rng"),
        "only one graph",
    ),
}
WRONG |= {
    "hint 2: a block is not shifted": (
        edit("p04", "(n1 + i, n1 + j)", "(n1 + i, j)"),
        "✗ sbm2: corner cases",
    ),
    "statement: fails at p = 0": (edit("p04", "p > 0 and ", ""), "ValueError"),
    "statement: treats a tiny p as 0": (built("p04", CUT_OFF), "✗ grass_hop_rect: a huge"),
    "statement: flips a coin for each cell": (
        own(
            "p04",
            "def grass_hop_rect(rows, cols, p, rng): return np.argwhere(rng.random((rows, cols)) < p).tolist()",
        ),
        "✗ grass_hop_rect: a huge",
    ),
    "at most 20,000 gaps": (built("p04", ONE_BATCH), "✗ sbm2: the graph as a whole"),
}
