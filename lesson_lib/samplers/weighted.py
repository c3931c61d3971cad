"""Ball-dropping in which a ball is more likely to fall on a cell of higher probability.

The two classic samplers of this kind are biased. `ball_drop_chung_lu_exact` removes the bias.
"""

from collections.abc import Callable, Iterator

from numpy.typing import ArrayLike

from lesson_lib.combinatorics.coupons import ball_drop_overhead
from lesson_lib.combinatorics.morton import backward_map
from lesson_lib.samplers.blocks import Edge, check_edges, kron_edges
from lesson_lib.samplers.draws import weighted_picker
from lesson_lib.samplers.dropping import Drop
from lesson_lib.validation import inputs
from lesson_lib.validation.inputs import Seed, generator, whole_part


def chung_lu_drops(degrees: ArrayLike, rng: Seed = None) -> Iterator[Drop]:
    """Drop balls, picking row and column in proportion to degree, until enough cells are hit.

    These are the steps of the biased `ball_drop_chung_lu`. They end when the number of cells hit
    is `sum(degrees)`, rounded down.

    Parameters
    ----------
    degrees : array_like
        Each node's expected degree. The largest, squared, must not exceed the sum.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Yields
    ------
    Drop
        Each ball's `cell`, and `fresh`, which is False if the cell was hit before.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.
    """
    degrees = inputs.chung_lu(degrees)
    pick = weighted_picker(degrees.tolist(), generator(rng))
    return _drop_until(degrees.sum(), lambda: (pick(), pick()))


def kron_drops(K: ArrayLike, k: int, rng: Seed = None) -> Iterator[Drop]:
    """Drop balls, each placed by k weighted picks from K, until enough cells are hit.

    These are the steps of the biased `ball_drop_kron`. They end when the number of cells hit is
    `sum(K)**k`, rounded down.

    Parameters
    ----------
    K : array_like
        The initiator, a square matrix of probabilities.
    k : int
        The number of factors in the Kronecker power, from 0 to 100.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Yields
    ------
    Drop
        Each ball's `cell`, and `fresh`, which is False if the cell was hit before.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.
    """
    K, k = inputs.kronecker(K, k)
    pick = weighted_picker(K.flatten(order="F").tolist(), generator(rng))
    return _drop_until(kron_edges(K, k), lambda: backward_map([pick() for _ in range(k)], len(K)))


def _drop_until(expected: float, throw: Callable[[], Edge]) -> Iterator[Drop]:
    """Drop balls on the cells that `throw()` picks, until `floor(expected)` cells are hit."""
    # The loop ends, because the cells' probabilities sum to `expected` and none is above 1.
    # So until the quota is reached, those of the empty cells sum to at least 1.
    check_edges(expected)
    quota = whole_part(expected)
    hit: set[Edge] = set()
    while len(hit) < quota:
        cell = throw()
        yield Drop(cell, fresh=cell not in hit)
        hit.add(cell)


def ball_drop_chung_lu(degrees: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Sample an approximate Chung-Lu graph by the classic ball-dropping method.

    Biased: likely edges appear too seldom, and unlikely ones too often. The number of edges is
    always `sum(degrees)`, rounded down. For an exact sample, use `ball_drop_chung_lu_exact`.

    Parameters
    ----------
    degrees : array_like
        Each node's expected degree. The largest, squared, must not exceed the sum.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, as `(row, col)`.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.

    Examples
    --------
    >>> len(ball_drop_chung_lu([2, 1, 1]))
    4
    """
    return [drop.cell for drop in chung_lu_drops(degrees, rng) if drop.fresh]


def ball_drop_kron(K: ArrayLike, k: int, rng: Seed = None) -> list[Edge]:
    """Sample an approximate Kronecker graph by the classic ball-dropping method, R-MAT.

    Biased: likely edges appear too seldom, and unlikely ones too often. The number of edges is
    always `sum(K)**k`, rounded down. For an exact sample, use `ball_drop_kron_exact`.

    Parameters
    ----------
    K : array_like
        The initiator, a square matrix of probabilities.
    k : int
        The number of factors in the Kronecker power, from 0 to 100.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, as `(row, col)`.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.

    Examples
    --------
    >>> len(ball_drop_kron([[0.99, 0.5], [0.5, 0.2]], 3))
    10
    """
    return [drop.cell for drop in kron_drops(K, k, rng) if drop.fresh]


def ball_drop_chung_lu_exact(degrees: ArrayLike, rng: Seed = None) -> list[Edge]:
    """Sample a Chung-Lu graph exactly: drop a Poisson number of balls, and discard some.

    A cell that keeps a Poisson number of balls with mean `-log(1 - P)` is hit with probability
    `P`, independently of the other cells. The time does not depend on how many different degrees
    there are.

    Parameters
    ----------
    degrees : array_like
        Each node's expected degree. The largest, squared, must not exceed the sum.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.

    Returns
    -------
    list of (int, int)
        Each edge once, as `(row, col)`.

    Raises
    ------
    ValueError
        If more than 5,000,000 edges are expected.

    Examples
    --------
    >>> ball_drop_chung_lu_exact([2, 0, 2])
    [(0, 0), (0, 2), (2, 0), (2, 2)]
    """
    d, rng = inputs.chung_lu(degrees).tolist(), generator(rng)
    total, spare = sum(d), ball_drop_overhead(0.5)
    check_edges(total)
    # A cell with P near 1 would need too many balls, so flip a coin for each cell with P > 1/2.
    edges = {(i, j) for i, j in _likely(d) if rng.random() < d[i] * d[j] / total}
    pick = weighted_picker(d, rng)
    for _ in range(rng.poisson(spare * total)):
        i, j = pick(), pick()
        P = d[i] * d[j] / total
        if P <= 0.5 and rng.random() < ball_drop_overhead(P) / spare:
            edges.add((i, j))
    return sorted(edges)


def _likely(d: list[float]) -> Iterator[Edge]:
    """Yield the cells with probability above 1/2 for the degrees `d`, without trying every cell."""
    total = sum(d) or 1.0
    heaviest_first = sorted(range(len(d)), key=d.__getitem__, reverse=True)
    for i in heaviest_first:
        for j in heaviest_first:
            if d[i] * d[j] / total <= 0.5:
                break
            yield i, j
