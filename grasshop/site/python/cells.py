"""Run the cells of one page, each after the code above that it needs."""

import ast
import linecache
import traceback
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

from grasshop.running.wide_integers import widen_calls
from grasshop.site.python.dependencies import Piece, needed_by, pieces_of

FILE_PREFIX = "<cell "


class Cells:
    """Holds the page's global names, and remembers which code gave each of them its value."""

    def __init__(self) -> None:
        self.names: dict[str, Any] = {"__name__": "__main__"}
        # A version stands for a piece's text together with the versions of all that it used.
        self.version_of: dict[str, int] = {}
        self.cell_of: dict[str, int] = {}
        self.versions: dict[Piece, int] = {}  # of the pieces that the latest cell needed
        self.runs = count(1)
        # A cell that is run again may give new values, so that makes a new version too.
        self.presses: Counter[int] = Counter()

    def prepare(self, sources: Sequence[str], call: str = "") -> Iterator[Piece]:
        """Run what the last cell needs, unless it has run already and is still up to date.

        `call` is an expression that may be evaluated after that cell. Yields each piece that ran.
        """
        target = len(sources) - 1
        self.presses[target] += 1
        # A function that the learner has deleted from the cell must not be judged again.
        for name in [name for name, cell in self.cell_of.items() if cell == target]:
            self._forget(name)
        plan = needed_by(sources, call)
        wanted = {(name, setter) for setters in plan.values() for name, setter in setters.items()}
        self.versions = {}
        for piece, setters in plan.items():
            used = sorted((name, self.versions.get(one, 0)) for name, one in setters.items())
            version = self.versions[piece] = hash((piece, self.presses[piece.cell], *used))
            names = [name for name, setter in wanted if setter is piece]
            if piece.cell < target and any(self.version_of.get(name) != version for name in names):
                body = ast.parse(piece.source, file := self._new_file(piece.source)).body
                self._note(piece, None)  # if it fails, its names are not to be trusted
                for at in piece.statements:
                    self._execute(body[at], file)
                self._note(piece, version)
                yield piece

    def run(self, cell: int, source: str) -> Iterator[tuple[Any, bool]]:
        """Run a cell. Yield the value of each expression, and whether it is the last statement."""
        body = ast.parse(source, file := self._new_file(source)).body
        for piece in pieces_of(cell, source):
            self._note(piece, None)
        for statement in body:
            yield self._execute(statement, file), statement is body[-1]
        for piece in pieces_of(cell, source):
            self._note(piece, self.versions.get(piece, hash((piece,))))

    def evaluate(self, expression: str) -> Any:
        return eval(expression, self.names)

    def _execute(self, statement: ast.stmt, file: str) -> Any:
        widen_calls(statement, self.names)
        if isinstance(statement, ast.Expr):
            return eval(compile(ast.Expression(statement.value), file, "eval"), self.names)
        return exec(compile(ast.Module([statement], []), file, "exec"), self.names)

    def _new_file(self, source: str) -> str:
        """Return a file name under which errors and `inspect` can find the lines of `source`."""
        file = f"{FILE_PREFIX}{next(self.runs)}>"
        linecache.cache[file] = (len(source), None, f"{source}\n".splitlines(True), file)
        return file

    def _note(self, piece: Piece, version: int | None) -> None:
        for name in piece.sets:
            self.cell_of[name], self.version_of[name] = piece.cell, version or 0

    def _forget(self, name: str) -> None:
        for known in (self.names, self.version_of, self.cell_of):
            known.pop(name, None)


def failing_line(error: BaseException) -> str:
    """Return a sentence that quotes the last line of a cell that ran before this error, or ""."""
    steps = traceback.walk_tb(error.__traceback__)
    places = [(f.f_code.co_filename, f.f_code.co_qualname, line) for f, line in steps]
    if isinstance(error, SyntaxError):
        places.append((error.filename or "", "", error.lineno or 1))
    if not (places := [place for place in places if place[0].startswith(FILE_PREFIX)]):
        return ""
    file, function, line = places[-1]
    home = "" if file == places[0][0] else f" of the cell that defines `{function.split('.')[0]}`"
    return f"At line {line}{home}: `{linecache.getline(file, line).strip()[:200]}`"
