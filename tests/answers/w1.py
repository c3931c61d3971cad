from answers.base import edit
from answers.building import WHOLE, wrapped

RIGHT = {
    "argwhere": "def coin_flip(P, rng): return np.argwhere(np.random.rand(*P.shape) < P)\n",
    "own generator, prints": edit(
        "w1", "n = len(P)", "n, rng = len(P), np.random.default_rng(); print(P)"
    ),
}

WRONG = {
    "statement: transposed": (edit("w1", "< P[i, j]", "< P[j, i]"), "This is the transpose"),
    "5% low": (edit("w1", "< P[i, j]", "< 0.95 * P[i, j]"), "too few edges"),
    "hint 1: complement": (edit("w1", "< P[i, j]", ">= P[i, j]"), "non-edges are swapped"),
    "hint 2: no loops": (edit("w1", "if rng", "if i != j and rng"), "diagonal is never hit"),
    "one coin": (
        "def coin_flip(P, rng): return np.argwhere(rng.random() < P)",
        "not independent",
    ),
    "hint 2: a coin a row": (
        "def coin_flip(P, rng): return np.argwhere(rng.random((len(P), 1)) < P)",
        "not independent",
    ),
    "matrix": ("def coin_flip(P, rng): return 1 * (rng.random(P.shape) < P)", "must return pairs"),
    "mutates": (edit("w1", "n = len(P)", "n = len(P); P *= 2; P = P / 2"), "changes its arguments"),
    "statement: library": ("coin_flip = ll.coin_flip", "library's `coin_flip`"),
}
WRONG |= {
    "statement: fails on an empty matrix": (edit("w1", "len(P)", "len(P[0])"), "IndexError"),
    "indices of 8 bits": (
        wrapped("w1", "coin_flip", "return {(i % 256, j % 256) for i, j in right(*args)}"),
        WHOLE,
    ),
}
