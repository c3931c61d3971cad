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
    "inverse": (
        edit("p16", "digits[old] * worth[new]", "digits[new] * worth[old]"),
        "the inverse",
    ),
    "trusts the powers": (
        edit("p16", " if digit_permutation(base, order) == tuple(perm) else None", ""),
        "and not `None`",
    ),
    "identity": (edit("p16", "= size - 2, 1", "= 1, size - 2"), "That is a digit permutation"),
}
