"""Convert between an arrangement of a multiset and its rank.

The rank of an arrangement is its place in dictionary order, counted from 0.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import factorial, inf, prod
from typing import NamedTuple

from lesson_lib.combinatorics.multisets import Word
from lesson_lib.validation.checks import whole, wholes


class Choice(NamedTuple):
    """One step of unranking, which chooses the next symbol of the arrangement.

    Parameters
    ----------
    branches : dict of int to int
        For each symbol that is left, the number of arrangements that have it next.
    symbol : int
        The symbol that is chosen.
    rank : int
        The rank that remains, among the arrangements that have `symbol` next.
    """

    branches: dict[int, int]
    symbol: int
    rank: int


def num_multiset_permutations(seq: Sequence[int]) -> int:
    """Return the number of different arrangements of `seq`.

    Parameters
    ----------
    seq : sequence of int
        The symbols, in any order. They may repeat.

    Returns
    -------
    int
        The number of arrangements.

    Examples
    --------
    >>> num_multiset_permutations((0, 1, 2, 2))
    12
    """
    seq = wholes("seq", seq, least=-inf)
    return factorial(len(seq)) // prod(map(factorial, Counter(seq).values()))


def unrank_steps(seq: Sequence[int], rank: int) -> Iterator[Choice]:
    """Build the arrangement of `seq` that has this rank, and yield the choice of each symbol.

    Parameters
    ----------
    seq : sequence of int
        The symbols, in any order. They may repeat.
    rank : int
        The place in dictionary order, from 0 to `num_multiset_permutations(seq) - 1`.

    Yields
    ------
    Choice
        The `branches` to choose from, the chosen `symbol`, and the `rank` that remains.
    """
    left = Counter(sorted(wholes("seq", seq, least=-inf)))
    total = num_multiset_permutations(list(left.elements()))
    rank = whole("rank", rank, most=total - 1)
    for length in range(left.total(), 0, -1):
        branches = {s: total * c // length for s, c in left.items() if c}
        for symbol, size in branches.items():
            if rank < size:
                yield Choice(branches, symbol, rank)
                left[symbol] -= 1
                total = size
                break
            rank -= size


def unrank(seq: Sequence[int], rank: int) -> Word:
    """Return the arrangement of `seq` at place `rank` in dictionary order, counting from 0.

    Parameters
    ----------
    seq : sequence of int
        The symbols, in any order. They may repeat.
    rank : int
        The place, from 0 to `num_multiset_permutations(seq) - 1`.

    Returns
    -------
    tuple of int
        The symbols of `seq`, rearranged.

    Examples
    --------
    >>> unrank((0, 1, 2, 2), 4)
    (1, 2, 0, 2)
    """
    return tuple(choice.symbol for choice in unrank_steps(seq, rank))


def rank(seq: Sequence[int]) -> int:
    """Return the number of arrangements of `seq` that come before `seq` in dictionary order.

    Parameters
    ----------
    seq : sequence of int
        One arrangement of the symbols. They may repeat.

    Returns
    -------
    int
        The rank, from which `unrank` gives `seq` back.

    Examples
    --------
    >>> rank((1, 2, 0, 2))
    4
    """
    seq = wholes("seq", seq, least=-inf)
    left, total, before = Counter(seq), num_multiset_permutations(seq), 0
    for length, symbol in zip(range(len(seq), 0, -1), seq, strict=True):
        smaller = sum(count for other, count in left.items() if other < symbol)
        before += total * smaller // length
        total = total * left[symbol] // length
        left[symbol] -= 1
    return before
