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
    "hint 2: off by one": (edit("p10", "rank >= without", "rank > without"), "exactly m edges"),
    "statement: float rank": (
        edit("p10", "    edges, later", "    rank = int(float(rank))\n    edges, later"),
        "unrank_graph(12",
    ),
    "hint 3: 64 bits": (
        own(
            "p10",
            "def gnm(n, m, rng): return unrank_graph(n, m, random.getrandbits(64) % ll.count_graphs(n, m))",
        ),
        "random bits",
    ),
    "statement: lists them": (
        own(
            "p10",
            "def unrank_graph(n, m, r): return list(combinations(combinations(range(n), 2), m))[r]",
        ),
        "on a large input",
    ),
}
WRONG["statement: a rank from one float"] = (
    own(
        "p10",
        "def gnm(n, m, rng): return unrank_graph(n, m, int(rng.random() * ll.count_graphs(n, m)))",
    ),
    "tiny share",
)
WRONG["hint 3: a rank scaled from 64 bits"] = (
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
WRONG |= {
    "hint 1: counts this pair among those that follow": (
        edit("p10", "math.comb(later,", "math.comb(later + 1,"),
        "✗ unrank_graph: every small rank",
    ),
    "hint 3: draws the rank with rng.integers": (
        own(
            "p10",
            "def gnm(n, m, rng): return unrank_graph(n, m, int(rng.integers(ll.count_graphs(n, m))))",
        ),
        "ValueError",
    ),
    "statement: row above col": (edit("p10", "append(pair)", "append(pair[::-1])"), "row < col"),
}
