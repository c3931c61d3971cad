"""Load and check an exercise that an instructor has written.

Its file has the same form as the course's exercise files, with one more cell that defines its
judge. docs/own-exercises.md has an example.
"""

import linecache
import re
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from grasshop.exercises import EXERCISES, SHIPPED
from grasshop.exercises.exercise_files import (
    SECTION,
    SOLUTION,
    WRITTEN_ROLES,
    Cell,
    cells_in,
    sections,
    stub_of,
    worked_cells,
    written_headings,
)
from grasshop.judge.distribution_parts import Distribution
from grasshop.judge.function_source import source_of
from grasshop.judge.handout_format import freeze, thaw
from grasshop.judge.predicate_parts import Predicate
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise, judge
from grasshop.judge.verdicts import Verdict
from grasshop.running.packing import Program

JUDGE = re.compile(r"^EXERCISE\b *[:=]", re.MULTILINE)
# Besides the ids in SHIPPED, an instructor may not use these. They are the ids of future exercises,
# the id that `audit` uses, and the names of columns in grades.csv.
RESERVED = re.compile(r"[cpw]\d+|audit|student|total|possible|note|before_penalty")


class ExerciseFileError(ValueError):
    """A mistake in an exercise file. The message gives the file's name and the line."""


@dataclass(frozen=True)
class ExerciseFile:
    """The file of an instructor's exercise. Loading it runs its code, so it must be trusted."""

    name: str  # the file's name, as messages and tracebacks show it
    text: str

    def load(self) -> Exercise:
        """Run and check the file, and return its exercise.

        The exercise is also registered, so that `check`, handouts and grading know its id. An
        unchanged copy of one of the course's files gives that exercise. Raises ExerciseFileError if
        the file has a mistake.
        """
        cells = cells_in(self.text)
        statement = self._only_cell(
            cells, "a Markdown cell with a line such as *band · Easy*", SECTION
        )
        id = SECTION.findall(statement.source)[0]
        if id in SHIPPED and _texts(worked_cells(self.text)) == _texts(sections()[id]):
            return EXERCISES[id]  # an exercise of the course, whose judge is in this package
        if id in SHIPPED or RESERVED.fullmatch(id):
            raise self._error(statement.line, f"the id {id} is kept for the course: choose a word")
        judging = self._only_cell(cells, "a cell that sets EXERCISE = Exercise(...)", JUDGE)
        if SOLUTION.search(judging.source) or statement is not cells[0]:
            raise self._error(
                judging.line, "the statement comes first, and the judge needs its own cell"
            )
        exercise: Exercise = self._run(cells)["EXERCISE"]
        shown = [cell for cell in cells if cell is not judging]
        self._check(exercise, id, judging, shown)
        if not any(cell.role == "check" for cell in shown):
            last = max(at for at, cell in enumerate(shown) if SOLUTION.search(cell.source))
            shown.insert(last + 1, Cell(True, f'check("{id}")'))
        EXERCISES[id], sections()[id] = exercise, shown
        return exercise

    def rehearse(self) -> Iterator[tuple[str, Verdict, bool]]:
        """Judge the file's own solution and its stub, and yield `(description, verdict, is_ok)`.

        The solution is judged with three seeds, and for an instructor's exercise also as a handout
        would judge it. `is_ok` says whether the solution earned every point, or the stub none.
        """
        exercise = self.load()
        cells = sections()[exercise.id]
        stubs = [cell._replace(source=stub_of(cell.source)) for cell in cells]
        trials = [(f"the solution, with seed {seed}", exercise, cells, seed) for seed in range(3)]
        with self._reporting_lines():
            if exercise.id not in SHIPPED:
                trials.append(("the solution, in a handout", thaw(freeze(exercise)), cells, 0))
            for trial, judged, code, seed in [*trials, ("the stub", exercise, stubs, 0)]:
                names = self._run(code)
                verdict = judge(judged, Program.of({f: names[f] for f in exercise.functions}), seed)
                yield trial, verdict, verdict.score == (0 if code is stubs else verdict.possible)

    def _run(self, cells: list[Cell]) -> dict[str, Any]:
        """Run the code cells, except calls to `check`, and return the names that they define."""
        linecache.cache[self.name] = (len(self.text), None, self.text.splitlines(True), self.name)
        names: dict[str, Any] = {"__name__": "__main__", "display": repr}
        with self._reporting_lines():
            for cell in cells:
                if cell.is_code and cell.role != "check":
                    code = compile("\n" * (cell.line - 1) + cell.source, self.name, "exec")
                    with suppress(NotImplementedError):  # raised if an example calls a stub
                        exec(code, names)
        return names

    def _check(self, exercise: Any, id: str, judging: Cell, shown: list[Cell]) -> None:
        """Raise ExerciseFileError if the judge and the other cells are malformed or disagree.

        `judging` is the cell that defined `exercise`, and `shown` holds all of the other cells.
        """
        if not isinstance(exercise, Exercise) or exercise.id != id:
            raise self._error(
                judging.line, f'EXERCISE must be Exercise("{id}", ...), as in the statement'
            )
        for cell in shown:
            code = cell.source if cell.is_code else ""
            marks = re.findall(r"(?im)^\s*# *(?:end of )?solution\W*$", code)  # mistyped ones too
            if len(marks) != 2 * len(SOLUTION.findall(cell.source)):
                raise self._error(
                    cell.line, "each solution needs the lines # Solution and # End of solution"
                )
        stubs = "\n".join(stub_of(cell.source) for cell in shown if SOLUTION.search(cell.source))
        for signature in exercise.signatures:
            body = re.search(rf"(?m)^def {re.escape(signature)}:(\n+[ \t].*)*", stubs)
            if not body or "raise NotImplementedError" not in body[0]:
                raise self._error(
                    judging.line, f"no cell has def {signature}: with a # Solution in it"
                )
        written = [c for c in shown if c.role in WRITTEN_ROLES]
        starts = written_headings(id)
        if written and (
            len(written) != 3 or not all(map(str.startswith, (c.source for c in written), starts))
        ):
            raise self._error(
                written[0].line, f"a written part is three cells: {', '.join(starts)}"
            )
        if {part.function for part in exercise.parts} != set(exercise.functions):
            raise self._error(
                judging.line, f"the parts must judge just {', '.join(exercise.functions)}"
            )
        with self._reporting_lines(judging.line):
            for seed in range(5):
                _check_inputs(exercise, np.random.default_rng(seed))

    def _only_cell(self, cells: list[Cell], wanted: str, pattern: re.Pattern[str]) -> Cell:
        """Return the one cell that contains `pattern`.

        If there is not exactly one, raises an ExerciseFileError that describes the cell as
        `wanted`.
        """
        found = [cell for cell in cells if pattern.search(cell.source)]
        if len(found) != 1:
            raise self._error(
                found[1].line if found else 1,
                f"it needs just one of this, after a line # %%: {wanted}",
            )
        return found[0]

    def _error(self, line: int, problem: str) -> ExerciseFileError:
        return ExerciseFileError(f"{self.name}, line {line}: {problem}")

    @contextmanager
    def _reporting_lines(self, default_line: int | None = None) -> Iterator[None]:
        """Turn an exception from the file's code into an ExerciseFileError that gives its line.

        An exception that did not pass through the file's code is reported at `default_line`. If
        that is None, the exception is raised unchanged.
        """
        try:
            yield
        except ExerciseFileError:
            raise
        except Exception as error:
            frames = traceback.walk_tb(error.__traceback__)
            lines = [line for frame, line in frames if frame.f_code.co_filename == self.name]
            if isinstance(error, SyntaxError):
                lines.append(error.lineno or 1)
            line = lines[-1] if lines else default_line
            if line is None:
                raise
            problem = f"{type(error).__name__}: {getattr(error, 'msg', error)}"
            raise self._error(line, problem) from None


