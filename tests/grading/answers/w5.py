from grading.answers.base import edit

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
    "lists them": (
        "def unrank(seq, rank): return sorted(set(permutations(seq)))[rank]",
        "too slow",
    ),
    "from 1": (edit("w5", "rank < stretch", "rank <= stretch"), "count from 0"),
    "floats": (edit("w5", "rank -= stretch", "rank -= stretch / 1"), "lost digits"),
    "library": ("from lesson_lib.combinatorics.ranking import unrank", "library's `unrank`"),
}
