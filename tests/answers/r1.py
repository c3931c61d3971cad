from answers.base import edit

RIGHT = {
    "numpy": edit(
        "r1", "sum(value >= observed for value in null)", "np.sum(np.array(null) >= observed)"
    )
}
WRONG = {
    "hint 1: no ties": (edit("r1", "<= observed", "< observed"), "and not"),
    "statement: above 1": (
        edit("r1", "min(1, 2 * min(upper, lower))", "2 * min(upper, lower)"),
        "and not",
    ),
    "statement: not doubled": (edit("r1", "2 * min", "min"), "and not"),
}
WRONG |= {
    "hint 1: no ties in the upper tail": (edit("r1", ">= observed", "> observed"), "✗ one tail"),
    "statement: does not add 1": (edit("r1", "(1 + ", "("), "✗ one tail"),
}
