"""What our two Jupyter server extensions, `autorun` and `widget_state`, have in common."""

from collections.abc import Callable
from typing import Any


def when_started(server: Any, change: Callable[[Any], None]) -> None:
    """Call `change` with the server's contents manager, once all the extensions are loaded.

    Jupytext's extension loads after ours and replaces that manager, so an earlier change is lost.
    """
    server.io_loop.add_callback(lambda: change(server.contents_manager))
