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
from lesson_lib.networks.reading.question import (
    FORMS,
    OTHERWISE,
    AmbiguousFile,
    Column,
    Options,
    Reading,
)
from lesson_lib.networks.remarks import remark_on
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
FLAG_OPTIONS = {"auto": "auto", "yes": "True", "no": "False"}
UPLOADED = {"network": ["upload"]}  # the condition for showing the controls of an uploaded file
# The values that leave every choice to the reader. A new file starts with them.
AUTOMATIC = {"form": "auto", "header": "auto", "bipartite": "auto", "columns": "", "weight": ""}
MOST_DRAWN = 100  # a network with more nodes is tested, but not drawn
MOST_EDGES = 20_000


class TriangleTest(Player):
    """A widget that tests whether a real network has more triangles than a null model explains.

    It fits the null model to the network and samples graphs from it. It then marks the network's
    number of triangles on a histogram of theirs, and gives the p-value. Directions, loops and
    repeated edges are ignored.

    Parameters
    ----------
    network : {"karate", "miserables", "florentine", "upload"}, default "karate"
        One of the networks of `lesson_lib.example_network`, or "upload" for your own file.
    upload : list of str, default []
        The name of your file and its contents in base 64, which the widget's file button sets. The
        file may have up to 5 MB, 20,000 edges and 40,000 nodes.
    null : {"er", "chung-lu", "degrees", "sbm", "bter"}, default "er"
        The null model: Erdős–Rényi, Chung–Lu, graphs with exactly the network's degrees, a block
        model of its communities, or BTER.
    form : {"auto", "edges", "matrix", "incidence", "adjacency"}, default "auto"
        How the file lists the network.
    header : {"auto", "yes", "no"}, default "auto"
        Whether the file's first row is a header.
    columns : str, default ""
        The two columns that hold the nodes, as headings or as numbers from 0, such as "1, 2".
        With `form="adjacency"` there may be more.
    weight : str, default ""
        The column in which 0 means no edge, or "False" if there is none.
    bipartite : {"auto", "yes", "no"}, default "auto"
        Whether the two columns hold different kinds of node, even where their numbers are equal.
    encoding : str, default ""
        The file's text encoding, such as "cp1250".
    seed : int, default 1
        The seed of the random numbers, from 0 to `2**53`.

    Notes
    -----
    The parameters from `form` to `encoding` apply only to an uploaded file, and are those of
    `lesson_lib.read_edges`. With "auto" or an empty string, the reader decides from the file. If
    the file has several readings, the widget shows a button for each, which sets these parameters.

    The test samples 399 graphs, or 99 with `null="degrees"`. For a network of more than 100 nodes,
    it samples 39 and does not draw the network.
    """

    _heading, _script = "Triangles", "triangles.js"
    network = controls.choice("karate", "network", NETWORKS)
    upload = controls.upload("edge list", UPLOADED, resets=AUTOMATIC)
    null = controls.choice("er", "null model", NULLS)
    form = controls.choice("auto", "form", {form: form for form in ("auto", *FORMS)}, UPLOADED)
    header = controls.choice("auto", "header", FLAG_OPTIONS, UPLOADED)
    columns = controls.words("columns", UPLOADED)
    weight = controls.words("weight", UPLOADED)
    bipartite = controls.choice("auto", "bipartite", FLAG_OPTIONS, UPLOADED)
    encoding = controls.words("encoding", UPLOADED)
    seed = controls.random_seed()

    def chosen(self) -> Network:
        """Return the network that is selected or uploaded in the widget, for use in your own code.

        Returns
        -------
        Network
            The network, in the form that `lesson_lib.read_edges` returns.

        Raises
        ------
        ValueError
            If `network` is "upload", and no file has been chosen or the file cannot be read.
        """
        return _network(self)

    def _attempt(self, values: dict[str, Any]) -> dict[str, Any]:
        """Return the trace or the problem. A question about the file is a problem with choices."""
        result = super()._attempt(values)
        return result["trace"] if "choices" in result.get("trace", {}) else result

    def _trace(self, given: SimpleNamespace) -> Trace:
        try:
            network = _network(given)
        except AmbiguousFile as error:
            return {
                "problem": f"{error.question} Choose the right reading below. The file starts:",
                "excerpt": error.first_rows,
                "choices": [*map(_button, error.readings)],
                "after": f"Is none of them right? {OTHERWISE}",
            }
        n = network.num_nodes
        edges = simple_edges(network.edges, n)
        if not 0 < len(edges) <= MOST_EDGES or n > 2 * MOST_EDGES:
            raise ValueError(
                f"{network.summary} This widget tests 1 to {MOST_EDGES:,} edges; the lesson's "
                "code can test more"
            )
        pairs = tuple((i, j) for i, j in edges.tolist())
        model, rng = _fit(given.null, pairs, n), np.random.default_rng(given.seed)
        if n <= MOST_DRAWN and isinstance(model, Model):
            counts = triangle_counts(upper_halves(model, 399, rng))
        else:
            trials = 99 if n <= MOST_DRAWN else 39
            counts = null_test(edges, model, trials=trials, rng=rng).null.tolist()
        drawn = pairs if n <= MOST_DRAWN else ()
        observed = count_triangles(edges, n)
        summary = repr(network) if given.network == "upload" else ""
        return {
            "preface": f"{summary}\n{remark_on(edges, n, observed, counts)}".strip(),
            "size": f"{n:,} nodes, {len(edges):,} edges",
            "edges": drawn,
            "places": _layout(drawn, n) if drawn else [],
            "observed": observed,
            "counts": counts,
        }


