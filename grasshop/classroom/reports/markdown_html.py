"""Convert Markdown with TeX formulas to HTML that needs no script and no network.

The text may be a student's, so any HTML in it is escaped and links are not made.
"""

import re
from collections.abc import Callable
from functools import cache
from html import escape, unescape
from typing import Any
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

LAYOUT_ATTRIBUTES = {
    "columnalign", "display", "displaystyle", "linethickness", "mathvariant", "stretchy", "width",
}  # fmt: skip
# Jupyter accepts formulas and pictures in more forms than Markdown does, so this pattern finds them
# first. It also matches code, so that nothing inside code is taken for a formula or a picture.
PIECE = re.compile(
    r"(?P<code>```.*?```|`[^`\n]*`)"
    r"|!\[[^\]]*\]\(\s*<?(?P<picture>(?:[^()>\n\"]|\([^()]*\))+?)>?(?:\s+\"[^\"]*\")?\s*\)"
    r"|<img\b[^>]*?\bsrc=[\"']?(?P<tag>[^\"'>]+?)[\"'\s](?:[^>]*)>"
    r"|\$\$(?P<block>.+?)\$\$|\\{1,2}\[(?P<bracket>.+?)\\{1,2}\]|\\{1,2}\((?P<inline>.+?)\\{1,2}\)"
    r"|(?P<dollar>\$[^$]+\$)"
    r"|(?P<environment>\\begin\{(?P<name>[a-zA-Z]+\*?)\}.*?\\end\{(?P=name)\})",
    re.DOTALL,
)
ALIGNED = re.compile(
    r"\\(begin|end)\{(?:align(?:ed|at)?|flalign|eqnarray|gather(?:ed)?|multline)\*?\}(?:\{\d\})?"
)
IGNORED_TEX = re.compile(
    r"\\(?:begin|end)\{(?:equation|displaymath)\*?\}|\\(?:nonumber|notag)\b|\\label\{[^}]*\}"
)
SLOT = "\ue000"  # a private-use character, which marks where a formula or a picture will go
MISSING_PICTURE = Markup("<b>[a picture that was not handed in: {}]</b>")
MOST_CHARACTERS = 20_000


def prose_html(text: str, picture: Callable[[str], Markup] = lambda _: Markup()) -> Markup:
    """Return safe HTML for Markdown text, with its TeX formulas as MathML.

    `picture(address)` must return the HTML for a picture, or an empty string if it was not handed
    in. Very long text is cut short.
    """
    pieces: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        """Convert a picture or a formula to HTML, and return a placeholder to stand for it."""
        if match["code"] or match["dollar"]:
            return match[0]
        if address := match["picture"] or match["tag"]:
            pieces.append(picture(address) or MISSING_PICTURE.format(address[:100]))
        else:
            tex = match["block"] or match["bracket"] or match["environment"]
            pieces.append(_formula(tex or match["inline"], {"display_mode": bool(tex)}))
        return f"{SLOT}{len(pieces) - 1}{SLOT}"

    html = _markdown().render(shortened(PIECE.sub(set_aside, text.replace(SLOT, ""))))
    html = re.sub(rf"{SLOT}(\d+){SLOT}", lambda slot: "".join(pieces[int(slot[1]) :][:1]), html)
    return Markup(f"<div class='prose'>{html}</div>")


def shortened(text: str) -> str:
    """Return the text, cut to MOST_CHARACTERS with a remark if it is longer."""
    if len(text) <= MOST_CHARACTERS:
        return text
    return f"{text[:MOST_CHARACTERS]} [cut short: see the file]"


@cache
def _markdown() -> MarkdownIt:
    """Return a Markdown parser that handles $formulas$, and makes no links, images or raw HTML."""
    markdown = MarkdownIt("js-default").disable(["image", "link", "autolink", "reference"])
    return markdown.use(dollarmath_plugin, renderer=_formula, allow_labels=False)


def _formula(tex: str, options: dict[str, Any]) -> str:
    """Return MathML for a TeX formula, or the escaped TeX if it cannot be converted.

    `options["display_mode"]` says whether the formula stands on a line of its own.
    """
    known = IGNORED_TEX.sub("", ALIGNED.sub(r"\\\1{align*}", tex))
    try:
        display = "block" if options["display_mode"] else "inline"
        return _mathml(convert_to_element(known, display=display))
    except Exception:  # what cannot be typeset is shown as it was typed
        return f"<code>{escape(tex)}</code>"


def _mathml(element: Element) -> str:
    """Return a MathML element as text, with its contents escaped and only layout attributes kept.

    latex2mathml's own writer is not used, because it does not escape HTML tags in a formula's text.
    """
    kept = [f' {k}="{escape(v)}"' for k, v in element.items() if k in LAYOUT_ATTRIBUTES]
    inside = escape(unescape(element.text or "")) + "".join(map(_mathml, element))
    return f"<{element.tag}{''.join(kept)}>{inside}</{element.tag}>"
