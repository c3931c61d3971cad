"""A student's code as top-level statements, each with the names that it binds and uses."""

import ast
import re
import symtable
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field

MAGIC = re.compile(r"(\s*)(?:[%!?]|\w+\s*=\s*[%!])")
NOT_PYTHON = re.compile(r"\s*%%(?!time|capture|prun)")
STARTS_STATEMENT = re.compile(r"(?!else\b|elif\b|except\b|finally\b)[^\s#)\]}]")
CHANGERS = {"add", "append", "extend", "insert", "reverse", "setdefault", "sort", "update"}
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
CONDITIONAL = (ast.If, ast.For, ast.While, ast.Try, ast.AugAssign)


@dataclass(frozen=True)
class Statement:
    place: str  # such as "cell 4 of hw.ipynb"
    line: int
    source: str
    binds: set[str] = field(default_factory=set)
    changes: set[str] = field(default_factory=set)  # as `table[i] = x` changes `table`
    reads: set[str] = field(default_factory=set)  # while it runs
    reads_later: set[str] = field(default_factory=set)  # when what it defines is called
    certain: bool = True  # whether earlier bindings of its names no longer matter
    defines: bool = False  # a function, as opposed to an import or some other value
    stub: bool = False
    broken: bool = False


def statements_of(source: str, place: str) -> list[Statement]:
    """A statement with a syntax error spoils only itself, and magics are dropped."""
    if NOT_PYTHON.match(source):
        return []
    with warnings.catch_warnings(action="ignore"):
        return list(_statements(source.split("\n"), place))


def _statements(lines: list[str], place: str) -> Iterator[Statement]:
    starts = sorted({0, len(lines)} | {i for i, s in enumerate(lines) if STARTS_STATEMENT.match(s)})
    at = 0
    while at < len(starts) - 1:
        # All that is left; failing that, the shortest run of lines that parses.
        for end in [len(starts) - 1] * (at == 0) + list(range(at + 1, min(at + 60, len(starts)))):
            chunk = lines[starts[at] : starts[end]]
            if (tree := _parse(chunk)) is not None:
                for node in tree.body:
                    yield from _describe(node, chunk, place, starts[at])
                break
        else:
            end = at + 1
            chunk = lines[starts[at] : starts[end]]
            if name := re.match(r"(?:def|class)\s+(\w+)", chunk[0]):
                source = "\n".join(chunk)
                yield Statement(place, starts[at] + 1, source, {name[1]}, defines=True, broken=True)
        at = end


def _parse(lines: list[str]) -> ast.Module | None:
    """Blanks, in place, each line that is an IPython magic or a shell command."""
    for _ in range(200):
        try:
            return ast.parse("\n".join(lines))
        except SyntaxError as error:
            row = min(error.lineno or 1, len(lines)) - 1
            if not (magic := MAGIC.match(lines[row])):
                break
            lines[row] = f"{magic[1]}pass"
        except (ValueError, RecursionError, MemoryError):
            break
    return None


def _describe(node: ast.stmt, lines: list[str], place: str, offset: int) -> Iterator[Statement]:
    first = min([node.lineno, *(d.lineno for d in getattr(node, "decorator_list", []))])
    if isinstance(node, ast.Import | ast.ImportFrom):
        for alias in list(node.names):  # one missing package must not take others with it
            node.names = [alias]
            name, dotted, _ = (alias.asname or alias.name).partition(".")
            yield Statement(place, offset + first, ast.unparse(node), {name}, certain=not dotted)
        return
    if isinstance(node, ast.If) and "__name__" in lines[first - 1]:
        return
    own = lines[first - 1 : node.end_lineno]
    if not isinstance(node, DEFINITIONS):  # it may share a line with others
        own[-1] = own[-1].encode()[: node.end_col_offset].decode()
        own[0] = own[0].encode()[node.col_offset :].decode()
    source = "\n".join(own)
    try:
        table = symtable.symtable(source, place, "exec")
    except (SyntaxError, RecursionError):
        names = {node.name} if isinstance(node, DEFINITIONS) else set()
        yield Statement(place, offset + first, source, names, defines=True, broken=True)
        return
    binds = {s.get_name() for s in table.get_symbols() if s.is_assigned() or s.is_imported()}
    reads = {s.get_name() for s in table.get_symbols() if s.is_referenced()}
    inner = {name for child in table.get_children() for name in _globals(child)}
    defines = _is_definition(node, binds)
    changes = set() if isinstance(node, DEFINITIONS) else set(_changed(node))
    if "setrecursionlimit" in source and isinstance(node, ast.Expr):
        binds.add("*")  # always kept, like `from math import *`
    yield Statement(
        place,
        offset + first,
        source,
        binds,
        changes,
        reads=reads if defines else reads | inner,
        reads_later=inner,
        certain=not isinstance(node, CONDITIONAL),
        defines=defines,
        stub=isinstance(node, ast.FunctionDef) and all(map(_is_filler, node.body)),
    )


def _globals(scope: symtable.SymbolTable) -> Iterator[str]:
    yield from (symbol.get_name() for symbol in scope.get_symbols() if symbol.is_global())
    for child in scope.get_children():
        yield from _globals(child)


def _is_definition(node: ast.stmt, binds: set[str]) -> bool:
    match node:
        case ast.Assign(value=ast.Lambda()):
            return True
        case ast.Assign(value=ast.Call(args=[ast.Name(id=wrapped)])):  # f = cache(f)
            return wrapped in binds
    return isinstance(node, DEFINITIONS)


def _changed(statement: ast.stmt) -> Iterator[str]:
    for node in ast.walk(statement):
        stored = isinstance(getattr(node, "ctx", None), ast.Store)
        if stored or getattr(node, "attr", "") in CHANGERS:
            owner = node
            while isinstance(owner, ast.Attribute | ast.Subscript):
                owner = owner.value
            if owner is not node and isinstance(owner, ast.Name):
                yield owner.id


def _is_filler(node: ast.stmt) -> bool:
    match node:
        case ast.Raise(exc=ast.Name(id=name) | ast.Call(func=ast.Name(id=name))):
            return name == "NotImplementedError"
        case ast.Pass() | ast.Expr(value=ast.Constant()):
            return True
    return False
