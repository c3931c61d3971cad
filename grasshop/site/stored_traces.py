"""Let widgets play on the site with no Python.

A trace is the data that a widget draws for one setting of its parameters. Each widget on a page
stores the traces of a few settings, and static/site.js picks the one that the reader asks for.
"""

import json
import re
from itertools import product
from typing import Any

from grasshop import Drill, Quiz, widgets
from grasshop.practice.hints import Hints
from grasshop.widgets.bundle import bundle
from grasshop.widgets.player import Player, View

Setting = dict[str, Any]

SEEDS = 3
CARRIED = ("_form", "_help", "_question", "_rounds", "mode")
THREE_BY_THREE = [[0.9, 0.5, 0.2], [0.5, 0.7, 0.3], [0.2, 0.3, 0.6]]
# The settings that the lessons ask a reader to try, by widget and by the label of their button.
# Each is a change to the lesson's own setting, and is offered only if its model is the lesson's.
EXAMPLES: dict[str, Any] = {
    "BallDrops": {
        "p = 0.1": {"model": "er", "p": 0.1},
        "p = 0.7": {"model": "er", "p": 0.7},
        "p = 1": {"model": "er", "p": 1},
        "equal degrees": {"model": "chung-lu", "degrees": [2] * 8},
        "k = 4": {"model": "kronecker", "k": 4},
    },
    "DiceTest": {
        "even": {"counts": [10, 11, 9, 10, 9, 11]},
        "loaded": {"counts": [6, 8, 7, 9, 8, 22]},
        "180 rolls": {"counts": [30, 32, 33, 31, 29, 25]},
        "1,800 rolls": {"counts": [300, 320, 330, 310, 290, 250]},
    },
    "EdgeJourney": {f"k = {k}": {"k": k} for k in (2, 4)},
    "HopGaps": {f"p = {p}": {"p": p} for p in (0.1, 0.5, 0.9)} | {"n = 12": {"n": 12}},
    "KroneckerRegions": {f"k = {k}": {"k": k} for k in (2, 4, 5, 6)}
    | {"3 × 3": {"K": THREE_BY_THREE, "k": 3}},
    "ModelExplorer": {
        "larger": {"model": "sbm", "sizes": [10, 14], "Q": [[0.35, 0.02], [0.02, 0.35]]},
        "only between groups": {"model": "sbm", "Q": [[0, 0.6], [0.6, 0]]},
        **{f"realised {r}": {"model": "mixed", "realised": r} for r in (0, 1, 4, 5)},
        **{f"clustering {c}": {"model": "bter", "clustering": c} for c in (0, 1)},
        "shuffled degrees": {"model": "chung-lu", "degrees": [2, 1, 4, 2, 1, 3, 1, 2]},
    },
    "Race": {f"p = {p}": {"model": "er", "p": p} for p in (0.05, 0.5, 0.9)}
    | {f"k = {k}": {"model": "kronecker", "k": k} for k in (2, 3, 4)},
    "UnrankTree": {f"rank {rank}": {"rank": rank} for rank in (0, 7, 11)}
    | {"seven symbols": {"seq": [0, 0, 0, 1, 1, 2, 3], "rank": 250}},
    "ZOrder": {f"base {b}, k = {k}": {"base": b, "k": k} for b, k in [(2, 3), (2, 4), (3, 2)]},
}


def widget_html(state: dict[str, Any]) -> str:
    """Return an element that holds a widget's data. `state` comes from the executed notebook."""
    name = state["_anywidget_id"].rpartition(".")[2]
    data = {"view": name, "state": {key: state[key] for key in CARRIED if key in state}}
    if "_form" in state:
        controls = state["_form"]["controls"]
        opening = {control["name"]: state[control["name"]] for control in controls}
        examples = {"the lesson's": opening} | {
            label: opening | change
            for label, change in EXAMPLES.get(name, {}).items()
            if change.get("model") == opening.get("model")
        }
        if state.get("mode") == "turn":  # another copy on the same page stores the other settings
            controls, examples = [], {"the lesson's": opening}
        traces = _traces(getattr(widgets, name), controls, list(examples.values()))
        data |= {"examples": list(examples.items()), "traces": traces}
    return (
        f'<div class="widget"><script type="application/json">{as_script_data(data)}</script>'
        "<noscript>This widget needs JavaScript.</noscript></div>"
    )


def as_script_data(data: Any) -> str:
    """Return JSON that can stand inside a script element, and inside a fenced block of Markdown."""
    text = json.dumps(data, separators=(",", ":"))
    # With "](" escaped, `relink` does not take a link inside the data for one of the page's own.
    return text.replace("<", "\\u003c").replace("`", "\\u0060").replace("](", "]\\u0028")


def views_script() -> str:
    """Return all the widgets' JavaScript as one script. A page on a disk cannot load modules."""
    classes = vars(widgets) | {"Drill": Drill, "Hints": Hints, "Quiz": Quiz}
    scripts = {
        n: c._script for n, c in classes.items() if isinstance(c, type) and issubclass(c, View)
    }
    entries = []
    for name, script in (scripts | {"Figure": "figure.js"}).items():
        body = bundle(script).replace("export default ", "return ")
        entries.append(f"{name}() {{\n{re.sub(r'(?m)^export ', '', body)}}}")
    return '"use strict";\nwindow.grasshopViews = {\n' + ",\n".join(entries) + "\n};\n"


def _traces(kind: type[Player], controls: list[Any], examples: list[Setting]) -> list[Any]:
    """Return pairs `(parameters, trace)` for each example, each menu choice and a few seeds."""
    choices = {control["name"]: values for control in controls if (values := _choices(control))}
    widget, traces = kind(), {}
    for example, chosen in product(examples, product(*choices.values())):
        given = widget._given(example | dict(zip(choices, chosen, strict=True)))
        if (key := json.dumps(vars(given))) not in traces:
            traces[key] = vars(given), widget._attempt(vars(given)).get("trace")
    widget.close()
    return [pair for pair in traces.values() if pair[1]]


def _choices(control: dict[str, Any]) -> list[Any]:
    match control["kind"]:
        case "choice":
            return [value for value, _ in control["options"]]
        case "switch":
            return [False, True]
        case "seed":
            return list(range(1, SEEDS + 1))
    return []
