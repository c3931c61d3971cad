from answers.base import edit

RIGHT = {
    "product": """
def count_symmetric_regions(n, k):
    bars = math.comb(n + 1, 2) - 1
    return math.prod(range(k + 1, k + bars + 1)) // math.factorial(bars)
"""
}

WRONG = {
    "no symmetry": (edit("p09", "n * (n + 1) // 2", "n * n"), "without symmetry"),
    "no diagonal": (edit("p09", "(n + 1)", "(n - 1)"), "diagonal"),
    "floats": (edit("p09", "- 1, k)", "- 1, k) / 1"), "through a float"),
}
