"""Null models fitted to a network, and tests by simulation, on simple undirected graphs."""

import sys
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.models.base import Model
from lesson_lib.models.bter import BTER
from lesson_lib.models.classic import BlockModel, ChungLu, ErdosRenyi, capped_row_sums
from lesson_lib.networks.convert import edge_array, to_networkx, to_scipy
from lesson_lib.validation.checks import whole
from lesson_lib.validation.inputs import Floats, Seed, generator
from lesson_lib.validation.limits import MAX_ENTRIES, check_size

Edges = Iterable[Sequence[int]]


class NullTest(NamedTuple):
    """A network's statistic, those of the model's graphs, and the share at least as large."""

    observed: float
    null: Floats
    p_value: float


def simple_edges(edges: Edges, n: int) -> Integers:
    """Each joined pair once, with row < col: directions, repeats and loops are dropped.

    >>> simple_edges([(1, 0), (0, 1), (2, 2)], 3).tolist()
    [[0, 1]]
    """
    n = whole("n", n, most=MAX_ENTRIES)
    rows, cols = edge_array(edges, n).T
    codes = np.unique((np.minimum(rows, cols) * n + np.maximum(rows, cols))[rows != cols])
    return np.column_stack(np.divmod(codes, max(n, 1)))


def count_degrees(edges: Edges, n: int) -> Integers:
    """Each node's number of neighbours.

    >>> count_degrees([(0, 1), (1, 2)], 4).tolist()
    [1, 2, 1, 0]
    """
    return np.bincount(simple_edges(edges, n).ravel(), minlength=int(n))


def count_triangles(edges: Edges, n: int) -> int:
    """The number of sets of three nodes that are all joined.

    >>> count_triangles([(0, 1), (1, 2), (2, 0), (2, 3)], 4)
    1
    """
    pairs, n = simple_edges(edges, n), int(n)
    if n <= 150:
        upper = np.zeros((n, n), dtype=np.float32)
        upper[pairs[:, 0], pairs[:, 1]] = 1
    else:  # with edges pointing towards the hubs, there are few paths of two steps
        place = np.bincount(pairs.ravel(), minlength=n).argsort().argsort()
        upper = to_scipy(np.sort(place[pairs], axis=1), n)
    return int(((upper @ upper) * upper).sum())


def fit_erdos_renyi(edges: Edges, n: int) -> ErdosRenyi:
    """The model that expects the network's number of edges."""
    return ErdosRenyi(n, len(simple_edges(edges, n)) / max(1, int(n) * (int(n) - 1) / 2))


def fit_chung_lu(edges: Edges, n: int) -> ChungLu:
    """The model that expects each node's degree, as nearly as it can.

    Capped probabilities and dropped loops would leave the hubs short, so the weights are
    raised until they make up for it.
    """
    degrees = count_degrees(edges, n).astype(float)
    weights = degrees.copy()
    for _ in range(40 if degrees.any() else 0):
        expected = capped_row_sums(weights) - np.minimum(weights**2 / weights.sum(), 1)
        weights *= np.divide(degrees, expected, out=np.ones(len(degrees)), where=expected > 0)
    return ChungLu(weights, clip=True)


def fit_block_model(edges: Edges, groups: Sequence[Hashable]) -> BlockModel:
    """The model that expects the network's edges within and between `groups`, one per node.

    The model numbers its nodes group by group, in the order of each group's first member.
    """
    number = {name: i for i, name in enumerate(dict.fromkeys(groups))}
    check_size("the entries of Q, (different groups)**2,", len(number) ** 2, MAX_ENTRIES)
    group_of = np.array([number[name] for name in groups], dtype=np.int64)
    sizes, counts = np.bincount(group_of), np.zeros((len(number),) * 2)
    np.add.at(counts, tuple(group_of[simple_edges(edges, len(groups))].T), 1)
    pairs = np.outer(sizes, sizes) - np.diag(sizes)
    return BlockModel(sizes.tolist(), (counts + counts.T) / np.maximum(pairs, 1))


def fit_bter(edges: Edges, n: int) -> BTER:
    """The model that aims at the network's degrees, and at the clustering of each degree."""
    import networkx  # here, so that importing lesson_lib stays light

    pairs = simple_edges(edges, n)
    clustering = networkx.clustering(to_networkx(pairs, n, directed=False))
    return BTER(count_degrees(pairs, n), [clustering[node] for node in range(int(n))])


def null_test(
    edges: Edges,
    model: Model,
    statistic: Callable[..., float] = count_triangles,
    trials: int = 999,
    rng: Seed = None,
    *,
    progress: bool = False,
) -> NullTest:
    """How often is the model's `statistic(edges, n)` as large as the network's?

    The network counts as one more trial, so the p-value is never below 1 / (trials + 1).
    """
    from tqdm import trange  # here, so that importing lesson_lib stays light

    n, rng = model.num_nodes, generator(rng)
    trials = whole("trials", trials, 1, MAX_ENTRIES)
    observed, null = statistic(simple_edges(edges, n), n), []
    for _ in trange(trials, file=sys.stdout, ncols=80, disable=not progress):
        null.append(statistic(model.sample(rng, directed=False, loops=False), n))
    as_large = sum(bool(value >= observed) for value in null)
    return NullTest(observed, np.array(null), (1 + as_large) / (1 + trials))
