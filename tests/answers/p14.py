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
    "divides first": (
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
