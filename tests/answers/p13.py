from answers.base import edit

RIGHT = {
    "powers": """
def backward_map(index, n):
    digits = [divmod(symbol, n) for symbol in reversed(index)]
    return [sum(pair[axis] * n**j for j, pair in enumerate(digits)) for axis in (1, 0)]
"""
}

WRONG = {
    "the paper's floats": (edit("p13", "n * row", "math.pow(n, 1) * row"), "through a float"),
    "the proof's order": (edit("p13", "in index", "in index[::-1]"), "most significant"),
    "swapped": (edit("p13", "return row, col", "return col, row"), "are swapped"),
}
