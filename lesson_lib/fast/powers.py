"""Make the plans for a Kronecker power, by splitting it into two powers of half the exponent.

The k-th power of K is the Kronecker product of a coarse power, with the exponent `k // 2`, and a
fine power, with the rest. A cell of the whole matrix is a pair of a coarse cell, which picks a
submatrix, and a fine cell, which picks the place inside it. Its probability is the product of
theirs. So the method of `products` applies, with the coarse cells as the left side and the fine
cells as the right side. A half that has too many cells to store is split again in the same way.

An undirected graph needs only two parts of the matrix: "above" the diagonal, and the "diagonal".
"""

from typing import Literal, TypeAlias

import numpy as np

from lesson_lib.fast.cells import COLUMN, ROW
from lesson_lib.fast.plans import Plan
from lesson_lib.fast.products import WeightedSide, product_plans, side_of_pairs, stored_side
from lesson_lib.validation.inputs import Floats

Part: TypeAlias = Literal["all", "diagonal", "above"]

# A power's cells are stored in arrays if they number at most a quarter of the expected edges.
# That limit is kept between these two values.
TABLE_LIMITS = 2**20, 2**24
# Each part of a power, as pairs (part of the coarse power, part of the fine power). For example, a
# cell is above the diagonal if its coarse cell is above it, or if its coarse cell is on the
# diagonal and its fine cell is above it.
HALVES: dict[Part, list[tuple[Part, Part]]] = {
    "all": [("all", "all")],
    "diagonal": [("diagonal", "diagonal")],
    "above": [("above", "all"), ("diagonal", "above")],
}
TRIANGLE: list[Part] = ["above", "diagonal"]


class Powers:
    """Makes sides and plans for the Kronecker powers of K, and caches the sides.

    `edges` is the model's expected number of edges. It decides how much preparation is worthwhile.
    """

    def __init__(self, K: Floats, edges: float) -> None:
        self.K, self.edges = K, edges
        self.known: dict[tuple[int, Part], list[WeightedSide]] = {}

    def plans(self, k: int, directed: bool) -> list[Plan]:
        """Return the plans for the k-th power, or for its upper triangle if `directed` is false."""
        parts: list[Part] = ["all"] if directed else TRIANGLE
        pairs = [pair for part in parts for pair in self._halves(k, part)]
        return [plan for pair in pairs for plan in product_plans(*pair)]

    def sides(self, k: int, part: Part) -> list[WeightedSide]:
        """Return sides whose items together are the nonzero cells in `part` of the k-th power.

        An item's weight is the cell's probability, and its code is the cell's edge code.
        """
        if (k, part) not in self.known:
            cells = np.count_nonzero(self._initiator(part))
            if k > 1 and int(cells) ** k > np.clip(self.edges / 4, *TABLE_LIMITS):
                sides = [side_of_pairs(*pair, self.edges) for pair in self._halves(k, part)]
            else:
                sides = [self._stored_side(k, part)]
            self.known[k, part] = sides
        return self.known[k, part]

    def _halves(self, k: int, part: Part) -> list[tuple[WeightedSide, WeightedSide]]:
        """Return pairs (coarse side, fine side) whose products make up `part` of the k-th power.

        The coarse codes are scaled up, so that a coarse code plus a fine code is an edge's code.
        """
        fine_size = len(self.K) ** (k - k // 2)
        return [
            (left.scaled(fine_size), right)
            for first, second in HALVES[part]
            for left in self.sides(k // 2, first)
            for right in self.sides(k - k // 2, second)
        ]

    def _stored_side(self, k: int, part: Part) -> WeightedSide:
        """Return a side that stores every nonzero cell in `part` of the k-th power in arrays."""
        rows, cols = np.array(np.nonzero(self._initiator(part)), dtype=np.int64)
        codes, weights = np.zeros(1, dtype=np.int64), np.ones(1)
        for _ in range(k):
            codes = np.add.outer(codes * len(self.K), rows * ROW + cols * COLUMN).ravel()
            weights = np.outer(weights, self.K[rows, cols]).ravel()
        if part == "above":
            above = (codes & (COLUMN - 1)) < (codes >> 32)  # row < col
            codes, weights = codes[above], weights[above]
        return stored_side(codes, weights, self.edges)

    def _initiator(self, part: Part) -> Floats:
        """Return the matrix whose powers contain `part`: K's diagonal for "diagonal", or else K."""
        return np.diag(self.K.diagonal()) if part == "diagonal" else self.K
