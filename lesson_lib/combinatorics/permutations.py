"""Permutations that rearrange the digits of an index.

Each permutation is a tuple, in which entry i is the place to which index i moves.
"""

from collections.abc import Sequence

from lesson_lib.validation.checks import brief, whole, wholes
from lesson_lib.validation.limits import MAX_LEVELS, MAX_PERMUTATION, check_power, check_size


def digit_permutation(base: int, order: Sequence[int]) -> tuple[int, ...]:
    """Return the permutation that rearranges the digits of every index in the given order.

    Parameters
    ----------
    base : int
        The base of the digits, at least 1.
    order : sequence of int
        Digit `j` of the new index is digit `order[j]` of the old one, counting from 0 at the left.

    Returns
    -------
    tuple of int
        The new index for each old one. Its length, `base**len(order)`, may be at most `2**20`.

    Examples
    --------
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
    """Return the permutation from a cell's row-major index to its column-major index.

    Parameters
    ----------
    rows : int
        The number of rows of the matrix, at least 1.
    cols : int, optional
        The number of columns. The default is `rows`.

    Returns
    -------
    tuple of int
        The column-major index of each cell, row by row. There may be at most `2**20` cells.

    Examples
    --------
    >>> stride_permutation(2, 3)
    (0, 2, 4, 1, 3, 5)
    """
    rows = whole("rows", rows, least=1)
    cols = rows if cols is None else whole("cols", cols, least=1)
    check_size("the permutation's length", rows * cols, MAX_PERMUTATION)
    return tuple(col * rows + row for row in range(rows) for col in range(cols))


def morton_permutation(n: int, k: int) -> tuple[int, ...]:
    """Return the permutation from a cell's Morton code to its column-major index.

    Let `perm` be the result, and let `vec` list a matrix column by column. Then entry `i` of the
    k-th Kronecker power of `vec(K)` is entry `perm[i]` of `vec` of the k-th power of `K`.

    Parameters
    ----------
    n : int
        The number of rows of the initiator, at least 1.
    k : int
        The number of factors, from 0 to 100. The matrix is `n**k` by `n**k`.

    Returns
    -------
    tuple of int
        The column-major index for each Morton code. There may be at most `2**20` cells.

    Examples
    --------
    >>> morton_permutation(2, 2)
    (0, 1, 4, 5, 2, 3, 6, 7, 8, 9, 12, 13, 10, 11, 14, 15)
    """
    n, k = whole("n", n, least=1), whole("k", k, most=MAX_LEVELS)
    column_digits, row_digits = range(0, 2 * k, 2), range(1, 2 * k, 2)
    return digit_permutation(n, [*column_digits, *row_digits])
