"""Your turn at the column Morton order, on an 8 by 8 matrix."""

from numpy.random import Generator

from grasshop.widgets.turns.rounds import Round, step
from lesson_lib.combinatorics.morton import morton_decode

DIGITS = 6
PATH = [morton_decode(code) for code in range(2**DIGITS)]


def trace_round(rng: Generator) -> Round:
    start = int(rng.integers(3, len(PATH) - 8))
    steps = []
    for code in range(start + 1, start + 8):
        bits, (row, col) = f"{code:0{DIGITS}b}", PATH[code]
        slips = [
            ((col, row), "Row and column are swapped. A code starts with a digit of the column."),
            (PATH[int(bits[::-1], 2)], "The digits are reversed. The first one picks the half."),
            (PATH[code + 1], f"One too far: that is code {code + 1}."),
        ]
        steps.append(
            step(
                f"Click the next cell of the path: code {code}, or {bits} in binary.",
                (row, col),
                why=f"Column {bits[::2]} is {col}, and row {bits[1::2]} is {row}.",
                slips=slips,
                otherwise="Deal the digits out in turn: column, row, column, row.",
                on="order",
            )
        )
    done = "The path finishes each square of four before it enters the next, at every scale."
    return {"before": PATH[: start + 1], "steps": steps, "done": done}


def flip_round(rng: Generator) -> Round:
    start = int(rng.integers(len(PATH)))
    places = sorted(rng.choice(DIGITS, size=3, replace=False).tolist())
    target = start ^ sum(1 << (DIGITS - 1 - place) for place in places)
    slips = [(place, _slip(place, places)) for place in range(DIGITS)]
    ask = "Flip digits of the code to move the ball to the marked cell."
    return {
        "code": start,
        "cells": PATH,
        "target": PATH[target],
        "steps": [
            step(ask, *places, why="That digit now agrees.", slips=slips, options=range(DIGITS))
        ],
        "done": f"Cell {PATH[target]} has the code {target:0{DIGITS}b}, which is {target}.",
    }


def _slip(place: int, wanted: list[int]) -> str:
    moved, other = ("row", "column") if place % 2 else ("column", "row")
    level = place // 2
    mirrored = DIGITS - 2 - 2 * level + place % 2
    told = f"That digit moves the {moved} by {4 >> level}."
    if (place ^ 1 in wanted) == (mirrored in wanted):
        return f"{told} The ball and the mark agree in it already."
    if place ^ 1 in wanted:
        return f"{told} It is the {other} that must move so far."
    return f"{told} The digits on the left make the long moves."
