from answers.base import edit

RIGHT = {
    "the random module": edit("c9", "rng.permutation(groups)", "random.sample(groups, len(groups))")
}
WRONG = {
    "groups drawn afresh": (
        edit("c9", "rng.permutation(groups)", "rng.choice(groups, len(groups))"),
        "p-value is wrong",
    ),
    "the lesson's new network": (
        edit(
            "c9",
            "inside_edges(edges, rng.permutation(groups))",
            "inside_edges(random.sample([*combinations(range(len(groups)), 2)], len(edges)), groups)",
        ),
        "p-value is wrong",
    ),
    "no ties": (edit("c9", ">= observed", "> observed"), "p-value is wrong"),
}
