"""The Z-order widget."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from types import SimpleNamespace
from typing import TYPE_CHECKING, ClassVar

from grasshop.figures.grids import ORDERS, order_path
from grasshop.figures.stills import zorder_still
from grasshop.widgets import controls
from grasshop.widgets.model_controls import check_levels, spell
from grasshop.widgets.player import PlayerWithStill, Trace
from grasshop.widgets.student_code import decoded_cells
from grasshop.widgets.turns.rounds import Turns
from grasshop.widgets.turns.zorder import flip_round, trace_round

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


NAMES = {order.lower().replace(" ", "-"): order for order in ORDERS}


class ZOrder(PlayerWithStill, Turns):
    """Four ways through a matrix, with the multiplication table and Kronecker power linked.

    Takes `order` ("row-major", "column-major", "row-morton", "column-morton"), `base` (2 or 3),
    `k`, `mode`, and as `sampler` your own `morton_decode(code, base)`.
    """

    _heading, _script = "Z-order", "zorder.js"
    _activities: ClassVar = {"Trace": trace_round, "Flip": flip_round}
    order = controls.choice("column-morton", "order", NAMES)
    base = controls.choice(2, "base", {2: "2", 3: "3"})
    k = controls.slider(2, "digits k", 1, 5)

    def _trace(self, given: SimpleNamespace) -> Trace:
        base, k = int(given.base), given.k
        check_levels(base, k, most_nodes=32)
        side = base**k
        order = NAMES[given.order]
        words = [spell(word) for word in product(range(base * base), repeat=k)]
        own: Trace = {}
        if self.sampler is not None:
            own = {"own": True, "visits": decoded_cells(self.sampler, base, k)}
        return own | {
            "order": order,
            "base": base,
            "k": k,
            "path": order_path(order, base, k),
            "opening": int(0.6 * side * side),
            "morton": order_path("column Morton", base, k),
            "words": words,
            "table": [_table_place(code, base, k) for code in range(side * side)],
        }

    def _draw(self, trace: Trace, step: int | None) -> Picture:
        return zorder_still(trace, step)

    def _steps(self, trace: Trace) -> Sequence[int]:
        return range(len(trace["path"]))


def _table_place(code: int, base: int, k: int) -> tuple[int, int]:
    """Lay the table flat: the last two letters index a slab, and slabs follow like text."""
    if k == 1:
        return divmod(code, base)
    symbols = base * base
    slab, inside = divmod(code, symbols * symbols)
    slab_row, slab_col = divmod(slab, base ** (k - 2))
    return slab_row * symbols + inside // symbols, slab_col * symbols + inside % symbols
