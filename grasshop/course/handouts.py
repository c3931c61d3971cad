"""An assignment as one notebook: for students, or as nbgrader's source."""

import re
from collections import Counter
from textwrap import wrap
from typing import Any

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.marks.scores import number
from grasshop.course.exercise_notebooks import (
    KERNEL,
    RULES,
    TEACHERS_ONLY,
    as_notebook,
    without_solutions,
)
from grasshop.exercises import EXERCISES, SHIPPED
from grasshop.exercises.exercise_files import (
    SECTION,
    WRITTEN,
    Cell,
    is_imports,
    sections,
    written_parts,
)
from grasshop.judge.handout_format import freeze

IMPORTS = """import math
import random
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import accumulate, combinations, product

import numpy as np

import lesson_lib as ll
from grasshop import check, figures, progress"""
CARRIES = """# Run this cell: it holds the tests for this exercise.
from grasshop import load_judge
"""


def handout(assignment: Assignment) -> Any:
    ids = ", ".join(f'"{exercise}"' for exercise in assignment.points)
    ending = [Cell(False, "## Your progress"), Cell(True, f"progress({ids})")]
    return _notebook(without_solutions(_worked(assignment)) + ending)


def nbgrader_source(assignment: Assignment) -> Any:
    """Its test cells end in a number, which nbgrader takes as partial credit."""
    cells = [cell for cell in _worked(assignment) if not cell.source.startswith(TEACHERS_ONLY)]
    notebook, exercise = _notebook(cells), ""
    answers = Counter[str]()
    for cell in notebook.cells:
        exercise = next(iter(SECTION.findall(cell.source)), exercise)
        if "# End of solution" in cell.source:
            cell.source = cell.source.replace("# End of solution", "### END SOLUTION")
            cell.source = cell.source.replace("# Solution", "### BEGIN SOLUTION")
            _flag(
                cell,
                f"{exercise}-answer-{cell.id}" if answers[exercise] else f"{exercise}-answer",
                solution=True,
            )
            answers[exercise] += 1
        elif cell.source.startswith(CARRIES):
            _flag(cell, f"{exercise}-tests", locked=True)
        elif cell.source.startswith("check("):
            points = assignment.points[exercise]
            credit = f"{points} * (report.score / report.possible)"
            cell.source = f"report = {cell.source}\ndisplay(report)\n{credit}"
            _flag(cell, f"{exercise}-check", grade=True, locked=True, points=points)
        elif WRITTEN.match(cell.source):
            cell.source += f"\n\n{written_parts()[exercise].rubric}"
            points = assignment.to_mark()[exercise]
            _flag(cell, f"{exercise}-written", grade=True, solution=True, points=points)
    return notebook


def _flag(cell: Any, name: str, **flags: float) -> None:
    plain = {"schema_version": 3, "grade": False, "solution": False, "locked": False}
    cell.metadata["nbgrader"] = plain | {"grade_id": name} | flags


def _worked(assignment: Assignment) -> list[Cell]:
    imports = [c.source for e in assignment.points for c in sections()[e] if is_imports(c)]
    cells = [Cell(False, f"# {assignment.title}\n\n{RULES}"), Cell(True, _with_imports(imports))]
    for exercise, points in assignment.points.items():
        marks = assignment.to_mark().get(exercise, 0)
        statement, *rest = (cell for cell in sections()[exercise] if not is_imports(cell))
        # The notebook travels alone, so a link to a lesson would lead nowhere.
        text = re.sub(r"\[(lesson \d+)\]\(.*?\)", r"\1", statement.source)
        text = re.sub(rf"(?m)^(\*{exercise} ·.*?)\*?$", rf"\1 · {number(points)} points*", text)
        cells.append(Cell(False, re.sub(r"\A# ", "## ", text)))
        if exercise not in SHIPPED:
            data = "\n".join(f'    "{line}"' for line in wrap(freeze(EXERCISES[exercise]), 90))
            cells.append(Cell(True, f"{CARRIES}\nload_judge(\n{data}\n)"))
        for cell in rest:
            if marks or not cell.source.startswith(("**Written", "**Rubric")):
                cells.append(
                    cell._replace(
                        source=re.sub(r"\(\d+ marks,", f"({marks:g} points,", cell.source)
                    )
                )
    return cells


def _with_imports(cells: list[str]) -> str:
    """Ours, and any lines that bring other names."""
    known = set(re.findall(r"\w+", IMPORTS))
    lines = [
        line for cell in cells for line in cell.split("\n") if set(re.findall(r"\w+", line)) - known
    ]
    return "\n".join([*dict.fromkeys(lines), IMPORTS])


def _notebook(cells: list[Cell]) -> Any:
    notebook = as_notebook(cells, {"kernelspec": KERNEL})
    for cell in notebook.cells:
        if cell.source.startswith(CARRIES):
            cell.metadata["jupyter"] = {"source_hidden": True}
    return notebook
