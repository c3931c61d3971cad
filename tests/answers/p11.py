from answers.base import edit, own
from answers.building import (
    WHOLE,
)

RIGHT = {
    "mask": own(
        "p11",
        """
            def ball_drop_dense(n, p, rng):
                A = np.full(n * n, p > 0.5)
                A[random.sample(range(n * n), np.random.binomial(n * n, min(p, 1 - p)))] ^= True
                return np.argwhere(A.reshape(n, n))
            """,
    )
}

WRONG = {
    "statement: plain dropping": (
        edit("p11", "min(p, 1 - p)", "p").replace("p <= 0.5", "True"),
        "more random numbers",
    ),
    "hint 1: forgets to invert": (edit("p11", "p <= 0.5", "True"), "left out"),
    "hint 2: no switch in the work": (edit("p11", "max(p, 1 - p)", "p"), "wrong value"),
}
WRONG["statement: switches late"] = (
    edit("p11", "min(p, 1 - p)", "p if p <= 0.9 else 1 - p").replace("p <= 0.5", "p <= 0.9"),
    "more random numbers",
)
WRONG |= {
    "hint 1: drops the non-edges with p": (edit("p11", "min(p, 1 - p)", "p"), "✗ each cell's rate"),
    "at most 20,000 non-edges": (
        edit("p11", "len(hit) < count", "len(hit) < count and (p <= 0.5 or len(hit) < 20_000)"),
        WHOLE,
    ),
}
