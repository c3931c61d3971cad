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
    "the lesson's tail": (edit("c1", "<= observed", ">= observed"), "p-value is wrong"),
    "no ties": (edit("c1", "<= observed", "< observed"), "p-value is wrong"),
    "a plain share": (edit("c1", "(1 + trials)", "(2 + trials)"), "for a whole number h"),
    "one trial, repeated": (
        edit(
            "c1", "size=(trials, len(flips))).tolist()", "size=(1, len(flips))).tolist() * trials"
        ),
        "✗ the p-value",
    ),
}
