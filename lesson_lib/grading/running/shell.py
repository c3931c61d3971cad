"""IPython as a student's code expects it, except that shell commands do nothing."""

import sys
from functools import cache
from typing import Any

IGNORED_MAGICS = "conda debug edit gui mamba matplotlib micromamba pdb pip uv".split()  # noqa: SIM905


def display(*values: Any, **_: Any) -> None:
    print(*values, sep="\n")


def is_display(value: Any) -> bool:
    return value is getattr(sys.modules.get("IPython.display"), "display", display)


def is_shell(value: Any) -> bool:
    module = sys.modules.get("IPython.core.interactiveshell")
    return module is not None and isinstance(value, module.InteractiveShell)


@cache
def confined_shell() -> Any:
    from IPython.core.interactiveshell import InteractiveShell  # slow, and most answers do without
    from traitlets.config import Config

    shell: Any = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))
    shell.system = shell.system_raw = shell.system_piped = shell.showtraceback = _nothing
    shell.getoutput = lambda *_, **__: []
    shell.ask_exit = _nothing
    shell.display_formatter.format = lambda *_, **__: ({}, {})  # nobody is watching
    for name in IGNORED_MAGICS:
        shell.register_magic_function(_nothing, "line", name)
    for name in ["script", *shell.magics_manager.registry["ScriptMagics"].script_magics]:
        shell.register_magic_function(_nothing, "cell", name)
    return shell


def _nothing(*_: Any, **__: Any) -> None:
    pass
