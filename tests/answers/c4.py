from answers.base import edit

RIGHT = {
    "a bound one cell on": edit(
        "c4", "bound = p", "bound = chance(row, col + 1) if col + 1 < n else 0"
    )
}
WRONG = {
    "the lesson's one bound": (
        edit("c4", "bound = p", "pass").replace("chance(row, 0)", "1.0"),
        "too slow",
    ),
    "no thinning": (edit("c4", "rng.random() * bound < p", "p > 0"), "right probabilities"),
    "thinned twice": (edit("c4", "rng.random() * bound", "rng.random()"), "right probabilities"),
}
