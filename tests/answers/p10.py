from answers.base import edit, own

RIGHT = {
    "bit strings": """
def unrank_graph(n, m, rank):
    pairs = list(combinations(range(n), 2))[::-1]
    bits = ll.unrank([0] * (len(pairs) - m) + [1] * m, rank)
    return {pair for pair, bit in zip(pairs, bits) if bit}

def gnm(n, m, rng):
    return unrank_graph(n, m, random.randrange(math.comb(math.comb(n, 2), m)))
"""
}

WRONG = {
    "off by one": (edit("p10", "rank >= without", "rank > without"), "exactly m edges"),
    "float rank": (
        edit("p10", "    edges, later", "    rank = int(float(rank))\n    edges, later"),
        "unrank_graph(12",
    ),
    "64 bits": (
        own(
            "p10",
            "def gnm(n, m, rng): return unrank_graph(n, m, random.getrandbits(64) % ll.count_graphs(n, m))",
        ),
        "random bits",
    ),
    "lists them": (
        own(
            "p10",
            "def unrank_graph(n, m, r): return list(combinations(combinations(range(n), 2), m))[r]",
        ),
        "on a large input",
    ),
}
WRONG["a rank from one float"] = (
    own(
        "p10",
        "def gnm(n, m, rng): return unrank_graph(n, m, int(rng.random() * ll.count_graphs(n, m)))",
    ),
    "tiny share",
)
WRONG["a rank scaled from 64 bits"] = (
    own(
        "p10",
        "def gnm(n, m, rng): return unrank_graph(n, m, random.getrandbits(64) * ll.count_graphs(n, m) >> 64)",
    ),
    "random bits",
)
RIGHT["a seeded Python generator"] = own(
    "p10",
    "def gnm(n, m, rng): return unrank_graph(n, m, random.Random(rng.bytes(99)).randrange(ll.count_graphs(n, m)))",
)
