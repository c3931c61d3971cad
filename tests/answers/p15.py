from answers.base import edit

RIGHT = {
    "closed forms": """
def listing_steps(n, k): return math.comb(k + n * n, k) - 1
def unranking_steps(n, k): return math.comb(min(k, n * n) + 1, 2) + max(0, k - n * n) * n * n
def decoding_steps(n, k): return 2 * k * n ** (2 * k) - (n ** (2 * k) - 1) // (n - 1)
"""
}

WRONG = {
    "the paper's worst case": (
        edit("p15", "k - j + n * n - 1, k - j", "k + n * n - 1, k"),
        "listing_steps(2, 2)",
    ),
    "the paper's k squared": (edit("p15", "min(places, n * n)", "k"), "unranking_steps(2, 2)"),
    "leading zeros": (edit("p15", " - n**j", ""), "decoding_steps(2, 1)"),
}
