"""Generate the problems for the "Your turn" mode of `HopGaps`.

The "field" is the cells of the matrix in one line, row after row.
"""

from collections.abc import Iterator

from numpy.random import Generator

from grasshop.widgets.turns.rounds import Round, Step, step
from lesson_lib.samplers.blocks import rectangle
from lesson_lib.samplers.hopping import Hop, hops

STOP = "It leaves the field: stop"
FROM_ZERO = "That counts from position 0. Count from your current position."
CUT_SHORT = "A hop is never shortened. If it were, the last cell would be an edge too often."


def hop_round(rng: Generator) -> Round:
    """Return a problem in which the learner follows 4 to 6 gaps through a small matrix."""
    n = int(rng.integers(4, 6))
    while not 4 <= len(path := list(hops(rectangle(n, n, 0.2), rng))) <= 6:
        pass
    return {
        "n": n,
        "steps": [one for hop in path for one in _steps(hop, n)],
        "done": f"{len(path)} gaps gave {len(path) - 1} edges: the last gap left the field.",
    }


def _steps(hop: Hop, n: int) -> Iterator[Step]:
    """Yield the questions about one hop in an n by n matrix.

    The first asks at which position it lands. Unless it passes the last cell, the second asks for
    the row and column of that position.
    """
    gap, position, cell = hop
    start = position - gap
    skipped = {1: "no cell", 2: "only 1 cell"}.get(gap, f"only {gap - 1} cells")
    too_far = f"That is one cell too far. A gap of {gap} skips {skipped}."
    if start < 0:
        too_far = "That is one cell too far. You start at −1, so a gap of 1 lands on position 0."
    mistakes = [
        (divmod(position + 1, n), too_far),
        (
            divmod(position - 1, n),
            "That is one cell too early. A gap of 1 already moves to the next cell.",
        ),
        (divmod(gap, n), too_far if start < 0 else FROM_ZERO),
        (STOP, f"The hop lands inside the field, which ends at position {n * n - 1}."),
    ]
    if cell is None:
        mistakes = [((n - 1, n - 1), CUT_SHORT)]
    addition = f"{start} + {gap} = {position}".replace("-", "−")
    yield step(
        f"The next gap is {gap}. Click where it lands in the field.",
        cell or STOP,
        why=f"{addition}." if cell else f"{addition}, which is outside the field.",
        mistakes=mistakes,
        otherwise="Add the gap to your current position.",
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
            mistakes=[
                ((col, row), "Row and column are swapped. The field lists the cells row by row."),
                (divmod(position - 1, n), "That is one cell too early. Positions count from 0."),
                (divmod(position + 1, n), "That is one cell too far. Position 0 is cell (0, 0)."),
            ],
            otherwise=f"Divide by {n}: the quotient is the row, and the remainder the column.",
            on="matrix",
        )
