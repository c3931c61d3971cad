from answers.base import edit, own

RIGHT = {
    "closed forms": """
def listing_steps(n, k): return math.comb(k + n * n, k) - 1
def unranking_steps(n, k): return math.comb(min(k, n * n) + 1, 2) + max(0, k - n * n) * n * n
def decoding_steps(n, k): return 2 * k * n ** (2 * k) - (n ** (2 * k) - 1) // (n - 1)
"""
}

WRONG = {
    "hint 2: the paper's worst case": (
        edit("p15", "k - j + n * n - 1, k - j", "k + n * n - 1, k"),
        "listing_steps(2, 2)",
    ),
    "hint 3: the paper's k squared": (
        edit("p15", "min(places, n * n)", "k"),
        "unranking_steps(2, 2)",
    ),
    "hint 3: leading zeros": (edit("p15", " - n**j", ""), "decoding_steps(2, 1)"),
}
WRONG |= {
    "statement: counts the steps of a run": (
        own(
            "p15",
            """
    def decoding_steps(n, k):
        return sum(len(np.base_repr(code, n)) for code in range(1, n ** (2 * k)))
    """,
        ),
        "✗ decoding_steps: too large",
    ),
}
