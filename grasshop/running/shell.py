"""Replacements for IPython's shell, `display` and widgets, for code outside a notebook."""

import builtins
import shlex
import sys
from contextlib import nullcontext
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

IGNORED_MAGICS = "conda debug edit gui mamba matplotlib micromamba pdb pip uv".split()  # noqa: SIM905


def display(*values: Any, **_: Any) -> None:
    print(*values, sep="\n")


def is_display(value: Any) -> bool:
    return value is getattr(sys.modules.get("IPython.display"), "display", display)


class Inert(nullcontext[None]):
    """A replacement for a widget. It has the value that the widget had, and does nothing."""

    def __init__(self, value: Any) -> None:
        super().__init__()
        self.value = value

    def __getattr__(self, _name: str) -> Any:
        return _nothing


def is_widget(value: Any) -> bool:
    return isinstance(value, getattr(sys.modules.get("ipywidgets"), "Widget", ()))


def is_shell(value: Any) -> bool:
    module = sys.modules.get("IPython.core.interactiveshell")
    return module is not None and isinstance(value, module.InteractiveShell)


@cache
def confined_shell() -> Any:
    """Return an IPython shell in which shell commands, such as `!pip install`, do nothing.

    Its variables are those of the module `__main__`, which keep their values.
    """
    from IPython.core.interactiveshell import InteractiveShell  # slow, and seldom needed
    from traitlets.config import Config

    main, config = sys.modules["__main__"], Config(HistoryManager={"enabled": False})
    variables = dict(vars(main))
    shell: Any = InteractiveShell.instance(config=config, user_module=main)
    vars(main).update(variables)
    shell.system = shell.system_raw = shell.system_piped = shell.showtraceback = _nothing
    shell.getoutput = lambda *_, **__: []
    shell.ask_exit = _nothing
    shell.display_formatter.format = lambda *_, **__: ({}, {})  # skip drawing outputs
    for name in IGNORED_MAGICS:
        shell.register_magic_function(_nothing, "line", name)
    for name in ["script", *shell.magics_manager.registry["ScriptMagics"].script_magics]:
        shell.register_magic_function(_nothing, "cell", name)
    write = shell.find_cell_magic("writefile")

    def write_file(line: str, cell: str) -> None:
        """Create the file's folder first, since a `!mkdir` in the notebook has not run."""
        Path(shlex.split(line)[-1]).parent.mkdir(parents=True, exist_ok=True)
        write(line, cell)

    shell.register_magic_function(write_file, "cell", "writefile")
    return shell


def notebook_variables() -> dict[str, Any]:
    """Make a new module `__main__` that has the names which a notebook starts with. Return those.

    IPython takes long to start, so it starts only when some code asks for it.
    """
    main = sys.modules["__main__"] = ModuleType("__main__")
    vars(builtins).update(display=display, get_ipython=confined_shell, __IPYTHON__=True)
    vars(main).update(In=[""], Out={}, _="", __="", ___="", exit=_nothing, quit=_nothing)
    return vars(main)


def _nothing(*_: Any, **__: Any) -> None:
    pass
