from answers.base import edit

RIGHT = {
    "by rows": """
def hop_triangle(n, p, gap):
    size, at = n * (n - 1) // 2, -1
    while p and (at := at + gap(p)) < size:
        left = size - 1 - at
        row = (math.isqrt(8 * left + 1) - 1) // 2
        yield n - 2 - row, n - 1 - (left - row * (row + 1) // 2)
"""
}
WRONG = {
    "statement: the lesson's square, filtered": (
        """
def hop_triangle(n, p, gap):
    at = -1
    while p and (at := at + gap(p)) < n * n:
        if at // n < at % n:
            yield divmod(at, n)
""",
        "one gap for each edge",
    ),
    "statement: the lower triangle": (
        edit(
            "c2", "(position - col * (col - 1) // 2, col)", "(col, position - col * (col - 1) // 2)"
        ),
        "below the diagonal",
    ),
    "float positions": (
        edit("c2", "[], -1", "[], -1.0").replace("1 + 8 * position", "1 + 8 * int(position)"),
        "pass through a float",
    ),
    "hint 2: the column before": (
        edit("c2", "isqrt(1 + 8 * position)", "isqrt(8 * position)"),
        "It returns a loop",
    ),
    "hint 3: a float's square root": (
        edit("c2", "math.isqrt(1 + 8 * position)", "int(math.sqrt(1 + 8 * position))"),
        "use `math.isqrt`",
    ),
    "statement: walks along the columns": (
        edit(
            "c2",
            "(1 + math.isqrt(1 + 8 * position)) // 2",
            "next(c for c in range(n) if c * (c + 1) // 2 > position)",
        ),
        "too slow",
    ),
    "statement: draws a gap for p = 0": (edit("c2", "while p > 0 and", "while"), "where `p` is 0."),
}
