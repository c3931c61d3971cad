from answers.base import edit, own

RIGHT = {"a float array": edit("c7", "np.tile(outs, (2, 1))", "np.zeros((2, len(outs))) + outs")}
WRONG = {
    "as shipped": (own("c7", "hop_directed = shipped"), "right probabilities"),
    "the lesson's one weight": (edit("c7", "outs], ins", "outs], outs"), "only one graph"),
    "all fractions": (edit("c7", "[1], [0.5]", "[1.0], [0.5]"), "does not show"),
}
