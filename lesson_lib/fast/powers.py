"""A Kronecker power, or its upper triangle, as products of two half powers."""

from typing import Literal, TypeAlias

import numpy as np

from lesson_lib.fast.cells import COLUMN, ROW
from lesson_lib.fast.plans import Plan
from lesson_lib.fast.products import Weighted, product_plans, table, unwritten
from lesson_lib.validation.inputs import Floats

Part: TypeAlias = Literal["all", "diagonal", "above"]

TABLE_LIMITS = 2**20, 2**24  # cells of a half power that are written out, for few and many edges
# A cell is above the diagonal if its first half is, or else is on it and its second half is above.
HALVES: dict[Part, list[tuple[Part, Part]]] = {
    "all": [("all", "all")],
    "diagonal": [("diagonal", "diagonal")],
    "above": [("above", "all"), ("diagonal", "above")],
}
TRIANGLE: list[Part] = ["above", "diagonal"]


class Powers:
    """The powers of K. `edges` is how many the model expects."""

    def __init__(self, K: Floats, edges: float) -> None:
        self.K, self.edges = K, edges
        self.known: dict[tuple[int, Part], list[Weighted]] = {}

    def plans(self, k: int, directed: bool) -> list[Plan]:
        parts: list[Part] = ["all"] if directed else TRIANGLE
        pairs = [pair for part in parts for pair in self._halves(k, part)]
        return [plan for pair in pairs for plan in product_plans(*pair)]

    def sides(self, k: int, part: Part) -> list[Weighted]:
        """Together they hold that part of the k-th power."""
        if (k, part) not in self.known:
            cells = np.count_nonzero(self._initiator(part))
            if k > 1 and int(cells) ** k > np.clip(self.edges / 4, *TABLE_LIMITS):
                sides = [unwritten(*pair, self.edges) for pair in self._halves(k, part)]
            else:
                sides = [self._written(k, part)]
            self.known[k, part] = sides
        return self.known[k, part]

    def _halves(self, k: int, part: Part) -> list[tuple[Weighted, Weighted]]:
        zoom = len(self.K) ** (k - k // 2)
        return [
            (left.scaled(zoom), right)
            for first, second in HALVES[part]
            for left in self.sides(k // 2, first)
            for right in self.sides(k - k // 2, second)
        ]

    def _written(self, k: int, part: Part) -> Weighted:
        rows, cols = np.nonzero(self._initiator(part))
        codes, weights = np.zeros(1, dtype=np.int64), np.ones(1)
        for _ in range(k):
            codes = np.add.outer(codes * len(self.K), rows * ROW + cols * COLUMN).ravel()
            weights = np.outer(weights, self.K[rows, cols]).ravel()
        if part == "above":
            above = codes & (COLUMN - 1) < codes >> 32
            codes, weights = codes[above], weights[above]
        return table(codes, weights, self.edges)

    def _initiator(self, part: Part) -> Floats:
        return np.diag(self.K.diagonal()) if part == "diagonal" else self.K
