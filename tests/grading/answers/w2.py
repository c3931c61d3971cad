from grading.answers.base import edit, own
from grading.answers.building import (
    ARRAY_HOPS,
    SAMPLED,
    built,
)

RIGHT = {"arrays": built("w2", ARRAY_HOPS), "random module": built("w2", SAMPLED)}

WRONG = {
    "dropped": (
        edit("w2", "while len(edges) < m", "for _ in range(m)"),
        "dropped, not redrawn",
    ),
    "fixed count": (edit("w2", "rng.binomial(n * n, p)", "round(n * n * p)"), "never varies"),
    "Poisson count": (
        edit("w2", "rng.binomial(n * n, p)", "min(n * n, rng.poisson(n * n * p))"),
        "0 or 1",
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
