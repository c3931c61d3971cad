"""Draw the picture of a failure as HTML. A picture is plain data, which a verdict can store."""

from html import escape
from math import floor, log10
from typing import Any


def picture_html(picture: dict[str, Any] | None) -> str:
    """Return the HTML of a picture, or "" if there is none. The page must include our style."""
    drawers = {"matrix": _matrices, "bars": _bars, "values": _values, "outcomes": _outcomes}
    return drawers[picture["kind"]](picture) if picture else ""


def _values(picture: dict[str, Any]) -> str:
    """Return a table of some calls, from the data of `Value._picture`."""
    rows = [
        f'<tr class="{"" if is_right else "gv-differs"}"><td>{"✓" if is_right else "✗"}</td>'
        + "".join(f"<td><code>{escape(text)}</code></td>" for text in texts)
        + "</tr>"
        for is_right, *texts in picture["rows"]
    ]
    heading = "<tr><td></td><th>call</th><th>it returned</th><th>right value</th></tr>"
    table = f'<table class="gv-values">{heading}{"".join(rows)}</table>'
    return f'<div class="gv-picture">{table}{_two_cells(picture.get("cells"))}</div>'


def _two_cells(cells: list[list[int]] | None) -> str:
    """Return a matrix that marks the cell which an answer returned, and the right cell."""
    if not cells:
        return ""
    side = 1 + max(1, *cells[0], *cells[1])
    marks = {
        tuple(cells[0]): '<span class="gv-off">✗</span>',
        tuple(cells[1]): '<span class="gv-wanted">✓</span>',
    }
    squares = [marks.get((i, j), "<span></span>") for i in range(side) for j in range(side)]
    return (
        f'<div>✗ your cell, ✓ the right cell<div class="gv-grid gv-cells" '
        f'style="grid-template-columns:repeat({side},1.6em)">{"".join(squares)}</div></div>'
    )


def _matrices(picture: dict[str, Any]) -> str:
    """Return HTML for the observed and expected rates, from the data of `rates.rates_picture`."""
    tallest = max(max(row) for name in ("observed", "expected") for row in picture[name]) or 1
    unit = 1 if tallest > 0.05 else 100
    in_percent = " in %" if unit > 1 else ""
    pooled = f", by {picture['step']} × {picture['step']} cells" if picture["step"] > 1 else ""

    def grid(name: str) -> str:
        cells = [
            f'<span class="{"gv-off" if off else ""}" style="background:rgb(0 '
            f'114 178 / {0.6 * p / tallest:.2f})">'
            f"{f'{p * unit:.2f}'.removeprefix('0')}</span>"
            for row, flags in zip(picture[name], picture["off"], strict=True)
            for p, off in zip(row, flags, strict=True)
        ]
        columns = f"grid-template-columns:repeat({len(picture[name][0])},2.6em)"
        return (
            f"<div>{name} rates{in_percent}{pooled}"
            f'<div class="gv-grid" style="{columns}">{"".join(cells)}</div></div>'
        )

    return f'<div class="gv-picture">{grid("observed")}{grid("expected")}</div>'


def _outcomes(picture: dict[str, Any]) -> str:
    """Return HTML with two bars for each outcome, from the data of `outcomes_picture`."""
    rows = picture["rows"]
    longest = max(max(seen, due) for _, seen, due, _ in rows)
    decimals = min(6, max(1, 1 - floor(log10(100 * longest))))
    if any(off and f"{seen:.{decimals}%}" == f"{due:.{decimals}%}" for _, seen, due, off in rows):
        decimals += 2
    tag = "code" if picture["is_code"] else "span"
    lines = [
        f'<tr class="{"gv-differs" if off else ""}"><td>{"✗" if off else ""}</td>'
        f"<td><{tag}>{escape(text)}</{tag}></td>"
        f'<td><span class="gv-seen" style="width:{100 * seen / longest:.1f}%"></span>'
        f'<span class="gv-due" style="width:{100 * due / longest:.1f}%"></span></td>'
        f"<td>{seen:.{decimals}%}</td><td>{due:.{decimals}%}</td></tr>"
        for text, seen, due, off in rows
    ]
    heading = (
        '<tr class="gv-key"><td colspan="3"></td><th><span class="gv-seen"></span> observed</th>'
        '<th><span class="gv-due"></span> expected</th></tr>'
    )
    table = f'<table class="gv-values gv-outcomes">{heading}{"".join(lines)}</table>'
    return f'<div class="gv-picture">{table}</div>{escape(picture["note"])}'


def _bars(picture: dict[str, Any]) -> str:
    """Return HTML for a bar chart of observed and expected frequencies."""
    observed, expected = picture["observed"], picture["expected"]
    tallest = max(*observed, *expected)
    columns = [
        f'<div><span class="gv-seen" style="height:{100 * seen / tallest:.0f}px"></span>'
        f'<span class="gv-due" style="height:{100 * due / tallest:.0f}px"></span>'
        f"<small>{tick}</small></div>"
        for tick, seen, due in zip(picture["ticks"], observed, expected, strict=True)
    ]
    key = '<span class="gv-seen"></span> observed <span class="gv-due"></span> expected'
    return (
        '<div class="gv-key">↑ share</div>'
        f'<div class="gv-bars">{"".join(columns)}</div>'
        f'<div class="gv-key">{escape(picture["label"])} {key}</div>'
    )
