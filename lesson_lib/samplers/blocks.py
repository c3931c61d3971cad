"""Cut each model's matrix into blocks. A block is a set of cells that share one probability."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, pairwise, product
from math import prod
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from lesson_lib.combinatorics.morton import map_mult_to_kron
from lesson_lib.combinatorics.multisets import Word, count_regions, regions
from lesson_lib.combinatorics.ranking import num_multiset_permutations, unrank
from lesson_lib.validation import inputs
from lesson_lib.validation.checks import brief, function, probability, sequence, whole
from lesson_lib.validation.limits import MAX_BLOCKS, MAX_EDGES, MAX_NODES, check_size

Edge: TypeAlias = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Block:
    """A set of cells that all have the same probability of being an edge.

    Parameters
    ----------
    size : int
        The number of cells.
    p : float
        The probability of each edge, from 0 to 1.
    cell : callable
        `cell(i)` returns the `(row, col)` of cell number `i`, for `i` from 0 to `size - 1`.
    """

    size: int
    p: float
    cell: Callable[[int], Edge]

    def __post_init__(self) -> None:
        object.__setattr__(self, "size", whole("size", self.size, most=MAX_NODES * MAX_NODES))
        object.__setattr__(self, "p", probability("p", self.p))
        function("cell", self.cell, "a position")


def not_a_block(value: object) -> TypeError:
    """Return the error for an argument `block` that is something else, such as a model."""
    return TypeError(
        f"block must be a Block, not {brief(value)}. Make one with Block(size, p, cell), or take "
        "one from model.blocks()"
    )


def rectangle(rows: int, cols: int, p: float, top: int = 0, left: int = 0) -> Block:
    """Return a rectangular block, with its cells numbered row by row from `(top, left)`."""
    return Block(rows * cols, p, lambda i: (top + i // cols, left + i % cols))


def sbm_blocks(sizes: Sequence[int], Q: ArrayLike) -> Iterator[Block]:
    """Yield the blocks of a block model: one rectangle for each ordered pair of groups.

    Parameters
    ----------
    sizes : sequence of int
        The number of nodes in each group, which may be 0. Nodes are numbered group by group.
    Q : array_like
        `Q[r, s]` is the probability of each edge from group `r` to group `s`.

    Yields
    ------
    Block
        The cells from one group to another. More than 2,000,000 blocks raise ValueError.
    """
    sizes, Q = inputs.block_model(sizes, Q)
    check_size("the number of blocks, len(sizes)**2,", len(sizes) ** 2, MAX_BLOCKS)
    groups = enumerate(pairwise(accumulate(sizes, initial=0)))
    for (r, (top, bottom)), (s, (left, right)) in product(groups, repeat=2):
        yield rectangle(bottom - top, right - left, Q[r, s], top, left)


def chung_lu_blocks(degrees: ArrayLike, clip: bool = False) -> Iterator[Block]:
    """Yield the blocks of a Chung-Lu model: one for each ordered pair of degree values.

    Parameters
    ----------
    degrees : array_like
        Each node's expected degree, a number of at least 0.
    clip : bool, default False
        Whether to cap a probability above 1 at 1, which lowers the expected degrees.
        Otherwise such a probability raises ValueError.

    Yields
    ------
    Block
        The cells from all nodes of one degree to all nodes of another. The nodes keep their
        numbers. More than 2,000,000 blocks raise ValueError.
    """
    degrees = inputs.chung_lu(degrees, clip)
    total = float(degrees.sum()) or 1.0
    nodes_with = defaultdict(list)
    for node, degree in enumerate(degrees.tolist()):
        nodes_with[degree].append(node)
    check_size("blocks, (distinct degrees)**2,", len(nodes_with) ** 2, MAX_BLOCKS)

    def cell(rows: list[int], cols: list[int], i: int) -> Edge:
        return rows[i // len(cols)], cols[i % len(cols)]

    for (a, rows), (b, cols) in product(nodes_with.items(), repeat=2):
        p = min(1.0, a * b / total)
        yield Block(len(rows) * len(cols), p, partial(cell, rows, cols))


def kron_blocks(K: ArrayLike, k: int) -> Iterator[Block]:
    """Yield one block for each region: the cells that multiply the same k entries of K.

    Parameters
    ----------
    K : array_like
        The initiator, a square matrix of probabilities.
    k : int
        The number of factors in the Kronecker power, from 0 to 100.

    Yields
    ------
    Block
        One region, with a cell for each order of its `k` factors. More than 2,000,000 regions
        raise ValueError.
    """
    K, k = inputs.kronecker(K, k)
    n, v = len(K), K.flatten(order="F").tolist()  # v lists K column by column
    check_size("the number of regions of K and k", count_regions(n, k), MAX_BLOCKS)

    def cell(region: Word, rank: int) -> Edge:
        return map_mult_to_kron(unrank(region, rank), n)

    for region in regions(n * n, k):
        p = prod(v[symbol] for symbol in region)
        yield Block(num_multiset_permutations(region), p, partial(cell, region))


def sbm_edges(sizes: Sequence[int], Q: ArrayLike) -> float:
    """Return the expected number of edges of a block model."""
    sizes, Q = inputs.block_model(sizes, Q)
    counts = np.array(sizes, dtype=float)
    return float(counts @ Q @ counts)


def chung_lu_edges(degrees: ArrayLike) -> float:
    """Return the expected number of edges of a Chung-Lu model."""
    return float(inputs.chung_lu(degrees).sum())


def kron_edges(K: ArrayLike, k: int) -> float:
    """Return the expected number of edges of a Kronecker model."""
    K, k = inputs.kronecker(K, k)
    return float(K.sum()) ** k


def check_edges(expected: float) -> None:
    """Raise ValueError if the `expected` number of edges is too large for a Python list."""
    check_size("the expected number of edges", expected / (1 + inputs.ROUNDING), MAX_EDGES)


def within_limit(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield the blocks, but raise ValueError once their expected edges exceed `MAX_EDGES`."""
    expected = 0.0
    for block in sequence("blocks", blocks, "Block objects, such as model.blocks()"):
        if not isinstance(block, Block):
            raise TypeError(f"blocks must hold Block objects, not {type(block).__name__}")
        expected += block.size * block.p
        check_edges(expected)
        yield block
