"""The coupon collector's problem: how many random balls it takes to hit m different cells."""

from math import fsum, inf, log1p

from lesson_lib.validation.checks import probability, whole
from lesson_lib.validation.limits import MAX_NODES


def expected_drops(cells: int, m: int) -> float:
    """Return the expected number of uniformly random balls needed to hit m different cells.

    Parameters
    ----------
    cells : int
        The number of cells, at most `10**300`.
    m : int
        The number of different cells to hit, from 0 to `cells`.

    Returns
    -------
    float
        `cells * (H(cells) - H(cells - m))`, where `H(n)` is `1 + 1/2 + ... + 1/n`.

    Examples
    --------
    >>> round(expected_drops(6, 6), 10)  # rolls of a die until every face has shown
    14.7
    """
    cells = whole("cells", cells, most=MAX_NODES**2)
    free = cells - whole("m", m, most=cells)
    start = min(cells, free + 2000)
    drops = fsum(cells / left for left in range(free + 1, start + 1))
    if start < cells:  # the Euler-Maclaurin formula sums the other terms to a float's precision
        drops += cells * log1p((cells - start) / start) + (1 - cells / start) / 2
        drops += (cells / start**2 - 1 / cells) / 12
    return drops


def approximate_drops(cells: int, m: int) -> float:
    """Return an estimate of `expected_drops`, with logarithms in place of harmonic numbers.

    Parameters
    ----------
    cells : int
        The number of cells, at most `10**300`.
    m : int
        The number of different cells to hit, from 0 to `cells`.

    Returns
    -------
    float
        `cells * log(cells / (cells - m))`. It is 0 if `m` is 0, and else infinite if `m == cells`.

    Examples
    --------
    >>> round(approximate_drops(100, 50), 2), round(expected_drops(100, 50), 2)
    (69.31, 68.82)
    """
    cells = whole("cells", cells, most=MAX_NODES**2)
    m = whole("m", m, most=cells)
    if m == cells:
        return inf if m else 0.0
    return cells * log1p(m / (cells - m))


def ball_drop_overhead(p: float) -> float:
    """Return the average number of balls per edge needed to fill a fraction p of a large matrix.

    Parameters
    ----------
    p : float
        The fraction of the cells to hit, from 0 to 1.

    Returns
    -------
    float
        `log(1 / (1 - p)) / p`. It is 1 at `p = 0`, and infinite at `p = 1`.

    Examples
    --------
    >>> ball_drop_overhead(0), round(ball_drop_overhead(0.5), 5), ball_drop_overhead(1)
    (1.0, 1.38629, inf)
    """
    p = probability("p", p)
    if p == 1:
        return inf
    return -log1p(-p) / p if p else 1.0
