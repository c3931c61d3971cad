"""Keep the Python side of each widget on a page, and pass on the changes that the learner makes."""

import secrets
import sys
from collections.abc import Iterable
from importlib import import_module
from typing import Any

FORGOTTEN = "Python has started again since this widget was made. Run its cell again."


def is_widget(value: Any) -> bool:
    player = sys.modules.get("grasshop.widgets.player")  # if that is not loaded, there are none
    return bool(player and isinstance(value, player.View))


class LiveWidgets:
    """Each widget has a key, which the page and Python both know it by."""

    def __init__(self) -> None:
        self.by_key: dict[str, Any] = {}

    def describe(self, widget: Any) -> dict[str, Any]:
        """Return all that the page needs to draw a widget that a cell has made."""
        self.by_key[key := secrets.token_hex(8)] = widget
        is_own = getattr(widget, "sampler", None) is not None
        return {"view": _view(widget), "key": key, "state": widget.get_state(), "is_own": is_own}

    def change(self, key: str, view: str, values: dict[str, Any], is_own: bool) -> dict[str, Any]:
        """Give a widget these values, and return its state. It is made first if it is not here.

        `is_own` says that it draws a learner's function, so only its cell can make it again.
        """
        if key not in self.by_key:
            if is_own:
                return {"status": "error", "problem": FORGOTTEN}
            module = import_module("grasshop" if view == "Drill" else "grasshop.widgets")
            given = {name: value for name, value in values.items() if name != "_wanted"}
            self.by_key[key] = getattr(module, view)(**given)
        return {"state": _updated(self.by_key[key], values).get_state()}

    def adopt(self, values: Iterable[Any], shown: list[dict[str, Any]]) -> None:
        """Join the widgets that a cell has made again, unseen, to those that the page shows.

        So `explorer.chosen()` in a later cell is what the learner chose on the page.
        """
        for widget in filter(is_widget, values):
            for one in [one for one in shown if one["view"] == _view(widget)][:1]:
                self.by_key[one["key"]] = _updated(widget, one["values"])


def _view(widget: Any) -> str:
    return next(c.__name__ for c in type(widget).__mro__ if c.__module__.startswith("grasshop."))


def _updated(widget: Any, values: dict[str, Any]) -> Any:
    for name, value in values.items():
        if widget.has_trait(name):
            setattr(widget, name, value)
    return widget
