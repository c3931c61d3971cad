from answers.base import edit

RIGHT = {
    "the random module": edit("c9", "rng.permutation(groups)", "random.sample(groups, len(groups))")
}
WRONG = {
    "hint 1: groups drawn afresh": (
        edit("c9", "rng.permutation(groups)", "rng.choice(groups, len(groups))"),
        "keep the size of every group",
    ),
    "statement: the lesson's new network": (
        edit(
            "c9",
            "inside_edges(edges, rng.permutation(groups))",
            "inside_edges(random.sample([*combinations(range(len(groups)), 2)], len(edges)), groups)",
        ),
        "p-value is wrong",
    ),
    "statement: no ties": (edit("c9", ">= observed", "> observed"), "leaves out ties"),
    "hint 2: shuffles the list itself": (
        edit("c9", "rng.permutation(groups)", "rng.shuffle(groups) or groups"),
        "changes its arguments",
    ),
    "shuffles once": (
        edit("c9", " for _ in range(trials)]", "] * trials"),
        "only ever returned 0.05 or 1",
    ),
}
