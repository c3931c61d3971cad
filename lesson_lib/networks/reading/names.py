"""Number the nodes of a file from 0, and keep the file's names for them as labels."""

import re
import unicodedata
from collections.abc import Hashable, Iterable, Sequence
from itertools import chain

import numpy as np

from lesson_lib.networks.network import Network, counted

WHOLE = re.compile(r"(0|-?[1-9][0-9]{0,30})(?:\.([0-9]+))?(?:[eE]\+?([0-9]{1,3}))?")
NUMBER = re.compile(r"[-+]?[.,]?\d[\d.,]*([eE][-+]?\d+)?%?")
ZERO = re.compile(r"[-+]?[.,]?0[0.,]*([eE][-+]?\d+)?%?|false|no", re.IGNORECASE)
MISSING = {"na", "n/a", "nan", "null", "none", "inf", "-", "#n/a", "#div/0!", "#ref!", "#value!"}


def whole_number(name: str) -> int | None:
    """Return the integer that `name` spells, as in "7", "7.0" or "1.20e+02", or else None.

    "007" gives None because it may be a name, and "1.2e+11" because it may have lost digits.
    """
    match = WHOLE.fullmatch(name if name.isascii() else unicodedata.normalize("NFKC", name))
    if not match:
        return None
    decimals, shift = match[2] or "", int(match[3] or 0)
    exact = len(decimals) >= shift and not decimals[shift:].strip("0")
    return int(match[1] + decimals[:shift]) if exact else None


def numbered(ends: Sequence[str], origin: str, nodes: Iterable[str] = ()) -> Network:
    """Return a network from `ends`, a flat list with two node names for each edge.

    `nodes` names any nodes to list first, including isolated ones. If all names are integers, the
    nodes are numbered in increasing order, and otherwise in order of first appearance. `origin`
    describes the file for the network's summary.
    """
    numbers = {name: whole_number(name) for name in dict.fromkeys(chain(nodes, ends))}
    labels: Sequence[Hashable] = list(numbers)
    if None not in numbers.values():
        labels = sorted({number for number in numbers.values() if number is not None})
        place = {label: i for i, label in enumerate(labels)}
        index = {name: place[number] for name, number in numbers.items() if number is not None}
    else:
        index = {name: i for i, name in enumerate(numbers)}
    edges = np.fromiter(map(index.__getitem__, ends), np.int64, len(ends))
    return Network(edges.reshape(-1, 2), labels, origin)


def two_sided(
    ends: Sequence[str], origin: str, sides: Sequence[Iterable[str]] = ((), ())
) -> Network:
    """Return a bipartite network from `ends`, a flat list of left and right names in turn.

    `sides` names any left and right nodes to list first, including isolated ones. If a name occurs
    on both sides, every label gets the prefix "left" or "right".
    """
    left, right = ([*dict.fromkeys(chain(side, ends[at::2]))] for at, side in enumerate(sides))
    if not {*left}.isdisjoint(right):
        ends = [f"{'right' if at % 2 else 'left'} {name}" for at, name in enumerate(ends)]
        left, right = [f"left {name}" for name in left], [f"right {name}" for name in right]
    return numbered(ends, f"{origin}, with two sides of {len(left)} and {len(right)}", left + right)


def renamed(network: Network, names: Sequence[object]) -> Network:
    """Return the network with `names` as labels, or unchanged if a name is blank or repeated."""
    labels = [str(name) for name in names if name not in (None, "")]
    if len({*labels}) < network.num_nodes or labels == [*map(str, network.labels)]:
        return network
    return Network(network.edges, labels, network.origin)


def without_zeros(origin: str, zeros: int) -> str:
    """Return the description `origin`, with a note if `zeros` edges of weight 0 were left out."""
    return f"{origin}, leaving out {counted(zeros, 'tie')} of weight 0" if zeros else origin


def is_counter(fields: Sequence[str]) -> bool:
    """Return whether the fields are consecutive integers that start at 0 or 1."""
    return fields[0] in ("0", "1") and all(
        f == str(i) for i, f in enumerate(fields, int(fields[0]))
    )
