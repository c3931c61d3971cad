"""Counting and unranking the undirected graphs with exactly m edges."""

from collections.abc import Iterator
from math import comb, expm1, isqrt, log, log1p, log10, perm

from lesson_lib.validation.checks import brief, whole
from lesson_lib.validation.limits import MAX_EDGES, MAX_NODES, MAX_RANK_DIGITS, check_size


def count_graphs(n: int, m: int) -> int:
    """How many undirected graphs without loops have n numbered nodes and m edges.

    >>> count_graphs(4, 2)
    15
    """
    n = whole("n", n, most=MAX_NODES)
    pairs = comb(n, 2)
    m = whole("m", m, most=pairs)
    check_size("m, the number of edges,", m, MAX_EDGES)
    length = 0.0
    for taken in range(min(m, pairs - m)):
        length += log10((pairs - taken) / (taken + 1))
        if length > MAX_RANK_DIGITS:
            raise ValueError(
                f"with n={brief(n)} and m={m}, the number of graphs is too long to unrank; "
                f"the limit is {MAX_RANK_DIGITS:,} digits"
            )
    return comb(pairs, m)


def unrank_graph(n: int, m: int, rank: int) -> tuple[tuple[int, int], ...]:
    """The edges, each with row < col, of the m-edge graph on n nodes that has this rank.

    A graph is a string of bits, one for each of the pairs (0, 1), (0, 2), ..., (n-2, n-1).
    The strings with m ones are ranked in dictionary order.

    >>> unrank_graph(4, 2, 0), unrank_graph(4, 2, 14)
    (((1, 3), (2, 3)), ((0, 1), (0, 2)))
    """
    rank = whole("rank", rank, most=count_graphs(n, m) - 1)
    n, m = int(n), int(m)
    return tuple(_pair_from_end(n, after) for after in _ones(comb(n, 2), m, rank))


def _ones(bits: int, ones: int, rank: int) -> Iterator[int]:
    """For each 1 of the string with this rank, left to right: how many bits follow it."""
    strings = comb(bits, ones)
    while rank:
        while strings > rank:
            zeros = _certain_zeros(bits, ones, strings, rank)
            if 3 * zeros < ones:  # the cheaper of two ways to the same number
                strings = strings * perm(bits - ones, zeros) // perm(bits, zeros)
            else:
                strings = comb(bits - zeros, ones)
            bits -= zeros
        yield bits  # that was one zero too many: the last bit taken is a 1
        rank -= strings
        strings = strings * ones // (bits - ones + 1)
        ones -= 1
    yield from reversed(range(ones))  # rank 0 has all its ones at the end


def _certain_zeros(bits: int, ones: int, strings: int, rank: int) -> int:
    """How many leading bits to try as zeros at once, so that sparse graphs are quick.

    At least a share (1 - z / (bits - ones + 1)) ** ones of the strings start with z zeros.
    Floats only size this jump, and err on the short side; the counts stay exact.
    """
    shrink = log1p((rank - strings) / strings) if 2 * rank > strings else log(rank) - log(strings)
    return max(1, int((bits - ones + 1) * -expm1(shrink / ones) * (1 - 1e-9)))


def _pair_from_end(n: int, after: int) -> tuple[int, int]:
    """The pair that has `after` pairs behind it. The last rows hold 1, 2, 3, ... pairs."""
    rows_below = (isqrt(8 * after + 1) - 1) // 2
    return n - 2 - rows_below, n - 1 - (after - comb(rows_below + 1, 2))
