"""Fit random graph models to a network, for use as null models in `null_test`.

The network's directions, repeated edges and loops are ignored. Each fit is meant for samples with
`directed=False` and `loops=False`.
"""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.models.bter import BTER
from lesson_lib.models.classic import BlockModel, ChungLu, ErdosRenyi, capped_row_sums
from lesson_lib.networks.convert import Edges, as_network, is_network
from lesson_lib.networks.measures import count_degrees, local_clustering, simple_edges, simple_graph
from lesson_lib.validation.checks import brief, is_missing
from lesson_lib.validation.limits import MAX_ENTRIES, check_size


def fit_erdos_renyi(edges: Edges, n: int | None = None) -> ErdosRenyi:
    """Return the Erdős-Rényi model that expects as many edges as the network has.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    ErdosRenyi
        A model fitted for undirected samples without loops. The network's directions, repeated
        edges and loops are ignored.
    """
    pairs, n = simple_graph(edges, n)
    return ErdosRenyi(n, len(pairs) / max(1, n * (n - 1) / 2))


def fit_chung_lu(edges: Edges, n: int | None = None) -> ChungLu:
    """Return a Chung-Lu model whose expected degrees are close to the network's degrees.

    Capping probabilities at 1 and dropping loops both lower the expected degrees, above all for
    the hubs. So the model's weights are adjusted repeatedly to make up for that.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    ChungLu
        A model with `clip=True`, fitted for undirected samples without loops. The network's
        directions, repeated edges and loops are ignored.
    """
    degrees = count_degrees(edges, n).astype(float)
    weights = degrees.copy()
    for _ in range(40 if degrees.any() else 0):
        expected = capped_row_sums(weights) - np.minimum(weights**2 / weights.sum(), 1)
        weights *= np.divide(degrees, expected, out=np.ones(len(degrees)), where=expected > 0)
    return ChungLu(weights, clip=True)


class FittedBlocks(BlockModel):
    """A block model that remembers the network to which `fit_block_model` fitted it.

    A block model numbers its nodes group by group. This class lets `null_test` change those numbers
    back to the network's own.

    Parameters
    ----------
    sizes : sequence of int
        The number of nodes in each group, which may be 0. Nodes are numbered group by group.
    Q : array_like
        `Q[r, s]` is the probability of each edge from group `r` to group `s`.

    Attributes
    ----------
    fitted_to : numpy.ndarray
        The network's edges, as `simple_edges` returns them.
    nodes : numpy.ndarray
        `nodes[i]` is the network's number for node `i` of the model.
    """

    fitted_to: Integers
    nodes: Integers

    def numbers_in(self, pairs: Integers) -> Integers | None:
        """Return the number that each of the model's nodes has in the network `pairs`.

        Parameters
        ----------
        pairs : numpy.ndarray
            A network's edges, as `simple_edges` returns them.

        Returns
        -------
        numpy.ndarray or None
            The numbers, or None if the model was fitted to a different network.
        """
        return self.nodes if np.array_equal(self.fitted_to, pairs) else None


