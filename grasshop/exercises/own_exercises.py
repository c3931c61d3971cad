"""An instructor's own exercise: one file in the form of ours, with a cell for its judge."""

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
    LINKS,
    SECTION,
    SOLUTION,
    Cell,
    cells_in,
    is_imports,
    sections,
    stub_of,
)
from grasshop.judge.handout_format import freeze, thaw
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise, judge
from grasshop.judge.verdicts import Verdict
from grasshop.running.packing import Program

JUDGE = re.compile(r"^EXERCISE\b *[:=]", re.MULTILINE)
RESERVED = re.compile(r"[cpw]\d+|audit|student|total|possible|note|before_penalty")


@dataclass(frozen=True)
class ExerciseFile:
    name: str
    text: str

    def load(self) -> Exercise:
        """Read it, and make its id known to `check`, to handouts and to grading."""
        cells = cells_in(self.text)
        statement = self._one(cells, "a Markdown cell with a line such as *band · Easy*", SECTION)
        id = SECTION.findall(statement.source)[0]
        if (
            id in SHIPPED
            and not JUDGE.search(self.text)
            and _texts(cells) == _texts(sections()[id])
        ):
            return EXERCISES[id]  # one of ours, whose judge is in the package
        if RESERVED.fullmatch(id):
            raise self._error(statement, f"the id {id} is kept for the course: choose a word")
        judging = self._one(cells, "a cell that sets EXERCISE = Exercise(...)", JUDGE)
        if SOLUTION.search(judging.source) or cells.index(statement):
            raise self._error(
                judging, "the statement comes first, and the judge needs its own cell"
            )
        exercise: Exercise = self._run(cells)["EXERCISE"]
        shown = [cell for cell in cells if cell is not judging]
        self._check(exercise, id, judging, shown)
        if not any(cell.source.startswith("check(") for cell in shown):
            last = max(at for at, cell in enumerate(shown) if SOLUTION.search(cell.source))
            shown.insert(last + 1, Cell(True, f'check("{id}")'))
        EXERCISES[id], sections()[id] = exercise, shown
        return exercise

    def rehearse(self) -> Iterator[tuple[str, Verdict, bool]]:
        """What each trial is, its verdict, and whether that is as it should be."""
        exercise = self.load()
        cells = sections()[exercise.id]
        stubs = [cell._replace(source=stub_of(cell.source)) for cell in cells]
        trials = [(f"the solution, with seed {seed}", exercise, cells, seed) for seed in range(3)]
        with self._lines():
            if RESERVED.fullmatch(exercise.id) is None:
                trials.append(("the solution, in a handout", thaw(freeze(exercise)), cells, 0))
            for trial, judged, code, seed in [*trials, ("the stub", exercise, stubs, 0)]:
                names = self._run(code)
                verdict = judge(judged, Program.of({f: names[f] for f in exercise.functions}), seed)
                yield trial, verdict, verdict.score == (0 if code is stubs else verdict.possible)

    def _run(self, cells: list[Cell]) -> dict[str, Any]:
        linecache.cache[self.name] = (len(self.text), None, self.text.splitlines(True), self.name)
        names: dict[str, Any] = {"__name__": "__main__", "display": repr}
        with self._lines():
            for cell in cells:
                if cell.is_code and not cell.source.startswith("check("):
                    code = compile("\n" * (cell.line - 1) + cell.source, self.name, "exec")
                    with suppress(NotImplementedError):  # a demo that calls a stub
                        exec(code, names)
        return names

    def _check(self, exercise: Any, id: str, judging: Cell, shown: list[Cell]) -> None:
        if not isinstance(exercise, Exercise) or exercise.id != id:
            raise self._error(
                judging, f'EXERCISE must be Exercise("{id}", ...), as in the statement'
            )
        for cell in shown:
            marks = re.findall(r"(?im)^\s*# *(?:end of )?solution\W*$", cell.source) * cell.is_code
            if len(marks) != 2 * len(SOLUTION.findall(cell.source)):
                raise self._error(
                    cell, "each solution needs the lines # Solution and # End of solution"
                )
        stubs = "\n".join(stub_of(cell.source) for cell in shown if SOLUTION.search(cell.source))
        for signature in exercise.signatures:
            body = re.search(rf"(?m)^def {re.escape(signature)}:(\n+[ \t].*)*", stubs)
            if not body or "raise NotImplementedError" not in body[0]:
                raise self._error(judging, f"no cell has def {signature}: with a # Solution in it")
        written = [c for c in shown if c.source.startswith(("**Written", "**Rubric"))]
        starts = ["**Written part**", f"**Written answer to {id}.**", "**Rubric"]
        if written and (
            len(written) != 3 or not all(map(str.startswith, (c.source for c in written), starts))
        ):
            raise self._error(written[0], f"a written part is three cells: {', '.join(starts)}")
        if {part.function for part in exercise.parts} != set(exercise.functions):
            raise self._error(judging, f"the parts must judge just {', '.join(exercise.functions)}")
        with self._lines(judging):
            for seed in range(5):
                _check_inputs(exercise, np.random.default_rng(seed))

    def _one(self, cells: list[Cell], wanted: str, pattern: re.Pattern[str]) -> Cell:
        found = [cell for cell in cells if pattern.search(cell.source)]
        if len(found) != 1:
            raise self._error(
                found[1] if found else Cell(True, "", 1),
                f"it needs just one of this, after a line # %%: {wanted}",
            )
        return found[0]

    def _error(self, cell: Cell, problem: str) -> ValueError:
        return ValueError(f"{self.name}, line {cell.line}: {problem}")

    @contextmanager
    def _lines(self, otherwise: Cell | None = None) -> Iterator[None]:
        """Turns an error in the file's own code into a sentence, with its line."""
        try:
            yield
        except Exception as error:
            frames = traceback.walk_tb(error.__traceback__)
            lines = [line for frame, line in frames if frame.f_code.co_filename == self.name]
            if isinstance(error, SyntaxError):
                lines.append(error.lineno or 1)
            if str(error).startswith(self.name) or not (lines or otherwise):
                raise
            where = Cell(True, "", lines[-1]) if lines or not otherwise else otherwise
            raise self._error(
                where, f"{type(error).__name__}: {getattr(error, 'msg', error)}"
            ) from None


def _texts(cells: list[Cell]) -> list[str]:
    """Return the text of the cells, without the imports and links, which vary between releases."""
    return [c.source for c in cells if not is_imports(c) and not c.source.startswith(LINKS)]


def _check_inputs(exercise: Exercise, rng: np.random.Generator) -> None:
    for place, part in enumerate(exercise.parts):
        if isinstance(part.maker, Sampler):
            domain, turn = (
                part.maker.domain,
                [p.maker for p in exercise.parts[:place]].count(part.maker),
            )
            needs = {
                0: ("one whose probabilities are all 0 or 1", [domain.corners]),
                1: ("one with 4 to 64 cells that are far from certain", [domain.small.inputs]),
                3: ("one whose matrix is a huge model", [series.inputs for series in domain.huge]),
            }
            wanted, series = needs.get(turn, ("", []))
            if wanted and not any(list(inputs(rng)) for inputs in series):
                raise ValueError(f"for {part.title!r}, the inputs must always include {wanted}")
        else:
            value, inputs, _ = part.maker
            if not [value.truth(*arguments) for arguments in inputs(rng)]:
                raise ValueError(f"{part.title!r} has no inputs")


def load_judge(data: str) -> None:
    """In a handout: make an instructor's exercise known to `check`."""
    exercise = thaw(data)
    EXERCISES[exercise.id] = exercise
