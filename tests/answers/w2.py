from answers.base import edit, own
from answers.building import (
    ARRAY_HOPS,
    HUGE,
    SAMPLED,
    WHOLE,
    built,
)

RIGHT = {"arrays": built("w2", ARRAY_HOPS), "random module": built("w2", SAMPLED)}

WRONG = {
    "hint 3: dropped": (
        edit("w2", "while len(edges) < m", "for _ in range(m)"),
        "ignored, and not redrawn",
    ),
    "hint 1: fixed count": (
        edit("w2", "rng.binomial(n * n, p)", "round(n * n * p)"),
        "never varies",
    ),
    "hint 1: Poisson count": (
        edit("w2", "rng.binomial(n * n, p)", "min(n * n, rng.poisson(n * n * p))"),
        "only one graph",
    ),
    "hint 2: list": (
        own(
            "w2",
            """
                def ball_drop_er(n, p, rng):
                    return [tuple(rng.integers(n, size=2)) for _ in range(rng.binomial(n * n, p))]
                """,
        ),
        "listed twice",
    ),
    "hint 2: from 1": (edit("w2", "rng.integers(n)", "random.randint(1, n)"), "outside the matrix"),
}
WRONG["normal count"] = (
    edit(
        "w2",
        "rng.binomial(n * n, p)",
        "np.clip(round(rng.normal(n * n * p, n * (p - p * p) ** 0.5)), 0, n * n)",
    ),
    "edge",
)
WRONG["statement: gives up on a tiny p"] = (
    edit("w2", "n * n, p)", "n * n, p * (p > 1e-10))"),
    "returns no edges",
)
RIGHT["an array of floats"] = edit(
    "w2", "return edges", "return np.array(list(edges), dtype=float)"
)
RIGHT["a generator of its own, at the top"] = "own = np.random.default_rng(0)\n" + edit(
    "w2", "rng.", "own."
)
WRONG |= {
    "statement: flips a coin for each cell": (
        "def ball_drop_er(n, p, rng): return np.argwhere(rng.random((n, n)) < p)",
        HUGE,
    ),
    "at most 30,000 balls": (
        edit(
            "w2",
            "    while len(edges) < m:",
            "    for _ in range(30_000):\n        if len(edges) == m: break",
        ),
        WHOLE,
    ),
    "a position from one float": (
        edit("w2", "(rng.integers(n), rng.integers(n))", "divmod(int(rng.random() * n * n), n)"),
        HUGE,
    ),
}