def fit_block_model(
    edges: Edges, groups: Sequence[Hashable] | Mapping[Any, Hashable]
) -> BlockModel:
    """Return the block model that expects the network's edge counts within and between groups.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    groups : sequence or mapping
        The group of each node, in node order, or a mapping from each node's label to its group. A
        list with one set of labels for each group also works. There may be up to 4,096 groups.

    Returns
    -------
    BlockModel
        A model fitted for undirected samples without loops. The network's directions, repeated
        edges and loops are ignored.

    Raises
    ------
    ValueError
        If a node has no group. None, NaN, pandas's NA and blank text are not groups.

    Notes
    -----
    The model numbers its nodes group by group, with the groups in the order of their first members.
    So its samples do not use the network's node numbers. `null_test` changes the numbers back.
    """
    network = as_network(edges) if is_network(edges) else None
    ties = simple_edges(edges, MAX_ENTRIES) if network is None else simple_edges(network)
    groups = _in_node_order(groups, None if network is None else network.labels)
    if ties.max(initial=-1) >= len(groups):
        raise ValueError(f"groups has no group for node {ties[ties >= len(groups)].min()}")
    number = {name: i for i, name in enumerate(dict.fromkeys(groups))}
    check_size("the entries of Q, (different groups)**2,", len(number) ** 2, MAX_ENTRIES)
    group_of = np.array([number[name] for name in groups], dtype=np.intp)
    sizes, counts = np.bincount(group_of).astype(np.int64), np.zeros((len(number),) * 2)
    np.add.at(counts, tuple(group_of[ties].T), 1)
    pairs = np.outer(sizes, sizes) - np.diag(sizes)
    model = FittedBlocks(sizes.tolist(), (counts + counts.T) / np.maximum(pairs, 1))
    model._store(fitted_to=ties, nodes=group_of.argsort(kind="stable").astype(np.int64))
    return model


def _in_node_order(groups: Any, labels: Sequence[Hashable] | None) -> list[Hashable]:
    """Return a list of each node's group, from any `groups` that `fit_block_model` accepts.

    `labels` holds the nodes' labels, or is None if the nodes have only numbers.
    """
    groups = getattr(groups, "membership", groups)  # igraph's communities
    if not getattr(type(groups), "__iter__", None) or getattr(groups, "ndim", 1) != 1:
        raise TypeError(
            f"groups must be a list or a dict of each node's group, not {brief(groups)}"
        )
    if type(groups).__name__ == "NodeDataView":  # networkx's graph.nodes(data="club")
        groups = dict(groups)
    elif hasattr(groups, "to_dict"):  # A pandas Series counts as a dict if its index names nodes.
        nodes, keys = {*map(str, labels or range(len(groups)))}, {*map(str, groups.keys())}
        is_row_numbers = type(groups.keys()).__name__ == "RangeIndex"
        groups = (
            groups.to_dict() if nodes <= keys or (nodes & keys and not is_row_numbers) else groups
        )
    if not isinstance(groups, Mapping):
        groups = list(groups)
        if groups and all(isinstance(group, set) for group in groups):  # sets of members
            groups = {node: at for at, group in enumerate(groups) for node in group}
        elif labels is not None and len(groups) != len(labels):
            left_out = [f". Node {brief(node)} has no group" for node in labels[len(groups) :][:1]]
            raise ValueError(
                f"groups must have one entry for each of the {len(labels)} nodes, not {len(groups)}"
                + "".join(left_out)
            )
    labels = range(len(groups)) if labels is None else labels
    if isinstance(groups, Mapping):
        named = {str(node): group for node, group in groups.items()}
        missing = [label for label in labels if str(label) not in named]
        if missing and named.keys() != {*map(str, range(len(labels)))}:
            raise ValueError(
                f"groups has no group for node {brief(missing[0])}. To give nodes by their labels, "
                "pass the network itself in place of its edges"
            )
        groups = [named[str(node)] for node in (range(len(labels)) if missing else labels)]
    for label, group in zip(labels, groups, strict=True):
        if is_missing(group):
            raise ValueError(
                f"groups has no group for node {brief(label)}, but only {brief(group)}. Give every "
                "node a group, such as 'unknown'"
            )
        if not isinstance(group, Hashable):
            raise TypeError(f"groups must map each node to its one group, not to {brief(group)}")
    return list(groups)


def fit_bter(edges: Edges, n: int | None = None) -> BTER:
    """Return a BTER model that aims at the network's degrees, and its clustering at each degree.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    n : int, optional
        The number of nodes, at most `2**24`. It is required if `edges` holds plain pairs.

    Returns
    -------
    BTER
        A model for undirected samples without loops. The network's directions, repeated edges and
        loops are ignored.
    """
    pairs, n = simple_graph(edges, n)
    return BTER(count_degrees(pairs, n), local_clustering(pairs, n))
