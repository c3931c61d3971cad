"""Turn one function of an instructor's into text that runs alone, so that a handout can carry it.

Text works in every version of Python, which a pickled function does not.
"""

import ast
import inspect
import sys
from collections.abc import Callable
from symtable import SymbolTable, symtable
from textwrap import dedent
from types import FunctionType, ModuleType
from typing import Any


def source_of(function: Any) -> str:
    """Return the imports that `function` needs, and then its definition without its comments.

    Raises ValueError if it uses anything else from its file. So no other code, such as the
    solution, can reach a handout by accident.
    """
    is_plain = isinstance(function, FunctionType) and not function.__closure__
    if not is_plain or function.__name__ == "<lambda>":
        raise ValueError(
            "a handout stores the function that a Predicate is given, so write that function "
            "with def, outside any other function and with no decorator"
        )
    text = ast.unparse(ast.parse(dedent(inspect.getsource(function))))
    used = _globals_in(symtable(text, "<handout>", "exec")) - {function.__name__}
    imports = [_import_line(function, name) for name in sorted(used & function.__globals__.keys())]
    return "\n".join([*imports, text])


def function_from(source: str) -> Callable[..., Any]:
    """Run the text that `source_of` made, and return the function that it defines."""
    tree, names = ast.parse(source), dict[str, Callable[..., Any]]()
    definition = tree.body[-1]
    assert isinstance(definition, ast.FunctionDef)
    exec(compile(tree, "<handout>", "exec"), names)
    return names[definition.name]


def _globals_in(table: SymbolTable) -> set[str]:
    own = {one.get_name() for one in table.get_symbols() if one.is_global()}
    return own.union(*map(_globals_in, table.get_children()))


def _import_line(function: FunctionType, name: str) -> str:
    """Return the statement that imports the global variable `name` of this function."""
    value = function.__globals__[name]
    if isinstance(value, ModuleType):
        return f"import {value.__name__} as {name}"
    home, original = getattr(value, "__module__", ""), getattr(value, "__name__", "")
    if home != function.__module__ and getattr(sys.modules.get(home), original, ...) is value:
        return f"from {home} import {original} as {name}"
    raise ValueError(
        f"{function.__name__} uses {name}, but a handout stores only {function.__name__} itself: "
        f"define or import {name} inside it, and remember that students can read it"
    )
