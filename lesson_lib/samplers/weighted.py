"""Ball-dropping with weighted throws: two biased classics, and a Poisson repair."""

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
    """Pick both ends in proportion to degree, until sum(degrees) cells are hit. Biased."""
    degrees = inputs.chung_lu(degrees)
    pick = weighted_picker(degrees.tolist(), generator(rng))
    return _drop_until(degrees.sum(), lambda: (pick(), pick()))


def kron_drops(K: ArrayLike, k: int, rng: Seed = None) -> Iterator[Drop]:
    """Descend k levels by weighted picks from K, until sum(K)**k cells are hit. Biased."""
    K, k = inputs.kronecker(K, k)
    pick = weighted_picker(K.flatten(order="F").tolist(), generator(rng))
    return _drop_until(kron_edges(K, k), lambda: backward_map([pick() for _ in range(k)], len(K)))


def _drop_until(expected: float, throw: Callable[[], Edge]) -> Iterator[Drop]:
    # This ends: no cell weighs more than 1, so the free cells always weigh at least 1 together.
    check_edges(expected)
    quota = whole_part(expected)
    hit: set[Edge] = set()
    while len(hit) < quota:
        cell = throw()
        yield Drop(cell, fresh=cell not in hit)
        hit.add(cell)


def ball_drop_chung_lu(degrees: ArrayLike, rng: Seed = None) -> list[Edge]:
    """The classic Chung-Lu ball-dropper. Biased: `ball_drop_chung_lu_exact` is not.

    It always returns sum(degrees) edges, rounded down. Likely cells appear too seldom, and
    unlikely ones too often.

    >>> len(ball_drop_chung_lu([2, 1, 1]))
    4
    """
    return [drop.cell for drop in chung_lu_drops(degrees, rng) if drop.fresh]


def ball_drop_kron(K: ArrayLike, k: int, rng: Seed = None) -> list[Edge]:
    """The classic Kronecker ball-dropper, R-MAT. Biased: `ball_drop_kron_exact` is not.

    It always returns sum(K)**k edges, rounded down. Likely cells appear too seldom, and
    unlikely ones too often.

    >>> len(ball_drop_kron([[0.99, 0.5], [0.5, 0.2]], 3))
    10
    """
    return [drop.cell for drop in kron_drops(K, k, rng) if drop.fresh]


def ball_drop_chung_lu_exact(degrees: ArrayLike, rng: Seed = None) -> list[Edge]:
    """A Chung-Lu graph from a Poisson number of balls, thinned. Exact.

    A cell that keeps a Poisson number of balls with mean -log(1 - P) is hit with probability P,
    independently of the others. The cost follows the edges, however many degrees differ.

    >>> ball_drop_chung_lu_exact([2, 0, 2])
    [(0, 0), (0, 2), (2, 0), (2, 2)]
    """
    d, rng = inputs.chung_lu(degrees).tolist(), generator(rng)
    total, spare = sum(d), ball_drop_overhead(0.5)
    check_edges(total)
    # Cells near P = 1 would need endless balls, so those above 1/2 get coins.
    edges = {(i, j) for i, j in _likely(d) if rng.random() < d[i] * d[j] / total}
    pick = weighted_picker(d, rng)
    for _ in range(rng.poisson(spare * total)):
        i, j = pick(), pick()
        P = d[i] * d[j] / total
        if P <= 0.5 and rng.random() < ball_drop_overhead(P) / spare:
            edges.add((i, j))
    return sorted(edges)


def _likely(d: list[float]) -> Iterator[Edge]:
    """The cells with P > 1/2, found without looking at all the others."""
    total = sum(d) or 1.0
    heaviest_first = sorted(range(len(d)), key=d.__getitem__, reverse=True)
    for i in heaviest_first:
        for j in heaviest_first:
            if d[i] * d[j] / total <= 0.5:
                break
            yield i, j
