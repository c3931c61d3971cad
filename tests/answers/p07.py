from answers.base import edit
from answers.building import ARRAY_HOPS, CELLS, FLIPPED, LOG_HOPS, built, wrapped

RIGHT = {"arrays": built("p07", ARRAY_HOPS), "random module": built("p07", LOG_HOPS)}

WRONG = {
    "one seed for all blocks": (
        edit("p07", "    starts", "    rng = int(rng.integers(2**60))\n    starts"),
        "not independent",
    ),
    "no offsets": (edit("p07", "starts[r] + i", "i"), "listed twice"),
    "flips": (built("p07", FLIPPED), CELLS),
    "library": (
        "def grass_hop_sbm(s, Q, rng): return ll.grass_hop_blocks(ll.BlockModel(s, Q).blocks(), rng)",
        "library's `BlockModel`",
    ),
}
WRONG["finds a group by its size"] = (
    edit("p07", "starts[r] + i", "starts[sizes.index(sizes[r])] + i"),
    "grass_hop_sbm([1, 1]",
)
RIGHT["a graph's edge view"] = "import networkx as nx\n" + wrapped(
    "p07", "grass_hop_sbm", "return nx.DiGraph(list(right(*args))).edges()"
)
