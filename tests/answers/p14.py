from answers.base import edit

RIGHT = {
    "removal": """
def count_by_first_symbol(seq):
    rests = {s: seq[:i] + seq[i + 1 :] for i, s in enumerate(seq)}
    return Counter({np.int64(s): ll.num_multiset_permutations(r) for s, r in rests.items()})
"""
}

WRONG = {
    "floats": (edit("p14", "//", "/"), "through a float"),
    "own counts": ("def count_by_first_symbol(seq): return Counter(seq)", "copies of each symbol"),
    "hint 2: divides first": (
        edit("p14", "total * count // len(seq)", "total // len(seq) * count"),
        "`{0: 0}`",
    ),
}
RIGHT["fractions"] = "from fractions import Fraction\n" + edit(
    "p14", "total * count // len(seq)", "total * Fraction(count, len(seq))"
)
RIGHT["decimals"] = "from decimal import Decimal, getcontext\ngetcontext().prec = 200\n" + edit(
    "p14", "total * count // len(seq)", "Decimal(total) * count / len(seq)"
)
WRONG |= {
    "hint 1: takes away every copy": (
        edit(
            "p14",
            "total * count // len(seq)",
            "ll.num_multiset_permutations([s for s in seq if s != symbol])",
        ),
        "✗ short words",
    ),
    "hint 2: divides with /, and rounds": (
        edit("p14", "total * count // len(seq)", "round(total * count / len(seq))"),
        "✗ long words",
    ),
    "statement: assumes a sorted tuple": (
        edit("p14", "Counter(seq).items()", "((s, len([*run])) for s, run in groupby(seq))"),
        "✗ short words",
    ),
    "statement: lists the arrangements": (
        "def count_by_first_symbol(seq): return Counter(word[0] for word in set(permutations(seq)))",
        "✗ long words",
    ),
}
