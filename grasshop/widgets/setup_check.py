"""Check that the kernel has the packages that the lessons need, and the page can show widgets."""

import platform
import re
from importlib import metadata
from typing import Any

from IPython.display import Markdown, display

from grasshop.widgets.player import View

# The lessons need these dependencies. The others are needed only by the `grasshop` command.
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
NO_WIDGET_WARNING = (
    "**This page has not drawn a widget yet.** If this line stays, "
    "the Jupyter that serves the page lacks them, though the kernel has them. "
    "Start it with `grasshop lab`; or install `anywidget` "
    "where Jupyter itself is installed, and restart it."
)


def check_setup() -> Markdown:
    """Check that this computer is ready for the lessons, and say what to do if it is not.

    Returns
    -------
    IPython.display.Markdown
        A report for a notebook to show. If a package that the lessons need is missing or too old,
        it gives the command that installs it. Otherwise, when it is shown, it also tests whether
        the page can draw widgets.
    """
    needs = re.findall(r"(?m)^([\w-]+)>=([\d.]+)$", "\n".join(metadata.requires("grasshop") or []))
    lacking = [
        f'"{name}>={least}"'
        for name, least in needs
        if name in FOR_LESSONS and not _is_installed(name, least)
    ]
    if lacking:
        install = f"`%pip install {' '.join(lacking)}`"
        return Markdown(
            f"**Something is missing or too old.** Run {install}, and restart the kernel."
        )
    versions = f"Python {platform.python_version()} and grasshop {metadata.version('grasshop')}"
    return _ReportWithWidgetTest(f"**Everything is installed** in the kernel. You have {versions}.")


class _Probe(View):
    """An invisible widget that sends a message to Python as soon as the page has drawn it."""

    _script = "probe.js"

    def _fallback_output(self) -> dict[str, Any]:
        return {"text/plain": ""}


class _ReportWithWidgetTest(Markdown):
    """Markdown that is shown with a warning that widgets do not work, until a test widget replies.

    When the page has drawn the test widget, the warning is replaced by "You are ready".
    """

    def _ipython_display_(self) -> None:
        shown, probe = (
            display(Markdown(f"{self.data}\n\n{NO_WIDGET_WARNING}"), display_id=True),
            _Probe(),
        )
        drawn = Markdown(f"{self.data}\n\n**This page shows widgets.** You are ready.")
        probe.on_msg(lambda *_: shown.update(drawn))
        display(probe)


def _is_installed(name: str, least: str) -> bool:
    """Return True if the package `name` is installed, at version `least` or later."""
    try:
        return _version_numbers(metadata.version(name)) >= _version_numbers(least)
    except metadata.PackageNotFoundError:
        return False


def _version_numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]
