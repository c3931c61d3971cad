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
    """Point at a cell of a Kronecker power, and every cell of its region lights up.

    Takes `K` (2 by 2 or 3 by 3), `k`, and `merge`, which joins regions by the symmetry of K;
    `mode`; and as `sampler`, your own `next_region(region, m)` or `grass_hop_kron(K, k, rng)`.
    """

    _heading, _script = "Kronecker regions", "regions.js"
    _activities: ClassVar = {"Paint": paint_round, "Name": name_round}
    _not_for_own_code = ("merge",)
    K = controls.initiator(INITIATOR)
    k = controls.slider(3, "k", 1, 6)
    merge = controls.switch(False, "merge by symmetry")

    def _trace(self, given: SimpleNamespace) -> Trace:
        model = small_kronecker(given.K, given.k, most_nodes=81)
        if self.sampler is not None and _is_a_sampler(self.sampler):
            P, K = small_kronecker(given.K, given.k, most_nodes=32).matrix(), model.K.copy()
            graphs = sampled_graphs(self.sampler, len(P), 1000, 1, K, model.k)
            return {"P": P.tolist(), "graphs": graphs}
        merge = given.merge and self.sampler is None
        if merge and (model.K != model.K.T).any():
            raise ValueError("Merging by symmetry needs a K that equals its own transpose")
        words, cells_of = _layout(len(model.K), model.k, merge)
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


def _is_a_sampler(function: Any) -> bool:
    names = [*signature(function).parameters] if callable(function) else []
    return len(names) > 2 or names[:1] == ["K"]


@cache
def _layout(n: int, k: int, merge: bool) -> tuple[list[str], dict[Word, list[int]]]:
    """The word in each cell, row by row, and the cells of each region."""
    alias = [min(s, s % n * n + s // n) if merge else s for s in range(n * n)]
    words, cells_of = [""] * n ** (2 * k), defaultdict(list)
    for word in product(range(n * n), repeat=k):
        row, col = backward_map(word, n)
        words[row * n**k + col] = spell(word)
        cells_of[tuple(sorted(alias[symbol] for symbol in word))].append(row * n**k + col)
    return words, dict(sorted(cells_of.items()))
