"""Answers that are unusually alike, or like the public solution. It never changes a score.

An answer is the set of its runs of 8 tokens, with its own names and its comments taken out.
"""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from grasshop.classroom.marks.excerpts import parsed

RUN = 8
SHORTEST = 50  # runs, after the starter code's. Right answers that are shorter are all alike.
ALIKE = 0.8  # the share of two answers' runs that they have in common
SOLUTION = "the public solution"


@dataclass(frozen=True)
class Likeness:
    exercise: str
    students: list[str]  # the others are like the first, which may be SOLUTION
    shares: list[float]  # of each of the others


def runs(code: str) -> set[tuple[str, ...]]:
    if not (tree := parsed(code)):
        return set()
    own = set()
    for node in ast.walk(tree):
        match node:
            case ast.Name(id=name, ctx=ast.Store()) | ast.arg(arg=name):
                own.add(name)
            case ast.FunctionDef(name=name):
                own.add(name)
                node.body, node.returns = node.body[bool(ast.get_docstring(node)) :], None
        if isinstance(node, ast.arg):
            node.annotation = None
    words = re.findall(r"""f?'[^'\n]*'|f?"[^"\n]*"|\.?\w+|\S""", ast.unparse(tree))
    tokens = ["name" if word in own else "text" if word[-1] in "'\"" else word for word in words]
    return {tuple(tokens[at : at + RUN]) for at in range(len(tokens) - RUN + 1)}


def alike(exercise: str, answers: Mapping[str, str], solution: str, starter: str) -> list[Likeness]:
    """Groups: first those like the solution, then those like each other, the smallest first."""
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
