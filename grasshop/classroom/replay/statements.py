"""Split a cell or a script into top-level statements, accepting IPython's syntax too."""

import ast
import re
from collections.abc import Iterator
from itertools import pairwise
from textwrap import dedent

from grasshop.running.shell import confined_shell

CELL_MARK = re.compile(r"# ?%%(\s.*)?$")
COMMENTED_MAGIC = re.compile(r"^# (?=%%?(writefile|file|run|cd)\b)")  # as jupytext saves one
WRAPPING_MAGIC = re.compile(r"%%(time|capture|prun)\b")  # the rest of such a cell is plain code
STARTS_STATEMENT = re.compile(r"(?!else\b|elif\b|except\b|finally\b)[^\s#)\]}]")


class Broken(ast.stmt):
    """Stands in for a statement that cannot be parsed, so that the statements around it still run.

    `name` is the function that it tries to define, or "". `problem` is the parser's message.
    """

    def __init__(self, lines: list[str], offset: int, error: BaseException) -> None:
        name = re.match(r"def\s+(\w+)", lines[0])
        row = min(getattr(error, "lineno", None) or 1, len(lines))
        self.name, self.lineno = name[1] if name else "", offset + row
        self.problem = getattr(error, "msg", None) or type(error).__name__


def statements_of(source: str) -> Iterator[ast.stmt]:
    """Yield the top-level statements of a cell or a script, with a `Broken` for each bad one.

    The cells of a script are parsed only as they are reached, because the way that IPython reads a
    line can depend on what has run before it.
    """
    lines = source.split("\n")
    marks = [row + 1 for row, line in enumerate(lines) if CELL_MARK.match(line)]
    if marks:
        lines = [COMMENTED_MAGIC.sub("", line) for line in lines]
    for start, end in pairwise([0, *marks, len(lines)]):
        while start < end and (
            not lines[start].strip() or WRAPPING_MAGIC.match(lines[start].strip())
        ):
            start += 1
        try:
            body = _parse(lines[start:end], start)
        except Exception:
            body = list(_salvage(dedent("\n".join(lines[start:end])).split("\n"), start))
        for node in body:
            if isinstance(node, ast.Import):  # split `import a, b`, in case one of them is missing
                yield from (ast.copy_location(ast.Import([name]), node) for name in node.names)
            else:
                yield node


def _parse(lines: list[str], offset: int) -> list[ast.stmt]:
    """Parse lines as Python, or failing that as IPython. Add `offset` to the line numbers."""
    try:
        tree = ast.parse("\n".join(lines))
    except SyntaxError:
        tree = ast.parse(confined_shell().transform_cell("\n".join(lines)))
    return ast.increment_lineno(tree, offset).body


def _salvage(lines: list[str], offset: int) -> Iterator[ast.stmt]:
    """Yield the statements that can be parsed from lines which have a syntax error somewhere.

    From each line that can start a statement, it takes the fewest lines that parse. If there are
    none, it yields a `Broken`. `offset` is added to the line numbers.
    """
    starts = sorted({0, len(lines)} | {i for i, s in enumerate(lines) if STARTS_STATEMENT.match(s)})
    at = 0
    while at < len(starts) - 1:
        errors = []
        for end in range(at + 1, min(at + 30, len(starts))):
            try:
                yield from _parse(lines[starts[at] : starts[end]], offset + starts[at])
                break
            except Exception as error:
                errors.append(error)
        else:
            end = at + 1
            yield Broken(lines[starts[at] : starts[end]], offset + starts[at], errors[0])
        at = end


def defined_by(node: ast.stmt) -> str:
    """Return the name of the function that a statement defines, by `def` or `lambda`, or ""."""
    match node:
        case ast.FunctionDef(name=name) | Broken(name=name):
            return name
        case ast.Assign(targets=[ast.Name(id=name)], value=ast.Lambda()):
            return name
    return ""


def is_stub(node: ast.stmt) -> bool:
    """Return whether a statement defines a function whose body has not been written yet."""
    return isinstance(node, ast.FunctionDef) and all(map(_is_filler, node.body))


def _is_filler(node: ast.stmt) -> bool:
    """Return whether a statement is `pass`, a docstring, `...` or `raise NotImplementedError`."""
    match node:
        case ast.Raise(exc=ast.Name(id=name) | ast.Call(func=ast.Name(id=name))):
            return name == "NotImplementedError"
        case ast.Pass() | ast.Expr(value=ast.Constant()):
            return True
    return False
