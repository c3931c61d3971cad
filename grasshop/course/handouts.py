"""Turn an assignment into one notebook: a handout for students, or a source file for nbgrader."""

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
    STORED_JUDGE,
    WRITTEN_ROLES,
    Cell,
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


def handout(assignment: Assignment) -> Any:
    """Return the notebook that students fill in for this assignment."""
    ids = ", ".join(f'"{exercise}"' for exercise in assignment.points)
    ending = [Cell(False, "## Your progress"), Cell(True, f"progress({ids})")]
    return _notebook(without_solutions(_cells_with_solutions(assignment)) + ending)


def nbgrader_source(assignment: Assignment) -> Any:
    """Return the assignment as a source notebook for nbgrader, with the solutions marked.

    Each `check` cell ends with the points that were earned, which nbgrader takes as partial credit.
    """
    cells = [cell for cell in _cells_with_solutions(assignment) if cell.role not in TEACHERS_ONLY]
    notebook, exercise = _notebook(cells), ""
    answers = Counter[str]()
    for original, cell in zip(cells, notebook.cells, strict=True):
        exercise = next(iter(SECTION.findall(cell.source)), exercise)
        if "# End of solution" in cell.source:
            cell.source = cell.source.replace("# End of solution", "### END SOLUTION")
            cell.source = cell.source.replace("# Solution", "### BEGIN SOLUTION")
            _set_nbgrader_metadata(
                cell,
                f"{exercise}-answer-{cell.id}" if answers[exercise] else f"{exercise}-answer",
                solution=True,
            )
            answers[exercise] += 1
        elif original.role == "stored judge":
            _set_nbgrader_metadata(cell, f"{exercise}-tests", locked=True)
        elif original.role == "check":
            points = assignment.points[exercise]
            credit = f"{points} * (report.score / report.possible)"
            cell.source = f"report = {cell.source}\ndisplay(report)\n{credit}"
            _set_nbgrader_metadata(
                cell, f"{exercise}-check", grade=True, locked=True, points=points
            )
        elif original.role == "written answer":
            cell.source += f"\n\n{written_parts()[exercise].rubric}"
            points = assignment.to_mark()[exercise]
            _set_nbgrader_metadata(
                cell, f"{exercise}-written", grade=True, solution=True, points=points
            )
    return notebook


def _set_nbgrader_metadata(cell: Any, name: str, **flags: float) -> None:
    """Give the cell the nbgrader id `name`, and any flags that differ from the defaults."""
    plain = {"schema_version": 3, "grade": False, "solution": False, "locked": False}
    cell.metadata["nbgrader"] = plain | {"grade_id": name} | flags


def _cells_with_solutions(assignment: Assignment) -> list[Cell]:
    """Return the cells of the whole assignment, with the solutions still in them.

    The imports are gathered in one cell, and each statement shows its points. An instructor's
    exercise gets a cell that loads its judge. A written part with no points is left out.
    """
    imports = [c.source for e in assignment.points for c in sections()[e] if c.role == "imports"]
    cells = [Cell(False, f"# {assignment.title}\n\n{RULES}"), Cell(True, _with_imports(imports))]
    for exercise, points in assignment.points.items():
        marks = assignment.to_mark().get(exercise, 0)
        statement, *rest = (cell for cell in sections()[exercise] if cell.role != "imports")
        # A handout is given out without the lessons, so a link to a lesson would not work.
        text = re.sub(r"\[(lesson \d+)\]\(.*?\)", r"\1", statement.source)
        text = re.sub(rf"(?m)^(\*{exercise} ·.*?)\*?$", rf"\1 · {number(points)} points*", text)
        cells.append(Cell(False, re.sub(r"\A# ", "## ", text)))
        if exercise not in SHIPPED:
            data = "\n".join(f'    "{line}"' for line in wrap(freeze(EXERCISES[exercise]), 90))
            code = f"from grasshop import load_judge\n\nload_judge(\n{data}\n)"
            cells.append(Cell(True, f"{STORED_JUDGE}\n{code}"))
        for cell in rest:
            if marks or cell.role not in WRITTEN_ROLES:
                source = re.sub(r"\(\d+ marks,", f"({marks:g} points,", cell.source)
                cells.append(cell._replace(source=source))
    return cells


def _with_imports(cells: list[str]) -> str:
    """Return IMPORTS, preceded by each line of these cells that has a name that IMPORTS lacks."""
    known = set(re.findall(r"\w+", IMPORTS))
    lines = [
        line for cell in cells for line in cell.split("\n") if set(re.findall(r"\w+", line)) - known
    ]
    return "\n".join([*dict.fromkeys(lines), IMPORTS])


def _notebook(cells: list[Cell]) -> Any:
    """Return a notebook with these cells, in which any cell that loads a judge is folded."""
    notebook = as_notebook(cells, {"kernelspec": KERNEL})
    for original, cell in zip(cells, notebook.cells, strict=True):
        if original.role == "stored judge":
            cell.metadata["jupyter"] = {"source_hidden": True}
    return notebook
