"""Null models fitted to a network, taken as a simple undirected graph."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.models.bter import BTER
from lesson_lib.models.classic import BlockModel, ChungLu, ErdosRenyi, capped_row_sums
from lesson_lib.networks.convert import Edges, as_network, is_network
from lesson_lib.networks.measures import count_degrees, local_clustering, simple_edges, simple_graph
from lesson_lib.validation.checks import brief
from lesson_lib.validation.limits import MAX_ENTRIES, check_size


def fit_erdos_renyi(edges: Edges, n: int | None = None) -> ErdosRenyi:
    """The model that expects the network's number of edges."""
    pairs, n = simple_graph(edges, n)
    return ErdosRenyi(n, len(pairs) / max(1, n * (n - 1) / 2))


def fit_chung_lu(edges: Edges, n: int | None = None) -> ChungLu:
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


class FittedBlocks(BlockModel):
    """It remembers its network, so that `null_test` can give each node its own number back."""

    fitted_to: Integers
    nodes: Integers

    def numbers_in(self, pairs: Integers) -> Integers | None:
        """The network's number for each of the model's nodes, if it was fitted to this one."""
        return self.nodes if np.array_equal(self.fitted_to, pairs) else None


def fit_block_model(
    edges: Edges, groups: Sequence[Hashable] | Mapping[Any, Hashable]
) -> BlockModel:
    """The model that expects the network's edges within and between `groups`.

    `groups` has an entry for each node in turn, or maps each node, by its label, to its group.
    The model numbers its nodes group by group, in the order of each group's first member.
    """
    groups = _in_node_order(groups, as_network(edges).labels if is_network(edges) else None)
    number = {name: i for i, name in enumerate(dict.fromkeys(groups))}
    check_size("the entries of Q, (different groups)**2,", len(number) ** 2, MAX_ENTRIES)
    group_of = np.array([number[name] for name in groups], dtype=np.int64)
    sizes, counts = np.bincount(group_of), np.zeros((len(number),) * 2)
    ties = simple_edges(edges, len(groups))
    np.add.at(counts, tuple(group_of[ties].T), 1)
    pairs = np.outer(sizes, sizes) - np.diag(sizes)
    model = FittedBlocks(sizes.tolist(), (counts + counts.T) / np.maximum(pairs, 1))
    model._store(fitted_to=ties, nodes=group_of.argsort(kind="stable"))
    return model


def _in_node_order(groups: Any, labels: Sequence[Hashable] | None) -> list[Hashable]:
    if type(groups).__name__ == "NodeDataView":  # networkx's graph.nodes(data="club")
        groups = dict(groups)
    elif labels and hasattr(groups, "to_dict") and {*labels} <= {*groups.keys()}:  # from pandas
        groups = groups.to_dict()
    if not isinstance(groups, Mapping):
        groups = list(groups)
        if groups and all(isinstance(group, set) for group in groups):  # each lists its members
            groups = {node: at for at, group in enumerate(groups) for node in group}
        elif labels is not None and len(groups) != len(labels):
            raise ValueError(
                f"groups must have one entry for each of the {len(labels)} nodes, not {len(groups)}"
            )
        else:
            return list(groups)
    if any(isinstance(group, list | set | dict) for group in groups.values()):
        raise TypeError(f"groups must map each node to its one group, not {brief(groups)}")
    named = {str(node): group for node, group in groups.items()}
    labels = range(len(groups)) if labels is None else labels
    missing = [label for label in labels if str(label) not in named]
    if missing and named.keys() != {*map(str, range(len(labels)))}:
        raise ValueError(
            f"groups has no group for node {brief(missing[0])}. To give nodes by their labels, "
            "pass the network itself in place of its edges"
        )
    return [named[str(node)] for node in (range(len(labels)) if missing else labels)]


def fit_bter(edges: Edges, n: int | None = None) -> BTER:
    """The model that aims at the network's degrees, and at the clustering of each degree."""
    pairs, n = simple_graph(edges, n)
    return BTER(count_degrees(pairs, n), local_clustering(pairs, n))
