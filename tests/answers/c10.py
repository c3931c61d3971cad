from answers.base import edit, own

RIGHT = {
    "candidates": edit(
        "c10", "rng.choice(n - 1, count, replace=False)", "random.sample(range(n - 1), count)"
    )
}
WRONG = {
    "statement: counted twice": (edit("c10", " // 2", ""), "counted twice"),
    "hint 1: loops": (edit("c10", "other + (other >= person)", "other"), "names themselves"),
    "statement: relabelled": (
        own(
            "c10",
            "def rename_friends(edges, n, rng): to = rng.permutation(n); return [(to[i], to[j]) for i, j in edges]",
        ),
        "before, and now names",
    ),
    "hint 1: a run of neighbours": (
        edit(
            "c10",
            "rng.choice(n - 1, count, replace=False)",
            "(rng.integers(n - 1) + np.arange(count)) % (n - 1)",
        ),
        "✗",
    ),
    "hint 2: with repeats": (edit("c10", ", replace=False", ""), "listed twice"),
}
