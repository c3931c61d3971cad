from answers.base import edit

RIGHT = {
    "powers": """
def backward_map(index, n):
    digits = [divmod(symbol, n) for symbol in reversed(index)]
    return [sum(pair[axis] * n**j for j, pair in enumerate(digits)) for axis in (1, 0)]
"""
}

WRONG = {
    "statement: the paper's floats": (
        edit("p13", "n * row", "math.pow(n, 1) * row"),
        "through a float",
    ),
    "statement: the proof's order": (edit("p13", "in index", "in index[::-1]"), "most significant"),
    "hint 1: swapped": (edit("p13", "return row, col", "return col, row"), "are swapped"),
}
WRONG |= {
    "hint 2: always doubles the corner": (
        edit("p13", "n * row", "2 * row").replace("n * col", "2 * col"),
        "✗ short words",
    ),
    "statement: 64-bit integers": (edit("p13", "col = 0", "col = np.int64(0)"), "✗ words too long"),
}
