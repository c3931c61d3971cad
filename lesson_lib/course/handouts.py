"""An assignment as one notebook: for students, or as nbgrader's source."""

import re
from typing import Any

from lesson_lib.classroom.assignment import Assignment
from lesson_lib.classroom.marks.scores import number
from lesson_lib.course.sheets import TEACHERS_ONLY, as_notebook, without_solutions
from lesson_lib.grading.worked import SECTION, WRITTEN, Cell, sections, written_parts

IMPORTS = """import math
import random
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import accumulate, combinations, product

import numpy as np

import lesson_lib as ll
from lesson_lib import figures
from lesson_lib.grading import check, progress"""
KERNEL = {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"}


def handout(assignment: Assignment) -> Any:
    ids = ", ".join(f'"{exercise}"' for exercise in assignment.points)
    ending = [Cell(False, "## Your progress"), Cell(True, f"progress({ids})")]
    return as_notebook(without_solutions(_worked(assignment)) + ending, {"kernelspec": KERNEL})


def nbgrader_source(assignment: Assignment) -> Any:
    """Its test cells end in a number, which nbgrader takes as partial credit."""
    cells = [cell for cell in _worked(assignment) if not cell.source.startswith(TEACHERS_ONLY)]
    notebook, exercise = as_notebook(cells, {"kernelspec": KERNEL}), ""
    for cell in notebook.cells:
        exercise = next(iter(SECTION.findall(cell.source)), exercise)
        if "# End of solution" in cell.source:
            cell.source = cell.source.replace("# End of solution", "### END SOLUTION")
            cell.source = cell.source.replace("# Solution", "### BEGIN SOLUTION")
            _flag(cell, f"{exercise}-answer", solution=True)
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
    instructions = sections()[""][0].source.partition("\n\nReplace each")
    cells = [Cell(False, f"# {assignment.title}{''.join(instructions[1:])}"), Cell(True, IMPORTS)]
    for exercise, points in assignment.points.items():
        marks = assignment.to_mark().get(exercise, 0)
        for is_code, text in sections()[exercise]:
            if marks or not text.startswith(("**Written", "**Rubric")):
                # The notebook travels alone, so a link to a lesson would lead nowhere.
                text = re.sub(r"\[(lesson \d+)\]\(.*?\)", rf"\1 · {number(points)} points", text)
                cells.append(Cell(is_code, re.sub(r"\(\d+ marks,", f"({marks:g} points,", text)))
    return cells
