from answers.base import edit

RIGHT = {
    "axes": """
def digit_permutation(base, order):
    return np.arange(base ** len(order)).reshape([base] * len(order)).transpose(order).ravel().argsort()

def digit_order(perm, base):
    for order in permutations(range(round(math.log(len(perm), base)))):
        if list(digit_permutation(base, order)) == list(perm):
            return order

def non_digit_permutation(size): return [0, *range(size - 2, 0, -1), size - 1]
"""
}

WRONG = {
    "statement: inverse": (
        edit("p16", "digits[old] * worth[new]", "digits[new] * worth[old]"),
        "the inverse",
    ),
    "hint 2: trusts the powers": (
        edit("p16", " if digit_permutation(base, order) == tuple(perm) else None", ""),
        "and not `None`",
    ),
    "hint 3: identity": (
        edit("p16", "= size - 2, 1", "= 1, size - 2"),
        "That is a digit permutation",
    ),
}
WRONG |= {
    "hint 1: counts the digits from the right": (
        edit("p16", "reversed(range(len(order)))", "range(len(order))"),
        "✗ build one",
    ),
    "statement: moves the ends": (
        edit("p16", "return perm", "return perm[::-1]"),
        "keeps both ends fixed",
    ),
    "a logarithm that is rounded down": (
        edit("p16", "round(math.log", "int(math.log"),
        "✗ recognise one",
    ),
}
