"""Small replacements for the packages that are too large for a page, or cannot run in one."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from importlib.abc import MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType, SimpleNamespace
from typing import Any

from lesson_lib.networks import progress


@dataclass
class Markdown:
    data: str

    def __repr__(self) -> str:
        """Return the code, if the text holds a block of code. A page shows that as plain text."""
        return self.data.partition("```python\n")[2].rpartition("```")[0] or self.data


class Packages(MetaPathFinder):
    """Supplies the stand-ins, and downloads a package such as networkx when it is first imported.

    `download(name)` returns False if the site does not have that package.
    """

    def __init__(self, download: Callable[[str], bool]) -> None:
        self.download = download

    def find_spec(self, fullname: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if path is not None or not self.download(fullname):
            return None
        PathFinder.invalidate_caches()
        return PathFinder.find_spec(fullname)


def install(
    display: Callable[..., None], say: Callable[[str], None], download: Callable[[str], bool]
) -> None:
    """Make the stand-ins importable. `say` shows a sentence about what Python is doing."""

    def anywidget(name: str) -> Any:
        if name != "AnyWidget":
            raise AttributeError(name)
        from grasshop.site.python.widget_base import AnyWidget  # a task never needs this

        return AnyWidget

    shown = _module("IPython.display", display=display, Markdown=Markdown)
    _module("IPython", display=shown, get_ipython=lambda: None, __path__=[])
    _module("anywidget", __getattr__=anywidget)
    _module("psutil", virtual_memory=lambda: SimpleNamespace(available=2**29))
    progress.open_line = lambda: lambda text: say(text or "Running…")
    sys.meta_path.append(Packages(download))


def _module(name: str, **contents: Any) -> ModuleType:
    module = sys.modules[name] = ModuleType(name)
    vars(module).update(contents, __spec__=ModuleSpec(name, None))
    return module
