"""The shipped solutions and stubs, and ways to derive other answers from them."""

import linecache
from textwrap import dedent

from lesson_lib.grading.exercises import EXERCISES
from lesson_lib.grading.worked import cells_of, solution_files

IMPORTS = """import math, random
from collections import Counter, defaultdict
from itertools import accumulate, combinations, permutations, product
import numpy as np
import lesson_lib as ll
"""


def answer_cells(scripts):
    cells = [cell.source for script in scripts for cell in cells_of(script)]
    return {
        exercise.id: next(cell for cell in cells if f"def {exercise.signatures[0]}:" in cell) + "\n"
        for exercise in EXERCISES.values()
    }


SOLUTIONS = answer_cells(solution_files())
STUBS = answer_cells(path.parent.parent / path.name for path in solution_files())


def edit(exercise, old, new):
    """The solution, with one slip in it."""
    assert old in SOLUTIONS[exercise], (exercise, old)
    return SOLUTIONS[exercise].replace(old, new)


def own(exercise, source):
    """The solution, with some of its functions written afresh."""
    return SOLUTIONS[exercise] + dedent(source)


def functions_of(exercise, source):
    """Run the source as a notebook's cell would."""
    source, filename = IMPORTS + source, f"<cell-{abs(hash(source))}>"
    linecache.cache[filename] = (len(source), None, source.splitlines(True), filename)
    names = {"__name__": "__main__"}
    exec(compile(source, filename, "exec"), names)
    return [names[function] for function in EXERCISES[exercise].functions]
