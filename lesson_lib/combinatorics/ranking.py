"""Between the arrangements of a multiset and their places in dictionary order."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import factorial, inf, prod
from typing import NamedTuple

from lesson_lib.combinatorics.multisets import Word
from lesson_lib.validation.checks import whole, wholes


class Choice(NamedTuple):
    """One level of unranking."""

    branches: dict[int, int]  # how many arrangements start with each symbol
    symbol: int  # the branch that holds the rank
    rank: int  # the rank inside that branch


def num_multiset_permutations(seq: Sequence[int]) -> int:
    """How many different arrangements `seq` has.

    >>> num_multiset_permutations((0, 1, 2, 2))
    12
    """
    seq = wholes("seq", seq, least=-inf)
    return factorial(len(seq)) // prod(map(factorial, Counter(seq).values()))


def unrank_steps(seq: Sequence[int], rank: int) -> Iterator[Choice]:
    """The choices that spell the arrangement of `seq` with this rank."""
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
    """The arrangement of `seq` at place `rank` in dictionary order, from 0.

    >>> unrank((0, 1, 2, 2), 4)
    (1, 2, 0, 2)
    """
    return tuple(choice.symbol for choice in unrank_steps(seq, rank))


def rank(seq: Sequence[int]) -> int:
    """How many arrangements of `seq` come before `seq` itself in dictionary order.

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
