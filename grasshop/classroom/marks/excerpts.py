"""Extract the source text of an answer, for showing and comparing. No score depends on it."""

import ast
import re
import warnings
from collections.abc import Iterable, Sequence
from contextlib import suppress
from textwrap import dedent

BLOCK = re.compile(r"^(?:@.*\n)*(?:def|class) (\w+).*(?:\n(?:[ \t)#].*)?$)*", re.MULTILINE)
MOST_CHARACTERS = 8000


def definitions(sources: Iterable[str]) -> dict[str, str]:
    """Return the text of the last top-level definition of each function and class, by name.

    A definition that contains `raise NotImplementedError` does not replace an earlier one.
    """
    found: dict[str, str] = {}
    for source in sources:
        for block in BLOCK.finditer(dedent(source)):
            text = re.sub(r"(\n(#.*|\s*))+\Z", "", block[0])
            if block[1] not in found or "raise NotImplementedError" not in text:
                found[block[1]] = text
    return found


def excerpt(defined: dict[str, str], functions: Sequence[str], others: set[str]) -> str:
    """Return the text of `functions` and of the helpers that they use, cut to MOST_CHARACTERS.

    `defined` maps names to their definitions. Names in `others` are not included as helpers,
    because they are the answers to other exercises.
    """
    names = [name for name in functions if name in defined]
    for name in names:  # the loop also visits the names that it appends
        words = dict.fromkeys(re.findall(r"\w+", defined[name]))
        names += [w for w in words if w in defined and w not in names and w not in others]
    return "\n\n\n".join(defined[name] for name in names)[:MOST_CHARACTERS]


def parsed(text: str) -> ast.Module | None:
    """Return the syntax tree of Python source, or None if it cannot be parsed."""
    with (
        suppress(SyntaxError, ValueError, RecursionError),
        warnings.catch_warnings(action="ignore"),
    ):
        return ast.parse(text)
    return None
