"""An exercise's file, which holds its statement, its solution and any written part.

It is a script in jupytext's percent format. Ours are in exercises/solutions/, named by their ids.
"""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from grasshop.exercises import SHIPPED
from grasshop.locations import course_root

CELL = re.compile(r"^# ?%%(.*)\n", re.MULTILINE)
SOLUTION = re.compile(r"^( *)# Solution\n.*?^ *# End of solution$", re.MULTILINE | re.DOTALL)
WRITTEN = re.compile(r"\*\*Written answer to (\w+)\.\*\*")
SECTION = re.compile(r"^\*([a-z]\w*) ·", re.MULTILINE)
IMPORTS = re.compile(r"(?:(?:import|from) .*|\n)+")
LEVELS = ["Easy", "Medium", "Hard", "Research level"]
PLACEHOLDER = "*Double-click this cell, and write your answer in place of this line.*"
# Opens a notebook's first cell, for when it is run outside the course's environment.
GUARD = """\
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

"""
LINKS = "**Back to**"  # starts the last cell of each of our notebooks


class Cell(NamedTuple):
    is_code: bool
    source: str
    line: int = 0  # the first of its source, in its file


def cells_in(text: str) -> list[Cell]:
    cells, marks = [], list(CELL.finditer(text))
    for mark, after in zip(marks, [*marks[1:], None], strict=False):
        body = text[mark.end() : after and after.start()].rstrip()
        is_code = not re.search(r"\[(markdown|md)\]", mark[1])
        source = (body if is_code else re.sub(r"(?m)^# ?", "", body)).lstrip("\n")
        line = text.count("\n", 0, mark.end()) + 1 + body.count("\n") - source.count("\n")
        cells += [Cell(is_code, source, line)] * bool(source)
    return cells


def solution_files() -> dict[str, Path]:
    scripts = (course_root() / "exercises" / "solutions").glob("*.py")
    return {script.stem.partition("_")[0]: script for script in sorted(scripts)}


@cache
def sections() -> dict[str, list[Cell]]:
    """The worked cells of each exercise. An instructor's own are added when they are read."""
    return {
        exercise: [c for c in cells_in(script.read_text("utf-8")) if not c.source.startswith(LINKS)]
        for exercise, script in solution_files().items()
    }


def is_imports(cell: Cell) -> bool:
    return cell.is_code and bool(IMPORTS.fullmatch(cell.source))


def stub_of(source: str) -> str:
    return SOLUTION.sub(r"\1raise NotImplementedError  # replace this line with your code", source)


def solution_and_stub(exercise: str) -> tuple[str, str]:
    """With any code that the exercise gives away."""
    worked = "\n\n\n".join(
        cell.source
        for cell in sections()[exercise]
        if cell.is_code and re.search("(?m)^def ", cell.source)
    )
    return re.sub(r"\n *# (End of s|S)olution", "", worked), stub_of(worked)


class WrittenPart(NamedTuple):
    question: str
    answer: str
    rubric: str

    @property
    def marks(self) -> int:
        return self.rubric.count("\n- ")


def written_parts() -> dict[str, WrittenPart]:
    texts = {
        exercise: [c.source for c in cells if c.source.startswith(("**Written", "**Rubric"))]
        for exercise, cells in sections().items()
    }
    return {exercise: WrittenPart(*three) for exercise, three in texts.items() if three}


class Listing(NamedTuple):
    lesson: str  # its file
    level: int
    id: str
    file: str


def listings() -> list[Listing]:
    """In the order in which a learner meets them."""
    found = []
    for id in SHIPPED:
        line = re.search(rf"\*{id} · (.+?) · after .*notebooks/(.+?)\)", sections()[id][0].source)
        assert line, f"{id} does not give its level and its lesson"
        found.append(
            Listing(line[2], LEVELS.index(line[1]), id, f"{solution_files()[id].stem}.ipynb")
        )
    return sorted(found, key=lambda one: (one.lesson, one.level))
