"""A cell or a script as top-level statements, read as IPython reads them."""

import ast
import re
from collections.abc import Iterator
from itertools import pairwise
from textwrap import dedent

from grasshop.running.shell import confined_shell

CELL_MARK = re.compile(r"# ?%%(\s.*)?$")
COMMENTED_MAGIC = re.compile(r"^# (?=%%?(writefile|file|run|cd)\b)")  # as jupytext saves one
ONLY_WRAPS = re.compile(r"%%(time|capture|prun)\b")
STARTS_STATEMENT = re.compile(r"(?!else\b|elif\b|except\b|finally\b)[^\s#)\]}]")


class Broken(ast.stmt):
    """Lines that are not Python. They spoil only themselves."""

    def __init__(self, lines: list[str], offset: int, error: BaseException) -> None:
        name = re.match(r"def\s+(\w+)", lines[0])
        row = min(getattr(error, "lineno", None) or 1, len(lines))
        self.name, self.lineno = name[1] if name else "", offset + row
        self.problem = getattr(error, "msg", None) or type(error).__name__


def statements_of(source: str) -> Iterator[ast.stmt]:
    """Lazily, since how IPython reads a line can depend on what has run before it."""
    lines = source.split("\n")
    marks = [row + 1 for row, line in enumerate(lines) if CELL_MARK.match(line)]
    if marks:
        lines = [COMMENTED_MAGIC.sub("", line) for line in lines]
    for start, end in pairwise([0, *marks, len(lines)]):
        while start < end and (not lines[start].strip() or ONLY_WRAPS.match(lines[start].strip())):
            start += 1
        try:
            body = _parse(lines[start:end], start)
        except Exception:
            body = list(_salvage(dedent("\n".join(lines[start:end])).split("\n"), start))
        for node in body:
            if isinstance(node, ast.Import):  # one missing package must not take others with it
                yield from (ast.copy_location(ast.Import([name]), node) for name in node.names)
            else:
                yield node


def _parse(lines: list[str], offset: int) -> list[ast.stmt]:
    try:
        tree = ast.parse("\n".join(lines))
    except SyntaxError:
        tree = ast.parse(confined_shell().transform_cell("\n".join(lines)))
    return ast.increment_lineno(tree, offset).body


def _salvage(lines: list[str], offset: int) -> Iterator[ast.stmt]:
    """From each line that can start a statement, the shortest run of lines that parses."""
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
    """The name of the function that this statement defines, or ""."""
    match node:
        case ast.FunctionDef(name=name) | Broken(name=name):
            return name
        case ast.Assign(targets=[ast.Name(id=name)], value=ast.Lambda()):
            return name
    return ""


def is_stub(node: ast.stmt) -> bool:
    return isinstance(node, ast.FunctionDef) and all(map(_is_filler, node.body))


def _is_filler(node: ast.stmt) -> bool:
    match node:
        case ast.Raise(exc=ast.Name(id=name) | ast.Call(func=ast.Name(id=name))):
            return name == "NotImplementedError"
        case ast.Pass() | ast.Expr(value=ast.Constant()):
            return True
    return False
