"""The shipped solutions and stubs, and ways to derive other answers from them."""

import linecache
from textwrap import dedent

from grasshop.exercises import EXERCISES, SHIPPED
from grasshop.exercises.exercise_files import solution_and_stub

IMPORTS = """import math, random
from collections import Counter, defaultdict
from itertools import accumulate, combinations, groupby, permutations, product
import numpy as np
import lesson_lib as ll
"""


SOLUTIONS, STUBS = ({id: solution_and_stub(id)[which] + "\n" for id in SHIPPED} for which in (0, 1))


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
