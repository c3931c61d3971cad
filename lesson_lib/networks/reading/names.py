"""From what a file calls its nodes to their numbers."""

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
    """Also from 7.0 and 1.20e+02, but not from 007, a name, or 1.2e+11, which has lost digits."""
    match = WHOLE.fullmatch(name if name.isascii() else unicodedata.normalize("NFKC", name))
    if not match:
        return None
    decimals, shift = match[2] or "", int(match[3] or 0)
    exact = len(decimals) >= shift and not decimals[shift:].strip("0")
    return int(match[1] + decimals[:shift]) if exact else None


def numbered(ends: Sequence[str], origin: str, nodes: Iterable[str] = ()) -> Network:
    """`ends` names two nodes for each edge. Numbers are put in order; names stay as they come."""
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
    """The same where each edge's first end is on the left, and its second on the right."""
    left, right = ([*dict.fromkeys(chain(side, ends[at::2]))] for at, side in enumerate(sides))
    if not {*left}.isdisjoint(right):
        ends = [f"{'right' if at % 2 else 'left'} {name}" for at, name in enumerate(ends)]
        left, right = [f"left {name}" for name in left], [f"right {name}" for name in right]
    return numbered(ends, f"{origin}, with two sides of {len(left)} and {len(right)}", left + right)


def renamed(network: Network, names: Sequence[object]) -> Network:
    """With these for labels, if every node has one of its own."""
    labels = [str(name) for name in names if name not in (None, "")]
    if len({*labels}) < network.num_nodes or labels == [*map(str, network.labels)]:
        return network
    return Network(network.edges, labels, network.origin)


def without_zeros(origin: str, zeros: int) -> str:
    return origin + f", leaving out {counted(zeros, 'tie')} of weight 0" * bool(zeros)


def is_counter(fields: Sequence[str]) -> bool:
    return fields[0] in ("0", "1") and all(
        f == str(i) for i, f in enumerate(fields, int(fields[0]))
    )
