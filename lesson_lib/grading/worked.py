"""The worked solutions, which hold each exercise's statement, stub, written part and rubric."""

import json
import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

SOLUTION = re.compile(r"^( *)# Solution\n.*?^ *# End of solution$", re.MULTILINE | re.DOTALL)
WRITTEN = re.compile(r"\*\*Written answer to (\w+)\.\*\*")
SECTION = re.compile(r"\*([wp]\d+) ·")
PLACEHOLDER = "*Double-click this cell, and write your answer in place of this line.*"


def course_root() -> Path:
    """The copy that a wheel carries, or else the checkout that the package runs from."""
    package = Path(__file__).resolve().parents[1]
    return package / "_course" if (package / "_course").is_dir() else package.parent


class Cell(NamedTuple):
    is_code: bool
    source: str


def cells_of(script: Path) -> list[Cell]:
    """The cells of one of the course's own pairs."""
    cells = json.loads(script.with_suffix(".ipynb").read_bytes())["cells"]
    return [Cell(cell["cell_type"] == "code", "".join(cell["source"])) for cell in cells]


def solution_files() -> list[Path]:
    return sorted((course_root() / "exercises" / "solutions").glob("*.py"))


@cache
def sections() -> dict[str, list[Cell]]:
    """The worked cells of each exercise; under "", the cells that belong to none."""
    found = defaultdict(list)
    for source in solution_files():
        exercise = ""
        for cell in cells_of(source):
            if cell.source.startswith("## "):
                exercise = next(iter(SECTION.findall(cell.source)), "")
            found[exercise].append(cell)
    return dict(found)


def stub_of(source: str) -> str:
    return SOLUTION.sub(r"\1raise NotImplementedError  # replace this line with your code", source)


def solution_and_stub(exercise: str) -> tuple[str, str]:
    worked = next(cell.source for cell in sections()[exercise] if SOLUTION.search(cell.source))
    return re.sub(r" *# (End of s|S)olution\n?", "", worked), stub_of(worked)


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
