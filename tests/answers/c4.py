from answers.base import edit

RIGHT = {
    "a bound one cell on": edit(
        "c4", "bound = p", "bound = chance(row, col + 1) if col + 1 < n else 0"
    )
}
WRONG = {
    "hint 1: the lesson's one bound": (
        edit("c4", "bound = p", "pass").replace("chance(row, 0)", "1.0"),
        "too slow",
    ),
    "hint 1: no thinning": (edit("c4", "rng.random() * bound < p", "p > 0"), "keeps every landing"),
    "hint 1: thinned twice": (
        edit("c4", "rng.random() * bound", "rng.random()"),
        "does not divide",
    ),
    "hint 2: never lowers the bound": (edit("c4", "bound = p", "pass"), "too slow"),
    "hint 2: divides by the first bound": (
        edit("c4", "() * bound", "() * chance(row, 0)"),
        "row's first bound",
    ),
    "hint 2: the first row's bound": (
        edit("c4", "chance(row, 0)", "chance(0, 0)"),
        "too low in the first column",
    ),
    "statement: ignores a tiny chance": (
        edit("c4", "bound > 0", "bound > 1e-7"),
        "returns no edges",
    ),
}
