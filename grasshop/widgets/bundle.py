"""Join the JavaScript and CSS files in `views/`, since anywidget takes one text of each kind."""

import re
from functools import cache
from importlib.resources import files

IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.MULTILINE)


def view_file(name: str) -> str:
    return (files(__package__) / "views" / name).read_text(encoding="utf-8")


def stylesheet() -> str:
    """Return the CSS of all the widgets, as one text."""
    return "".join(map(view_file, ["style.css", "turn.css", "practice.css", "large.css"]))


@cache
def bundle(name: str) -> str:
    """Return one script that holds the file `name` from `views/` and every file that it imports.

    Each file appears once, after the files that it imports, and without its import lines. So the
    files share one scope, and no two of them may define the same top-level name.
    """
    modules: dict[str, str] = {}

    def add(module: str) -> None:
        source = view_file(module)
        for imported in IMPORT.findall(source):
            if imported not in modules:
                add(imported)
        modules[module] = IMPORT.sub("", source)

    add(name)
    return "\n".join(modules.values())
