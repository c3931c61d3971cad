"""Work out which code above a cell must run first, from the names that each cell uses and sets."""

import ast
import builtins
import dis
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from types import CodeType

ANY_NAME = "*"  # among the names that a piece sets, this stands for any that nothing else sets
CHANGING_METHODS = {
    "add", "append", "clear", "discard", "extend", "fill", "insert", "pop", "remove", "reverse",
    "setdefault", "sort", "update",
}  # fmt: skip


@dataclass(frozen=True)
class Piece:
    """A part of a cell that can run alone: one of its imports, or all the rest of it.

    So a cell that needs only `np` does not wait for the widget that is made beside that import.
    """

    cell: int  # the cell's place on the page
    source: str  # the whole cell's text
    statements: tuple[int, ...]  # the places of the piece's statements in the cell
    uses: frozenset[str]  # the names that it reads while it runs
    uses_later: frozenset[str]  # the names that its functions read when they are called
    sets: frozenset[str]


@lru_cache(500)
def pieces_of(cell: int, source: str) -> tuple[Piece, ...]:
    """Return the pieces of a cell. The last one holds all that is not an import.

    A last expression only shows a value, so it is left out of that piece's `statements`.
    """
    try:
        body = ast.parse(source).body
        imports = [
            at for at, node in enumerate(body) if isinstance(node, ast.Import | ast.ImportFrom)
        ]
        rest = [at for at in range(len(body)) if at not in imports]
        found = [_piece(cell, source, body, [at]) for at in imports]
        return (*found, _piece(cell, source, body, rest))
    except (SyntaxError, ValueError):
        # The error is shown only if another cell turns out to need this one.
        return (Piece(cell, source, (), frozenset(), frozenset(), frozenset([ANY_NAME])),)


def needed_by(sources: Sequence[str], call: str = "") -> dict[Piece, dict[str, Piece]]:
    """Return the pieces of the earlier cells that the last cell needs, in the order of the page.

    The last cell's own final piece comes last. Each piece maps to the piece that sets each name
    that it uses. The names in the expression `call` count as used by the last cell.
    """
    pieces = [piece for cell, source in enumerate(sources) for piece in pieces_of(cell, source)]
    found: dict[Piece, dict[str, Piece]] = {}
    waiting = [pieces[-1]]
    also = pieces_of(len(sources), call)[-1].uses - pieces[-1].sets
    while waiting:
        if (piece := waiting.pop()) not in found:
            names = piece.uses | (piece.uses_later - piece.sets)
            names |= also if piece is pieces[-1] else set()
            found[piece] = _setters(names, pieces[: pieces.index(piece)])
            # A function that the last cell calls sees the values that names have by then.
            later = _setters(piece.uses_later - pieces[-1].sets, pieces[:-1])
            found[pieces[-1]] = later | found[pieces[-1]]
            waiting += [*found[piece].values(), *later.values()]
    return {piece: found[piece] for piece in pieces if piece in found}


def _setters(names: frozenset[str], earlier: Sequence[Piece]) -> dict[str, Piece]:
    """Return the last of the earlier pieces that sets each name, if any does."""
    last = {name: piece for piece in earlier for name in piece.sets}
    found = {name: last[name] for name in names if name in last}
    if ANY_NAME in last:
        found |= dict.fromkeys(names - last.keys() - vars(builtins).keys(), last[ANY_NAME])
    return found


def _piece(cell: int, source: str, body: list[ast.stmt], places: list[int]) -> Piece:
    tree = ast.Module([body[at] for at in places], [])
    code = compile(tree, "<cell>", "exec")
    uses, sets = set[str](), set[str]()
    for instruction in dis.get_instructions(code):
        if instruction.opname in ("LOAD_NAME", "LOAD_GLOBAL") and instruction.argval not in sets:
            uses.add(instruction.argval)
        elif instruction.opname in ("STORE_NAME", "STORE_GLOBAL"):
            sets.add(instruction.argval)
    for branch in (node for node in tree.body if isinstance(node, ast.If)):
        # It may leave a name as it was, so the name's earlier value is needed too.
        uses |= sets & {node.id for node in ast.walk(branch) if isinstance(node, ast.Name)}
    uses_later = set(_read_by_functions(code))
    sets |= {*_changed_names(tree)}
    last = tree.body[-1] if tree.body else None
    if isinstance(last, ast.Expr) and not any(_changed_names(last)):
        places = places[:-1]
    return Piece(cell, source, tuple(places), *map(frozenset, (uses, uses_later, sets)))


def _read_by_functions(code: CodeType) -> Iterator[str]:
    for inner in (constant for constant in code.co_consts if isinstance(constant, CodeType)):
        reads = ("LOAD_NAME", "LOAD_GLOBAL")
        yield from (step.argval for step in dis.get_instructions(inner) if step.opname in reads)
        yield from _read_by_functions(inner)


def _changed_names(node: ast.AST) -> Iterator[str]:
    """Yield the names whose values this code changes in place, as in `x[0] = 1` or `x.add(1)`."""
    match node:
        case ast.FunctionDef() | ast.ClassDef() | ast.Lambda():
            return
        case ast.alias(name="*"):
            yield ANY_NAME
        case ast.Subscript(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()):
            yield from _root_name(node)
        case ast.Expr(value=ast.Call(func=ast.Attribute(attr=name) as method)) if (
            name in CHANGING_METHODS
        ):
            yield from _root_name(method)
    for child in ast.iter_child_nodes(node):
        yield from _changed_names(child)


def _root_name(node: ast.AST) -> Iterator[str]:
    while isinstance(node, ast.Subscript | ast.Attribute):
        node = node.value
    if isinstance(node, ast.Name):
        yield node.id
