"""Count the undirected graphs with exactly m edges, and find the one that has a given rank."""

from collections.abc import Iterator
from math import comb, expm1, isqrt, log, log1p, log10, perm

from lesson_lib.validation.checks import brief, whole
from lesson_lib.validation.limits import MAX_EDGES, MAX_NODES, MAX_RANK_DIGITS, check_size


def count_graphs(n: int, m: int) -> int:
    """Return the number of undirected graphs with n numbered nodes, m edges and no loops.

    Parameters
    ----------
    n : int
        The number of nodes, at most `10**150`.
    m : int
        The number of edges, from 0 to `n * (n - 1) / 2`, and at most 5,000,000.

    Returns
    -------
    int
        The number of graphs. A number of more than 20,000 digits raises ValueError.

    Examples
    --------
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
    """Return the edges of the graph with this rank, among those with n nodes and m edges.

    A graph is written as a string of bits, one for each of the pairs (0, 1), (0, 2), ...,
    (n-2, n-1). The strings with `m` ones are ranked in dictionary order.

    Parameters
    ----------
    n : int
        The number of nodes, at most `10**150`.
    m : int
        The number of edges. The limits of `count_graphs` apply.
    rank : int
        The graph's place in the order, from 0 to `count_graphs(n, m) - 1`.

    Returns
    -------
    tuple of (int, int)
        Each edge once, with `row < col`.

    Examples
    --------
    >>> unrank_graph(4, 2, 0), unrank_graph(4, 2, 14)
    (((1, 3), (2, 3)), ((0, 1), (0, 2)))
    """
    rank = whole("rank", rank, most=count_graphs(n, m) - 1)
    n, m = int(n), int(m)
    return tuple(_pair_from_end(n, after) for after in _ones(comb(n, 2), m, rank))


def _ones(bits: int, ones: int, rank: int) -> Iterator[int]:
    """Yield the number of bits after each 1 in a bit string, from left to right.

    The string is the one at place `rank` in dictionary order, among the strings of length `bits`
    that contain `ones` ones.
    """
    strings = comb(bits, ones)
    while rank:
        while strings > rank:
            zeros = _certain_zeros(bits, ones, strings, rank)
            if 3 * zeros < ones:  # both branches give the same number, so take the faster one
                strings = strings * perm(bits - ones, zeros) // perm(bits, zeros)
            else:
                strings = comb(bits - zeros, ones)
            bits -= zeros
        yield bits  # too few strings start with so many zeros, so the last bit skipped is a 1
        rank -= strings
        strings = strings * ones // (bits - ones + 1)
        ones -= 1
    yield from reversed(range(ones))  # rank 0 has all its ones at the end


def _certain_zeros(bits: int, ones: int, strings: int, rank: int) -> int:
    """Return how many bits `_ones` can skip at once, without going beyond the next 1.

    There are `strings` bit strings of length `bits` with `ones` ones, and we want the one at place
    `rank`. It starts with z zeros if more than `rank` of them do. That is true of at least a
    fraction `(1 - z / (bits - ones + 1)) ** ones` of them. So we solve for the z at which that
    fraction is `rank / strings`, and round down, so that float errors cannot change the graph.
    """
    shrink = log1p((rank - strings) / strings) if 2 * rank > strings else log(rank) - log(strings)
    return max(1, int((bits - ones + 1) * -expm1(shrink / ones) * (1 - 1e-9)))


def _pair_from_end(n: int, after: int) -> tuple[int, int]:
    """Return the pair that is followed by `after` others in (0, 1), (0, 2), ..., (n-2, n-1)."""
    rows_below = (isqrt(8 * after + 1) - 1) // 2  # the last rows hold 1, 2, 3, ... pairs
    return n - 2 - rows_below, n - 1 - (after - comb(rows_below + 1, 2))
