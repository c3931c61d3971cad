from answers.base import edit
from answers.building import ARRAY_HOPS, CELLS, HUGE, LOG_HOPS, ONE_BATCH, built

RIGHT = {"arrays": built("w7", ARRAY_HOPS), "random module": built("w7", LOG_HOPS)}

WRONG = {
    "hint 2: row-major": (edit("w7", 'order="F"', ""), "This is the transpose"),
    "hint 1: starts at 0": (edit("w7", "rank = -1", "rank = 0"), "left out"),
    "statement: forms the matrix": (
        """
def grass_hop_kron(K, k, rng):
    P = K
    for _ in range(k - 1):
        P = np.kron(P, K)
    return np.argwhere(rng.random(P.shape) < P)
""",
        CELLS,
    ),
    "statement: R-MAT": (
        """
def grass_hop_kron(K, k, rng):
    v, edges = K.T.ravel().tolist(), set()
    while len(edges) < round(sum(v) ** k):
        edges.add(ll.backward_map(random.choices(range(len(v)), v, k=k), len(K)))
    return edges
""",
        "edge count never varies",
    ),
}
WRONG["statement: skips unlikely regions"] = (edit("w7", "p > 0", "p > 1e-12"), "returns no edges")
WRONG |= {
    "hint 1: does not unrank": (edit("w7", "ll.unrank(region, rank)", "region"), "listed twice"),
    "hint 3: hops where the probability is 0": (edit("w7", "p > 0 and ", ""), "ValueError"),
    "statement: treats a tiny probability as 0": (edit("w7", "p > 0", "p > 1e-14"), HUGE),
    "a Morton code as a float": (
        edit(
            "w7",
            "ll.map_mult_to_kron(ll.unrank(region, rank), n)",
            "ll.morton_decode(int(float(ll.morton_encode(*ll.backward_map(ll.unrank(region, rank), n), n))), n) if n > 1 else (0, 0)",
        ),
        HUGE,
    ),
    "at most 1,024 gaps in a region": (built("w7", ONE_BATCH.replace("20_000", "1024")), HUGE),
}
