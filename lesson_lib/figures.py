"""This import path is kept for older notebooks. New code uses `grasshop.figures`."""

from grasshop.figures import *  # noqa: F403
from grasshop.figures import __all__ as __all__
