from answers.base import edit, own

RIGHT = {"another input": edit("c6", "2, [(0, 0)], 0.5", "[3, {(0, 2), (1, 0)}, 0.3]")}
WRONG = {
    "hint 2: as shipped": (own("c6", "hop_avoiding = shipped"), "just after each forbidden cell"),
    "statement: the lesson's sampler": (edit("c6", "edges - set(taken)", "edges"), "is in `taken`"),
    "statement: a sparse input": (edit("c6", ", 0.5", ", 0.01"), "more than 0.0099"),
    "hint 2: the last cell": (edit("c6", "(0, 0)]", "(1, 1)]"), "does not show"),
    "no input": (edit("c6", "2, [(0, 0)], 0.5", "2, 0.5"), "must return (n, taken, p)"),
    "statement: ignores a tiny p": (
        edit("c6", "while p > 0 and", "while p > 1e-12 and"),
        "returns no edges",
    ),
    "stops at 10,000 edges": (
        edit("c6", "while p > 0 and", "while p > 0 and len(edges) < 10_000 and"),
        "stops before the end",
    ),
    "statement: expects taken to be sorted": (
        edit(
            "c6",
            "edges - set(taken)",
            "[e for e in edges if e not in taken[(at := __import__('bisect').bisect_left(taken, e)) : at + 1]]",
        ),
        "`taken` is not sorted",
    ),
}
