"""Show the library's own code in a lesson."""

import inspect
import re
from collections.abc import Callable
from typing import Any

from IPython.display import Markdown

FOLDED = '<details class="gh-ours"><summary>Our version: try it first</summary>\n\n{}\n\n</details>'
DOCSTRING_BODY = re.compile(r'(?m)^( +""".*[^"\n])\n(?:.*\n)*? +"""$')


def show_source(*functions: Callable[..., Any], folded: bool = False) -> Markdown:
    """The source of these functions, highlighted, with each docstring cut to its first line.

    A `folded` listing opens at a click.
    """
    sources = [DOCSTRING_BODY.sub(r'\1"""', inspect.getsource(f)) for f in functions]
    listing = "```python\n" + "\n\n".join(source.rstrip() + "\n" for source in sources) + "```"
    return Markdown(FOLDED.format(listing) if folded else listing)