def _texts(cells: list[Cell]) -> list[str]:
    """Return the text of the cells, without the imports and links, which vary between releases."""
    return [c.source for c in cells if c.role not in ("imports", "links")]


def _check_inputs(exercise: Exercise, rng: np.random.Generator) -> None:
    """Generate each part's inputs once, and raise ValueError if a kind that it needs is missing."""
    for place, part in enumerate(exercise.parts):
        if isinstance(part.maker, Sampler):
            domain = part.maker.domain
            # The parts of a sampler are: 0 corner cases, 1 rates, 2 whole graphs, 3 a huge graph.
            number = [p.maker for p in exercise.parts[:place]].count(part.maker)
            needs = {
                0: ("one whose probabilities are all 0 or 1", [domain.corners]),
                1: ("one with 4 to 64 cells that are far from certain", [domain.small.inputs]),
                3: ("one whose matrix is a huge model", [series.inputs for series in domain.huge]),
            }
            wanted, series = needs.get(number, ("", []))
            if wanted and not any(list(inputs(rng)) for inputs in series):
                raise ValueError(f"for {part.title!r}, the inputs must always include {wanted}")
        else:
            maker, inputs, _ = part.maker
            if not (tried := list(inputs(rng))):
                raise ValueError(f"{part.title!r} has no inputs")
            # Each of these calls raises an error if the instructor's function cannot be used.
            if isinstance(maker, Predicate):
                source_of(maker.accepts)
            else:
                for arguments in tried:
                    (maker._law if isinstance(maker, Distribution) else maker.truth)(*arguments)


def load_judge(data: str) -> None:
    """Make an instructor's exercise known to `check`.

    A handout calls this in a folded cell. There is no need to call it yourself.

    Parameters
    ----------
    data : str
        The text that `grasshop handout` wrote into that cell. It holds three draws of the
        exercise's inputs, each with its probabilities or its right result. The only code in it is
        the function that a `Predicate` was given, and that code is run.

    Raises
    ------
    ValueError
        If the text has been changed, or needs a newer version of grasshop.

    Notes
    -----
    The text is compressed but not encrypted, so a student can read the stored results. `check`
    tries only the stored inputs, whereas grading draws new ones. An answer can therefore pass
    `check` and still lose points.
    """
    exercise = thaw(data)
    EXERCISES[exercise.id] = exercise
