from answers.base import edit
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

RIGHT = {"arrays": built("p07", ARRAY_HOPS), "random module": built("p07", LOG_HOPS)}

WRONG = {
    "one seed for all blocks": (
        edit("p07", "    starts", "    rng = int(rng.integers(2**60))\n    starts"),
        "not independent",
    ),
    "hint 1: no offsets": (edit("p07", "starts[r] + i", "i"), "listed twice"),
    "statement: flips": (built("p07", FLIPPED), CELLS),
    "statement: library": (
        "def grass_hop_sbm(s, Q, rng): return ll.grass_hop_blocks(ll.BlockModel(s, Q).blocks(), rng)",
        "library's `BlockModel`",
    ),
}
WRONG["hint 1: finds a group by its size"] = (
    edit("p07", "starts[r] + i", "starts[sizes.index(sizes[r])] + i"),
    "grass_hop_sbm([1, 1]",
)
RIGHT["a graph's edge view"] = "import networkx as nx\n" + wrapped(
    "p07", "grass_hop_sbm", "return nx.DiGraph(list(right(*args))).edges()"
)
WRONG |= {
    "hint 2: only the unordered pairs": (
        edit("p07", "Q[r, s]", "Q[r, s] * (r <= s)"),
        "✗ each cell's rate",
    ),
    "statement: flips an array": (
        "def grass_hop_sbm(s, Q, rng): return np.argwhere(rng.random((sum(s), sum(s))) < Q.repeat(s, 0).repeat(s, 1))",
        HUGE,
    ),
    "statement: treats a tiny probability as 0": (built("p07", CUT_OFF), HUGE),
    "at most 20,000 gaps": (built("p07", ONE_BATCH), WHOLE),
    "positions as floats": (built("p07", FLOAT_HOPS), HUGE),
}
