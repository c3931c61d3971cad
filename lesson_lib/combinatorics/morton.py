"""Morton codes in column order, and the map from the multiplication table to the matrix."""

from collections.abc import Iterable, Sequence

from lesson_lib.validation.checks import whole, wholes


def morton_encode(row: int, col: int, base: int = 2) -> int:
    """Interleave the digits of `col` and `row`; in each pair the column's digit comes first.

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
    """Deal the digits of `code` out to (row, col); the row gets the last digit.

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
    """The Kronecker cell that holds this entry of the multiplication table.

    The initiator is n by n, its entries are numbered down the columns, and the first symbol of
    `index` is the most significant.

    >>> map_mult_to_kron((4, 0, 7), 3)
    (10, 11)
    """
    n = whole("n", n, least=1)
    code = from_digits(wholes("index", index, most=n * n - 1), n * n)
    return morton_decode(code, n) if n > 1 else (0, 0)


def backward_map(index: Sequence[int], n: int) -> tuple[int, int]:
    """The same cell as `map_mult_to_kron`, by zooming in: no Morton code.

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
    """The number with these digits, most significant first."""
    number = 0
    for digit in digits:
        number = number * base + digit
    return number
