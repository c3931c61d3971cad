from answers.base import edit

RIGHT = {
    "recursive": """
def morton_decode(code, base=2):
    row, col = morton_decode(code // base**2, base) if code else (0, 0)
    return [row * base + code % base, col * base + code // base % base]
"""
}

WRONG = {
    "statement: swapped": (edit("w6", "return row, col", "return col, row"), "are swapped"),
    "statement: binary": (edit("w6", "    while", "    base = 2\n    while"), "always uses base 2"),
    "no return": (edit("w6", "return row", "row"), "always returns None"),
    "a table": (
        "def morton_decode(c, b): return {0: (0, 0), 1: (1, 0), 7: (3, 1)}[c]",
        "KeyError",
    ),
}
WRONG |= {
    "hint 1: divides with /": (
        edit(
            "w6",
            "code, col_digit = divmod(code, base)",
            "code, col_digit = int(code / base), code % base",
        ),
        "✗ any base",
    ),
    "hint 2: a digit's worth grows twice in a round": (
        edit("w6", "worth *= base", "worth *= base * base"),
        "✗ base 2",
    ),
    "statement: takes only 64 digits": (
        edit("w6", "while code:", "for _ in range(32):"),
        "✗ any base",
    ),
}
