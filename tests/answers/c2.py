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
    "the lesson's square, filtered": (
        """
def hop_triangle(n, p, gap):
    at = -1
    while p and (at := at + gap(p)) < n * n:
        if at // n < at % n:
            yield divmod(at, n)
""",
        "one gap for each edge",
    ),
    "the lower triangle": (
        edit(
            "c2", "(position - col * (col - 1) // 2, col)", "(col, position - col * (col - 1) // 2)"
        ),
        "This is the transpose",
    ),
    "float positions": (
        edit("c2", "[], -1", "[], -1.0").replace("1 + 8 * position", "1 + 8 * int(position)"),
        "✗ a huge",
    ),
}
