"""Your turn at grass-hopping."""

from collections.abc import Iterator

from numpy.random import Generator

from grasshop.widgets.turns.rounds import Round, Step, step
from lesson_lib.samplers.blocks import rectangle
from lesson_lib.samplers.hopping import Hop, hops

STOP = "It leaves the field: stop"


def hop_round(rng: Generator) -> Round:
    n = int(rng.integers(4, 6))
    while not 4 <= len(path := list(hops(rectangle(n, n, 0.2), rng))) <= 6:
        pass
    return {
        "n": n,
        "steps": [one for hop in path for one in _steps(hop, n)],
        "done": f"{len(path)} gaps gave {len(path) - 1} edges: one draw each, and one to leave.",
    }


def _steps(hop: Hop, n: int) -> Iterator[Step]:
    gap, position, cell = hop
    start = position - gap
    slips = [
        (divmod(position + 1, n), f"One too far. A gap of {gap} skips only {gap - 1} cells."),
        (divmod(position - 1, n), "One short. A gap of 1 already moves to the next cell."),
        (divmod(gap, n), "That counts from position 0. Count from where you stand."),
        (STOP, f"Not yet: the field goes on to position {n * n - 1}."),
    ]
    if cell is None:
        slips = [((n - 1, n - 1), "A hop is never cut short: the last cell would gain from it.")]
    yield step(
        f"The next gap is {gap}. Click where it lands in the field.",
        cell or STOP,
        why=f"{start} + {gap} = {position}{'' if cell else ', which is outside'}.".replace(
            "-", "−"
        ),
        slips=slips,
        otherwise="Add the gap to the position where you stand.",
        on="field",
        options=[STOP],
        hop=[gap, position],
    )
    if cell:
        row, col = cell
        yield step(
            f"Which cell of the matrix is position {position}?",
            cell,
            why=f"{position} = {row} × {n} + {col}, so it is cell {cell}.",
            slips=[
                ((col, row), "Row and column are swapped. The field runs along the rows."),
                (divmod(position - 1, n), "One short. Positions count from 0."),
                (divmod(position + 1, n), "One too far. Position 0 is cell (0, 0)."),
            ],
            otherwise=f"Divide by {n}: the quotient is the row, and the remainder the column.",
            on="matrix",
        )
