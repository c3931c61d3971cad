"""`grasshop figure`: write a widget's animation, or one frame of it, to a file."""

import ast
from argparse import Namespace
from typing import Any

from grasshop.widgets import BallDrops, HopGaps, KroneckerRegions, ZOrder
from grasshop.widgets.player import PlayerWithStill

WIDGETS: dict[str, type[PlayerWithStill]] = {
    "drops": BallDrops,
    "hops": HopGaps,
    "regions": KroneckerRegions,
    "z-order": ZOrder,
}


def run(options: Namespace) -> int:
    parameters = {}
    for setting in options.parameters:
        name, equals, text = setting.partition("=")
        if not equals:
            raise ValueError(f"write each parameter as NAME=VALUE, such as k=3, not {setting!r}")
        parameters[name] = _value(text)
    try:
        widget = WIDGETS[options.widget](**parameters)
    except TypeError as error:
        raise ValueError(error) from None
    widget.export(options.out, options.step)
    print(f"Wrote {options.out}")
    return 0


def _value(text: str) -> Any:
    """Convert the VALUE of a NAME=VALUE argument to a Python value.

    It may be a number, a list such as 4,3,2, a matrix such as .9,.5;.5,.2, true or false. Any other
    text is returned unchanged.
    """
    if ";" in text:
        return list(map(_value, text.split(";")))
    try:
        return ast.literal_eval(text.strip().capitalize())
    except (SyntaxError, ValueError):
        return text
