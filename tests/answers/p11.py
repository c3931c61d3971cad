from answers.base import edit, own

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
    "plain dropping": (
        edit("p11", "min(p, 1 - p)", "p").replace("p <= 0.5", "True"),
        "more random numbers",
    ),
    "forgets to invert": (edit("p11", "p <= 0.5", "True"), "left out"),
    "no switch in the work": (edit("p11", "max(p, 1 - p)", "p"), "wrong value"),
}
WRONG["switches late"] = (
    edit("p11", "min(p, 1 - p)", "p if p <= 0.9 else 1 - p").replace("p <= 0.5", "p <= 0.9"),
    "more random numbers",
)
