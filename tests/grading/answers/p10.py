from grading.answers.base import edit, own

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
        "same graph",
    ),
    "64 bits": (
        own(
            "p10",
            "def gnm(n, m, rng): return unrank_graph(n, m, random.getrandbits(64) % ll.count_graphs(n, m))",
        ),
        "more than 64 random bits",
    ),
    "lists them": (
        own(
            "p10",
            "def unrank_graph(n, m, r): return list(combinations(combinations(range(n), 2), m))[r]",
        ),
        "too slow",
    ),
}
