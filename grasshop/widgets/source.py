"""Show the source code of the library's functions in a lesson."""

import inspect
import re
from collections.abc import Callable
from typing import Any

from IPython.display import Markdown

FOLDED = '<details class="gh-ours"><summary>Our version: try it first</summary>\n\n{}\n\n</details>'
# This matches a docstring of several lines. Group 1 is its first line.
DOCSTRING_BODY = re.compile(r'(?m)^( +""".*[^"\n])\n(?:.*\n)*? +"""$')


def show_source(*functions: Callable[..., Any], folded: bool = False) -> Markdown:
    """Show the source code of functions in a notebook, with syntax highlighting.

    Each docstring is cut to its first line, so that the code is easy to see.

    Parameters
    ----------
    *functions : callable
        The functions to show, in order.
    folded : bool, default False
        Whether to hide the code until the reader clicks, so that they can try the task first.

    Returns
    -------
    IPython.display.Markdown
        The listing, which a notebook shows when it is the last value of a cell.
    """
    sources = [DOCSTRING_BODY.sub(r'\1"""', inspect.getsource(f)) for f in functions]
    listing = "```python\n" + "\n\n".join(source.rstrip() + "\n" for source in sources) + "```"
    return Markdown(FOLDED.format(listing) if folded else listing)
