from answers.base import edit, own

RIGHT = {
    "the random module": own(
        "c1",
        """
        def streak_p_value(flips, trials, rng):
            fair = [longest_streak(random.choices("HT", k=len(flips))) for _ in range(trials)]
            return np.mean(np.array([*fair, 0]) <= longest_streak(flips))
        """,
    )
}
WRONG = {
    "hint 2: the lesson's tail": (edit("c1", "<= observed", ">= observed"), "the wrong tail"),
    "hint 2: no ties": (edit("c1", "<= observed", "< observed"), "leaves out ties"),
    "statement: a plain share": (
        edit("c1", "(1 + trials)", "(2 + trials)"),
        "for a whole number h",
    ),
    "one trial, repeated": (
        edit(
            "c1", "size=(trials, len(flips))).tolist()", "size=(1, len(flips))).tolist() * trials"
        ),
        "every trial gives the same result",
    ),
    "hint 1: the last streak": (
        edit(
            "c1",
            "max(len(list(streak)) for _, streak in groupby(flips))",
            "max([1, *[len(list(s)) for _, s in groupby(flips)][:-1]])",
        ),
        "end of the list",
    ),
    "statement: shuffles the flips": (
        edit(
            "c1",
            "rng.integers(2, size=(trials, len(flips))).tolist()",
            "[rng.permutation(flips) for _ in range(trials)]",
        ),
        "p-value is wrong",
    ),
}
