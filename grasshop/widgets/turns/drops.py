"""Generate the problems for the "Your turn" mode of `BallDrops`."""

from collections.abc import Iterator

from numpy.random import Generator

from grasshop.widgets.turns.rounds import Round, Step, step
from lesson_lib.combinatorics.coupons import ball_drop_overhead
from lesson_lib.samplers.blocks import rectangle
from lesson_lib.samplers.dropping import Drop, drops

NEW, REPEAT = "A new edge", "A duplicate"


def drop_round(rng: Generator) -> Round:
    """Return a problem in which the learner places up to 6 balls on a 4 by 4 matrix.

    At least one of the balls is a duplicate.
    """
    n = 4
    while True:
        balls = list(drops(rectangle(n, n, 0.3), rng))
        if (edges := sum(ball.fresh for ball in balls)) < len(balls) <= 6:
            break
    return {
        "n": n,
        "edges": edges,
        "steps": [one for ball in balls for one in _steps(ball)],
        "done": f"{edges} edges needed {len(balls)} balls, because a duplicate adds no edge.",
    }


def _steps(ball: Drop) -> Iterator[Step]:
    """Yield the two questions about one ball: where it lands, and whether it is a new edge."""
    row, col = ball.cell
    yield step(
        f"The random numbers are {row} and then {col}. Place the ball.",
        ball.cell,
        why=f"Row {row}, column {col}.",
        mistakes=[
            ((col, row), "Row and column are swapped. The first number is the row."),
            ((row - 1, col - 1), "Each is 1 too small. Rows and columns count from 0."),
        ],
        otherwise="The first number is the row, and the second is the column.",
        on="matrix",
    )
    yield step(
        "Is this ball a new edge or a duplicate?",
        NEW if ball.fresh else REPEAT,
        why="The cell was empty."
        if ball.fresh
        else "The cell was already an edge, so the ball is wasted.",
        mistakes=[
            (NEW, "An earlier ball is in that cell, so the cell is already an edge."),
            (REPEAT, "No earlier ball landed in that cell."),
        ],
        options=[NEW, REPEAT],
    )


def cost_round(rng: Generator) -> Round:
    """Return a problem in which the learner guesses the balls per edge at five values of p.

    Every guess is accepted. The browser compares the guesses with the true curve at the end.
    """
    ps = [int(rng.integers(low, low + 9)) / 100 for low in (5, 28, 50, 72, 90)]
    return {
        "ps": ps,
        "costs": [ball_drop_overhead(p) for p in ps],
        "curve": [[p / 200, round(ball_drop_overhead(p / 200), 3)] for p in range(199)],
        "steps": [
            step(
                f"At p = {p}, how many balls does an edge need? Click a height.", why="", on="cost"
            )
            for p in ps
        ],
    }
