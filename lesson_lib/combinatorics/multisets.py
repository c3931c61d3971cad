"""The regions of a Kronecker power, as non-decreasing sequences of symbols."""

from collections.abc import Iterator, Sequence
from math import comb
from typing import TypeAlias

from lesson_lib.validation.checks import brief, whole, wholes

Word: TypeAlias = tuple[int, ...]


def next_region(region: Sequence[int], m: int) -> Word | None:
    """The next non-decreasing sequence of 0..m-1, or None after the last.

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
    """Every non-decreasing sequence of k symbols from 0..m-1, lazily, in dictionary order.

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
    """How many regions the k-th power of an n-by-n initiator has.

    With `symmetric`, mirror-image entries count as one symbol. This is also the number of
    distinct probabilities, unless different products of entries happen to be equal.

    >>> count_regions(2, 3), count_regions(2, 3, symmetric=True)
    (20, 10)
    """
    n, k = whole("n", n, least=1), whole("k", k)
    symbols = comb(n + 1, 2) if symmetric else n * n
    whole("the smaller of k and the number of symbols", min(k, symbols), most=10**5)
    return comb(k + symbols - 1, k)
