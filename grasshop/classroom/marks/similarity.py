"""Find answers that are unusually like each other or the public solution. No score depends on it.

Each answer is reduced to its set of runs, where a run is 8 consecutive tokens. The similarity of
two answers is the number of runs that they share, divided by their mean number of runs.
"""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from grasshop.classroom.marks.excerpts import parsed

RUN = 8  # tokens
SHORTEST = 50  # an answer with fewer runs is not compared, since short right answers are all alike
ALIKE = 0.8  # the least similarity at which two answers are listed
SOLUTION = "the public solution"


@dataclass(frozen=True)
class Likeness:
    """A group of similar answers to one exercise."""

    exercise: str
    students: list[str]  # the others resemble the first, which may be SOLUTION
    shares: list[float]  # the similarity of each of the others to the first, from 0 to 1


def runs(code: str) -> set[tuple[str, ...]]:
    """Return every sequence of RUN consecutive tokens in the code, or no runs if it has bad syntax.

    Comments, docstrings and annotations are removed first. The names that the code defines all
    become one token, and so do its strings, so that renaming does not hide a copy.
    """
    if not (tree := parsed(code)):
        return set()
    own = set()
    for node in ast.walk(tree):
        match node:
            case ast.Name(id=name, ctx=ast.Store()) | ast.arg(arg=name):
                own.add(name)
            case ast.FunctionDef(name=name):
                own.add(name)
                node.returns = None
                if ast.get_docstring(node):
                    del node.body[0]
        if isinstance(node, ast.arg):
            node.annotation = None
    words = re.findall(r"""f?'[^'\n]*'|f?"[^"\n]*"|\.?\w+|\S""", ast.unparse(tree))
    tokens = ["name" if word in own else "text" if word[-1] in "'\"" else word for word in words]
    return {tuple(tokens[at : at + RUN]) for at in range(len(tokens) - RUN + 1)}


def alike(exercise: str, answers: Mapping[str, str], solution: str, starter: str) -> list[Likeness]:
    """Return the groups of similar answers to one exercise. `answers` maps students to their code.

    Whatever is also in the `starter` code is ignored. The group that resembles `solution` comes
    first, and then the other groups from the smallest to the largest. No student is in two groups.
    """
    given = runs(starter)
    sets = {who: runs(code) - given for who, code in {SOLUTION: solution, **answers}.items()}
    sets = {who: own for who, own in sets.items() if len(own) >= SHORTEST}
    if len(sets) < 2:
        return []
    from scipy.sparse import csr_array  # slow to import, so only when there is work for it

    numbers: dict[tuple[str, ...], int] = {}
    columns = [numbers.setdefault(run, len(numbers)) for own in sets.values() for run in own]
    sizes = np.array([*map(len, sets.values())])
    has = csr_array((np.ones(len(columns), np.int32), columns, [0, *sizes.cumsum()]))
    shares = 2 * (has @ has.T).toarray() / (sizes[:, None] + sizes)
    names, free, groups = list(sets), np.ones(len(sets), bool), []
    for first in range(len(names)):
        if free[first]:
            free[first] = False
            others = np.flatnonzero(free & (shares[first] >= ALIKE))
            free[others] = False
            if len(others):
                students = [names[first], *(names[other] for other in others)]
                groups.append(Likeness(exercise, students, shares[first, others].tolist()))
    return sorted(groups, key=lambda group: (group.students[0] != SOLUTION, len(group.students)))
