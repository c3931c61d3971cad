"""The widget that tests a real network's triangles against a null model."""

from base64 import b64decode
from functools import lru_cache
from types import SimpleNamespace
from typing import Any

import numpy as np

from grasshop.figures.graphs import spring_layout
from grasshop.widgets import controls
from grasshop.widgets.many_graphs import triangle_counts, upper_halves
from grasshop.widgets.player import Player, Trace
from lesson_lib.models.base import Model
from lesson_lib.networks import null_models as nulls
from lesson_lib.networks.examples import example_network, find_communities
from lesson_lib.networks.measures import count_triangles, simple_edges
from lesson_lib.networks.network import Network
from lesson_lib.networks.null_test import null_test
from lesson_lib.networks.reading import parse_edges
from lesson_lib.networks.reading.columns import FORMS, Column, Options
from lesson_lib.networks.rewiring import FixedDegrees, fit_degrees
from lesson_lib.samplers.blocks import Edge

NETWORKS = {
    "karate": "karate club",
    "miserables": "Les Misérables",
    "florentine": "Florentine families",
    "upload": "your own file",
}
NULLS = {
    "er": "Erdős–Rényi",
    "chung-lu": "Chung–Lu",
    "degrees": "exact degrees",
    "sbm": "block model",
    "bter": "BTER",
}
ANSWERS = {"auto": "auto", "yes": "True", "no": "False"}
UPLOADED = {"network": ["upload"]}
MOST_DRAWN, MOST_EDGES = 100, 20_000


class TriangleTest(Player):
    """A real network's triangles among those of a fitted null model's graphs.

    Takes `network` ("karate", "miserables", "florentine", "upload"), `null` ("er", "chung-lu",
    "degrees", "sbm", "bter") and `seed`. An upload's controls are the arguments of `read_edges`.
    """

    _heading, _script = "Triangles", "triangles.js"
    network = controls.choice("karate", "network", NETWORKS)
    upload = controls.upload("edge list", UPLOADED)
    null = controls.choice("er", "null model", NULLS)
    form = controls.choice("auto", "form", {form: form for form in ("auto", *FORMS)}, UPLOADED)
    header = controls.choice("auto", "header", ANSWERS, UPLOADED)
    columns = controls.words("columns", UPLOADED)
    weight = controls.words("weight", UPLOADED)
    bipartite = controls.choice("auto", "bipartite", ANSWERS, UPLOADED)
    encoding = controls.words("encoding", UPLOADED)
    seed = controls.random_seed()

    def chosen(self) -> Network:
        """The network that is selected or uploaded."""
        return _network(self)

    def _trace(self, given: SimpleNamespace) -> Trace:
        network = _network(given)
        n = network.num_nodes
        edges = simple_edges(network.edges, n)
        if not 0 < len(edges) <= MOST_EDGES or n > 2 * MOST_EDGES:
            raise ValueError(
                f"{network.summary} This widget tests 1 to {MOST_EDGES:,} edges; the lesson's "
                "cells can take more"
            )
        pairs = tuple((i, j) for i, j in edges.tolist())
        model, rng = _fit(given.null, pairs, n), np.random.default_rng(given.seed)
        if n <= MOST_DRAWN and isinstance(model, Model):
            counts = triangle_counts(upper_halves(model, 399, rng))
        else:
            trials = 99 if n <= MOST_DRAWN else 39
            counts = null_test(edges, model, trials=trials, rng=rng).null.tolist()
        drawn = pairs if n <= MOST_DRAWN else ()
        return {
            "preface": repr(network) * (given.network == "upload"),
            "size": f"{n:,} nodes, {len(edges):,} edges",
            "edges": drawn,
            "places": _layout(drawn, n) if drawn else [],
            "observed": count_triangles(edges, n),
            "counts": counts,
        }


def _network(given: TriangleTest | SimpleNamespace) -> Network:
    if given.network != "upload":
        return example_network(given.network)
    match given.upload:
        case [str(name), str(content)] if content:
            return parse_edges(b64decode(content), name, _options(given))
        case [str(name), _]:
            raise ValueError(f"{name} is empty or over 5 MB: read it with read_edges(path)")
    raise ValueError("Choose a file: a table of edges, a matrix, GML, GraphML, GEXF or Pajek")


def _options(given: TriangleTest | SimpleNamespace) -> Options:
    """A message says to pass columns=(1, 2), so that is understood as typed, and so is 1, 2."""
    answers = {"auto": None, "yes": True, "no": False}
    columns, weight = _typed_columns(given.columns), _typed_columns(given.weight)
    return Options(
        header=answers[given.header],
        columns=columns or None,
        encoding=given.encoding.rpartition("=")[2].strip("\"' ") or None,
        form=None if given.form == "auto" else given.form,
        weight=False if weight in (["False"], ["false"]) else weight[0] if weight else None,
        bipartite=answers[given.bipartite],
    )


def _typed_columns(typed: object) -> list[Column]:
    text = str(typed).rpartition("=")[2].strip("()[] ")
    words = [
        word.strip("\"' ")
        for word in text.split("," if "," in text or not text[:1].isdigit() else None)
    ]
    return [int(word) if word.isdecimal() else word for word in words if word]


@lru_cache(8)
def _fit(null: str, edges: tuple[Edge, ...], n: int) -> Model | FixedDegrees:
    if null == "sbm":
        return nulls.fit_block_model(edges, find_communities(edges, n, rng=0))
    if null == "degrees":
        return fit_degrees(edges, n)
    fits = {"er": nulls.fit_erdos_renyi, "chung-lu": nulls.fit_chung_lu, "bter": nulls.fit_bter}
    return fits[null](edges, n)


@lru_cache(8)
def _layout(edges: tuple[Edge, ...], n: int) -> Any:
    return spring_layout(edges, n).tolist()
