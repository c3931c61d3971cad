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
    "the paper's formula": (edit("p01", "-math.log1p(-p)", "math.log(1 / (1 - p))"), "log1p"),
    "no limit": (edit("p01", " if p > 0 else 1.0", ""), "ZeroDivisionError"),
    "not divided": (edit("p01", "p**j", "p ** (j + 1)"), "divide it by p"),
}
