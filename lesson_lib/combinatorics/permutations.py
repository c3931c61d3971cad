"""Permutations that move the digits of an index. Entry i of each says where i goes."""

from collections.abc import Sequence

from lesson_lib.validation.checks import brief, whole, wholes
from lesson_lib.validation.limits import MAX_LEVELS, MAX_PERMUTATION, check_power, check_size


def digit_permutation(base: int, order: Sequence[int]) -> tuple[int, ...]:
    """Rearrange the digits of every index: new digit j is old digit order[j], from the left.

    >>> digit_permutation(2, (2, 1, 0))  # bit reversal
    (0, 4, 2, 6, 1, 5, 3, 7)
    """
    base, order = whole("base", base, least=1), wholes("order", order)
    if sorted(order) != list(range(len(order))):
        raise ValueError(f"order must hold each of 0..{len(order) - 1} once, not {brief(order)}")
    check_power("the permutation's length", base, len(order), MAX_PERMUTATION)
    images = [0]
    for new_place in sorted(range(len(order)), key=order.__getitem__):
        worth = base ** (len(order) - 1 - new_place)
        images = [image + digit * worth for image in images for digit in range(base)]
    return tuple(images)


def stride_permutation(rows: int, cols: int | None = None) -> tuple[int, ...]:
    """Send each cell's row-major index to its column-major one. `cols` defaults to `rows`.

    >>> stride_permutation(2, 3)
    (0, 2, 4, 1, 3, 5)
    """
    rows = whole("rows", rows, least=1)
    cols = rows if cols is None else whole("cols", cols, least=1)
    check_size("the permutation's length", rows * cols, MAX_PERMUTATION)
    return tuple(col * rows + row for row in range(rows) for col in range(cols))


def morton_permutation(n: int, k: int) -> tuple[int, ...]:
    """Send each Morton code of the n**k-by-n**k matrix to its cell's column-major index.

    With `perm` this result and v = vec(K), entry i of the k-th Kronecker power of v is entry
    perm[i] of vec(k-th Kronecker power of K).

    >>> morton_permutation(2, 2)
    (0, 1, 4, 5, 2, 3, 6, 7, 8, 9, 12, 13, 10, 11, 14, 15)
    """
    n, k = whole("n", n, least=1), whole("k", k, most=MAX_LEVELS)
    column_digits, row_digits = range(0, 2 * k, 2), range(1, 2 * k, 2)
    return digit_permutation(n, [*column_digits, *row_digits])
