"""The text of an answer, for people to read and compare. Nothing is judged by it."""

import ast
import re
import warnings
from collections.abc import Iterable, Sequence
from contextlib import suppress
from textwrap import dedent

BLOCK = re.compile(r"^(?:@.*\n)*(?:def|class) (\w+).*(?:\n(?:[ \t)#].*)?$)*", re.MULTILINE)
MOST_CHARACTERS = 8000


def definitions(sources: Iterable[str]) -> dict[str, str]:
    """The last definition of each function and class. A stub never replaces one."""
    found: dict[str, str] = {}
    for source in sources:
        for block in BLOCK.finditer(dedent(source)):
            text = re.sub(r"(\n(#.*|\s*))+\Z", "", block[0])
            if block[1] not in found or "raise NotImplementedError" not in text:
                found[block[1]] = text
    return found


def excerpt(defined: dict[str, str], functions: Sequence[str], others: set[str]) -> str:
    """These functions and the helpers that they name, but not `others`, which are answers too."""
    names = [name for name in functions if name in defined]
    for name in names:  # it grows as it goes
        words = dict.fromkeys(re.findall(r"\w+", defined[name]))
        names += [w for w in words if w in defined and w not in names and w not in others]
    return "\n\n\n".join(defined[name] for name in names)[:MOST_CHARACTERS]


def parsed(text: str) -> ast.Module | None:
    with (
        suppress(SyntaxError, ValueError, RecursionError),
        warnings.catch_warnings(action="ignore"),
    ):
        return ast.parse(text)
    return None
