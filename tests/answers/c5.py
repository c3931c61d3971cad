from answers.base import edit

RIGHT = {
    "balls in each region": """
def kron_row(K, k, row, rng):
    bits = [row >> level & 1 for level in range(k)]
    zeros, ones = ([j for j in range(k) if bits[j] == b] for b in (0, 1))
    for x, y in product(range(len(zeros) + 1), range(len(ones) + 1)):
        p = K[0, 0] ** (len(zeros) - x) * K[0, 1] ** x * K[1, 0] ** (len(ones) - y) * K[1, 1] ** y
        cols, count = set(), rng.binomial(math.comb(len(zeros), x) * math.comb(len(ones), y), p)
        while len(cols) < count:
            cols.add(sum(2**j for j in random.sample(zeros, x) + random.sample(ones, y)))
        yield from ((row, col) for col in cols)
"""
}
WRONG = {
    "statement: the lesson's whole graph, filtered": (
        """
def kron_row(K, k, row, rng):
    v = K.flatten(order="F")
    for region in __import__("itertools").combinations_with_replacement(range(4), k):
        p, size, rank = math.prod(v[s] for s in region), ll.num_multiset_permutations(region), -1
        while p > 0 and (rank := rank + ll.geometric(p, rng)) < size:
            word = ll.unrank(region, rank)
            if sum(s % 2 << j for j, s in enumerate(word)) == row:
                yield row, sum(s // 2 << j for j, s in enumerate(word))
""",
        "too slow",
    ),
    "hint 1: a column": (edit("c5", "K[r, c]", "K[c, r]"), "uses `K[c, r]`"),
    "hint 2: bits backwards": (
        edit("c5", "bit << level", "bit << (k - 1 - level)"),
        "opposite orders",
    ),
    "hint 3: two remainders": (
        edit("c5", "divmod(rank, second)", "rank % first, rank % second"),
        "listed twice",
    ),
    "statement: ignores a tiny p": (edit("c5", "p > 0", "p > 1e-10"), "small probability"),
}
