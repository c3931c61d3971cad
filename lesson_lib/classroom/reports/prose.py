"""Markdown with TeX, as HTML that needs no script. The text may be a student's."""

from functools import cache
from html import escape, unescape
from typing import Any
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

LAYOUT_ATTRIBUTES = {"display", "displaystyle", "linethickness", "mathvariant", "stretchy", "width"}


def prose_html(text: str) -> str:
    return f"<div class='prose'>{_markdown().render(text)}</div>"


@cache
def _markdown() -> MarkdownIt:
    markdown = MarkdownIt("js-default").disable(["image", "link", "autolink", "reference"])
    return markdown.use(
        dollarmath_plugin, renderer=_formula, allow_labels=False, double_inline=True
    )


def _formula(tex: str, options: dict[str, Any]) -> str:
    try:
        return _mathml(
            convert_to_element(tex, display="block" if options["display_mode"] else "inline")
        )
    except Exception:  # what cannot be typeset is shown as it was typed
        return f"<code>{escape(tex)}</code>"


def _mathml(element: Element) -> str:
    """Written out here, because the converter's own writer lets markup in \\text{} through."""
    kept = [f' {k}="{escape(v)}"' for k, v in element.items() if k in LAYOUT_ATTRIBUTES]
    inside = escape(unescape(element.text or "")) + "".join(map(_mathml, element))
    return f"<{element.tag}{''.join(kept)}>{inside}</{element.tag}>"
