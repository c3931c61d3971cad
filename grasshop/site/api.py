"""Write the pages of the API reference, which Sphinx fills in from the docstrings."""

import inspect
from collections import defaultdict
from functools import cached_property
from importlib import import_module
from typing import Any, get_args

from grasshop.locations import PACKAGES

# Each page is named after a public module, or after a folder of `lesson_lib`.
TITLES = {
    "lesson_lib.samplers": "Samplers",
    "lesson_lib.combinatorics": "Combinatorics",
    "lesson_lib.models": "Models",
    "lesson_lib.networks": "Networks",
    "grasshop": "The judge and the tasks",
    "grasshop.widgets": "Widgets",
    "grasshop.figures": "Figures",
}
PUBLIC_MODULES = ["lesson_lib", "grasshop", "grasshop.widgets", "grasshop.figures"]


def api_pages() -> dict[str, str]:
    """Return the text of each page, in reStructuredText, by its file name."""
    entries: dict[str, list[tuple[str, str, Any]]] = defaultdict(list)
    for module in map(import_module, PUBLIC_MODULES):
        for name in sorted(module.__all__, key=str.lower):
            value = getattr(module, name)
            folder = ".".join(value.__module__.split(".")[:2])
            page = folder if module.__name__ == "lesson_lib" else module.__name__
            entries[page].append((module.__name__, name, value))
    return {f"{page}.rst": _page(title, entries[page]) for page, title in TITLES.items()}


def public_members(cls: type) -> list[str]:
    """Return the names of the public methods and properties that our own code gives the class."""
    ours = [base for base in cls.__mro__ if base.__module__.startswith(tuple(PACKAGES))]
    return sorted(
        {
            name
            for base in ours
            for name, value in vars(base).items()
            if not name.startswith("_") and _is_method_or_property(value)
        }
        - set(getattr(cls, "__dataclass_fields__", ()))  # a field's default may be a function
    )


def _is_method_or_property(value: Any) -> bool:
    return inspect.isfunction(value) or isinstance(value, property | classmethod | cached_property)


def _page(title: str, entries: list[tuple[str, str, Any]]) -> str:
    module = entries[0][0]
    parts = [
        f"{title}\n{'=' * len(title)}",
        f".. currentmodule:: {module}",
        f"Import these from ``{module}``: " + ", ".join(f":obj:`{n}`" for _, n, _ in entries) + ".",
        *(_directive(name, value) for _, name, value in entries),
    ]
    if results := sorted(_result_classes([value for *_, value in entries]), key=str):
        parts.append("What they return\n----------------")
        parts += [_directive(f"{cls.__module__}.{cls.__name__}", cls) for cls in results]
    return "\n\n".join(parts) + "\n"


def _directive(name: str, value: Any) -> str:
    if not inspect.isclass(value):
        return f".. autofunction:: {name}"
    members = ", ".join(public_members(value))
    return f".. autoclass:: {name}" + (f"\n   :members: {members}" if members else "")


def _result_classes(values: list[Any]) -> set[type]:
    """Return those of our classes that these functions return or yield, but that are not public."""
    hints = [f.__annotations__.get("return") for f in values if inspect.isfunction(f)]
    public = [getattr(m, name) for m in map(import_module, PUBLIC_MODULES) for name in m.__all__]
    return {
        cls
        for hint in hints
        for cls in (hint, *get_args(hint))
        if inspect.isclass(cls) and cls.__module__.startswith(tuple(PACKAGES)) and cls not in public
    }
