"""The `Network` class, which holds a graph that was read from a file or taken from an example."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from unicodedata import normalize

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.validation.console import printable

SHOWN_EDGES = 5  # in a preview
MOST_COMPARED = 10**5  # only this many labels are searched for likely typing mistakes


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """A graph with labels for its nodes, as `read_edges` and `example_network` return it.

    Print it, or show it in a notebook, to see how its file was understood.

    Parameters
    ----------
    edges : numpy.ndarray
        An integer array with one row `(i, j)` for each edge, including any repeats and loops.
    labels : sequence
        `labels[i]` is the name or number that node `i` has in the file.
    origin : str, default "A network"
        Where the graph came from and how it was read. These are the first words of `summary`.
    """

    edges: Integers
    labels: Sequence[Hashable]
    origin: str = "A network"

    @property
    def num_nodes(self) -> int:
        """The number of nodes, including isolated ones."""
        return len(self.labels)

    @cached_property
    def summary(self) -> str:
        """A sentence on how the file was read, which counts nodes, edges, loops and repeats."""
        ends = np.sort(self.edges[self.edges[:, 0] != self.edges[:, 1]], axis=1)
        pairs = len(np.unique(ends @ [self.num_nodes, 1]))
        loops, repeats = len(self.edges) - len(ends), len(ends) - pairs
        alone = self.num_nodes - len(np.unique(ends))
        nodes = counted(self.num_nodes, "node") + (f" ({alone:,} isolated)" if alone else "")
        return (
            f"{self.origin}: {nodes} and {counted(pairs, 'undirected edge')}, besides "
            f"{counted(loops, 'loop')} and {counted(repeats, 'repeat')} (in either direction)."
        )

    @property
    def preview(self) -> str:
        """A line of text that shows the first five edges, with the labels of their nodes."""
        first = self.edges[:SHOWN_EDGES].tolist()
        pairs = [" – ".join(str(self.labels[end])[:40] for end in edge) for edge in first]
        more = "; …" if len(self.edges) > len(first) else ""
        return f"First edges: {'; '.join(pairs) or 'none'}{more}"

    def __repr__(self) -> str:
        return printable("\n".join(self._description()))

    def _repr_html_(self) -> str:
        """Return the description as HTML, which Jupyter wraps between words, unlike plain text."""
        lines = "<br>".join(map(escape, self._description()))
        # These classes stop MathJax from reading a $ in a label as mathematics.
        return f'<p class="tex2jax_ignore mathjax_ignore">{lines}</p>'

    def _description(self) -> list[str]:
        """Return the lines to display: the summary, the preview, and at most one warning."""
        return [self.summary, self.preview, *self._likely_typos()[:1]]

    def _likely_typos(self) -> list[str]:
        """Return warnings about labels that are nearly the same, such as "Ann" and "ann."."""
        names = [label for label in self.labels[:MOST_COMPARED] if isinstance(label, str)]
        plain = {name: normalize("NFKC", name).casefold().rstrip(".,") for name in names}
        last = {key: name for name, key in plain.items()}
        return [
            f"Note that {name!r} and {last[key]!r} are different nodes."
            for name, key in plain.items()
            if last[key] != name
        ]


def counted(count: int, noun: str) -> str:
    """Return a count with its noun, such as "1 node" or "2,000 nodes"."""
    return f"{count:,} {noun}" + ("" if count == 1 else "s")
