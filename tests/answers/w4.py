from answers.base import edit

RIGHT = {
    "recursive": """
def next_region(region, m):
    *head, last = region
    if last < m - 1:
        return [*head, last + 1]
    head = head and next_region(head, m)
    return [*head, head[-1]] if head else None
"""
}

WRONG = {
    "hint 2: odometer": (
        edit("w4", "+ 1,) * (len(region) - place)", "+ 1,) + (0,) * (len(region) - place - 1)"),
        "restart at 0",
    ),
    "hint 1: top symbol m": (edit("w4", "m - 1", "m"), "`next_region((1,), 2)` returned `(2,)`"),
    "statement: sentinel": (
        edit("w4", "return None", "return (-1,) * len(region)"),
        "and not `None`",
    ),
}
WRONG |= {
    "hint 1: searches from the left": (
        edit("w4", "reversed(range(len(region)))", "range(len(region))"),
        "✗ short regions",
    ),
    "statement: lists the regions": (
        """
from itertools import combinations_with_replacement
def next_region(region, m):
    return next((r for r in combinations_with_replacement(range(m), len(region)) if r > region), None)
""",
        "✗ long regions",
    ),
}
