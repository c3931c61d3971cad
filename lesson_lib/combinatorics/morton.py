"""Morton codes, and the map from the multiplication table to the cells of a Kronecker power.

A cell's Morton code is one integer, made by interleaving the digits of its column and its row.
"""

from collections.abc import Iterable, Sequence

from lesson_lib.validation.checks import whole, wholes


def morton_encode(row: int, col: int, base: int = 2) -> int:
    """Return a cell's Morton code: the digits of col and row interleaved, with col's first.

    Parameters
    ----------
    row : int
        The cell's row, at least 0.
    col : int
        The cell's column, at least 0.
    base : int, default 2
        The base of the digits, at least 2.

    Returns
    -------
    int
        The Morton code.

    Examples
    --------
    >>> morton_encode(1, 2)
    9
    """
    row, col, base = whole("row", row), whole("col", col), whole("base", base, least=2)
    code, place = 0, 1
    while row or col:
        row, row_digit = divmod(row, base)
        col, col_digit = divmod(col, base)
        code += (col_digit * base + row_digit) * place
        place *= base * base
    return code


def morton_decode(code: int, base: int = 2) -> tuple[int, int]:
    """Split a Morton code's digits alternately into (row, col). The row gets the last digit.

    Parameters
    ----------
    code : int
        The Morton code, at least 0.
    base : int, default 2
        The base of the digits, at least 2.

    Returns
    -------
    (int, int)
        The cell's `(row, col)`.

    Examples
    --------
    >>> morton_decode(7), morton_decode(329, base=3)
    ((3, 1), (11, 10))
    """
    code, base = whole("code", code), whole("base", base, least=2)
    row, col, place = 0, 0, 1
    while code:
        code, row_digit = divmod(code, base)
        code, col_digit = divmod(code, base)
        row += row_digit * place
        col += col_digit * place
        place *= base
    return row, col


def map_mult_to_kron(index: Sequence[int], n: int) -> tuple[int, int]:
    """Return the cell of the Kronecker power that holds this entry of the multiplication table.

    Parameters
    ----------
    index : sequence of int
        One symbol from 0 to `n * n - 1` for each level, the most significant first. The
        symbols number the initiator's entries down its columns.
    n : int
        The number of rows of the initiator.

    Returns
    -------
    (int, int)
        The cell's `(row, col)`, found by decoding `index` as a Morton code.

    Examples
    --------
    >>> map_mult_to_kron((4, 0, 7), 3)
    (10, 11)
    """
    n = whole("n", n, least=1)
    code = from_digits(wholes("index", index, most=n * n - 1), n * n)
    return morton_decode(code, n) if n > 1 else (0, 0)


def backward_map(index: Sequence[int], n: int) -> tuple[int, int]:
    """Return the same cell as `map_mult_to_kron`, by choosing a submatrix at each level.

    Parameters
    ----------
    index : sequence of int
        One symbol from 0 to `n * n - 1` for each level, the most significant first. The
        symbols number the initiator's entries down its columns.
    n : int
        The number of rows of the initiator.

    Returns
    -------
    (int, int)
        The cell's `(row, col)`.

    Examples
    --------
    >>> backward_map((4, 0, 7), 3)
    (10, 11)
    """
    n = whole("n", n, least=1)
    row = col = 0
    for symbol in wholes("index", index, most=n * n - 1):
        row = row * n + symbol % n
        col = col * n + symbol // n
    return row, col


def from_digits(digits: Iterable[int], base: int) -> int:
    """Return the number that has these digits in `base`, the most significant first."""
    number = 0
    for digit in digits:
        number = number * base + digit
    return number
