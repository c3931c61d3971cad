"""Read exercise files, each of which holds a statement, a solution and perhaps a written part.

An exercise file is a script in jupytext's percent format. The course's own files are in
exercises/solutions/, and their names start with their ids. A written part is a question whose
answer is marked by a person.
"""

import re
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from grasshop.exercises import SHIPPED
from grasshop.locations import course_root

CELL = re.compile(r"^# ?%%(.*)\n", re.MULTILINE)
SOLUTION = re.compile(r"^( *)# Solution\n.*?^ *# End of solution$", re.MULTILINE | re.DOTALL)
WRITTEN = re.compile(r"\*\*Written answer to (\w+)\.\*\*")
# Finds the id in a line such as *w3 · Easy*, which marks a cell as an exercise's statement.
SECTION = re.compile(r"^\*([a-z]\w*) ·", re.MULTILINE)
IMPORTS = re.compile(r"(?:(?:import|from) .*|\n)+")
LEVELS = ["Easy", "Medium", "Hard", "Research level"]
PLACEHOLDER = "*Double-click this cell, and write your answer in place of this line.*"
# This goes at the top of a notebook's first code cell. It tells a student what to do if the
# course is not installed in the notebook's kernel.
GUARD = """\
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

"""
LINKS = "**Back to**"  # the start of the last cell in each of the course's exercise notebooks
SOLUTION_TITLE = "# Solution to "  # the start of the title in each of the course's solutions
STORED_JUDGE = "# Run this cell: it holds the tests for this exercise."

Role: TypeAlias = Literal[
    "imports",  # code that only imports
    "check",  # the call to `check`
    "stored judge",  # in a handout, the code that loads the judge of an instructor's exercise
    "code",  # any other code
    "question",  # the question of the written part
    "written answer",
    "rubric",  # the list of what earns marks in the written answer
    "explanation",  # the text that says why the solution works
    "links",  # the links to the lesson and to the next exercise
    "text",  # any other Markdown
]
WRITTEN_ROLES: tuple[Role, ...] = ("question", "written answer", "rubric")


class Cell(NamedTuple):
    """One code cell or Markdown cell of an exercise."""

    is_code: bool
    source: str
    line: int = 0  # the number of the line in the file at which `source` starts

    @property
    def role(self) -> Role:
        """What the cell is for, which is recognised from its first words.

        Instructors' files depend on these words, so they must not change.
        """
        if self.is_code:
            if self.source.startswith("check("):
                return "check"
            if self.source.startswith(STORED_JUDGE):
                return "stored judge"
            return "imports" if IMPORTS.fullmatch(self.source) else "code"
        if self.source.startswith("**Written"):
            return "written answer" if WRITTEN.match(self.source) else "question"
        if self.source.startswith("**Rubric"):
            return "rubric"
        if self.source.startswith("**Why it works.**"):
            return "explanation"
        return "links" if self.source.startswith(LINKS) else "text"


def written_headings(exercise: str) -> list[str]:
    """Return the words that must start a written part's question, answer and rubric."""
    return ["**Written part**", f"**Written answer to {exercise}.**", "**Rubric"]


def cells_in(text: str) -> list[Cell]:
    """Split a script in jupytext's percent format into cells, leaving out the empty ones."""
    cells, marks = [], list(CELL.finditer(text))
    for mark, after in zip(marks, [*marks[1:], None], strict=False):
        body = text[mark.end() : after.start() if after else None].rstrip()
        is_code = not re.search(r"\[(markdown|md)\]", mark[1])
        source = (body if is_code else re.sub(r"(?m)^# ?", "", body)).lstrip("\n")
        line = text.count("\n", 0, mark.end()) + 1 + body.count("\n") - source.count("\n")
        if source:
            cells.append(Cell(is_code, source, line))
    return cells


def solution_files() -> dict[str, Path]:
    """Return the path of the file of each of the course's exercises, by id."""
    scripts = (course_root() / "exercises" / "solutions").glob("*.py")
    return {script.stem.partition("_")[0]: script for script in sorted(scripts)}


@cache
def sections() -> dict[str, list[Cell]]:
    """Return the cells of each exercise, by id. They include the solution, but not the last links.

    Every call returns the same dictionary. `ExerciseFile.load` adds instructors' exercises to it.
    """
    return {id: worked_cells(script.read_text("utf-8")) for id, script in solution_files().items()}


def worked_cells(text: str) -> list[Cell]:
    """Return the cells of one of the course's solutions, with its exercise's title and no links."""
    return [c for c in cells_in(text.replace(SOLUTION_TITLE, "# ", 1)) if c.role != "links"]


def stub_of(source: str) -> str:
    """Return the code with each marked solution replaced by `raise NotImplementedError`."""
    return SOLUTION.sub(r"\1raise NotImplementedError  # replace this line with your code", source)


def solution_and_stub(exercise: str) -> tuple[str, str]:
    """Return two versions of an exercise's code: with its solution, and as students get it.

    Both consist of every cell that defines a function, so they include any functions that the
    exercise supplies to students.
    """
    worked = "\n\n\n".join(
        cell.source
        for cell in sections()[exercise]
        if cell.is_code and re.search("(?m)^def ", cell.source)
    )
    return re.sub(r"\n *# (End of s|S)olution", "", worked), stub_of(worked)


class WrittenPart(NamedTuple):
    """The Markdown text of a question that a person marks, with its model answer and its rubric."""

    question: str
    answer: str
    rubric: str

    @property
    def marks(self) -> int:
        """The highest mark, which is the number of bullet points in the rubric."""
        return self.rubric.count("\n- ")


def written_parts() -> dict[str, WrittenPart]:
    """Return the written part of each exercise that has one, by id."""
    texts = {
        exercise: [c.source for c in cells if c.role in WRITTEN_ROLES]
        for exercise, cells in sections().items()
    }
    return {exercise: WrittenPart(*three) for exercise, three in texts.items() if three}


class Listing(NamedTuple):
    """One exercise's entry in the index of exercises."""

    lesson: str  # the file name of the lesson that comes before the exercise
    level: int  # an index into LEVELS
    id: str
    file: str  # the file name of the exercise's notebook


def listings() -> list[Listing]:
    """Return an entry for each of the course's exercises, ordered by lesson and difficulty."""
    found = []
    for id in SHIPPED:
        line = re.search(rf"\*{id} · (.+?) · after .*notebooks/(.+?)\)", sections()[id][0].source)
        assert line, f"{id} does not give its level and its lesson"
        found.append(
            Listing(line[2], LEVELS.index(line[1]), id, f"{solution_files()[id].stem}.ipynb")
        )
    return sorted(found, key=lambda one: (one.lesson, one.level))
