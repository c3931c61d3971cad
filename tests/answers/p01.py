from answers.base import edit, own

RIGHT = {
    "series when small": own(
        "p01",
        """
            def ball_drop_overhead(p):
                return overhead_series(p, 9) if p < 0.01 else np.log(1 / (1 - p)) / p
            """,
    )
}

WRONG = {
    "hint 1: the paper's formula": (
        edit("p01", "-math.log1p(-p)", "math.log(1 / (1 - p))"),
        "log1p",
    ),
    "statement: no limit": (edit("p01", " if p > 0 else 1.0", ""), "ZeroDivisionError"),
    "hint 2: not divided": (edit("p01", "p**j", "p ** (j + 1)"), "divide it by p"),
}
WRONG |= {
    "statement: returns the limit for every small p": (
        edit("p01", "p > 0", "p > 1e-4"),
        "✗ p = 0, and tiny p",
    ),
    "statement: uses the series near 1": (
        edit("p01", "-math.log1p(-p) / p", "overhead_series(p, 1000)"),
        "✗ ordinary p",
    ),
    "statement: one term too many": (
        edit("p01", "range(terms)", "range(terms + 1)"),
        "✗ the series",
    ),
}
