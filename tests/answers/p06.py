from answers.base import edit
from answers.building import ARRAY_HOPS, HUGE, LOG_HOPS, ONE_BATCH, WHOLE, built

RIGHT = {"arrays": built("p06", ARRAY_HOPS), "random module": built("p06", LOG_HOPS)}

WRONG = {
    "statement: the paper's choice of block": (
        """
def ball_drop_sbm(sizes, Q, rng):
    groups = [range(end - size, end) for size, end in zip(sizes, accumulate(sizes))]
    cells = np.outer(sizes, sizes)
    m, weights, edges = rng.binomial(cells, Q).sum(), (cells * Q).ravel().tolist(), set()
    while len(edges) < m:
        ((rows, cols),) = random.choices(list(product(groups, repeat=2)), weights)
        edges.add((random.choice(rows), random.choice(cols)))
    return edges
""",
        "right probabilities",
    ),
    "hint 2: dropped": (
        edit("p06", "while len(edges) < goal", "for _ in range(goal - len(edges))"),
        "ignored, and not redrawn",
    ),
    "statement: transposed": (edit("p06", "Q[r, s]", "Q[s, r]"), "This is the transpose"),
    "hint 2: rounded quotas": (
        edit(
            "p06",
            "rng.binomial(sizes[r] * sizes[s], Q[r, s])",
            "int(sizes[r] * sizes[s] * Q[r, s] + rng.random())",
        ),
        "edge count does not",
    ),
}
WRONG["hint 2: redraws only the column"] = (
    edit(
        "p06",
        "            edges.add((starts[r] + rng.integers(sizes[r]), starts[s] + rng.integers(sizes[s])))",
        """\
            row = starts[r] + rng.integers(sizes[r])
            if free := [j for j in range(starts[s], starts[s + 1]) if (row, j) not in edges] if sizes[s] < 99 else [starts[s] + rng.integers(sizes[s])]:
                edges.add((row, free[rng.integers(len(free))]))""",
    ),
    "✗ the graph as a whole",
)
WRONG |= {
    "statement: flips a coin for each cell": (
        "def ball_drop_sbm(s, Q, rng): return np.argwhere(rng.random((sum(s), sum(s))) < Q.repeat(s, 0).repeat(s, 1))",
        HUGE,
    ),
    "statement: treats a tiny probability as 0": (
        edit("p06", "Q[r, s]", "Q[r, s] * (Q[r, s] > 1e-14)"),
        HUGE,
    ),
    "at most 20,000 edges in a block": (built("p06", ONE_BATCH), WHOLE),
}
