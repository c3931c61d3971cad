from answers.base import edit
from answers.building import ARRAY_HOPS, CELLS, LOG_HOPS, built

RIGHT = {"arrays": built("w7", ARRAY_HOPS), "random module": built("w7", LOG_HOPS)}

WRONG = {
    "row-major": (edit("w7", 'order="F"', ""), "This is the transpose"),
    "starts at 0": (edit("w7", "rank = -1", "rank = 0"), "left out"),
    "forms the matrix": (
        """
def grass_hop_kron(K, k, rng):
    P = K
    for _ in range(k - 1):
        P = np.kron(P, K)
    return np.argwhere(rng.random(P.shape) < P)
""",
        CELLS,
    ),
    "R-MAT": (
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
WRONG["skips unlikely regions"] = (edit("w7", "p > 0", "p > 1e-12"), "too few edges")
