"""The public surface as plain data. To pin a release: python tests/release/surface.py > FILE"""

import argparse
import inspect
import json
import re
from importlib import import_module

from grasshop.cli.options import parser
from grasshop.exercises import EXERCISES
from grasshop.locations import PACKAGES

RELEASED_MODULES = [
    "lesson_lib",
    "lesson_lib.course.practice",
    "lesson_lib.figures",
    "lesson_lib.grading",
    "lesson_lib.widgets",
]


def parameters(function):
    """Each as "name", "name=default", "*name" or "**name"; a lone "*" starts the keywords."""
    signature = inspect.signature(function)
    bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
    bare = [
        p.replace(default=p.default.__name__)
        if callable(p.default) and p.default is not p.empty
        else p
        for p in bare
    ]
    shown = [
        re.sub(r"<function .*? at \w+>", "<function>", str(p))
        for p in bare
        if p.kind != p.KEYWORD_ONLY
    ]
    keywords = [str(p) for p in bare if p.kind == p.KEYWORD_ONLY]
    return shown + ["*"] * bool(keywords) + keywords


def members(name, cls):
    for base in reversed(cls.__mro__):
        for member, value in (
            vars(base).items() if base.__module__.startswith(tuple(PACKAGES)) else []
        ):
            if not member.startswith("_"):
                yield f"{name}.{member}", parameters(value) if inspect.isfunction(value) else []


def names():
    for module in map(import_module, RELEASED_MODULES):
        for name in module.__all__:
            value, name = getattr(module, name), f"{module.__name__}.{name}"
            yield name, parameters(value.__init__ if hasattr(value, "class_traits") else value)
            if inspect.isclass(value):
                yield from members(name, value)


def commands(command, words):
    """Each command's flags. A required one ends in "!", and a positional one is its place."""
    flags, places = [], 0
    for action in command._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, below in action.choices.items():
                yield from commands(below, f"{words} {word}")
            continue
        places += not action.option_strings
        for flag in action.option_strings or [f"#{places}"]:
            flags += [flag, *(f"{flag}={choice}" for choice in action.choices or [])]
            flags += [f"{flag}!"] * (action.required and action.nargs not in ("?", "*"))
    yield words, flags


def surface():
    return {
        "names": dict(names()),
        "commands": dict(commands(parser(), "grasshop")),
        "exercises": {id: list(exercise.signatures) for id, exercise in EXERCISES.items()},
    }


if __name__ == "__main__":
    sections = [
        f' "{section}": {{\n'
        + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in found.items())
        + "\n }"
        for section, found in surface().items()
    ]
    print("{\n" + ",\n".join(sections) + "\n}")
