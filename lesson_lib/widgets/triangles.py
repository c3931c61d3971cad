"""The widget that tests a real network's triangles against a null model."""

from base64 import b64decode
from functools import lru_cache
from types import SimpleNamespace
from typing import Any

import numpy as np

from lesson_lib.figures.graphs import spring_layout
from lesson_lib.models.base import Model
from lesson_lib.networks import nulls
from lesson_lib.networks.examples import example_network, find_communities
from lesson_lib.networks.reading import Network, parse_edges
from lesson_lib.samplers.blocks import Edge
from lesson_lib.widgets import controls
from lesson_lib.widgets.ensembles import triangle_counts, upper_halves
from lesson_lib.widgets.player import Player, Trace

NETWORKS = {
    "karate": "karate club",
    "miserables": "Les Misérables",
    "florentine": "Florentine families",
    "upload": "your own file",
}
NULLS = {"er": "Erdős–Rényi", "chung-lu": "Chung–Lu", "sbm": "block model", "bter": "BTER"}
MOST_DRAWN, MOST_EDGES = 100, 20_000


class TriangleTest(Player):
    """A real network's triangles among those of a fitted null model's graphs.

    Takes `network` ("karate", "miserables", "florentine", "upload"), `null` ("er", "chung-lu",
    "sbm", "bter") and `seed`.
    """

    _heading, _script = "Triangles", "triangles.js"
    network = controls.choice("karate", "network", NETWORKS)
    upload = controls.upload("edge list", when={"network": ["upload"]})
    null = controls.choice("er", "null model", NULLS)
    seed = controls.random_seed()

    def chosen(self) -> Network:
        """The network that is selected or uploaded."""
        return _network(self)

    def _trace(self, given: SimpleNamespace) -> Trace:
        network = _network(given)
        n = network.num_nodes
        edges = nulls.simple_edges(network.edges, n)
        if not 0 < len(edges) <= MOST_EDGES:
            raise ValueError(
                f"This widget tests 1 to {MOST_EDGES:,} edges, not {len(edges):,}. The lesson's "
                "cells can take more"
            )
        pairs = tuple((i, j) for i, j in edges.tolist())
        model, rng = _fit(given.null, pairs, n), np.random.default_rng(given.seed)
        if n <= MOST_DRAWN:
            counts = triangle_counts(upper_halves(model, 399, rng))
        else:
            counts = nulls.null_test(edges, model, trials=39, rng=rng).null.tolist()
        drawn = pairs if n <= MOST_DRAWN else ()
        return {
            "size": f"{n:,} nodes, {len(edges):,} edges",
            "edges": drawn,
            "places": _layout(drawn, n) if drawn else [],
            "observed": nulls.count_triangles(edges, n),
            "counts": counts,
        }


def _network(given: TriangleTest | SimpleNamespace) -> Network:
    if given.network != "upload":
        return example_network(given.network)
    match given.upload:
        case [str(name), str(content)] if content:
            return parse_edges(b64decode(content), name)
        case [str(name), _]:
            raise ValueError(f"{name} is empty or over 5 MB: read it with read_edges(path)")
    raise ValueError("Choose a file with one edge on each line")


@lru_cache(8)
def _fit(null: str, edges: tuple[Edge, ...], n: int) -> Model:
    if null == "sbm":
        return nulls.fit_block_model(edges, find_communities(edges, n, rng=0))
    fits = {"er": nulls.fit_erdos_renyi, "chung-lu": nulls.fit_chung_lu, "bter": nulls.fit_bter}
    return fits[null](edges, n)


@lru_cache(8)
def _layout(edges: tuple[Edge, ...], n: int) -> Any:
    return spring_layout(edges, n).tolist()
