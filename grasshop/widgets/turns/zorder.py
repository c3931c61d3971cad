"""Generate the problems for the "Your turn" mode of `ZOrder`.

They all use the column Morton order on an 8 by 8 matrix, whose codes have six binary digits.
"""

from numpy.random import Generator

from grasshop.widgets.turns.rounds import Round, step
from lesson_lib.combinatorics.morton import morton_decode

DIGITS = 6
PATH = [morton_decode(code) for code in range(2**DIGITS)]


def path_round(rng: Generator) -> Round:
    """Return a problem in which the learner clicks the next seven cells of the Morton path."""
    start = int(rng.integers(3, len(PATH) - 8))
    steps = []
    for code in range(start + 1, start + 8):
        bits, (row, col) = f"{code:0{DIGITS}b}", PATH[code]
        mistakes = [
            ((col, row), "Row and column are swapped. A code starts with a digit of the column."),
            (
                PATH[int(bits[::-1], 2)],
                "The digits are reversed. The first picks the left or right half.",
            ),
            (PATH[code + 1], f"That is one step too far: it is code {code + 1}."),
        ]
        steps.append(
            step(
                f"Click the next cell of the path: code {code}, or {bits} in binary.",
                (row, col),
                why=f"Column {bits[::2]} is {col}, and row {bits[1::2]} is {row}.",
                mistakes=mistakes,
                otherwise="The digits alternate: column, row, column, row, and so on.",
                on="order",
            )
        )
    done = "The path finishes each 2 × 2 or 4 × 4 square before it enters the next one."
    return {"before": PATH[: start + 1], "steps": steps, "done": done}


def flip_round(rng: Generator) -> Round:
    """Return a problem in which the learner flips three digits of a Morton code to reach a cell."""
    start = int(rng.integers(len(PATH)))
    places = sorted(rng.choice(DIGITS, size=3, replace=False).tolist())
    target = start ^ sum(1 << (DIGITS - 1 - place) for place in places)
    mistakes = [(place, _wrong_digit_feedback(place, places)) for place in range(DIGITS)]
    ask = "Flip digits of the code to move the ball to the marked cell."
    return {
        "code": start,
        "cells": PATH,
        "target": PATH[target],
        "steps": [
            step(
                ask,
                *places,
                why="That digit is now right.",
                mistakes=mistakes,
                options=range(DIGITS),
            )
        ],
        "done": f"Cell {PATH[target]} has the code {target:0{DIGITS}b}, which is {target}.",
    }


def _wrong_digit_feedback(place: int, wanted: list[int]) -> str:
    """Return the feedback for flipping the digit at `place`, when those at `wanted` should flip.

    Places count from 0 at the left of the Morton code. The feedback suggests that the learner
    swapped row and column, or read the digits backwards, if only one of these explains the choice.
    """
    moved, other = ("row", "column") if place % 2 else ("column", "row")
    level = place // 2
    is_swapped = (place ^ 1) in wanted  # the other coordinate's digit at the same level
    is_backwards = (DIGITS - 2 - 2 * level + place % 2) in wanted
    told = f"That digit moves the {moved} by {4 >> level}."
    if is_swapped == is_backwards:
        return f"{told} It is already the same for the ball and the mark."
    if is_swapped:
        return f"{told} But it is the {other} that must move by {4 >> level}."
    return f"{told} A digit further left moves the ball further."
