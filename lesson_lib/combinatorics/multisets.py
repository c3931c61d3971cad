"""List and count the regions of a Kronecker power.

Each cell of the k-th Kronecker power is a product of k entries of the initiator matrix. A region is
the set of cells that use the same entries, in any order. It is written as the sorted sequence of
those entries' numbers, which are called symbols.
"""

from collections.abc import Iterator, Sequence
from math import comb
from typing import TypeAlias

from lesson_lib.validation.checks import brief, truth, whole, wholes

Word: TypeAlias = tuple[int, ...]


def next_region(region: Sequence[int], m: int) -> Word | None:
    """Return the non-decreasing sequence that follows `region`, or None after the last one.

    Parameters
    ----------
    region : sequence of int
        A non-decreasing sequence of symbols from 0 to `m - 1`.
    m : int
        The number of different symbols, at least 1.

    Returns
    -------
    tuple of int or None
        The next sequence of the same length, in dictionary order.

    Examples
    --------
    >>> next_region((1, 3, 3, 3), 4)
    (2, 2, 2, 2)
    """
    m = whole("m", m, least=1)
    region = wholes("region", region, most=m - 1)
    if list(region) != sorted(region):
        raise ValueError(f"region must be non-decreasing, not {brief(region)}")
    for place in reversed(range(len(region))):
        if region[place] < m - 1:  # the last symbol that can still grow
            return region[:place] + (region[place] + 1,) * (len(region) - place)
    return None


def regions(m: int, k: int) -> Iterator[Word]:
    """Yield every non-decreasing sequence of k symbols from 0 to m - 1, in dictionary order.

    Parameters
    ----------
    m : int
        The number of different symbols, at least 1.
    k : int
        The length of each sequence, from 0 to 1,000,000.

    Yields
    ------
    tuple of int
        One sequence, which stands for one region of a Kronecker power.

    Examples
    --------
    >>> list(regions(2, 2))
    [(0, 0), (0, 1), (1, 1)]
    """
    m, k = whole("m", m, least=1), whole("k", k, most=10**6)

    def walk(region: Word | None) -> Iterator[Word]:
        while region is not None:
            yield region
            region = next_region(region, m)

    return walk((0,) * k)


def count_regions(n: int, k: int, symmetric: bool = False) -> int:
    """Return the number of regions in the k-th Kronecker power of an n-by-n initiator.

    This is also the number of different probabilities, unless two products happen to be equal.

    Parameters
    ----------
    n : int
        The number of rows of the initiator, at least 1.
    k : int
        The number of factors. Either `k` or the number of symbols must be at most 100,000.
    symmetric : bool, default False
        Whether the entries `(i, j)` and `(j, i)` count as one symbol.

    Returns
    -------
    int
        The number of multisets of `k` symbols.

    Examples
    --------
    >>> count_regions(2, 3), count_regions(2, 3, symmetric=True)
    (20, 10)
    """
    n, k = whole("n", n, least=1), whole("k", k)
    symbols = comb(n + 1, 2) if truth("symmetric", symmetric) else n * n
    whole("the smaller of k and the number of symbols", min(k, symbols), most=10**5)
    return comb(k + symbols - 1, k)
