from answers.base import edit, own

RIGHT = {
    "shares": """
def unrank(seq, rank):
    left = Counter(seq)
    total = math.factorial(len(seq)) // math.prod(map(math.factorial, left.values()))
    for length in range(len(seq), 0, -1):
        for symbol in sorted(+left):
            if rank < (size := total * left[symbol] // length):
                break
            rank -= size
        left[symbol], total = left[symbol] - 1, size
        yield symbol
"""
}

WRONG = {
    "statement: lists them": (
        "def unrank(seq, rank): return sorted(set(permutations(seq)))[rank]",
        "on a large input",
    ),
    "hint 2: from 1": (edit("w5", "rank < stretch", "rank <= stretch"), "count from 0"),
    "hint 3: floats": (edit("w5", "rank -= stretch", "rank -= stretch / 1"), "` at `["),
    "statement: library": (
        "from lesson_lib.combinatorics.ranking import unrank",
        "library's `unrank`",
    ),
}
RIGHT["cached, and recursive"] = """
from functools import lru_cache

@lru_cache(maxsize=None)
def unrank(seq, rank):
    for place, symbol in enumerate(seq):
        rest = seq[:place] + seq[place + 1 :]
        if symbol not in seq[:place]:
            if rank < (size := ll.num_multiset_permutations(rest)):
                return (symbol, *unrank(rest, rank))
            rank -= size
    return ()
"""
WRONG["hint 3: unsorted set"] = (edit("w5", "sorted(set(left))", "set(left)"), "wrong value")
WRONG["a cache keyed by rank"] = (
    own(
        "w5",
        "right, known = unrank, {}\ndef unrank(seq, rank): return known.setdefault(rank, right(seq, rank))",
    ),
    "remembers earlier calls",
)
WRONG |= {
    "hint 1: counts equal symbols as different": (
        edit("w5", "ll.num_multiset_permutations(rest)", "math.factorial(len(rest))"),
        "✗ short words",
    ),
    "hint 2: does not subtract the stretch": (
        edit("w5", "rank -= stretch", "pass"),
        "✗ short words",
    ),
    "hint 3: tries a repeated symbol again": (
        edit("w5", "sorted(set(left))", "sorted(left)"),
        "✗ short words",
    ),
}
