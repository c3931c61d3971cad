from answers.base import edit, own

RIGHT = {"a float array": edit("c7", "np.tile(outs, (2, 1))", "np.zeros((2, len(outs))) + outs")}
WRONG = {
    "hint 2: as shipped": (own("c7", "hop_directed = shipped"), "cuts the fractions off `ins`"),
    "statement: the lesson's one weight": (
        edit("c7", "outs], ins", "outs], outs"),
        "only one graph",
    ),
    "hint 1: all fractions": (edit("c7", "[1], [0.5]", "[1.0], [0.5]"), "does not show"),
    "statement: the sum of ins": (
        edit("c7", "/ sum(outs)", "/ (sum(ins) or 1)"),
        "the sum of `ins`",
    ),
    "statement: no limit of 1": (
        edit("c7", "min(1, a * b / sum(outs))", "a * b / sum(outs)"),
        "not 1.5",
    ),
    "rounds the weights": (
        edit("c7", "float(weight)", "round(float(weight), 2)"),
        "✗ each cell's rate",
    ),
}
