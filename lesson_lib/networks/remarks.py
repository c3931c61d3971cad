"""Recognise a null test that cannot show anything, and say why."""

from collections.abc import Callable
from itertools import combinations, product
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.fast.engine import Integers
from lesson_lib.networks.measures import count_triangles, mean_clustering
from lesson_lib.validation.inputs import ROUNDING

TWO_SIDES = (
    "This network has two sides and edges only between them, as a two-mode (bipartite) network or "
    "a tree has. Such a network cannot have triangles, so this test shows nothing more than that."
)
ALL_TIED = (
    "Every random graph has the same value as the network, so this test shows nothing. The null "
    "model may keep this statistic fixed. Try another statistic or another model."
)


def remark_on(
    pairs: Integers,
    n: int,
    observed: float,
    null: ArrayLike,
    statistic: Callable[..., Any] = count_triangles,
    tail: str = "upper",
) -> str:
    """Return sentences that say why a test of the network `pairs` shows nothing, or else ""."""
    tied, remarks = ties(observed, null), []
    is_ours = statistic in (count_triangles, mean_clustering)
    if (
        observed == 0
        and len(pairs)
        and has_two_sides(pairs, n)
        and (is_ours or (not tied.all() and _needs_triangles(statistic, n)))
    ):
        remarks.append(TWO_SIDES)
    elif tied.all():
        remarks.append(ALL_TIED)
    if len(tied) < (least := 39 if tail == "both" else 19):
        remarks.append(
            f"There are too few trials for p to reach 0.05, whatever the network is. Use at least "
            f"{least} trials."
        )
    return " ".join(remarks)


def ties(observed: float, null: ArrayLike) -> NDArray[np.bool_]:
    """Mark the values that equal `observed`. The order of a sum can change its last digit."""
    return np.isclose(np.asarray(null, dtype=float), float(observed), rtol=ROUNDING, atol=0)


def has_two_sides(pairs: Integers, n: int) -> bool:
    """Return whether the nodes can be split into two sides, so that no edge lies within a side."""
    neighbours: dict[int, list[int]] = {}
    for a, b in pairs.tolist():
        neighbours.setdefault(a, []).append(b)
        neighbours.setdefault(b, []).append(a)
    side = np.zeros(n, dtype=np.int8)  # 1 or -1, once the search has reached the node
    for first in neighbours:
        waiting = [] if side[first] else [(first, 1)]
        for node, sign in waiting:
            if not side[node]:
                side[node] = sign
                waiting.extend((other, -sign) for other in neighbours[node])
    return not side[pairs].sum(axis=1).any()


def _needs_triangles(statistic: Callable[..., Any], n: int) -> bool:
    """Return whether a statistic is 0 for a small two-sided graph, and above 0 for a clique."""
    nodes = range(min(n, 6))
    two_sided, clique = product(nodes[: len(nodes) // 2], nodes[len(nodes) // 2 :]), nodes[:4]
    try:
        with np.errstate(all="ignore"):
            graphs = (np.array([*each], np.int64) for each in (two_sided, combinations(clique, 2)))
            without, within = (statistic(edges, n) for edges in graphs)
            return bool(without == 0 < within)
    except Exception:  # The user's function need not work on graphs so unlike the network.
        return False
