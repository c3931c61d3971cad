from answers.base import edit, own

RIGHT = {
    "candidates": edit(
        "c10", "rng.choice(n - 1, count, replace=False)", "random.sample(range(n - 1), count)"
    )
}
WRONG = {
    "counted twice": (edit("c10", " // 2", ""), "counted twice"),
    "loops": (edit("c10", "other + (other >= person)", "other"), "only one graph"),
    "relabelled": (
        own(
            "c10",
            "def rename_friends(edges, n, rng): to = rng.permutation(n); return [(to[i], to[j]) for i, j in edges]",
        ),
        "right probabilities",
    ),
    "a run of neighbours": (
        edit(
            "c10",
            "rng.choice(n - 1, count, replace=False)",
            "(rng.integers(n - 1) + np.arange(count)) % (n - 1)",
        ),
        "✗",
    ),
}
