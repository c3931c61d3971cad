from answers.base import edit

RIGHT = {
    "product": """
def count_symmetric_regions(n, k):
    bars = math.comb(n + 1, 2) - 1
    return math.prod(range(k + 1, k + bars + 1)) // math.factorial(bars)
"""
}

WRONG = {
    "hint 1: no symmetry": (edit("p09", "n * (n + 1) // 2", "n * n"), "without symmetry"),
    "hint 1: no diagonal": (edit("p09", "(n + 1)", "(n - 1)"), "diagonal"),
    "statement: floats": (edit("p09", "- 1, k)", "- 1, k) / 1"), "through a float"),
}
WRONG |= {
    "hint 2: one bar too many": (edit("p09", "letters - 1", "letters"), "✗ small cases"),
    "statement: lists the regions": (
        "from itertools import combinations_with_replacement as multisets\n"
        + edit("p09", "math.comb(k + letters - 1, k)", "len(list(multisets(range(letters), k)))"),
        "✗ large cases",
    ),
}
