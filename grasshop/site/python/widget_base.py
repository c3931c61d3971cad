"""The base class of the widgets inside a page, in place of anywidget's."""

from collections.abc import Callable
from typing import Any

import traitlets


class AnyWidget(traitlets.HasTraits):
    """A widget with no connection of its own. The kernel carries its state to and from the page."""

    def __init__(self, **traits: Any) -> None:
        super().__init__(**traits)
        self.open()

    def open(self) -> None:
        """Do nothing. In a notebook, this is where a widget connects to its page."""

    def on_msg(self, _listener: Callable[..., None]) -> None:
        """Do nothing, because the page itself records the results of a drill."""

    def get_state(self) -> dict[str, Any]:
        """Return the traits that the page draws from, as JSON data."""
        return {
            name: trait.metadata.get("to_json", lambda value: value)(getattr(self, name))
            for name, trait in self.traits(sync=True).items()
        }
