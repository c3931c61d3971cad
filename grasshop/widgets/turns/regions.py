"""Generate the problems for the "Your turn" mode of `KroneckerRegions`.

They all use the third Kronecker power of a 2 by 2 initiator, which is an 8 by 8 matrix.
"""

from itertools import product

from numpy.random import Generator

from grasshop.widgets.model_controls import spell
from grasshop.widgets.turns.rounds import Round, step
from lesson_lib.combinatorics.morton import backward_map
from lesson_lib.combinatorics.multisets import Word

LEVELS = 3
CELLS = {word: backward_map(word, 2) for word in product(range(4), repeat=LEVELS)}
QUARTERS = ["top left", "bottom left", "top right", "bottom right"]
SWAPPED = "Row and column are swapped: b is below a, and c is to its right."
BACKWARDS = "That reads the word backwards. The largest square gives the first letter."


def paint_round(rng: Generator) -> Round:
    """Return a problem in which the learner clicks every cell of a named Kronecker region."""
    region = sorted(_mixed_word(rng))
    inside = [cell for word, cell in CELLS.items() if sorted(word) == region]
    name = spell(tuple(region))
    mistakes = [
        (
            cell,
            f"That cell's word is {spell(word)}. {SWAPPED if cell[::-1] in inside else ''}".strip(),
        )
        for word, cell in CELLS.items()
    ]
    ask = f"Paint every cell of the region {name}. Each letter picks a quarter of the square."
    return {
        "words": [spell(word) for word in sorted(CELLS, key=CELLS.__getitem__)],
        "steps": [
            step(ask, *inside, why=f"It has the letters {name}.", mistakes=mistakes, on="matrix")
        ],
        "done": f"The region has {len(inside)} cells, one for each arrangement of {name}.",
    }


def name_round(rng: Generator) -> Round:
    """Return a problem in which the learner spells a marked cell's word, then names its region."""
    word = _mixed_word(rng)
    spelling, name = spell(word), spell(tuple(sorted(word)))
    steps = [
        step(
            "Which quarter of the outlined square holds the marked cell?",
            spelling[level],
            why=f"The {QUARTERS[symbol]} quarter is {spelling[level]}.",
            mistakes=[
                ("acbd"[symbol], SWAPPED),
                # Later, the same letter could just as well be a quarter of a larger square.
                *([(spelling[-1], BACKWARDS)] if level == 0 else []),
            ],
            otherwise="Look only at the outlined square. Where in it is the cell?",
            options="abcd",
        )
        for level, symbol in enumerate(word)
    ]
    naming = step(
        f"The cell's word is {spelling}. Type the name of its region.",
        name,
        why="A region is named by its letters, in alphabetical order.",
        mistakes=[
            (spelling, "That is this one cell's word. Sort its letters."),
            (name[::-1], "That is reversed. The letters of a name are in alphabetical order."),
        ],
        otherwise="Use the same three letters, in alphabetical order.",
    )
    return {
        "cell": CELLS[word],
        "region": [cell for other, cell in CELLS.items() if sorted(other) == sorted(word)],
        "steps": [*steps, naming],
        "done": f"All the highlighted cells have the probability {' × '.join(name)}.",
    }


def _mixed_word(rng: Generator) -> Word:
    """Return a random word of `LEVELS` integers from 0 to 3, which are not all the same."""
    while len(set(word := tuple(rng.integers(4, size=LEVELS).tolist()))) == 1:
        pass
    return word
