"""A network with names for its nodes, and an account of where it came from."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from unicodedata import normalize

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.validation.console import printable

SHOWN_EDGES, MOST_COMPARED = 5, 10**5


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """`edges` has a row (i, j) for each edge of the file, and node i is called `labels[i]`."""

    edges: Integers
    labels: Sequence[Hashable]
    origin: str = "A network"  # how the file was understood

    @property
    def num_nodes(self) -> int:
        return len(self.labels)

    @cached_property
    def summary(self) -> str:
        """One sentence: the form, the columns, and the nodes, edges, loops and repeats."""
        ends = np.sort(self.edges[self.edges[:, 0] != self.edges[:, 1]], axis=1)
        pairs = len(np.unique(ends @ [self.num_nodes, 1]))
        loops, repeats = len(self.edges) - len(ends), len(ends) - pairs
        alone = self.num_nodes - len(np.unique(ends))
        nodes = counted(self.num_nodes, "node") + f" ({alone:,} isolated)" * bool(alone)
        return (
            f"{self.origin}: {nodes} and {counted(pairs, 'undirected edge')}, besides "
            f"{counted(loops, 'loop')} and {counted(repeats, 'repeat')} (in either direction)."
        )

    @property
    def preview(self) -> str:
        """The first few edges, by their nodes' names."""
        first = self.edges[:SHOWN_EDGES].tolist()
        pairs = [" – ".join(str(self.labels[end])[:40] for end in edge) for edge in first]
        return f"First edges: {'; '.join(pairs) or 'none'}" + "; …" * (len(self.edges) > len(first))

    def __repr__(self) -> str:
        return printable("\n".join(self._account()))

    def _repr_html_(self) -> str:
        """Jupyter breaks plain text in the middle of words, and would read $ as mathematics."""
        lines = "<br>".join(map(escape, self._account()))
        return f'<p class="tex2jax_ignore mathjax_ignore">{lines}</p>'

    def _account(self) -> list[str]:
        return [self.summary, self.preview, *self._likely_typos()[:1]]

    def _likely_typos(self) -> list[str]:
        names = [label for label in self.labels[:MOST_COMPARED] if isinstance(label, str)]
        plain = {name: normalize("NFKC", name).casefold().rstrip(".,") for name in names}
        last = {key: name for name, key in plain.items()}
        return [
            f"Note that {name!r} and {last[key]!r} are different nodes."
            for name, key in plain.items()
            if last[key] != name
        ]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + "s" * (count != 1)
