"""Show how long a slow test still needs, on one line that disappears when the test ends."""

import sys
from collections.abc import Callable, Iterator
from time import monotonic

QUIET_SECONDS = 2  # a run that ends sooner shows nothing


def count_with_time_left(trials: int) -> Iterator[int]:
    """Yield the numbers from 1 to `trials`, and show the time that is left about once a second."""
    start, show = monotonic(), None
    due = start + QUIET_SECONDS
    try:
        for done in range(trials):
            if done and (now := monotonic()) >= due:
                seconds = max(1, round((now - start) * (trials - done) / done))
                left = f"{seconds} s" if seconds < 120 else f"{seconds / 60:,.0f} min"
                show, due = show or open_line(), now + 1
                show(f"Random graph {done + 1:,} of {trials:,}. This test has about {left} left.")
            yield done + 1
    finally:
        if show:
            show("")


def open_line() -> Callable[[str], object]:
    """Return a function that replaces the text of one line. The live site supplies its own."""
    ipython = sys.modules.get("IPython")
    if ipython and hasattr(ipython.get_ipython(), "kernel"):  # a notebook would save printed text
        line = ipython.display.display({"text/plain": ""}, raw=True, display_id=True)
        return lambda text: line.update({"text/plain": text}, raw=True)
    return lambda text: print(f"\r{text:79}\r", end="", file=sys.stderr, flush=True)
