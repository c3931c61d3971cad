"""Convert a pandas table of edges to a `Network`, without importing pandas."""

from math import floor
from numbers import Real
from typing import Any

import numpy as np

from lesson_lib.networks.network import Network
from lesson_lib.validation.checks import brief, is_missing

HEADINGS = [("source", "target"), ("from", "to"), ("src", "dst")]


def table_network(table: Any, n: int) -> Network:
    """Return the network that has an edge for each row of a DataFrame.

    If all the nodes are integers below `n`, or below their own count, they keep their numbers.
    Other integers are numbered in increasing order, and names in the order in which they appear.
    """
    rows = zip(*(table.iloc[:, place].tolist() for place in _node_columns(table)), strict=True)
    ends = [_node(end, at) for at, row in zip(table.index, rows, strict=True) for end in row]
    labels: Any = list(dict.fromkeys(ends))
    if len({*map(str, labels)}) < len(labels):
        raise ValueError("edges has a node both as a number and as text. Pass edges.astype(str)")
    if all(isinstance(label, int) for label in labels):
        n, labels = max(n, len(labels)), sorted(labels)
        if all(0 <= label < n for label in labels):
            return Network(np.array(ends, dtype=np.int64).reshape(-1, 2), range(n))
    index = {label: i for i, label in enumerate(labels)}
    return Network(np.array([index[end] for end in ends], dtype=np.int64).reshape(-1, 2), labels)


def _node_columns(table: Any) -> list[int]:
    """Return the places of the two columns of nodes. Raise ValueError if there is any doubt."""
    names = [str(name).strip().lower() for name in table.columns]
    found = [[*map(names.index, two)] for two in HEADINGS if [*map(names.count, two)] == [1, 1]]
    is_matrix = table.index.dtype.kind not in "iu" or table.columns.name is not None
    if not found and len(names) == 2 and "weight" not in names and not is_matrix:
        return [0, 1]
    if len(found) != 1:
        raise ValueError(
            f"edges has the columns {brief(list(table.columns))}, and it is not clear which two "
            "hold the nodes. Give it one row for each edge, and name those columns 'source' and "
            "'target'"
        )
    for place, name in enumerate(table.columns):
        values = {value for value in table.iloc[:, place].tolist() if isinstance(value, Real)}
        may_be_weight = names[place] == "weight" or values == {0, 1}
        if place not in found[0] and may_be_weight and values & {0}:
            raise ValueError(
                f"edges has a 0 in the column {name!r}, which may mean that there is no edge. Pass "
                f"edges.drop(columns={name!r}) to keep those rows. To leave them out, first select "
                f"edges[edges[{name!r}] != 0]"
            )
    return found[0]


def _node(value: Any, row: Any) -> Any:
    """Check one cell of a column of nodes, and return it. A whole number becomes an int."""
    if isinstance(value, Real) and not isinstance(value, bool) and value % 1 == 0:
        return floor(value)
    if is_missing(value) or isinstance(value, Real) or not value.__hash__:
        raise ValueError(
            f"edges must have a name or a whole number for each node, but its row {brief(row)} "
            f"has {brief(value)}"
        )
    return value
