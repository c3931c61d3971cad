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
from grasshop.widgets.turns.zorder import flip_round, path_round

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


NAMES = {order.lower().replace(" ", "-"): order for order in ORDERS}


class ZOrder(PlayerWithStill, Turns):
    """A widget that shows an order in which to visit a matrix's cells, such as Morton (Z) order.

    The slider moves along the path, one cell for each step. The current cell is also highlighted in
    a Kronecker power, and in the multiplication table that lists all products of `k` entries of the
    initiator. The widget shows how the digits of the row and column make up the cell's index. Point
    at a cell to highlight it, and click to keep it.

    Parameters
    ----------
    order : {"row-major", "column-major", "row-morton", "column-morton"}, default "column-morton"
        The order in which the cells are visited.
    base : {2, 3}, default 2
        The base of the digits, which is also the number of rows of the initiator.
    k : int, default 2
        The number of digits in a row or column number, from 1 to 5 (32 rows), or to 3 (27 rows) in
        base 3.
    mode : {"watch", "turn"}, default "watch"
        With "turn", the widget opens in "Your turn" mode. There you continue the path, or you flip
        digits of a code to reach a cell. Those problems ignore the parameters.
    sampler : callable, optional
        Your own function that turns a code into a cell (row, col). Its path is drawn beside that of
        `order`. It is called as `sampler(code, base)` if it accepts that, and otherwise as
        `sampler(code, base, k)` or `sampler(code)`.

    Notes
    -----
    The letters a, b, c and so on name the entries of the initiator, going down each column in turn.

    Your `sampler` runs in a separate process, as it does for `check`, with 2 seconds of processor
    time for each call and 512 MB of memory. If it fails, the widget shows the reason. The widget
    tries only one setting, so use `check` to learn whether the function is right.
    """

    _heading, _script = "Z-order", "zorder.js"
    _activities: ClassVar = {"Trace": path_round, "Flip": flip_round}
    order = controls.choice("column-morton", "order", NAMES)
    base = controls.choice(2, "base", {2: "2", 3: "3"})
    k = controls.slider(2, "digits k", 1, 5)

    def _trace(self, given: SimpleNamespace) -> Trace:
        """Return the cells in the chosen order ("path"), and the step to show first ("opening").

        Three more lists are indexed by column Morton code. They give the code's cell ("morton"),
        its letters ("words") and its cell in the multiplication table ("table"). A learner's
        function adds the cells that it returns ("visits").
        """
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
    """Return the (row, col) at which the word with this Morton code is drawn in the table.

    The multiplication table has `k` dimensions, one for each letter, so it is drawn as square
    slices ("slabs"). A word's last two letters give its row and column within a slab. Its other
    letters give the number of the slab, and the slabs are arranged row by row.
    """
    if k == 1:
        return divmod(code, base)
    symbols = base * base
    slab, inside = divmod(code, symbols * symbols)
    slab_row, slab_col = divmod(slab, base ** (k - 2))
    return slab_row * symbols + inside // symbols, slab_col * symbols + inside % symbols
