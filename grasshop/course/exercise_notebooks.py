"""Generate the students' exercise notebooks, and their index, from the worked solutions.

Edit only the scripts in exercises/solutions/. Then run
`python -m grasshop.course.exercise_notebooks`, which rewrites every notebook under exercises/ and
the .py script that is paired with it.
"""

import re
from pathlib import Path
from typing import Any

from grasshop.exercises import EXERCISES
from grasshop.exercises.exercise_files import (
    GUARD,
    LEVELS,
    LINKS,
    PLACEHOLDER,
    SOLUTION_TITLE,
    WRITTEN,
    Cell,
    Listing,
    Role,
    listings,
    sections,
    stub_of,
)
from grasshop.locations import course_root

TEACHERS_ONLY: tuple[Role, ...] = ("explanation", "rubric")  # students do not get these cells
INDEX = "00_index.ipynb"
KINDS = {"w": "Warm-up", "p": "Problem", "c": "Challenge", "r": "Project"}
KERNEL = {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"}
# The metadata that makes jupytext keep each notebook in step with a .py script.
PAIRED = {
    "jupytext": {
        "formats": "ipynb,py:percent",
        "notebook_metadata_filter": "-jupytext.text_representation.jupytext_version",
    },
    "kernelspec": KERNEL,
}
RULES = """\
Replace each `raise NotImplementedError` with your code, run that cell, and run the `check`
below it. The **judge** is the program that tests your code. It tries new inputs every time, and
accepts any exact method. Keep the functions' names; you may add helper functions. An answer that
passes `check` when the notebook is run from the top gets the same score when it is graded. The
**library** is `lesson_lib`, which is imported as `ll`.

A **sampler** returns its edges as pairs `(row, col)` of integers, in any order and with no
repeats. It may return a list, set, generator or array. Graphs are directed, with loops, unless the
exercise says otherwise. `rng` is a numpy random number generator that the judge passes in; draw
from it, and do not seed one of your own. A matrix is passed as a numpy array. A probability is 0,
or at least $10^{-15}$. Do not change your arguments.

One call may take 2 seconds of processor time, unless the exercise gives another limit. The judge
may also try a larger input than the exercise asks you to cope with. There you lose nothing for
being too slow, but your result must be right."""


def without_solutions(cells: list[Cell]) -> list[Cell]:
    """Return an exercise's cells as students get them.

    Solutions become stubs, a written answer becomes a placeholder, and explanations and rubrics are
    left out. The first code cell also checks that the course is installed.
    """
    first_code = next(cell for cell in cells if cell.is_code)

    def emptied(cell: Cell) -> str:
        if cell.is_code:
            return (GUARD if cell is first_code else "") + stub_of(cell.source)
        if heading := WRITTEN.match(cell.source):
            return f"{heading[0]}\n\n{PLACEHOLDER}"
        return cell.source.replace("](../../", "](../")  # the solutions lie one folder deeper

    return [Cell(c.is_code, emptied(c)) for c in cells if c.role not in TEACHERS_ONLY]


def notebooks() -> dict[Path, list[Cell]]:
    """Return the cells that each notebook under exercises/ should have, by its path."""
    root, order = course_root() / "exercises", listings()
    made = {root / INDEX: _index(order)}
    for one, after in zip(order, [*order[1:], None], strict=True):
        onward = f" · **Next:** [{EXERCISES[after.id].title}]({after.file})" if after else ""
        back = f"{LINKS} [lesson {int(one.lesson[:2])}](../../notebooks/{one.lesson})"
        worked = sections()[one.id]
        made[root / "solutions" / one.file] = [
            Cell(False, worked[0].source.replace("# ", SOLUTION_TITLE, 1)),
            *worked[1:],
            Cell(False, f"{back} · [The exercise](../{one.file}){onward}"),
        ]
        links = Cell(
            False, f"{back} · [All exercises]({INDEX}) · [Solution](solutions/{one.file}){onward}"
        )
        rules = Cell(
            False, f"<details><summary>How exercises work</summary>\n\n{RULES}\n\n</details>"
        )
        made[root / one.file] = without_solutions([worked[0], rules, *worked[1:], links])
    return made


def _index(order: list[Listing]) -> list[Cell]:
    """Return the cells of the notebook that lists the exercises in this order."""
    rows = ["| After lesson | Exercise | Id | Kind | Difficulty |", "|:--|:--|:--|:--|:--|"]
    for place, one in enumerate(order):
        title = (course_root() / "notebooks" / one.lesson).with_suffix(".py").read_text("utf-8")
        lesson = f"[{re.findall(r'(?m)^# # (.+)', title)[0]}](../notebooks/{one.lesson})"
        is_first = not place or order[place - 1].lesson != one.lesson
        cells = [lesson if is_first else "", f"[{EXERCISES[one.id].title}]({one.file})", one.id]
        rows.append(f"| {' | '.join([*cells, KINDS[one.id[0]], LEVELS[one.level]])} |")
    opening = (
        "# Exercises\n\nYou can do them in any order. Each has hints, a judge and a worked "
        "solution. A **warm-up** asks for\n"
        "an algorithm of the lessons, from memory. A **problem** is the one of that number in the\n"
        "paper's preprint. A **challenge** applies an idea to a case that no lesson solves. "
        "The **project**\nis a written report."
    )
    ending = f"## How exercises work\n\n{RULES}\n\n[Course map](../notebooks/00_start.ipynb)"
    return [Cell(False, text) for text in (opening, "\n".join(rows), ending)]


def as_notebook(cells: list[Cell], metadata: dict[str, Any]) -> Any:
    """Return an nbformat notebook with these cells and this metadata."""
    from nbformat import v4  # it takes seconds to import, and grading does not need it

    made = [
        v4.new_code_cell(c.source) if c.is_code else v4.new_markdown_cell(c.source) for c in cells
    ]
    for place, cell in enumerate(made):
        cell.id = f"cell-{place}"  # the same each time, so that git sees only real changes
    return v4.new_notebook(cells=made, metadata=metadata)


def rewrite_pairs() -> None:
    """Write every notebook under exercises/, and the .py script that is paired with it."""
    import jupytext
    import nbformat

    for path, cells in notebooks().items():
        notebook = as_notebook(cells, PAIRED)
        nbformat.write(notebook, path)
        jupytext.write(notebook, path.with_suffix(".py"), fmt="py:percent")


if __name__ == "__main__":
    rewrite_pairs()
