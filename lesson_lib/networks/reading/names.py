"""Number the nodes of a file from 0, and keep the file's names for them as labels."""

import re
import unicodedata
from collections.abc import Collection, Hashable, Iterable, Sequence
from itertools import chain

import numpy as np

from lesson_lib.networks.network import Network, counted
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_FAST_NODES, check_size

WHOLE = re.compile(r"(0|-?[1-9][0-9]{0,30})(?:\.([0-9]+))?(?:[eE]\+?([0-9]{1,3}))?")
NUMBER = re.compile(r"[-+]?[.,]?\d[\d.,]*([eE][-+]?\d+)?%?")
ZERO = re.compile(r"[-+]?[.,]?0[0.,]*([eE][-+]?\d+)?%?|false|no?|never", re.IGNORECASE)
TICK = re.compile(r"1([.,]0+)?|true|yes|y|x|✓|✔", re.IGNORECASE)
MISSING = re.compile(
    r"|NA|na|NaN|nan|[-–—.?]+|(?i:#?n/a|null|none|nobody|no one|inf|#div/0!|#value!)"
)


def is_missing(cell: str) -> bool:
    """Return whether a cell is blank, or says that it holds nothing, as "NA" and "none" do."""
    return bool(MISSING.fullmatch(cell))


def is_no_tie(cell: str) -> bool:
    """Return whether a weight or a matrix entry says that there is no tie."""
    return bool(ZERO.fullmatch(cell) or MISSING.fullmatch(cell))


def is_yes_or_no(cell: str) -> bool:
    """Return whether a cell only says that there is a tie or none, as "1", "x" and "no" do."""
    return is_no_tie(cell) or bool(TICK.fullmatch(cell))


def names_in(cell: str, known: Collection[str] = ()) -> list[str]:
    """Split a cell that lists names. A name in `known` stays whole, even if it holds a comma."""
    if cell in known or cell.isalnum():
        return [cell]
    text = cell[1:-1] if cell[:1] + cell[-1:] in ("[]", "{}") else cell
    mark = next((mark for mark in ";|" if mark in text), ",")
    parts = [part.strip(" '\"") if text != cell else part.strip() for part in text.split(mark)]
    names: list[str] = []
    while parts:
        joined = (glue.join(parts[:size]) for size in (3, 2) for glue in (", ", ",") if mark == ",")
        name = next((name for name in joined if name in known), parts[0])
        del parts[: name.count(",") + 1 if mark == "," else 1]
        words = [word for word in re.split(r"^and | and | & | ?/ ?| ", name) if word]
        names += words if name not in known and all(word in known for word in words) else [name]
    return names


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


def with_isolated_nodes(n: int, network: Network, first: int | None) -> Network:
    """Return the network with all `n` nodes that its file declares, if its labels fit that range.

    The labels run from `first`. If that is None, they run from 0 if there is a node 0, else from 1.
    """
    numbers = [label for label in network.labels if isinstance(label, int)]
    check_size("the number of nodes", n, MAX_ENTRIES if first is None else MAX_FAST_NODES)
    first = int(0 not in numbers) if first is None else first
    if len(numbers) < network.num_nodes or not all(first <= k < first + n for k in numbers):
        return network
    labels = range(first, first + n)
    edges = np.array(numbers, dtype=np.int64)[network.edges] - first
    return Network(edges, list(labels) if n <= MAX_ENTRIES else labels, network.origin)


def damaged_name(network: Network) -> str | None:
    """Return a label such as "#REF!", or such as "NA" or "1.2E+11" among integers, or else None."""
    names = [label for label in network.labels if isinstance(label, str)]
    others = [name for name in names if whole_number(name) is None]
    odd = rf"{MISSING.pattern}|-?\d*[.,]\d+([eE].\d+)?|" if len(others) < len(names) else ""
    return next(filter(re.compile(odd + ".*#REF!.*").fullmatch, others), None)


def without_zeros(origin: str, zeros: int) -> str:
    """Return the description `origin`, with a note if `zeros` edges of weight 0 were left out."""
    return f"{origin}, leaving out {counted(zeros, 'tie')} of weight 0" if zeros else origin


def is_counter(fields: list[str]) -> bool:
    """Return whether the fields are consecutive integers that start at 0 or 1."""
    return any(fields == [*map(str, range(first, first + len(fields)))] for first in (0, 1))
