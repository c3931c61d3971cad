from answers.base import edit, own
from answers.building import (
    ARRAY_HOPS,
    CELLS,
    CUT_OFF,
    FLIPPED,
    FLOAT_HOPS,
    HUGE,
    LOG_HOPS,
    ONE_BATCH,
    WHOLE,
    built,
    wrapped,
)

RIGHT = {"arrays": built("w3", ARRAY_HOPS), "random module": built("w3", LOG_HOPS)}

WRONG = {
    "hint 2: starts at 0": (edit("w3", "-1 + ll", "ll"), "first cell is never an edge"),
    "hint 2: stops early": (edit("w3", "< n * n", "< n * n - 1"), "last cell is never an edge"),
    "hint 1: long gaps": (edit("w3", "ll.geo", "1 + ll.geo"), "one too long"),
    "5% high": (edit("w3", "geometric(p,", "geometric(min(1, 1.05 * p),"), "too many edges"),
    "dead cell": (
        wrapped("w3", "grass_hop_er", "return set(right(*args)) - {(2, 1)}"),
        "(2, 1) was an edge 0.0%",
    ),
    "doubled cell": (
        wrapped("w3", "grass_hop_er", "return {*right(*args), *{*right(*args)} & {(1, 2)}}"),
        "cell (1, 2) was an edge",
    ),
    "statement: reseeds": (
        edit("w3", "edges = []", "edges, rng = [], np.random.default_rng(7)"),
        "same graph",
    ),
    "few seeds": (
        wrapped(
            "w3",
            "grass_hop_er",
            "return right(*args[:2], np.random.default_rng(random.randrange(10**4)))",
        ),
        "occur far too often",
    ),
    "hint 1: the paper's, at p = 0": (
        edit("w3", "if p == 0", "if False").replace(
            "ll.geometric(p, rng)", "np.random.geometric(p)"
        ),
        "raised ValueError",
    ),
    "hint 3: true division": (
        edit("w3", "divmod(position, n)", "(position / n, position % n)"),
        "whole numbers",
    ),
    "statement: flips": (built("w3", FLIPPED), CELLS),
    "statement: flips an array": (
        "def grass_hop_er(n, p, rng): return np.argwhere(rng.random((n, n)) < p)",
        CELLS,
    ),
    "statement: library": (
        "def grass_hop_er(n, p, rng): return ll.grass_hop_rect(n, n, p, rng)",
        "library's",
    ),
}
WRONG["a batch of gaps that can run out"] = (
    """
def grass_hop_er(n, p, rng):
    landings = rng.geometric(p, int(n * n * p) + 10).cumsum() - 1 if p else []
    return [divmod(at, n) for at in landings if at < n * n]
""",
    "✗ the graph as a whole",
)
WRONG["statement: exponential gaps"] = (
    edit("w3", "ll.geometric(p, rng)", "(1 if p == 1 else math.ceil(rng.exponential(1 / p)))"),
    "1 - exp(-p)",
)
WRONG["a default list"] = (
    edit("w3", "    edges = []\n", "").replace("rng):", "rng, edges=[]):"),
    "remembers earlier calls",
)
WRONG["cached"] = ("from functools import cache\n@cache\n" + own("w3", ""), "same graph")
RIGHT["a bound method of random"] = "from random import random as uniform\n" + built(
    "w3", LOG_HOPS.replace("random.random()", "uniform()")
)
RIGHT["a dictionary of edges"] = edit("w3", "return edges", "return dict.fromkeys(edges, 1.0)")
WRONG |= {
    "hint 3: keeps the landing beyond the end": (
        edit("w3", "return edges", "return [*edges, divmod(position, n or 1)]"),
        "outside the matrix",
    ),
    "statement: treats a tiny p as 0": (built("w3", CUT_OFF), HUGE),
    "at most 20,000 gaps": (built("w3", ONE_BATCH), WHOLE),
    "positions as floats": (built("w3", FLOAT_HOPS), HUGE),
}
