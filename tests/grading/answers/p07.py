from grading.answers.base import edit
from grading.answers.building import ARRAY_HOPS, CELLS, FLIPPED, LOG_HOPS, built

RIGHT = {"arrays": built("p07", ARRAY_HOPS), "random module": built("p07", LOG_HOPS)}

WRONG = {
    "one seed for all blocks": (
        edit("p07", "    starts", "    rng = int(rng.integers(2**60))\n    starts"),
        "share their coin",
    ),
    "no offsets": (edit("p07", "starts[r] + i", "i"), "listed twice"),
    "flips": (built("p07", FLIPPED), CELLS),
    "library": (
        "def grass_hop_sbm(s, Q, rng): return ll.grass_hop_blocks(ll.BlockModel(s, Q).blocks(), rng)",
        "library's `BlockModel`",
    ),
}
