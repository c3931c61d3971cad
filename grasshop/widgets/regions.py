"""The Kronecker regions widget."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from inspect import signature
from itertools import product
from math import prod
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, ClassVar

from grasshop.figures.stills import regions_still
from grasshop.widgets import controls
from grasshop.widgets.model_controls import INITIATOR, small_kronecker, spell
from grasshop.widgets.player import PlayerWithStill, Trace
from grasshop.widgets.student_code import sampled_graphs, visited_regions
from grasshop.widgets.turns.regions import name_round, paint_round
from grasshop.widgets.turns.rounds import Turns
from lesson_lib.combinatorics.morton import backward_map
from lesson_lib.combinatorics.multisets import Word

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


class KroneckerRegions(PlayerWithStill, Turns):
    """A widget that shows the regions of a Kronecker power of a matrix.

    Each cell's probability is a product of `k` entries of the initiator `K`, written as a word.
    The letters a, b, c and so on name the entries of the initiator, going down each column in turn.
    A region is all the cells whose words have the same letters, so they have the same probability.
    Point at a cell to highlight its region, and click to keep it. The slider goes through the
    regions in alphabetical order.

    Parameters
    ----------
    K : array_like, default [[0.99, 0.5], [0.5, 0.2]]
        The initiator, a 2 by 2 or 3 by 3 matrix of probabilities.
    k : int, default 3
        The power of `K`, from 1 to 6 (64 rows), or to 4 (81 rows) if `K` is 3 by 3.
    merge : bool, default False
        Whether to count `K[i][j]` and `K[j][i]` as one letter, which gives fewer regions. `K` must
        then be symmetric.
    mode : {"watch", "turn"}, default "watch"
        With "turn", the widget opens in "Your turn" mode. There you paint a region, or you spell a
        cell's word and name its region. Those problems ignore the parameters.
    sampler : callable, optional
        Your own function, which is drawn beside the right answer. If it has more than two
        parameters, or its first is named `K`, it is called as `sampler(K, k, rng)`, with `rng`
        optional, and returns edges (row, col). The widget then shows how often each edge appears,
        and allows at most 32 nodes. Otherwise it is called as `sampler(region, m)`, where `region`
        is a sorted tuple of `k` integers below `m`, the number of entries of `K`. It returns the
        next region, or None after the last.

    Notes
    -----
    Your `sampler` runs in a separate process, as it does for `check`, with 2 seconds of processor
    time for each call and 512 MB of memory. If it fails, the widget shows the reason. The widget
    tries only one setting, so use `check` to learn whether the function is right.
    """

    _heading, _script = "Kronecker regions", "regions.js"
    _activities: ClassVar = {"Paint": paint_round, "Name": name_round}
    _hidden_by_sampler = ("merge",)
    K = controls.initiator(INITIATOR)
    k = controls.slider(3, "k", 1, 6)
    merge = controls.switch(False, "merge by symmetry")

    def _trace(self, given: SimpleNamespace) -> Trace:
        """Return the number of rows ("side"), each cell's word ("words") and the "regions".

        "opening" is the index of the largest region, which is shown first. A learner's
        `next_region` adds its "visits". A learner's graph sampler gives only "P" and its "graphs".
        """
        model = small_kronecker(given.K, given.k, most_nodes=81)
        if self.sampler is not None and _samples_graphs(self.sampler):
            P, K = small_kronecker(given.K, given.k, most_nodes=32).matrix(), model.K.copy()
            graphs = sampled_graphs(self.sampler, len(P), 1000, 1, K, model.k)
            return {"P": P.tolist(), "graphs": graphs}
        merge = given.merge and self.sampler is None
        if merge and (model.K != model.K.T).any():
            raise ValueError("Merging by symmetry needs a K that equals its own transpose")
        words, cells_of = _words_and_regions(len(model.K), model.k, merge)
        v = model.K.flatten(order="F").tolist()
        regions: list[Trace] = [
            {"letters": spell(region), "p": prod(v[symbol] for symbol in region), "cells": cells}
            for region, cells in cells_of.items()
        ]
        largest = max(range(len(regions)), key=lambda place: len(regions[place]["cells"]))
        trace = {"side": model.num_nodes, "words": words, "regions": regions, "opening": largest}
        if self.sampler is not None:
            visits = visited_regions(self.sampler, len(v), model.k)
            trace |= {"own": True, "visits": [*map(spell, visits)]}
        return trace

    def _draw(self, trace: Trace, step: int | None) -> Picture:
        return regions_still(trace, step)

    def _steps(self, trace: Trace) -> Sequence[int]:
        return range(len(trace["regions"]))


def _samples_graphs(function: Any) -> bool:
    """Guess from its parameters whether a function samples graphs, rather than lists regions.

    Return True for one like `grass_hop_kron(K, k, rng)`, and False for `next_region(region, m)`.
    """
    names = [*signature(function).parameters] if callable(function) else []
    return len(names) > 2 or names[:1] == ["K"]


@cache
def _words_and_regions(n: int, k: int, merge: bool) -> tuple[list[str], dict[Word, list[int]]]:
    """Return `(words, cells of each region)` for the k-th Kronecker power of an n by n initiator.

    `words` has the letters of each cell, row by row. A region is a sorted tuple of integers, and
    its cells are indices into `words`. With `merge`, the initiator's entries (i, j) and (j, i)
    count as the same in a region.
    """
    alias = [min(s, s % n * n + s // n) if merge else s for s in range(n * n)]
    words, cells_of = [""] * n ** (2 * k), defaultdict(list)
    for word in product(range(n * n), repeat=k):
        row, col = backward_map(word, n)
        words[row * n**k + col] = spell(word)
        cells_of[tuple(sorted(alias[symbol] for symbol in word))].append(row * n**k + col)
    return words, dict(sorted(cells_of.items()))
