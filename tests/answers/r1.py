from answers.base import edit

RIGHT = {
    "numpy": edit(
        "r1", "sum(value >= observed for value in null)", "np.sum(np.array(null) >= observed)"
    )
}
WRONG = {
    "no ties": (edit("r1", "<= observed", "< observed"), "and not"),
    "above 1": (edit("r1", "min(1, 2 * min(upper, lower))", "2 * min(upper, lower)"), "and not"),
    "not doubled": (edit("r1", "2 * min", "min"), "and not"),
}
