from answers.base import edit, own

RIGHT = {"another input": edit("c6", "2, [(0, 0)], 0.5", "[3, {(0, 2), (1, 0)}, 0.3]")}
WRONG = {
    "as shipped": (own("c6", "hop_avoiding = shipped"), "right probabilities"),
    "the lesson's sampler": (edit("c6", "edges - set(taken)", "edges"), "only one graph"),
    "a sparse input": (edit("c6", ", 0.5", ", 0.01"), "more than 0.0099"),
    "the last cell": (edit("c6", "(0, 0)]", "(1, 1)]"), "does not show"),
    "no input": (edit("c6", "2, [(0, 0)], 0.5", "2, 0.5"), "must return (n, taken, p)"),
}
