from answers.base import edit

RIGHT = {
    "simplified": """
def stirling_log_regions(n, k):
    c = region_growth_exponent(n)
    return k * np.log1p(c / k) + c * np.log1p(k / c) + np.log((1 / k + 1 / c) / (2 * np.pi)) / 2

region_growth_exponent = lambda n: (n - 1) * (n + 1)
"""
}

WRONG = {
    "statement: exact": (
        edit("p12", "x * math.log(x) - x + math.log(2 * math.pi * x) / 2", "math.lgamma(x + 1)"),
        "exact value",
    ),
    "statement: no root": (edit("p12", " + math.log(2 * math.pi * x) / 2", ""), "wrong value"),
    "hint 2: n squared": (edit("p12", "return n * n - 1", "return n * n"), "determines the last"),
}
WRONG |= {
    "hint 1: c is n squared": (edit("p12", "c = n * n - 1", "c = n * n"), "✗ Stirling's estimate"),
}