def _network(given: TriangleTest | SimpleNamespace) -> Network:
    """Return the example network that `given.network` names, or read the uploaded file."""
    if given.network != "upload":
        return example_network(given.network)
    match given.upload:
        case [str(name), str(content)] if content:
            return parse_edges(b64decode(content), name, _options(given))
        case [str(name), _]:
            raise ValueError(f"{name} is empty or over 5 MB: read it with read_edges(path)")
    raise ValueError("Choose a file: a table, a matrix, GML, GraphML, GEXF, JSON or Pajek")


def _button(reading: Reading) -> dict[str, Any]:
    """Return the lines of text on a reading's button, and the values that it gives the controls."""
    values = {}
    for name, value in reading.arguments.items():
        is_flag = name in ("header", "bipartite")
        values[name] = ("yes" if value else "no") if is_flag else str(value).strip("()")
    summary = reading.network.summary
    lines = [summary[0].upper() + summary[1:], reading.network.preview]
    return {"lines": lines, "code": reading.code, "values": values}


def _options(given: TriangleTest | SimpleNamespace) -> Options:
    """Convert the values of the upload controls to options for reading the file.

    The reader's error messages suggest arguments such as `columns=(1, 2)`. So a text box accepts
    such an argument in full, as well as the bare value `1, 2`.
    """
    answers = {"auto": None, "yes": True, "no": False}
    columns, weight = _typed_columns(given.columns), _typed_columns(given.weight)
    weight_column = weight[0] if weight else None
    return Options(
        header=answers[given.header],
        columns=columns or None,
        encoding=given.encoding.rpartition("=")[2].strip("\"' ") or None,
        form=None if given.form == "auto" else given.form,
        weight=False if weight in (["False"], ["false"]) else weight_column,
        bipartite=answers[given.bipartite],
    )


def _typed_columns(typed: object) -> list[Column]:
    """Return the columns that a user typed, with numbers as integers and headings as strings.

    Each of "columns=(1, 2)", "1, 2" and "1 2" gives `[1, 2]`.
    """
    text = str(typed).rpartition("=")[2].strip("()[] ")
    # Spaces separate only numbers, because a heading may contain a space.
    by_spaces = text[:1].isdigit() and "," not in text
    words = [word.strip("\"' ") for word in (text.split() if by_spaces else text.split(","))]
    return [int(word) if word.isdecimal() else word for word in words if word]


@lru_cache(8)
def _fit(null: str, edges: tuple[Edge, ...], n: int) -> Model | FixedDegrees:
    """Return the null model named `null`, fitted to the network with these edges and `n` nodes."""
    if null == "sbm":
        return nulls.fit_block_model(edges, find_communities(edges, n, rng=0))
    if null == "degrees":
        return fit_degrees(edges, n)
    fits = {"er": nulls.fit_erdos_renyi, "chung-lu": nulls.fit_chung_lu, "bter": nulls.fit_bter}
    return fits[null](edges, n)


@lru_cache(8)
def _layout(edges: tuple[Edge, ...], n: int) -> Any:
    """Return a position `[x, y]` at which to draw each of the `n` nodes."""
    return spring_layout(edges, n).tolist()
