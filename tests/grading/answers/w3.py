from grading.answers.base import edit
from grading.answers.building import ARRAY_HOPS, CELLS, FLIPPED, LOG_HOPS, built, wrapped

RIGHT = {"arrays": built("w3", ARRAY_HOPS), "random module": built("w3", LOG_HOPS)}

WRONG = {
    "starts at 0": (edit("w3", "-1 + ll", "ll"), "first cell is never hit"),
    "stops early": (edit("w3", "< n * n", "< n * n - 1"), "last cell is never hit"),
    "long gaps": (edit("w3", "ll.geo", "1 + ll.geo"), "one too long"),
    "5% high": (edit("w3", "geometric(p,", "geometric(min(1, 1.05 * p),"), "too many edges"),
    "dead cell": (
        wrapped("w3", "grass_hop_er", "return set(right(*args)) - {(2, 1)}"),
        "One cell is never",
    ),
    "doubled cell": (
        wrapped("w3", "grass_hop_er", "return {*right(*args), *{*right(*args)} & {(1, 2)}}"),
        "One cell is hit too often",
    ),
    "reseeds": (
        edit("w3", "edges = []", "edges, rng = [], np.random.default_rng(7)"),
        "same graph",
    ),
    "few seeds": (
        wrapped(
            "w3",
            "grass_hop_er",
            "return right(*args[:2], np.random.default_rng(random.randrange(10**4)))",
        ),
        "One call depends on another",
    ),
    "the paper's, at p = 0": (
        edit("w3", "if p == 0", "if False").replace(
            "ll.geometric(p, rng)", "np.random.geometric(p)"
        ),
        "raised ValueError",
    ),
    "true division": (
        edit("w3", "divmod(position, n)", "(position / n, position % n)"),
        "integers",
    ),
    "flips": (built("w3", FLIPPED), CELLS),
    "flips an array": (
        "def grass_hop_er(n, p, rng): return np.argwhere(rng.random((n, n)) < p)",
        CELLS,
    ),
    "library": (
        "def grass_hop_er(n, p, rng): return ll.grass_hop_rect(n, n, p, rng)",
        "library's",
    ),
}
