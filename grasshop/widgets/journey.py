"""The widget that follows each edge through the Kronecker sampler."""

from types import SimpleNamespace

from grasshop.widgets import controls
from grasshop.widgets.model_controls import ASYMMETRIC_INITIATOR, small_kronecker, spell
from grasshop.widgets.player import Player, Trace
from lesson_lib.combinatorics.morton import morton_encode
from lesson_lib.combinatorics.multisets import regions
from lesson_lib.combinatorics.ranking import unrank
from lesson_lib.samplers.hopping import hops
from lesson_lib.validation.inputs import generator


class EdgeJourney(Player):
    """A widget that follows each edge of a Kronecker graph through the grass-hopping sampler.

    Each edge takes five steps of the slider. The sampler takes a region of cells with equal
    probability, hops to a rank in it, unranks that to a word, reads the word as a Morton code, and
    decodes that to a cell.

    Parameters
    ----------
    K : array_like, default [[0.9, 0.7], [0.4, 0.2]]
        The initiator, a 2 by 2 or 3 by 3 matrix of probabilities.
    k : int, default 3
        The power of `K`, from 1 to 4, or to 3 if `K` is 3 by 3.
    seed : int, default 1
        The seed of the random numbers, from 0 to `2**53`.
    """

    _heading, _script = "One edge's journey", "journey.js"
    K = controls.initiator(ASYMMETRIC_INITIATOR)
    k = controls.slider(3, "levels k", 1, 4)
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        model, rng = small_kronecker(given.K, given.k, most_nodes=27), generator(given.seed)
        n, side = len(model.K), model.num_nodes
        summaries, edges = [], []
        for region, block in zip(regions(n * n, model.k), model.blocks(), strict=True):
            cells = [i * side + j for i, j in map(block.cell, range(block.size))]
            summaries.append({"letters": spell(region), "p": block.p, "cells": cells})
            edges += [
                {
                    "region": len(summaries) - 1,
                    "gap": hop.gap,
                    "rank": hop.position,
                    "word": spell(unrank(region, hop.position)),
                    "code": morton_encode(*hop.cell, n),
                    "cell": hop.cell,
                }
                for hop in hops(block, rng)
                if hop.cell
            ]
        P = model.matrix().tolist()
        return {"base": n, "k": model.k, "P": P, "regions": summaries, "edges": edges}
