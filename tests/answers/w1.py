from answers.base import edit

RIGHT = {
    "argwhere": "def coin_flip(P, rng): return np.argwhere(np.random.rand(*P.shape) < P)\n",
    "own generator, prints": edit(
        "w1", "n = len(P)", "n, rng = len(P), np.random.default_rng(); print(P)"
    ),
}

WRONG = {
    "transposed": (edit("w1", "< P[i, j]", "< P[j, i]"), "This is the transpose"),
    "5% low": (edit("w1", "< P[i, j]", "< 0.95 * P[i, j]"), "too few edges"),
    "complement": (edit("w1", "< P[i, j]", ">= P[i, j]"), "non-edges are swapped"),
    "no loops": (edit("w1", "if rng", "if i != j and rng"), "diagonal is never hit"),
    "one coin": (
        "def coin_flip(P, rng): return np.argwhere(rng.random() < P)",
        "not independent",
    ),
    "a coin a row": (
        "def coin_flip(P, rng): return np.argwhere(rng.random((len(P), 1)) < P)",
        "not independent",
    ),
    "matrix": ("def coin_flip(P, rng): return 1 * (rng.random(P.shape) < P)", "must return pairs"),
    "mutates": (edit("w1", "n = len(P)", "n = len(P); P *= 2; P = P / 2"), "changes its arguments"),
    "library": ("coin_flip = ll.coin_flip", "library's `coin_flip`"),
}
