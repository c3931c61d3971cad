from answers.base import edit, own
from answers.building import (
    ARRAY_HOPS,
    SAMPLED,
    built,
)

RIGHT = {"arrays": built("w2", ARRAY_HOPS), "random module": built("w2", SAMPLED)}

WRONG = {
    "dropped": (
        edit("w2", "while len(edges) < m", "for _ in range(m)"),
        "ignored, and not redrawn",
    ),
    "fixed count": (edit("w2", "rng.binomial(n * n, p)", "round(n * n * p)"), "never varies"),
    "Poisson count": (
        edit("w2", "rng.binomial(n * n, p)", "min(n * n, rng.poisson(n * n * p))"),
        "only one graph",
    ),
    "list": (
        own(
            "w2",
            """
                def ball_drop_er(n, p, rng):
                    return [tuple(rng.integers(n, size=2)) for _ in range(rng.binomial(n * n, p))]
                """,
        ),
        "listed twice",
    ),
    "from 1": (edit("w2", "rng.integers(n)", "random.randint(1, n)"), "outside the matrix"),
}
WRONG["normal count"] = (
    edit(
        "w2",
        "rng.binomial(n * n, p)",
        "np.clip(round(rng.normal(n * n * p, n * (p - p * p) ** 0.5)), 0, n * n)",
    ),
    "edge",
)
WRONG["gives up on a tiny p"] = (
    edit("w2", "n * n, p)", "n * n, p * (p > 1e-10))"),
    "too few edges",
)
RIGHT["an array of floats"] = edit(
    "w2", "return edges", "return np.array(list(edges), dtype=float)"
)
RIGHT["a generator of its own, at the top"] = "own = np.random.default_rng(0)\n" + edit(
    "w2", "rng.", "own."
)
