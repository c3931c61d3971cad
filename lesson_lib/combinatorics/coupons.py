"""The coupon collector: how many uniform balls it takes to hit m different cells."""

from math import fsum, inf, log1p

from lesson_lib.validation.checks import probability, whole
from lesson_lib.validation.limits import MAX_NODES


def expected_drops(cells: int, m: int) -> float:
    """The expected number of balls, cells * (H(cells) - H(cells - m)), H a harmonic number.

    >>> round(expected_drops(6, 6), 10)  # rolls of a die until every face has shown
    14.7
    """
    cells = whole("cells", cells, most=MAX_NODES**2)
    free = cells - whole("m", m, most=cells)
    start = min(cells, free + 2000)
    drops = fsum(cells / left for left in range(free + 1, start + 1))
    if start < cells:  # out here, Euler and Maclaurin's series is as exact as a float
        drops += cells * log1p((cells - start) / start) + (1 - cells / start) / 2
        drops += (cells / start**2 - 1 / cells) / 12
    return drops


def approximate_drops(cells: int, m: int) -> float:
    """The logarithmic estimate of `expected_drops`: cells * log(cells / (cells - m)).

    >>> round(approximate_drops(100, 50), 2), round(expected_drops(100, 50), 2)
    (69.31, 68.82)
    """
    cells = whole("cells", cells, most=MAX_NODES**2)
    m = whole("m", m, most=cells)
    if m == cells:
        return inf if m else 0.0
    return cells * log1p(m / (cells - m))


def ball_drop_overhead(p: float) -> float:
    """Balls per edge when a share p of a large matrix is filled: log(1 / (1 - p)) / p.

    >>> ball_drop_overhead(0), round(ball_drop_overhead(0.5), 5), ball_drop_overhead(1)
    (1.0, 1.38629, inf)
    """
    p = probability("p", p)
    if p == 1:
        return inf
    return -log1p(-p) / p if p else 1.0
