"""Make a network from named ties: number its nodes from 0, and keep their names as labels."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import chain

import numpy as np

from lesson_lib.networks.network import Network, counted
from lesson_lib.networks.reading.cells import whole_number
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size


def make_network(
    ends: list[str], origin: str, *sides: Iterable[str], kept: Sequence[bool] = ()
) -> Network:
    """Return a network from `ends`, a flat list with two node names for each tie.

    `origin` describes the file. Each of `sides` lists nodes that are numbered first, even if they
    have no edge. With two such lists, the network is bipartite. A tie that is not `kept` gives no
    edge, but its nodes stay.
    """
    if len(sides) == 2:
        left, right = (dict.fromkeys(chain(side, ends[at::2])) for at, side in enumerate(sides))
        sides, origin = (left, right), f"{origin}, with two sides of {len(left)} and {len(right)}"
        if left.keys() & right.keys():
            ends = [f"{'right' if at % 2 else 'left'} {name}" for at, name in enumerate(ends)]
            sides = [f"left {name}" for name in left], [f"right {name}" for name in right]
    numbers = {name: whole_number(name) for name in dict.fromkeys(chain(*sides, ends))}
    labels: list[Hashable] = list(numbers)
    index = {name: i for i, name in enumerate(numbers)}
    if None not in numbers.values():
        labels = [*sorted({number or 0 for number in numbers.values()})]
        place = {label: i for i, label in enumerate(labels)}
        index = {name: place[number] for name, number in numbers.items()}
    edges = np.fromiter(map(index.__getitem__, ends), np.int64, len(ends)).reshape(-1, 2)
    if zeros := kept.count(False):
        edges, origin = edges[kept], f"{origin}, leaving out {counted(zeros, 'tie')} of weight 0"
    return Network(edges, labels, origin)


def renamed(network: Network, names: Sequence[object]) -> Network:
    """Return the network with `names` as labels, or unchanged if a name is blank or repeated."""
    labels = [str(name) for name in names if name not in (None, "")]
    if len({*labels}) < network.num_nodes or labels == [*map(str, network.labels)]:
        return network
    return Network(network.edges, labels, network.origin)


def with_isolated_nodes(n: int, network: Network, first: int | None = None) -> Network:
    """Return the network with all `n` nodes that its file declares, if its labels fit them."""
    numbers = [label for label in network.labels if isinstance(label, int)]
    check_size("the number of nodes", n, MAX_ENTRIES if first is None else MAX_FAST_NODES)
    first = int(0 not in numbers) if first is None else first
    if len(numbers) < network.num_nodes or not all(first <= k < first + n for k in numbers):
        return network
    labels = range(first, first + n)
    edges = np.array(numbers, dtype=np.int64)[network.edges] - first
    return Network(edges, list(labels) if n <= MAX_ENTRIES else labels, network.origin)
