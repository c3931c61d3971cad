"""Swap the ends of many edges at once in numpy, for networks too large to swap one by one.

A round shuffles the edges, puts them in pairs, and tries one swap on each pair. Its result is
exactly that of trying those swaps one after another. The same swaps in the opposite order undo the
round, and they are equally likely. So the chain is reversible, and in the long run all graphs with
the given degrees are equally likely.
"""

from math import ceil

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from lesson_lib.fast.engine import Integers

# A round tries at most this share of its pairs on average. The share is below 1 so that a round
# can also be a single swap, because single swaps are known to reach every graph.
MOST_TRIED = 0.95
BITS = 24  # An edge's code is `row * 2**BITS + col`, with `row < col`.
LAST_NODE = 2**BITS - 1


def rounds_are_faster(pairs: Integers) -> bool:
    """Return whether the network has enough edges for rounds to be faster than single swaps."""
    if not 1000 <= len(pairs) < 10_000:
        return len(pairs) >= 1000
    degrees = np.unique(pairs, return_counts=True)[1].astype(float)
    blocked = (degrees @ degrees) ** 2 / degrees.sum() ** 3  # about the share of new edges in use
    return bool(blocked < 0.2)


def swap_in_rounds(pairs: Integers, steps: int, rng: Generator) -> Integers:
    """Return the edges after `steps` tries at a swap, on average. There must be two or more."""
    codes, half = _encode(*pairs.T), len(pairs) // 2
    rounds = ceil(steps / (MOST_TRIED * half))
    for _ in range(rounds):
        rng.shuffle(codes)
        tries = rng.binomial(half, steps / (rounds * half))
        swap_pairs(codes, rng.random(tries) < 0.5)
    return np.column_stack([codes >> BITS, codes & LAST_NODE])


def swap_pairs(codes: Integers, turned: NDArray[np.bool_]) -> None:
    """Try to swap the edges `i` and `len(turned) + i`, for each `i` in order. Change `codes`.

    The edges a-b and c-d become a-c and b-d if `turned[i]` is true, and otherwise a-d and b-c.
    """
    old = codes[: 2 * len(turned)].reshape(2, -1)  # a view, with a column for each swap
    (a, c), (b, d) = old >> BITS, old & LAST_NODE
    x = d + (c - d) * turned
    y = c + d - x
    new = np.stack([_encode(a, x), _encode(b, y)])
    loops = (a == x) | (b == y)
    new[:, loops] = old[:, loops]  # These edges are present, so the swap will be skipped.
    # Most swaps share no edge, old or new, with anything else. They succeed in any order.
    shared = _repeated(np.concatenate([codes, new.ravel()]))
    in_old, in_new = shared[: old.size].reshape(2, -1), shared[len(codes) :].reshape(2, -1)
    unsure = np.flatnonzero((in_old | in_new).any(axis=0))
    # Try the others one by one. Only the shared edges can stand in their way.
    present, skipped = set(codes[shared[: len(codes)]].tolist()), []
    swaps = zip(unsure.tolist(), *old[:, unsure].tolist(), *new[:, unsure].tolist(), strict=True)
    for i, first, second, one, two in swaps:
        if one in present or two in present:
            skipped.append(i)
        else:
            present.discard(first)
            present.discard(second)
            present.add(one)
            present.add(two)
    new[:, skipped] = old[:, skipped]
    old[:] = new


def _encode(ends: Integers, others: Integers) -> Integers:
    return np.asarray(np.minimum(ends, others) << BITS | np.maximum(ends, others))


def _repeated(codes: Integers) -> NDArray[np.bool_]:
    """Mark every code that occurs more than once.

    Each code is sorted with its place in its lowest bits, which is faster than `argsort`. A huge
    code then loses its highest bits and may be marked needlessly, which costs only time.
    """
    bits = len(codes).bit_length()
    packed = np.sort(codes << bits | np.arange(len(codes), dtype=np.int64))
    same = np.flatnonzero(packed[1:] >> bits == packed[:-1] >> bits)
    marks = np.zeros(len(codes), dtype=bool)
    marks[packed[same] % 2**bits] = marks[packed[same + 1] % 2**bits] = True
    return marks
