"""The first page's check that everything a lesson needs is in place, in the kernel and the page."""

import platform
import re
from importlib import metadata
from typing import Any

from IPython.display import Markdown, display

from grasshop.widgets.player import View

# The package's other dependencies serve its commands.
FOR_LESSONS = {
    "anywidget",
    "cloudpickle",
    "ipython",
    "ipywidgets",
    "matplotlib",
    "networkx",
    "numpy",
    "psutil",
    "scipy",
    "tqdm",
}
UNDRAWN = (
    "**This page has not drawn a widget yet.** If this line stays, "
    "the Jupyter that serves the page "
    "lacks them, though the kernel has them. Start it with `grasshop lab`; or install `anywidget` "
    "where Jupyter itself is installed, and restart it."
)


def check_setup() -> Markdown:
    """Whether this kernel has what the lessons need, and this page can draw their widgets."""
    needs = re.findall(r"(?m)^([\w-]+)>=([\d.]+)$", "\n".join(metadata.requires("grasshop") or []))
    lacking = [
        f'"{name}>={least}"'
        for name, least in needs
        if name in FOR_LESSONS and not _has(name, least)
    ]
    if lacking:
        install = f"`%pip install {' '.join(lacking)}`"
        return Markdown(
            f"**Something is missing or too old.** Run {install}, and restart the kernel."
        )
    versions = f"Python {platform.python_version()} and grasshop {metadata.version('grasshop')}"
    return _UntilDrawn(f"**Everything is installed** in the kernel. You have {versions}.")


class _Probe(View):
    _script = "probe.js"

    def _stand_in(self) -> dict[str, Any]:
        return {"text/plain": ""}


class _UntilDrawn(Markdown):
    """It carries a warning, until a widget reports back from the page."""

    def _ipython_display_(self) -> None:
        shown, probe = display(Markdown(f"{self.data}\n\n{UNDRAWN}"), display_id=True), _Probe()
        drawn = Markdown(f"{self.data}\n\n**This page draws widgets.** You are ready.")
        probe.on_msg(lambda *_: shown.update(drawn))
        display(probe)


def _has(name: str, least: str) -> bool:
    try:
        return _numbers(metadata.version(name)) >= _numbers(least)
    except metadata.PackageNotFoundError:
        return False


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]
