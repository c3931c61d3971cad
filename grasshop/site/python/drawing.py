"""Figures in a page, where matplotlib cannot run.

Histograms, curves and shaded matrices are drawn by widgets/views/figure.js. For any other figure,
the page keeps the picture that was made when the site was built, and says so.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from grasshop import figures
from grasshop.figures.charts import histogram_bars
from lesson_lib.networks.null_test import NullTest
from lesson_lib.validation.inputs import probability_matrix

MOST_CURVES, MOST_ROWS = 4, 128


@dataclass(repr=False)
class Figure:
    """The data for figure.js, or None for a figure that it cannot draw."""

    data: dict[str, Any] | None = None


def install() -> None:
    """Replace each function of `grasshop.figures` by one that returns a `Figure`."""
    drawn = {"curves": curves, "histograms": histograms, "matrices": matrices}
    vars(figures).update({name: drawn.get(name, _not_drawn) for name in figures.__all__})


def as_output(value: Any) -> dict[str, Any] | None:
    """Return the output that shows `value`, if it is something to draw."""
    if isinstance(value, NullTest):
        finite = value.null[np.isfinite(value.null)].tolist()
        value = histograms({repr(value): finite}, value.name, observed=value.observed)
    if not isinstance(value, Figure):
        return None
    if value.data is None:
        return {"kind": "built picture"}
    return {"kind": "widget", "view": "Figure", "state": {"_figure": value.data}}


def histograms(
    samples: Mapping[str, Sequence[float]],
    xlabel: str,
    law: Mapping[int, float] | None = None,
    observed: float | None = None,
) -> Figure:
    edges, shares = histogram_bars(samples, one_each=bool(law))
    return Figure(
        {
            "kind": "histograms",
            "xLabel": str(xlabel),
            "edges": edges.tolist(),
            "shares": [[str(title), heights.tolist()] for title, heights in shares.items()],
            "exact": _points(list(law or {}), list((law or {}).values())),
            "observed": None if observed is None or not np.isfinite(observed) else float(observed),
        }
    )


def curves(
    x: Any, series: Mapping[str, Any], xlabel: str, ylabel: str = "", log: bool = False
) -> Figure:
    with np.errstate(divide="ignore", invalid="ignore"):
        heights = {
            str(name): np.log10(np.array(y, float)) if log else y for name, y in series.items()
        }
    lines = [[name, _points(x, y)] for name, y in heights.items()]
    if len(lines) > MOST_CURVES or not any(points for _, points in lines):
        return Figure()
    return Figure(
        {"kind": "curves", "xLabel": str(xlabel), "yLabel": str(ylabel), "log": log, "lines": lines}
    )


def matrices(titled: Mapping[str, Any]) -> Figure:
    checked = [[str(title), probability_matrix(title, P).tolist()] for title, P in titled.items()]
    fits = all(0 < len(P) <= MOST_ROWS for _, P in checked)
    return Figure({"kind": "matrices", "matrices": checked} if fits else None)


def _not_drawn(*_: Any, **__: Any) -> Figure:
    return Figure()


def _points(x: Any, y: Any) -> Any:
    """Return the pairs `[x, y]` in which both are finite, since JSON has no other numbers."""
    points = np.column_stack([np.array(x, float), np.array(y, float)])
    return points[np.isfinite(points).all(axis=1)].tolist()
