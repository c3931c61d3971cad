"""Join a view and the modules it imports into the single script that anywidget sends."""

import re
from functools import cache
from importlib.resources import files

IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.MULTILINE)


def view_file(name: str) -> str:
    return (files(__package__) / "views" / name).read_text(encoding="utf-8")


def stylesheet() -> str:
    return "".join(map(view_file, ["style.css", "turn.css", "large.css"]))


@cache
def bundle(name: str) -> str:
    """Each module comes once, after those it imports. They share one scope."""
    modules: dict[str, str] = {}

    def add(module: str) -> None:
        source = view_file(module)
        for imported in IMPORT.findall(source):
            if imported not in modules:
                add(imported)
        modules[module] = IMPORT.sub("", source)

    add(name)
    return "\n".join(modules.values())
