"""This import path is kept for older notebooks. New code uses `grasshop.widgets`."""

from grasshop.widgets import *  # noqa: F403
from grasshop.widgets import __all__ as __all__
